"""The event kinds of a notice file: the terms that each takes, and the core event that it is."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Annotated

from pydantic import Field

from ..core import events
from ..core.adjustment import Method
from ..text import values
from ..text.validation import Fault, Model


class SharesFields(Model):
    old: values.Factor = Field(description="Shares held before.")
    new: values.Factor = Field(description="The whole holding afterwards.")


class RightsFields(Model):
    held: values.Factor = Field(description="Shares held.")
    new: values.Factor = Field(description="New shares that those may buy.")


class DistributedFields(Model):
    name: values.Name | None = None
    per_share: values.Factor | None = Field(default=None, description="Shares distributed per share held.")
    price: values.Price | None = Field(default=None, description="The price of one distributed share.")
    isin: values.Isin | None = None


class OfferorFields(Model):
    name: values.Name


@dataclass(frozen=True)
class Kind:
    build: Callable[["EventFields"], events.Event]
    required: tuple[str, ...] = ()
    optional: tuple[str, ...] = ()
    more_shares: bool | None = None  # whether `shares.new` must be above or below `shares.old`


def _shares(event: "EventFields") -> events.Shares | None:
    return events.Shares(event.shares.old, event.shares.new) if event.shares else None


def _cash(event: "EventFields") -> events.Event:
    assert event.cash
    per_new_share = event.cash_per == "new_share"
    return events.CashDistribution(event.cash, _shares(event), per_new_share, event.ordinary_dividend, event.fx_rate)


def _share_change(event: "EventFields") -> events.Event:
    assert event.shares
    return events.ShareChange(events.Shares(event.shares.old, event.shares.new))


def _rights(event: "EventFields") -> events.Event:
    assert event.rights and event.subscription_price is not None
    held, new = event.rights.held, event.rights.new
    return events.RightsIssue(held, new, event.subscription_price, event.missed_dividend)


def _demerger(event: "EventFields") -> events.Event:
    assert event.distributed and event.distributed.per_share
    return events.Demerger(event.distributed.per_share, event.distributed.price)


_CASH = Kind(_cash, ("cash",), ("shares", "cash_per", "ordinary_dividend", "cash_currency", "fx_rate"))
_WORDS_ONLY = Kind(lambda event: events.NoArithmetic())

KINDS = {
    "special_dividend": _CASH,
    "return_of_capital": _CASH,
    "split": Kind(_share_change, ("shares",), more_shares=True),
    "consolidation": Kind(_share_change, ("shares",), more_shares=False),
    "bonus_issue": Kind(_share_change, ("shares",), more_shares=True),
    "rights_issue": Kind(_rights, ("rights", "subscription_price"), ("missed_dividend",)),
    "demerger": Kind(_demerger, ("distributed",)),
    "takeover": Kind(lambda event: events.Takeover(_shares(event), event.cash), ("offeror",), ("shares", "cash")),
    "name_change": _WORDS_ONLY,
    "other": _WORDS_ONLY,
}


class EventFields(Model):
    """What the company does. Which terms apply depends on `kind`."""

    kind: Annotated[str, values.one_of(KINDS)] | None = None
    cash: values.Cash | None = Field(default=None, description="Cash per share.")
    cash_per: Annotated[str, values.one_of(("old_share", "new_share"))] | None = None
    shares: SharesFields | None = None
    ordinary_dividend: values.Dividend | None = Field(default=None, description="Goes ex on the same day.")
    cash_currency: values.Currency | None = None
    fx_rate: values.Factor | None = Field(default=None, description="Units of cash_currency per unit of currency.")
    rights: RightsFields | None = None
    subscription_price: values.Deduction | None = None
    missed_dividend: values.Deduction | None = Field(default=None, description="A dividend that new shares miss.")
    distributed: DistributedFields | None = None
    offeror: OfferorFields | None = None

    def to_core(self) -> events.Event:
        return KINDS[self.kind or ""].build(self)

    @property
    def has_arithmetic(self) -> bool:
        return KINDS[self.kind or ""] is not _WORDS_ONLY


def event_faults(event: EventFields, method: Method, currency: str | None) -> Iterator[Fault]:
    if event.kind is None:
        yield Fault.missing(("event", "kind"), f"use one of {', '.join(KINDS)}")
        return
    kind = KINDS[event.kind]
    for term, value in event:
        if value is None and term in kind.required:
            yield Fault.missing(("event", term), f"a {event.kind} needs {' and '.join(kind.required)}")
        elif value is not None and term not in ("kind", *kind.required, *kind.optional):
            terms = ", ".join(kind.required + kind.optional) or "no terms"
            yield Fault(("event", term), f"event.{term} does not belong to a {event.kind}, which takes {terms}")
    if event.shares and kind.more_shares is not None:
        old, new = event.shares.old, event.shares.new
        if new == old or (new > old) != kind.more_shares:
            yield Fault(
                ("event", "shares"),
                f"a {event.kind} leaves {'more' if kind.more_shares else 'fewer'} shares, but {old} become "
                f"{new}: new is the whole holding afterwards",
            )
    if kind is _CASH:
        yield from _cash_faults(event, method, currency)
    if event.distributed and event.kind == "demerger":
        for term in ("name", "per_share", "price") if method == "ratio" else ("name", "per_share"):
            if getattr(event.distributed, term) is None:
                yield Fault.missing(("event", "distributed", term), f"the {method} method needs it")
    if event.kind == "takeover" and not event.shares:
        if not event.cash:
            yield Fault.missing(("event", "shares"), "a takeover offers shares, cash or both")
        elif method == "ratio":
            yield Fault(("event", "shares"), "a takeover for cash alone has no ratio: add 'method: fair_value'")


def _cash_faults(event: EventFields, method: Method, currency: str | None) -> Iterator[Fault]:
    if event.cash and event.shares and not event.cash_per:
        amount = f"{event.cash_currency or currency or ''} {event.cash}".strip()
        yield Fault.missing(("event", "cash_per"), f"is {amount} paid per old_share or per new_share?")
    if event.cash_per == "new_share" and not event.shares:
        yield Fault.missing(("event", "shares"), "cash per new_share needs the old and new number of shares")
    foreign = event.cash_currency not in (None, currency)
    if foreign and currency and not event.fx_rate and method == "ratio":
        yield Fault.missing(("event", "fx_rate"), f"how many {event.cash_currency} is one {currency}?")
    if event.fx_rate and not foreign:
        yield Fault(("event", "cash_currency"), "event.fx_rate needs a cash_currency other than the contract's")
