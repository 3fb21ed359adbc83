"""Typesets a ratio's formula as MathML, in letters or with the numbers filled in."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from markupsafe import Markup

from ...core.formula import Constant, Expression, Operation, Symbol
from ...core.rounding import expansion, padded
from ..language import Language
from ..prepared import Prepared

_SIGNS = {"+": "+", "-": "−", "*": "×"}
_COUNTS = frozenset("ONhnqX")  # the other letters are amounts of money
_EXTRA_PLACES = 4


@dataclass(frozen=True)
class Working:
    symbolic: list[Markup]  # the ratio, then each step that it uses
    legend: list[tuple[str, str, str | None]]  # letter, meaning, value
    numeric: list[Markup]  # the steps, then the ratio
    rounded: Markup | None
    is_capped: bool


def working(notice: Prepared, language: Language) -> Working | None:
    formula, exact, ratio, price = notice.formula, notice.exact_ratio, notice.summary.ratio, notice.price
    if formula is None:
        return None
    whole = formula.numerator / formula.denominator
    steps = [(s.letter, s.value) for s in formula.symbols if isinstance(s.value, Expression)]
    symbolic = [_equation(name, _typeset(step, _letter)) for name, step in (("R", whole), *reversed(steps))]
    if exact is None or ratio is None:
        price = None

    def value(symbol: Symbol) -> str | None:
        given = price if symbol.value is None else symbol.value
        if not isinstance(given, Decimal):
            return None
        return language.number(padded(given, 0 if symbol.letter in _COUNTS else 2))

    legend = [(s.letter, language.messages[f"symbol.{s.meaning}"], value(s)) for s in formula.symbols]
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


def _letter(symbol: Symbol) -> str:
    return f"<mi>{symbol.letter}</mi>"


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
