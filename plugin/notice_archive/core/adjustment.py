"""`adjust()`: from an event's terms to adjusted contracts."""

from collections import defaultdict
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Literal, NamedTuple

from .contracts import Contract
from .events import Asset, Event
from .formula import Formula
from .positions import Position, positions
from .rounding import CENT, EXACT, Rounding, plain

Method = Literal["ratio", "package", "fair_value", "none"]

BASKET_ROUNDING = Rounding.to_places(8)


class ImpossibleTerms(ValueError):
    """Terms that give no meaningful adjustment. `subject` says which of them is at fault."""

    def __init__(
        self,
        message: str,
        subject: Literal["price", "event", "lot_size", "series"],
        code: str = "",
        row: int = 0,
    ) -> None:
        super().__init__(message)
        self.subject, self.code, self.row = subject, code, row


@dataclass(frozen=True)
class Terms:
    event: Event
    contracts: tuple[Contract, ...]
    ratio_rounding: Rounding
    method: Method = "ratio"
    equalisation: bool = False
    price: Decimal | None = None
    stated_ratio: Decimal | None = None  # used only where the terms and the price give no ratio


class AdjustedSeries(NamedTuple):
    strike: Decimal | None
    expiry: str | None
    put_call: str | None
    settlement_price: Decimal | None
    adjusted_strike: Decimal | None = None
    adjusted_settlement_price: Decimal | None = None
    equalisation: Decimal | None = None  # positive: the long pays the short


@dataclass(frozen=True)
class AdjustedContract:
    contract: Contract
    series: tuple[AdjustedSeries, ...]
    lot_size: Decimal | None = None
    positions: tuple[Position, ...] = ()
    basket: dict[Asset, Decimal] = field(default_factory=dict)

    def collisions(self) -> dict[Decimal, list[Decimal]]:
        """Each new strike that several old strikes round to."""
        merged = defaultdict(list)
        for old, new in {row.strike: row.adjusted_strike for row in self.series}.items():
            if old is not None and new is not None:
                merged[new].append(old)
        return {new: sorted(old) for new, old in merged.items() if len(old) > 1}


@dataclass(frozen=True)
class Adjustment:
    """The figures with their working. `exact_ratio` is None where the ratio was stated, not computed."""

    contracts: tuple[AdjustedContract, ...]
    formula: Formula | None = None
    exact_ratio: Fraction | None = None
    ratio: Decimal | None = None


def adjust(terms: Terms) -> Adjustment:
    if terms.method == "fair_value":
        return Adjustment(tuple(_without_figures(contract) for contract in terms.contracts))
    if terms.method != "ratio":
        return Adjustment(tuple(_unchanged(contract, terms) for contract in terms.contracts))

    formula = _formula_of(terms.event)
    exact, ratio = None, terms.stated_ratio
    if formula and (terms.price is not None or not formula.needs_price):
        exact = formula.ratio(terms.price)
        if exact is None:
            raise ImpossibleTerms(
                f"the event pays out as much as the price of {terms.price} or more, which leaves the "
                "share worth nothing: check the price and the amounts",
                "price",
            )
        ratio = terms.ratio_rounding.apply(exact)
        if not ratio:
            raise ImpossibleTerms(
                f"the ratio rounds to zero at {terms.ratio_rounding.places} decimals: check the terms, "
                "or raise rounding.ratio_decimals",
                "event",
            )
    if ratio is None:
        return Adjustment(tuple(_without_figures(contract) for contract in terms.contracts), formula)
    ratio = terms.ratio_rounding.apply(Fraction(ratio))
    contracts = tuple(_by_ratio(contract, ratio, terms.equalisation) for contract in terms.contracts)
    return Adjustment(contracts, formula, exact, ratio)


@lru_cache(maxsize=64)
def _formula_of(event: Event) -> Formula | None:
    """The notices of a chain share their event, and so the work of reducing its formula."""
    return event.formula()


def adjust_lot(contract: Contract, ratio: Decimal) -> Decimal:
    """Exchanges divide by the ratio as they print it; the exact one can give another lot."""
    lot = contract.lot_rounding.apply(Fraction(contract.lot_size) / Fraction(ratio))
    if not lot:
        raise ImpossibleTerms(
            f"the lot size of {contract.code}, {plain(contract.lot_size)} / {plain(ratio)}, rounds to zero: "
            "check the terms, or give a smaller lot_step",
            "lot_size",
            contract.code,
        )
    return lot


def _by_ratio(contract: Contract, ratio: Decimal, equalise: bool) -> AdjustedContract:
    lot = adjust_lot(contract, ratio)
    # What rounding the lot gave the long, counted in old shares.
    gained = EXACT.subtract(EXACT.multiply(lot, ratio), contract.lot_size)
    times = contract.price_rounding.product
    rows = []
    for index, (strike, expiry, put_call, price) in enumerate(contract.series):
        new_strike = new_price = payment = None
        if strike is None:
            new_price = None if price is None else times(price, ratio)
        else:
            new_strike = times(strike, ratio)
            if not new_strike:
                message = f"strike {strike} × {plain(ratio)} rounds to zero: give a smaller price_step"
                raise ImpossibleTerms(message, "series", contract.code, index)
            if equalise and price is not None:
                payment = CENT.product(price, gained)
        rows.append(AdjustedSeries(strike, expiry, put_call, price, new_strike, new_price, payment))
    return AdjustedContract(contract, tuple(rows), lot, positions(contract, lot))


def _without_figures(contract: Contract) -> AdjustedContract:
    return AdjustedContract(contract, tuple(AdjustedSeries(*row) for row in contract.series))


def _unchanged(contract: Contract, terms: Terms) -> AdjustedContract:
    rows = tuple(
        AdjustedSeries(*row, row.strike, row.settlement_price if row.strike is None else None)
        for row in contract.series
    )
    per_share = terms.event.basket() if terms.method == "package" else {}
    lot = contract.lot_size
    basket = {asset: BASKET_ROUNDING.apply(count * Fraction(lot)) for asset, count in per_share.items()}
    return AdjustedContract(contract, rows, lot, positions(contract, lot), basket)
