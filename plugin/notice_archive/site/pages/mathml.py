"""Typesets a ratio's formula as MathML, in letters or with the numbers filled in."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from markupsafe import Markup

from ...core.formula import Constant, Expression, Formula, Operation, Symbol
from ...core.rounding import expansion, padded
from ...results.record_types import Record
from ..language import Language

_SIGNS = {"+": "+", "-": "−", "*": "×"}
_COUNTS = frozenset("ONhnqX")  # the other letters are amounts of money
_SUBSCRIPTS = str.maketrans("123456789", "₁₂₃₄₅₆₇₈₉")
_EXTRA_PLACES = 4


@dataclass(frozen=True)
class Working:
    symbolic: list[Markup]  # the ratio, then each step that it uses
    legend: list[tuple[str, str, str | None]]  # letter, meaning, value
    numeric: list[Markup]  # the steps, then the ratio
    rounded: Markup | None
    is_capped: bool


def working(formula: Formula | None, record: Record, language: Language) -> Working | None:
    fraction, ratio = record["working"] and record["working"]["exact_ratio"], record["ratio"]
    exact = Fraction(fraction) if isinstance(fraction, str) else None
    price = Decimal(record["cum_price"]) if exact and record["cum_price"] else None
    if formula is None:
        return None
    whole = formula.numerator / formula.denominator
    steps = [(s.letter, s.value) for s in formula.symbols if isinstance(s.value, Expression)]
    symbolic = [_equation(name, _typeset(step, _letter)) for name, step in (("R", whole), *reversed(steps))]

    def value(symbol: Symbol) -> str | None:
        given = price if symbol.value is None else symbol.value
        if not isinstance(given, Decimal):
            return None
        return language.number(padded(given, 0 if symbol.letter[0] in _COUNTS else 2))

    legend = [(s.letter.translate(_SUBSCRIPTS), _meaning(s, record, language), value(s)) for s in formula.symbols]
    if exact is None or ratio is None:
        return Working(symbolic, legend, [], None, False)

    places = len(ratio.partition(".")[2]) + _EXTRA_PLACES
    at = Fraction(price or 0)

    def result(number: Fraction) -> str:
        digits, is_whole = expansion(number, places)
        return f"<mn>{language.number(digits).replace('-', '−')}{'' if is_whole else '…'}</mn>"

    def filled(symbol: Symbol) -> str:
        if not isinstance(symbol.value, Expression):
            return f"<mn>{value(symbol)}</mn>"
        derived = symbol.at(at)
        return _bracketed(result(derived)) if derived < 0 else result(derived)

    uncapped = whole.at(at) if formula.capped_at_one else exact
    numeric = [_equation(name, _typeset(step, filled), result(step.at(at))) for name, step in steps]
    numeric.append(_equation("R", _typeset(whole, filled), result(uncapped)))
    rounded = _equation("R", f"<mn>{language.number(ratio)}</mn>")
    return Working(symbolic, legend, numeric, rounded, uncapped != exact)


def _meaning(symbol: Symbol, record: Record, language: Language) -> str:
    meaning, event = language.messages[f"symbol.{symbol.meaning}"], record["event"]
    if number := symbol.letter[1:]:
        return f"{meaning} ({event['distributions'][int(number) - 1]['name']})"
    if symbol.meaning == "fx_rate" and (quote := event["fx_quote"]):
        return f"{meaning} ({language.say('format.per', units=quote['currency'], per=quote['per'])})"
    return meaning


def _letter(symbol: Symbol) -> str:
    letter, number = symbol.letter[0], symbol.letter[1:]
    return f"<msub><mi>{letter}</mi><mn>{number}</mn></msub>" if number else f"<mi>{letter}</mi>"


def _equation(letter: str, side: str, result: str = "") -> Markup:
    """The result is a formula of its own, so that a narrow screen can break the line before it."""
    after = f' <math displaystyle="true"><mo form="infix">=</mo>{result}</math>' if result else ""
    return Markup(f'<math displaystyle="true"><mi>{letter}</mi><mo>=</mo>{side}</math>{after}')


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
