"""A ratio as an expression in the cum event price.

The same expression is evaluated, typeset and reduced to coefficients, so the three cannot disagree.
"""

import operator
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from math import lcm

_OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}


class Expression:
    def at(self, price: Fraction) -> Fraction:
        raise NotImplementedError

    def symbols(self) -> Iterator["Symbol"]:
        """Each symbol used, after those that it is defined by."""
        return iter(())

    def __add__(self, other: "Expression") -> "Expression":
        return Operation("+", self, other)

    def __sub__(self, other: "Expression") -> "Expression":
        return Operation("-", self, other)

    def __mul__(self, other: "Expression") -> "Expression":
        return Operation("*", self, other)

    def __truediv__(self, other: "Expression") -> "Expression":
        return Operation("/", self, other)


@dataclass(frozen=True)
class Constant(Expression):
    value: int

    def at(self, price: Fraction) -> Fraction:
        return Fraction(self.value)


@dataclass(frozen=True)
class Symbol(Expression):
    """A term of the event, a step derived from other symbols, or (with no value) the price."""

    letter: str
    meaning: str
    value: Decimal | Expression | None = None

    def at(self, price: Fraction) -> Fraction:
        if self.value is None:
            return price
        return self.value.at(price) if isinstance(self.value, Expression) else Fraction(self.value)

    def symbols(self) -> Iterator["Symbol"]:
        if isinstance(self.value, Expression):
            yield from self.value.symbols()
        yield self


@dataclass(frozen=True)
class Operation(Expression):
    sign: str
    left: Expression
    right: Expression

    def at(self, price: Fraction) -> Fraction:
        result: Fraction = _OPERATORS[self.sign](self.left.at(price), self.right.at(price))
        return result

    def symbols(self) -> Iterator[Symbol]:
        yield from self.left.symbols()
        yield from self.right.symbols()


@dataclass(frozen=True)
class Formula:
    """`numerator / denominator`. Both are linear in the price, and must be positive at it."""

    numerator: Expression
    denominator: Expression
    capped_at_one: bool = False

    @cached_property
    def symbols(self) -> tuple[Symbol, ...]:
        found = (*self.numerator.symbols(), *self.denominator.symbols())
        return tuple({symbol.letter: symbol for symbol in found}.values())

    @cached_property
    def needs_price(self) -> bool:
        return any(symbol.value is None for symbol in self.symbols)

    @cached_property
    def coefficients(self) -> tuple[int, int, int, int]:
        """Whole numbers a, b, c, d with ratio = (aP + b) / (cP + d), each side keeping its sign."""
        terms: list[Fraction] = []
        for side in (self.numerator, self.denominator):
            constant = side.at(Fraction(0))
            terms += (side.at(Fraction(1)) - constant, constant)
        scale = lcm(*(term.denominator for term in terms))
        a, b, c, d = (term.numerator * scale // term.denominator for term in terms)
        return a, b, c, d

    def ratio(self, price: Decimal | None) -> Fraction | None:
        """The exact ratio, or None if the event takes the whole price or more."""
        top, bottom = (price or 0).as_integer_ratio()
        a, b, c, d = self.coefficients
        numerator, denominator = a * top + b * bottom, c * top + d * bottom
        if numerator <= 0 or denominator <= 0:
            return None
        if self.capped_at_one and numerator > denominator:
            return Fraction(1)
        return Fraction(numerator, denominator)
