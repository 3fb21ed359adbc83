"""Pounds and pence, and exchange rates."""

from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from .formula import Constant, Expression, Symbol

PENCE = "GBX"


def main_unit(currency: str) -> str:
    return "GBP" if currency == PENCE else currency


def unit_size(currency: str) -> Fraction:
    """One unit of `currency`, in its main unit."""
    return Fraction(1, 100) if currency == PENCE else Fraction(1)


class Rate(NamedTuple):
    """`value` units of `currency` buy one unit of `per`."""

    value: Decimal
    currency: str
    per: str


class Conversion(NamedTuple):
    """From the currency of an event's cash to that of the contracts. The rate stays as it was written."""

    source: str
    target: str
    rate: Rate | None  # None while it is not known

    def applied_to(self, amount: Expression) -> Expression:
        assert self.rate
        value, units, per = self.rate
        symbol = Symbol("X", "fx_rate", value)
        if (units, per) != (self.target, self.source) and main_unit(units) == main_unit(self.source):
            converted, scale = amount / symbol, unit_size(per) / unit_size(units)
        else:
            converted, scale = amount * symbol, unit_size(units) / unit_size(per)
        scale *= unit_size(self.source) / unit_size(self.target)
        if scale == 1:
            return converted
        return converted * Constant(scale.numerator) if scale > 1 else converted / Constant(scale.denominator)

    @property
    def source_per_target(self) -> Fraction:
        return 1 / self.applied_to(Constant(1)).at(Fraction(0))
