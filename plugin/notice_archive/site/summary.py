"""The little that lists, feeds and search need to know of each notice."""

from decimal import Decimal
from typing import NamedTuple

from ..core.rounding import plain, plain_or_none
from ..notices.notice import Notice, Result


class Lot(NamedTuple):
    code: str
    old: str
    new: str | None
    o_class: str | None
    o_class_lot: str | None  # None unless the O-class arises


class Summary(NamedTuple):
    number: str
    slug: str
    status: str
    stage: str
    position: int  # in its chain
    first: str  # the number that the chain starts from
    latest: str
    latest_issued: str
    fictional: bool
    market: str
    issued: str
    effective: str
    company: str
    new_name: str | None
    isin: str | None
    new_isin: str | None
    kinds: tuple[str, ...]
    method: str
    terms: str  # equal for notices about one event
    ratio: str | None
    lots: tuple[Lot, ...]
    other_party: str | None
    other_isin: str | None
    texts: tuple[dict[str, str], ...]

    @property
    def is_current(self) -> bool:
        """The last word on an event that goes ahead."""
        return self.status not in ("superseded", "cancelled")

    @property
    def codes(self) -> list[str]:
        return [code for lot in self.lots for code in (lot.code, lot.o_class) if code]

    @property
    def lot_changes(self) -> dict[tuple[str, str | None], list[str]]:
        """The contract codes for each pair of old and new lot size."""
        changes: dict[tuple[str, str | None], list[str]] = {}
        for lot in self.lots:
            changes.setdefault((lot.old, lot.new), []).append(lot.code)
        return changes

    @property
    def isins(self) -> list[str]:
        return list(dict.fromkeys(filter(None, (self.isin, self.new_isin, self.other_isin))))

    @property
    def own_isins(self) -> list[str]:
        """After a takeover the new ISIN is the offeror's, which is another company."""
        both = [isin for isin in (self.isin, self.new_isin) if isin]
        return both[:1] if self.kinds[0] == "takeover" else both


def newest_first(summaries: list[Summary]) -> list[Summary]:
    return sorted(summaries, key=lambda summary: (summary.issued, summary.position, summary.slug), reverse=True)


def _kinds(notice: Notice) -> tuple[str, ...]:
    event = notice.event
    assert event.kind
    if event.cash_per and event.shares and event.shares.old != event.shares.new:
        return event.kind, "split" if event.shares.new > event.shares.old else "consolidation"
    return (event.kind,)


def summary_of(result: Result) -> Summary:
    notice, first, last = result.notice, result.chain[0], result.chain[-1]
    fields, event, formula = notice.fields, notice.event, notice.adjustment.formula
    party = event.offeror or event.distributed
    lots = (
        Lot(
            (contract := adjusted.contract).code,
            plain(contract.lot_size),
            plain_or_none(adjusted.lot_size),
            contract.o_class,
            next((plain(held.lot_size) for held in adjusted.positions if held.code == contract.o_class), None),
        )
        for adjusted in notice.adjustment.contracts
    )
    return Summary(
        number=notice.number,
        slug=notice.slug,
        status=result.status,
        stage=notice.stage,
        position=result.position,
        first=first.fields.follows or first.number,
        latest=last.slug,
        latest_issued=last.issued.isoformat(),
        fictional=bool(fields.fictional),
        market=notice.market,
        issued=notice.issued.isoformat(),
        effective=notice.effective.isoformat(),
        company=notice.company,
        new_name=fields.new_name,
        isin=fields.isin,
        new_isin=fields.new_isin,
        kinds=_kinds(notice),
        method=notice.terms.method,
        # The exact ratio at one fixed price: the same under every policy, and different for other terms.
        terms=str(formula.ratio(Decimal(10**9))) if formula else "",
        ratio=plain_or_none(notice.adjustment.ratio),
        lots=tuple(lots),
        other_party=party.name if party else None,
        other_isin=event.distributed.isin if event.distributed else None,
        texts=tuple(filter(None, (fields.background, fields.conditions, fields.reference, fields.notes))),
    )
