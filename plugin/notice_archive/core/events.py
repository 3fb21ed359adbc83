"""What a company does to its shares: each event gives its ratio, and what one share turns into."""

from collections.abc import Hashable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Literal, NamedTuple, Protocol

from .formula import Constant, Expression, Formula, Symbol

Asset = Literal["shares", "cash", "rights", "distributed_shares", "offeror_shares"]
Basket = dict[Asset, Fraction]

PRICE = Symbol("P", "price")


class Event(Hashable, Protocol):
    def formula(self) -> Formula | None:
        """The ratio, or None where the terms give none."""

    def basket(self) -> Basket:
        """What one old share becomes."""


class Shares(NamedTuple):
    old: Decimal
    new: Decimal

    @property
    def per_old_share(self) -> Fraction:
        return Fraction(self.new) / Fraction(self.old)

    def symbols(self) -> tuple[Symbol, Symbol]:
        return Symbol("O", "old_shares", self.old), Symbol("N", "new_shares", self.new)


@dataclass(frozen=True)
class CashDistribution:
    """A special dividend or return of capital, with or without a change in the number of shares."""

    cash: Decimal
    shares: Shares | None = None
    per_new_share: bool = False
    ordinary_dividend: Decimal | None = None
    fx_rate: Decimal | None = None

    def formula(self) -> Formula:
        price: Expression = PRICE
        if self.ordinary_dividend:
            price -= self._dividend(self.ordinary_dividend)
        left = price - self._cash_per_old_share()
        if self.shares:
            old, new = self.shares.symbols()
            left *= old / new
        return Formula(left, price)

    def basket(self) -> Basket:
        shares = self.shares.per_old_share if self.shares else Fraction(1)
        return {"shares": shares, "cash": Fraction(self.cash) * (shares if self.per_new_share else 1)}

    def _cash_per_old_share(self) -> Symbol:
        paid: Expression
        if self.shares and self.per_new_share:
            old, new = self.shares.symbols()
            paid = Symbol("C", "cash_per_new_share", self.cash) * (new / old)
        elif self.fx_rate:
            paid = Symbol("C", "foreign_cash", self.cash)
        else:
            return Symbol("E", "cash", self.cash)
        return Symbol("E", "cash", self._converted(paid))

    def _dividend(self, amount: Decimal) -> Symbol:
        if not self.fx_rate:
            return Symbol("D", "dividend", amount)
        return Symbol("D", "dividend", self._converted(Symbol("G", "foreign_dividend", amount)))

    def _converted(self, amount: Expression) -> Expression:
        return amount / Symbol("X", "fx_rate", self.fx_rate) if self.fx_rate else amount


@dataclass(frozen=True)
class ShareChange:
    """A split, consolidation or bonus issue."""

    shares: Shares

    def formula(self) -> Formula:
        return Formula(*self.shares.symbols())

    def basket(self) -> Basket:
        return {"shares": self.shares.per_old_share}


@dataclass(frozen=True)
class RightsIssue:
    held: Decimal
    new: Decimal
    subscription_price: Decimal
    missed_dividend: Decimal | None = None

    def formula(self) -> Formula:
        gain: Expression = PRICE
        if self.missed_dividend:
            gain -= Symbol("d", "missed_dividend", self.missed_dividend)
        gain -= Symbol("S", "subscription_price", self.subscription_price)
        rights = Symbol("h", "rights_held", self.held) / Symbol("n", "rights_new", self.new)
        value = Symbol("V", "right_value", gain / (rights + Constant(1)))
        # A right that is worth nothing takes nothing from the share.
        return Formula(PRICE - value, PRICE, capped_at_one=True)

    def basket(self) -> Basket:
        return {"shares": Fraction(1), "rights": Fraction(1)}


@dataclass(frozen=True)
class Demerger:
    per_share: Decimal
    price: Decimal | None = None

    def formula(self) -> Formula | None:
        if self.price is None:
            return None
        count = Symbol("q", "distributed_count", self.per_share)
        return Formula(PRICE - count * Symbol("Q", "distributed_price", self.price), PRICE)

    def basket(self) -> Basket:
        return {"shares": Fraction(1), "distributed_shares": Fraction(self.per_share)}


@dataclass(frozen=True)
class Takeover:
    shares: Shares | None = None
    cash: Decimal | None = None

    def formula(self) -> Formula | None:
        if self.shares is None:
            return None
        old, new = Symbol("O", "target_shares", self.shares.old), Symbol("N", "offered", self.shares.new)
        if not self.cash:
            return Formula(old, new)
        price = Symbol("P", "offeror_price")
        return Formula(price, Symbol("C", "cash", self.cash) + new / old * price)

    def basket(self) -> Basket:
        basket: Basket = {"offeror_shares": self.shares.per_old_share} if self.shares else {}
        if self.cash:
            basket["cash"] = Fraction(self.cash)
        return basket


@dataclass(frozen=True)
class NoArithmetic:
    """A change of name or ISIN, or an event that only the notice's text describes."""

    def formula(self) -> None:
        return None

    def basket(self) -> Basket:
        return {"shares": Fraction(1)}
