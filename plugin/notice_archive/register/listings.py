"""One entry of a notice's contracts, without its rows."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from ..results.records.record_types import BasketRecord, ContractRecord
from .days import expiry_day, expiry_key


class NewContracts(NamedTuple):
    """Part of what one contract becomes."""

    code: str
    contracts: int
    lot: Decimal | None  # None while the notice has no figures


@dataclass(eq=False, slots=True)
class Listing:
    place: int  # among the notice's contracts
    anchor: str
    code: str
    type: str
    version: int | None
    lepo: bool
    method: str | None
    lot: Decimal | None
    new_lot: Decimal | None
    new_version: int | None
    new_code: str | None
    o_class: str | None
    price_step: Decimal
    parts: tuple[NewContracts, ...]
    basket: tuple[BasketRecord, ...]
    strikes: str  # as `strike_list` writes them
    new_strikes: str
    lists_every_strike: bool
    last_expiry: str | None
    own_expiries: dict[str, str]  # by month, the day on which it expires if that is not its third Friday

    @property
    def is_option(self) -> bool:
        return self.type == "option"

    @property
    def changes_nothing(self) -> bool:
        return self.method == "none" and not self.new_code


def listing_of(contract: ContractRecord, place: int) -> Listing:
    rows = contract["series"]
    expiries = {row["expiry"] for row in rows if row["expiry"]}
    if contract["illustrative"]:
        expiries = set()
    strikes = strike_list(row["strike"] for row in rows)
    return Listing(
        place=place,
        anchor=contract["anchor"],
        code=contract["code"],
        type=contract["type"],
        version=contract["version"],
        lepo=contract["lepo"],
        method=contract["method"],
        lot=amount(contract["lot_size"]),
        new_lot=amount(contract["adjusted_lot_size"]),
        new_version=contract["adjusted_version"],
        new_code=contract["new_code"],
        o_class=contract["o_class"],
        price_step=Decimal(contract["rounding"]["price_step"]),
        parts=tuple(
            NewContracts(part["code"], part["contracts"], amount(part["lot_size"])) for part in contract["positions"]
        ),
        basket=tuple(contract["basket"]),
        strikes=strikes,
        new_strikes=strike_list(row["adjusted_strike"] for row in rows),
        # Series may have been added since prices that are provisional.
        lists_every_strike=bool(strikes) and not contract["illustrative"] and not contract["provisional_prices"],
        last_expiry=max(map(expiry_day, expiries), default=None),
        own_expiries=_own_expiries(expiries),
    )


def amount(text: str | None) -> Decimal | None:
    if not isinstance(text, str | None):
        raise TypeError(f"an amount is a string, but this is {text!r}")
    return None if text is None else Decimal(text)


def strike_list(strikes: Iterable[str | None]) -> str:
    """Strikes as one text, such as ` 36 43.2 `. An archive has too many to keep each as an object."""
    written = [_shortest(strike) for strike in dict.fromkeys(strikes) if strike]
    return f" {' '.join(written)} " if written else ""


def has_strike(strikes: str, strike: Decimal) -> bool:
    return f" {_shortest(f'{strike:f}')} " in strikes


def _shortest(strike: str) -> str:
    return strike.rstrip("0").rstrip(".") if "." in strike else strike


def _own_expiries(expiries: set[str]) -> dict[str, str]:
    """A month's standard expiry where that is listed, and else the last that is."""
    by_month = {}
    for expiry in sorted(expiries, key=lambda expiry: (expiry_key(expiry) == expiry[:7], expiry_day(expiry))):
        by_month[expiry[:7]] = expiry_day(expiry)
    return {month: day for month, day in sorted(by_month.items()) if day != expiry_day(month)}
