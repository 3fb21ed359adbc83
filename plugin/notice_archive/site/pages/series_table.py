"""A contract's old-to-new table."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from operator import itemgetter
from typing import Any, NamedTuple

from markupsafe import Markup, escape

from ...core.adjustment import CLOSE_OUTS
from ...results.records.record_types import ContractRecord, Record
from ..language import Language


class ShownColumn(NamedTuple):
    key: str
    heading: str
    is_figure: bool


class ShownTable(NamedTuple):
    columns: list[ShownColumn]
    length: int
    expired: list[str]  # the expiries that lie before the effective date
    rows: Markup  # built here: a template's loop over every cell would be most of a build's time


_RESULTS = ("adjusted_strike", "adjusted_settlement_price", "equalisation", "settlement_value")
_WORDS = ("expiry", "put_call", "equalisation_payer")


def series_table(record: Record, contract: ContractRecord, language: Language) -> ShownTable | None:
    series: list[Any] = contract["series"]
    if not series:
        return None
    keys = _keys(contract)
    columns = []
    cells: list[Iterable[str]] = []
    for key, values in zip(keys, zip(*map(itemgetter(*keys), series), strict=True), strict=True):
        if any(values):
            columns.append(ShownColumn(key, _heading(key, record, contract, language), key not in _WORDS))
            cells.append(map(_word_cells(language, key), values) if key in _WORDS else _figure_cells(values, language))
    rows = "</tr>\n<tr>".join(map("".join, zip(*cells, strict=True)))
    expired = sorted({row["expiry"] for row in series if row["expired"]}) if contract["method"] != "none" else []
    return ShownTable(columns, len(series), list(map(language.expiry, expired)), Markup(f"<tr>{rows}</tr>"))


def _keys(contract: ContractRecord) -> tuple[str, ...]:
    if contract["method"] in CLOSE_OUTS:
        return "expiry", "put_call", "strike", "volatility", "settlement_value"
    if contract["method"] != "ratio":
        return "expiry", "put_call", "strike", "settlement_price"
    if contract["type"] != "option":
        return "expiry", "settlement_price", "adjusted_settlement_price"
    return "expiry", "put_call", "strike", "adjusted_strike", "settlement_price", "equalisation", "equalisation_payer"


def _heading(key: str, record: Record, contract: ContractRecord, language: Language) -> str:
    """A figure that is not to be booked says so in its heading, which goes along when the table is copied."""
    heading = language.messages[f"column.{key}"]
    if key not in _RESULTS:
        return heading
    if record["status"] != "final":
        status = "reversed.badge" if record["reversed"] else f"status.{record['status']}"
        return f"{heading} ({language.messages[status].lower()})"
    if contract["provisional_prices"] and key != "adjusted_strike":
        return f"{heading} ({language.messages['status.indicative'].lower()})"
    if not {"doubt", "published_differs", "conditional"}.isdisjoint(record["caveats"]):
        return f"{heading} ({language.messages['caveats.badge'].lower()})"
    return heading


def _figure_cells(values: Sequence[str | None], language: Language) -> list[str]:
    """A whole column is given its decimal mark in one go."""
    column = "</td>\n<td>".join([value or "" for value in values])
    return f"<td>{language.number(column)}</td>".split("\n")


@cache
def _word_cells(language: Language, key: str) -> Callable[[str | None], str]:
    @cache
    def cell(value: str | None) -> str:
        if value is None:
            return "<td></td>"
        text = language.expiry(value) if key == "expiry" else language.messages[f"{key}.{value}"]
        return f'<td class="w">{escape(text)}</td>'

    return cell
