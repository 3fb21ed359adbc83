"""Typesets a ratio's formula as MathML, in letters or with the numbers filled in."""

from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from markupsafe import Markup

from ...core.formula import Constant, Expression, Formula, Operation, Symbol
from ...core.rounding import expansion, padded
from ...results.records.record_types import Record
from ..language import Language

_SIGNS = {"+": "+", "-": "−", "*": "×"}
_COUNTS = frozenset("ONhnqX")  # the other letters are amounts of money
_SUBSCRIPTS = str.maketrans("123456789", "₁₂₃₄₅₆₇₈₉")
_EXTRA_PLACES = 4


class Working(NamedTuple):
    symbolic: list[Markup]  # the ratio, then each step that it uses
    legend: list[tuple[str, str, str | None]]  # letter, meaning, value
    numeric: list[Markup]  # the steps, then the ratio
    rounded: Markup | None
    is_capped: bool


class _Equations(NamedTuple):
    """With decimal points, and so the same in every language."""

    symbolic: list[str]
    values: list[str | None]  # of each symbol
    numeric: list[str]
    is_capped: bool


def working(formula: Formula | None, record: Record, language: Language) -> Working | None:
    if formula is None or record["working"] is None:
        return None
    exact, ratio = record["working"]["exact_ratio"], record["ratio"]
    equations = _equations(formula, exact, record["cum_price"], ratio)

    def shown(equation: str) -> Markup:
        return Markup(language.number(equation))

    return Working(
        symbolic=list(map(shown, equations.symbolic)),
        legend=[
            (symbol.letter.translate(_SUBSCRIPTS), _meaning(symbol, record, language), value and language.number(value))
            for symbol, value in zip(formula.symbols, equations.values, strict=True)
        ],
        numeric=list(map(shown, equations.numeric)),
        rounded=shown(_equation("R", f"<mn>{ratio}</mn>")) if equations.numeric else None,
        is_capped=equations.is_capped,
    )


@lru_cache(maxsize=8)
def _equations(formula: Formula, exact: str | None, cum_price: str | None, ratio: str | None) -> _Equations:
    price = Decimal(cum_price) if exact and cum_price else None
    whole = formula.numerator / formula.denominator
    steps = [(s.letter, s.value) for s in formula.symbols if isinstance(s.value, Expression)]
    symbolic = [_equation(name, _typeset(step, _letter)) for name, step in (("R", whole), *reversed(steps))]

    def value(symbol: Symbol) -> str | None:
        given = price if symbol.value is None else symbol.value
        return padded(given, 0 if symbol.letter[0] in _COUNTS else 2) if isinstance(given, Decimal) else None

    values = list(map(value, formula.symbols))
    if exact is None or ratio is None:
        return _Equations(symbolic, values, [], False)

    places = len(ratio.partition(".")[2]) + _EXTRA_PLACES
    at = Fraction(price or 0)

    def result(number: Fraction) -> str:
        digits, is_whole = expansion(number, places)
        return f"<mn>{digits.replace('-', '−')}{'' if is_whole else '…'}</mn>"

    def filled(symbol: Symbol) -> str:
        if not isinstance(symbol.value, Expression):
            return f"<mn>{value(symbol)}</mn>"
        derived = symbol.at(at)
        return _bracketed(result(derived)) if derived < 0 else result(derived)

    applied = Fraction(exact)
    uncapped = whole.at(at) if formula.capped_at_one else applied
    numeric = [_equation(name, _typeset(step, filled), result(step.at(at))) for name, step in steps]
    numeric.append(_equation("R", _typeset(whole, filled), result(uncapped)))
    return _Equations(symbolic, values, numeric, uncapped != applied)


def _meaning(symbol: Symbol, record: Record, language: Language) -> str:
    key, event = f"symbol.{symbol.meaning}", record["event"]
    if "price" in record["estimates"]:
        key = language.variant(key, "estimate")
    meaning = language.messages[key]
    if number := symbol.letter[1:]:
        return f"{meaning} ({event['distributions'][int(number) - 1]['name']})"
    if symbol.meaning == "fx_rate" and (quote := event["fx_quote"]):
        return f"{meaning} ({language.say('format.per', units=quote['currency'], per=quote['per'])})"
    return meaning


def _letter(symbol: Symbol) -> str:
    letter, number = symbol.letter[0], symbol.letter[1:]
    return f"<msub><mi>{letter}</mi><mn>{number}</mn></msub>" if number else f"<mi>{letter}</mi>"


def _equation(letter: str, side: str, result: str = "") -> str:
    """The result is a formula of its own, so that a narrow screen can break the line before it."""
    after = f' <math displaystyle="true"><mo form="infix">=</mo>{result}</math>' if result else ""
    return f'<math displaystyle="true"><mi>{letter}</mi><mo>=</mo>{side}</math>{after}'


def _typeset(expression: Expression, leaf: Callable[[Symbol], str]) -> str:
    if isinstance(expression, Symbol):
        return leaf(expression)
    if isinstance(expression, Constant):
        return f"<mn>{expression.value}</mn>"
    assert isinstance(expression, Operation)
    left, right = _typeset(expression.left, leaf), _typeset(expression.right, leaf)
    if expression.sign == "/":
        return f'<mfrac displaystyle="true"><mrow>{left}</mrow><mrow>{right}</mrow></mfrac>'
    if expression.sign == "*" and _is_sum(expression.left):
        left = _bracketed(left)
    if expression.sign != "+" and _is_sum(expression.right):
        right = _bracketed(right)
    return f"{left}<mo>{_SIGNS[expression.sign]}</mo>{right}"


def _is_sum(expression: Expression) -> bool:
    return isinstance(expression, Operation) and expression.sign in "+-"


def _bracketed(inner: str) -> str:
    return f"<mrow><mo>(</mo>{inner}<mo>)</mo></mrow>"
