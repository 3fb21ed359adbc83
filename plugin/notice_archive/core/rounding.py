"""Rounding to a step, and the way decimals are written out."""

from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from functools import cache, cached_property

# Wide enough that no product of permitted inputs loses a digit, and independent of the caller's context.
EXACT = Context(prec=500, rounding=ROUND_HALF_UP)


@dataclass(frozen=True)
class Rounding:
    """To the nearest multiple of `step`; an exact half goes away from zero."""

    step: Decimal

    @staticmethod
    @cache
    def to_step(step: Decimal) -> "Rounding":
        """0.10 is the same step as 0.1, and gives the same places."""
        return Rounding(Decimal(padded(step)))

    @staticmethod
    @cache
    def to_places(places: int) -> "Rounding":
        return Rounding(Decimal(f"1e-{places}"))

    @cached_property
    def places(self) -> int:
        return len(plain(self.step).partition(".")[2])

    @cached_property
    def _is_whole_places(self) -> bool:
        return self.step.as_tuple().digits == (1,) and self.step <= 1

    def apply(self, value: Fraction) -> Decimal:
        top, bottom = self.step.as_integer_ratio()
        divisor = value.denominator * top
        steps = (2 * abs(value.numerator) * bottom + divisor) // (2 * divisor)
        return EXACT.multiply(-steps if value.numerator < 0 else steps, self.step)

    def product(self, left: Decimal, right: Decimal) -> Decimal:
        """`apply(left * right)`, without the cost of a fraction for each row of a table."""
        exact = EXACT.multiply(left, right)
        if not self._is_whole_places:
            return self.apply(Fraction(exact))
        rounded = EXACT.quantize(exact, self.step)
        return rounded or rounded.copy_abs()  # never -0.00


def plain(value: Decimal) -> str:
    """Every digit of `value`, never with an exponent."""
    text = str(value)
    return f"{value:f}" if "E" in text or "e" in text else text


def plain_or_none(value: Decimal | None) -> str | None:
    return None if value is None else plain(value)


def padded(value: Decimal, places: int = 0) -> str:
    """`value` with at least `places` decimals and no trailing zero past those, so 44.6 and 44.600 agree."""
    whole, _, decimals = plain(value).partition(".")
    decimals = decimals.rstrip("0").ljust(places, "0")
    return f"{whole}.{decimals}" if decimals else whole


def terminating(value: Fraction) -> str | None:
    """`value` as a decimal, if it has an end."""
    digits, is_whole = expansion(value, 100)
    return digits if is_whole else None


def expansion(value: Fraction, places: int) -> tuple[str, bool]:
    """The first `places` decimals of `value`, cut and not rounded, and whether those are all of them."""
    digits, rest = divmod(abs(value.numerator) * 10**places, value.denominator)
    cut = EXACT.scaleb(-digits if value < 0 else digits, -places)
    return (plain(cut), False) if rest else (padded(cut), True)
