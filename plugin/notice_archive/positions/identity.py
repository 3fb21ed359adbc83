"""Which contract a row's code stands for. Codes are used again, in other years and on other markets."""

from dataclasses import dataclass, field
from typing import NamedTuple

from .archives import Archive
from .event import Event


class Use(NamedTuple):
    """A code on one market, for one share."""

    market: str | None
    share: frozenset[str]  # as it was known on the day of the positions
    isin: str | None = None  # by which to tell it from another
    past: tuple[Event, ...] = ()
    first: Event | None = None  # the next one to name the code


@dataclass
class Lineage:
    """The events that name a code on one market, for one share under all its ISINs."""

    market: str | None
    share: set[str] = field(default_factory=set)
    events: list[Event] = field(default_factory=list)


def is_ahead(event: Event, as_of: str, horizon: str) -> bool:
    """Whether it may take effect, or be undone, after `as_of` and up to `horizon`."""
    if not event.effective:
        return event.day <= horizon and as_of < horizon
    return as_of < event.day <= horizon or as_of < (event.reversed or "") <= horizon


def uses_of(
    code: str, market: str | None, isin: str | None, as_of: str, horizon: str, lineages: list[Lineage]
) -> list[Use]:
    """Each contract that the code can have meant on `as_of`, as far as the archive knows."""
    if isin:  # a notice that gives no ISIN cannot be ruled out by one
        lineages = [e for e in lineages if isin in e.share or not all(event.record["isin"] for event in e.events)]
    uses: list[Use] = []
    for place in dict.fromkeys(each.market for each in lineages):
        here = [use for each in lineages if each.market == place and (use := _use(each, as_of, horizon, code))]
        # A code is not given to another share while it has open positions, so a later notice overrules an earlier.
        ahead = sorted((use for use in here if use.first), key=lambda use: use.first.day if use.first else "")
        if not ahead:
            last = sorted(here, key=lambda use: use.past[-1].day)[-1:]
            uses += (use for use in last if not use.past[-1].ends(code))
        elif ahead[0].first and ahead[0].first.ends(code):
            uses += (use for use in ahead if use.first and use.first.day == ahead[0].first.day)
        else:
            uses += ahead
    return uses or ([Use(market, frozenset([isin]), isin)] if isin else [])


def lineages_of(archive: Archive, code: str, market: str | None) -> list[Lineage]:
    events = (event for event in archive.naming(code) if not market or event.market in (None, market))
    lineages: list[Lineage] = []
    for event in sorted(events, key=lambda event: not event.market):
        same = [each for each in lineages if event.market in (None, each.market) and event.about & each.share]
        if not same:
            lineages += (same := [Lineage(event.market)])
        for lineage in same:
            lineage.share |= event.share_after
            lineage.events.append(event)
    return lineages


def _use(lineage: Lineage, as_of: str, horizon: str, code: str) -> Use | None:
    stood = (event for event in lineage.events if not event.reversed or event.reversed > as_of)
    past = tuple(event for event in stood if event.effective and event.effective <= as_of)
    # An O-class that a notice names but does not need is no contract.
    past = tuple(event for event in past if code in event.listed or code in event.made)
    first = next((event for event in lineage.events if is_ahead(event, as_of, horizon)), None)
    if not (known := first or (past[-1] if past else None)):
        return None
    share = frozenset().union(*(event.share_after for event in past), first.share_before if first else ())
    return Use(lineage.market, share, known.record["isin"] or known.record["new_isin"], past, first)
