"""Figures from another system, checked against ours."""

from collections.abc import Iterator
from decimal import Decimal

from ..core.adjustment import Adjustment
from ..core.rounding import plain
from ..notices.checks import contract_location, method_of
from ..notices.notice import Comparison, Figure
from ..notices.reading import Statement
from ..problems import Problem

_Claim = tuple[Figure, Decimal, Decimal | None, str | None, int | None]


def compare(statement: Statement, adjustment: Adjustment) -> tuple[Comparison, ...]:
    """The comparisons made. Each mismatch without a reason becomes one of the statement's problems."""
    published = statement.fields.published
    comparisons = []
    for figure, theirs, ours, code, row in _claims(statement, adjustment):
        name = "published.ratio" if code is None else f"published_{figure} of {code}"
        if ours is None:
            message = f"{name} cannot be checked, because this notice yields no such figure: add a price or remove it"
        else:
            comparisons.append(Comparison(figure, theirs, ours, code, row))
            if theirs == ours or (published and published.difference):
                continue
            message = (
                f"{name} is {plain(theirs)}, but the terms give {plain(ours)}: correct one of them, "
                "or give the reason in published.difference"
            )
        statement.problems.append(_problem(statement, figure, code, row, message))
    return tuple(comparisons)


def _claims(statement: Statement, adjustment: Adjustment) -> Iterator[_Claim]:
    fields = statement.fields
    ratio = fields.published.ratio if fields.published else None
    # A ratio that the tables rest on is not compared with itself.
    if ratio and (adjustment.exact_ratio is not None or adjustment.ratio is None):
        yield "ratio", ratio, adjustment.ratio, None, None
    closed_out = method_of(fields) == "fair_value"
    for given, adjusted in zip(fields.contracts or (), adjustment.contracts, strict=True):
        code = adjusted.contract.code
        if given.published_lot_size:
            yield "lot_size", given.published_lot_size, adjusted.lot_size, code, None
        for index, row in enumerate(statement.series[code].rows if code in statement.series else ()):
            if (strike := row.get("published_strike")) is not None:
                yield "strike", strike, adjusted.series[index].adjusted_strike, code, index
            if (price := row.get("published_settlement_price")) is not None and not closed_out:
                yield "settlement_price", price, adjusted.series[index].adjusted_settlement_price, code, index


def _problem(statement: Statement, figure: Figure, code: str | None, row: int | None, message: str) -> Problem:
    if code is None:
        return statement.document.problem(("published", "ratio"), message)
    if row is None:
        return statement.document.problem(contract_location(statement, code, "published_lot_size"), message)
    return statement.series[code].problem(row, f"published_{figure}", message)
