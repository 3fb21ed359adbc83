"""The states that an event makes."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal

from ..core.markets import MARKETS
from ..results.records.record_types import BasketRecord
from .days import MONTHS_OPEN, months_later
from .events import Company, Event
from .listings import Listing, NewContracts
from .names import name_stem
from .open_states import identity_of
from .shares import Share
from .states import Identity, Origin, Rank, State, Successor


def has_versions(event: Event, listing: Listing) -> bool:
    """Whether an adjustment by ratio raises the version of these series."""
    market = MARKETS.get(event.market or "")
    return listing.is_option and (listing.version is not None or bool(market and market.has_versions))


def assumed_last_expiry(event: Event) -> str:
    return months_later(event.day, MONTHS_OPEN).replace("-02-29", "-02-28")


def adjusted_states(
    sources: Sequence[State], event: Event, listing: Listing, shares: Mapping[str, Share]
) -> tuple[Successor, ...]:
    """What one contract of the entry becomes. `sources` are the states that it fits, which have one version."""
    source = sources[0]
    company, identity, row_isins = _share_afterwards(sources, event, shares)
    # No notice says what a basket becomes, so its terms are not known from here on.
    old_basket = next((each for each in sources if each.basket), None)
    identities = (identity, *_others_in_basket(listing, shares), *(old_basket.identities[1:] if old_basket else ()))

    version = source.version
    if listing.version is not None and not event.is_pending:
        version = listing.new_version
    elif version is not None and listing.method == "ratio" and has_versions(event, listing) and event.ratio != 1:
        version += 1

    origin = Origin(event, listing, source.version, listing.lot)
    successors = []
    for part in listing.parts or _parts_to_come(listing):
        state = State(
            code=part.code,
            market=event.market,
            type=listing.type,
            company=company,
            identities=identities,
            row_isins=row_isins,
            lot=part.lot,
            version=version,
            is_version_stated=listing.version is not None,
            lepo=listing.lepo,
            basket=listing.basket or (old_basket.basket if old_basket else ()),
            is_o_class=source.is_o_class or part.code == listing.o_class,
            standard_lot=None if part.code == listing.o_class else source.standard_lot,
            since=event.day,
            last_expiry=listing.last_expiry or assumed_last_expiry(event),
            strikes=_strikes_afterwards(listing),
            origin=origin,
            adjustment=origin,
            is_shown=part.lot is not None and not event.is_pending and old_basket is None,
            first_day=event.day,
        )
        if state.lot != state.standard_lot or state.version or state.basket:
            state.last_day = listing.last_expiry
        successors.append(Successor(part.contracts, state))
    return tuple(successors)


def relabelled(state: State, event: Event, listing: Listing | None, place: int) -> State:
    """The same series under the name, the ISIN and the code that the event gives them.

    `place` is that of the event's share among the state's identities. Beyond the first, only the basket names it.
    """
    after = replace(state, since=event.day, end=None, first_day=event.day, moves=[])
    if place == 0:
        after.company = Company(event.new_name or state.company.name, event.new_isin or state.company.isin)
    if state.last_expiry and state.last_expiry < event.day:
        after.is_shown = False
    if listing and listing.new_code:
        after.code, after.origin = listing.new_code, Origin(event, listing, state.version, state.lot)
    after.basket = tuple(
        {**part, "name": event.new_name or part["name"], "isin": event.new_isin or part["isin"]}
        if _delivers(part, state, place)
        else part
        for part in state.basket
    )
    return after


def _delivers(part: BasketRecord, state: State, place: int) -> bool:
    """Whether a part of the state's basket is the share at that place among its identities."""
    if place == 0:
        return part["asset"] == "shares"
    identity = state.identities[place]
    is_named = part["isin"] in identity.isins or name_stem(part["name"]) in identity.stems
    return part["asset"] == "distributed_shares" and is_named


def implied_series(source: State, event: Event, code: str) -> State:
    """New standard series, which an exchange lists after an adjustment. A later notice may give their lot size."""
    return State(
        code=code,
        market=event.market,
        type=source.type,
        company=Company(event.new_name or event.company.name, event.new_isin or event.company.isin),
        identities=source.identities[:1],
        row_isins=source.row_isins,
        version=None if source.version is None else 0,
        is_standard=True,
        standard_lot=source.standard_lot,
        since=event.day,
        rank=Rank.IMPLIED,
        is_shown=False,
    )


def _share_afterwards(
    sources: Sequence[State], event: Event, shares: Mapping[str, Share]
) -> tuple[Company, Identity, frozenset[str] | None]:
    """A takeover moves the contracts to the offeror's share. A member's file may go on giving the target's ISIN."""
    source = sources[0]
    if not event.offeror:
        company = Company(event.new_name or event.company.name, event.new_isin or event.company.isin)
        return company, source.identities[0], source.row_isins
    identity = identity_of(event.offeror, shares)
    if identity.isins and source.row_isins is not None:
        return event.offeror, identity, source.row_isins | identity.isins
    return event.offeror, identity, None


def _others_in_basket(listing: Listing, shares: Mapping[str, Share]) -> list[Identity]:
    others = (part for part in listing.basket if part["asset"] == "distributed_shares")
    return [identity_of(Company(part["name"], part["isin"]), shares) for part in others]


def _parts_to_come(listing: Listing) -> list[NewContracts]:
    """The contracts that there may be afterwards, of an entry that has no figures yet."""
    code = listing.new_code or listing.code
    lot: Decimal | None = listing.lot if listing.o_class else None
    o_class = [NewContracts(listing.o_class, 1, None)] if listing.o_class else []
    return [NewContracts(code, 1, lot), *o_class]


def _strikes_afterwards(listing: Listing) -> str:
    if listing.lepo:
        return listing.strikes
    return listing.new_strikes if listing.lists_every_strike else ""
