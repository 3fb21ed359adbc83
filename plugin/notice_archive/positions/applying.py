"""One holding through one event, or back again."""

from decimal import Decimal
from typing import NamedTuple

from ..core.positions import close_out_received, equalisation_received
from ..core.rounding import padded
from .event import Contract, Event
from .holding import Holding
from .matching import may_be_lepo
from .reasons import say, unclear


class Change(NamedTuple):
    after: list[Holding]
    cash: Decimal | None
    remark: str | None = None


def apply(holding: Holding, contract: Contract, event: Event) -> Change | None:
    """None if nothing changes. The event has its figures."""
    record, strike, quantity = contract.record, holding.strike, holding.quantity or 0
    method, rounding = record["method"], event.payment_rounding
    if strike is not None and (method != "ratio" or record["lepo"]):
        strike = Decimal(padded(strike, contract.price_rounding.places))
    if method == "none":
        code, lot = record["new_code"] or holding.code, contract.lot or holding.lot_size
        return Change([holding._replace(code=code, strike=strike, lot_size=lot)], event.no_cash)
    assert contract.lot
    if method == "fair_value":
        if strike is None:
            return Change([], None, say("future_closed", notice=event.number))
        if (value := contract.price(holding)) is None:
            return Change([], None, say("no_price", notice=event.number))
        return Change([], close_out_received(value, contract.lot, quantity, rounding))
    if holding.basket:
        raise unclear("basket", event.number, code=holding.code)

    ratio = contract.ratio
    if ratio == 1 and event.record["status"] == "final" and not record["new_code"]:
        return None
    if strike is not None and ratio and not record["lepo"]:
        new_strike = contract.price_rounding.product(strike, ratio)
        if not new_strike or may_be_lepo(strike, contract, event):
            raise unclear("low_strike", event.number, strike=padded(strike, 2))
        strike = new_strike
    expiry, put_call, basket = holding.expiry, holding.put_call, tuple(record["basket"])
    # A notice without versions says nothing of the version of a series that it changes.
    kept = holding.version if method != "ratio" or strike is None else None
    version = kept if record["adjusted_version"] is None else record["adjusted_version"]
    after = [
        Holding(code, version, expiry, put_call, strike, count * quantity, lot, basket)
        for code, count, lot in contract.parts
    ]
    if not (gained := contract.gained):
        return Change(after, event.no_cash)
    if (price := contract.price(holding)) is None:
        return Change(after, None, say("no_price", notice=event.number))
    per_position = event.record["rounding"]["equalisation_per_position"]
    return Change(after, equalisation_received(price, gained, quantity, rounding, per_position=per_position))


def undo(holding: Holding, event: Event) -> Change | None:
    """A ratio cannot be worked backwards through its rounding, so only a listed series finds its way back."""
    made = [each for each in event.made.get(holding.code, ()) if each.is_option == (holding.strike is not None)]
    if made and not any(each.record["method"] != "none" or each.record["new_code"] for each in made):
        return None
    ways = {
        (contract, strike and Decimal(strike))
        for contract in made
        if holding.version is None or contract.record["adjusted_version"] in (None, holding.version)
        for strike in ([row["strike"] for row in contract.sources(holding)] if contract.is_option else [None])
    }
    contract, strike = ways.pop() if len(ways) == 1 else (None, None)
    parts = contract.record["positions"] if contract else []
    # Parts that were one contract may have been traded apart since.
    is_whole = len(parts) == 1 and parts[0]["contracts"] == 1
    if not (contract and is_whole and holding.lot_size in (None, Decimal(parts[0]["lot_size"]))):
        raise unclear("no_way_back", event.number, day=event.reversed)
    record = contract.record
    old = holding._replace(code=record["code"], version=record["version"], strike=strike or None, lot_size=contract.lot)
    # No notice says whether an equalisation payment is paid back.
    cash = None if contract.gained else event.no_cash
    return Change([old], cash, say("undone", notice=event.number))
