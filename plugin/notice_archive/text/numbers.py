"""Numbers as people type them. Whether 1.250 has decimals is decided per file, from all of its values."""

import re
from collections.abc import Callable, Iterable
from decimal import Decimal
from functools import cached_property, lru_cache
from typing import NamedTuple

from ..core.currencies import PENCE, main_unit
from ..core.rounding import EXACT, padded
from ..problems import quoted
from . import limits
from .identifiers import currency_label

_DOLLARS = ("USD", "AUD", "CAD", "HKD", "NZD", "SGD")
_LABEL = r"euro|pence|[a-z]{3}|[€£$]|(?-i:p)"
_AMOUNT = re.compile(rf"([-+]?) ?({_LABEL})? ?([-+]?)([0-9.,' ]*[0-9])(?:[.,]--?)? ?({_LABEL})?", re.I)
_SURE = re.compile(r"[0-9]{1,12}(\.([0-9]{1,2}|[0-9]{4,12}))?")
_EXPONENT = re.compile(r"[-+]?[0-9]+(?:[.,][0-9]+)?[eE]([-+]?[0-9]+)")
_SPELLINGS = {
    mark: re.compile(rf"([0-9]*|[1-9][0-9]{{0,2}}([{group}' ])[0-9]{{3}}(?:\2[0-9]{{3}})*)(?:[{mark}]([0-9]+))?")
    for mark, group in (".,", ",.")
}


class MachineNumber(str):
    """A number from JSON or a workbook cell, whose point is a decimal point whatever the file's habit."""


class Money(NamedTuple):
    """An amount as it was typed. A bare one is in whichever currency applies where it stands."""

    amount: Decimal
    label: str = ""  # a currency code, or "$"

    def __str__(self) -> str:
        return f"{self.label} {self.amount}".strip()

    def expressed_in(self, currency: str | None) -> Decimal:
        """Pounds and pence convert exactly. Any other currency than the one that applies is refused."""
        if not self.label or currency is None or currency_meant(self.label, [currency]) == currency:
            return self.amount
        if main_unit(self.label) != main_unit(currency):
            raise ValueError(f"{quoted(self)} is in {self.label}, but this is an amount in {currency}")
        return Decimal(padded(EXACT.scaleb(self.amount, 2 if currency == PENCE else -2)))


def currency_meant(label: str, currencies: Iterable[str]) -> str:
    """The code that a label stands for. "$" is the dollar among `currencies`, if there is just one."""
    dollars = [currency for currency in currencies if currency in _DOLLARS] if label == "$" else []
    return dollars[0] if len(dollars) == 1 else label


class _Readings(NamedTuple):
    point: Decimal | None  # if "." is the decimal mark
    comma: Decimal | None
    label: str


@lru_cache(maxsize=65536)
def _readings(text: str) -> _Readings:
    if len(text) > 2 * limits.DIGITS or sum(map(str.isdigit, text)) > limits.DIGITS:
        raise ValueError(f"{quoted(text)} is not a number of at most {limits.DIGITS} digits")
    match = _AMOUNT.fullmatch(" ".join(text.replace("−", "-").replace("’", "'").split()))
    if match and not (match[1] and match[3]) and not (match[2] and match[5]):
        point, comma = (_reading(match[1] or match[3], match[4].strip(), mark) for mark in ".,")
        if point is not None or comma is not None:
            return _Readings(point, comma, currency_label(match[2] or match[5] or ""))
    if exponent := _EXPONENT.fullmatch(text):
        if abs(int(exponent[1])) > limits.DIGITS:
            raise ValueError(f"{quoted(text)} has an exponent beyond the limit of {limits.DIGITS}")
        value = _readings(f"{Decimal(text.replace(',', '.')):f}").point
        return _Readings(value, value, "")
    raise ValueError(f"{quoted(text)} is not a number: write it like 9.18 or 9,18")


def _reading(sign: str, digits: str, mark: str) -> Decimal | None:
    match = _SPELLINGS[mark].fullmatch(digits)
    if not match:
        return None
    whole = match[1].replace(match[2], "") if match[2] else match[1]
    return Decimal(f"{sign}{whole or 0}.{match[3] or ''}") or Decimal(0)


@lru_cache(maxsize=65536)
def sure_money(text: str) -> Money | None:
    """The common case, which needs no knowledge of the file: 40, or 44.60, and above zero."""
    return Money(Decimal(text)) if _SURE.fullmatch(text) and Decimal(text) else None


class Numbers:
    """Reads the numbers of one file.

    `values` gives them all, and is called only when one is ambiguous. `assume_point` says that the file's
    format has a decimal point of its own (YAML, comma-separated CSV), which holds unless a value denies it.
    """

    def __init__(self, values: Callable[[], Iterable[str]], assume_point: Callable[[], bool]) -> None:
        self._values = values
        self._assume_point = assume_point
        # Prices such as 12.345 that were read as thousands only because other numbers have decimal commas.
        self.thousands_by_habit: dict[str, Money] = {}

    @cached_property
    def marks(self) -> set[str]:
        """The decimal marks that the file's unambiguous values use."""
        marks = set()
        for text in self._values():
            try:
                point, comma, _ = _readings(text)
            except ValueError:
                continue
            if (point is None or comma is None) and not isinstance(text, MachineNumber):
                marks.add("." if comma is None else ",")
        return marks

    @property
    def has_decimal_point(self) -> bool:
        return self.marks == {"."} or (not self.marks and self._assume_point())

    def is_settled_for(self, text: str) -> bool:
        """Whether `text` can be read without leaning on the format's own decimal point."""
        if type(text) is MachineNumber:
            return True
        point, comma, _ = _readings(text)
        return point is None or comma is None or point == comma or bool(self.marks)

    def read(self, text: str, thousands: bool | None = None) -> Decimal:
        """A count or a factor, which has no currency."""
        amount, label = self.money(text, thousands)
        if label:
            raise ValueError(f"{quoted(text)} is in {label}, but this is a number with no currency")
        return amount

    def price(self, text: str, thousands: bool | None = None) -> Money:
        """A price is often added to a file later, by someone with other habits."""
        money = self.money(text, thousands)
        point = _readings(text).point
        if point is not None and money.amount > point:
            self.thousands_by_habit[text] = money
        return money

    def money(self, text: str, thousands: bool | None = None) -> Money:
        """`thousands` says that the field often (True) or hardly ever (False) runs into the thousands.

        A reading that goes against that needs more than the file's habit, and is refused.
        """
        point, comma, label = _readings(text)
        if point is not None and (type(text) is MachineNumber or point == comma):
            return Money(point, label)
        if point is None or comma is None:
            return Money(point or comma or Decimal(0), label)
        chosen = None
        if self.marks == {","}:
            chosen = comma
        elif self.has_decimal_point and (self.marks or ("." in text and not thousands)):
            chosen = point
        small, large = sorted((point, comma), key=abs)
        unlikely = large if thousands is False else small if thousands and large % 1000 == 0 else None
        if chosen is None or chosen == unlikely:
            raise ValueError(ambiguous_number(text, small, large))
        return Money(chosen, label)


def ambiguous_number(text: str, small: Decimal, large: Decimal) -> str:
    return (
        f"{quoted(text)} is ambiguous, and the file's other numbers do not settle it: "
        f"write {large} if it has a thousands separator, or {small}0 if it has decimals"
    )
