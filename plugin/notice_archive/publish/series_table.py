"""A contract's old-to-new table."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

from markupsafe import Markup, escape

from ..archive.record_types import ContractRecord, Record
from .language import Language


class Column(NamedTuple):
    key: str
    heading: str
    is_figure: bool


@dataclass(frozen=True)
class Table:
    columns: list[Column]
    rows: Markup  # built here: a template's loop over every cell would be most of a build's time


_RESULTS = ("adjusted_strike", "adjusted_settlement_price", "equalisation", "settlement_value")
_WORDS = ("expiry", "put_call", "equalisation_payer")


def series_table(record: Record, contract: ContractRecord, language: Language) -> Table | None:
    series: list[Any] = contract["series"]
    if not series:
        return None
    columns, cells = [], []
    for key in _keys(record, contract):
        values = [row[key] for row in series]
        if any(values):
            columns.append(Column(key, _heading(key, record, contract, language), key not in _WORDS))
            cells.append(map(_cell(language, key), values))
    rows = "</tr>\n<tr>".join(map("".join, zip(*cells, strict=True)))
    return Table(columns, Markup(f"<tr>{rows}</tr>"))


def _keys(record: Record, contract: ContractRecord) -> tuple[str, ...]:
    if record["method"] == "fair_value":
        return "expiry", "put_call", "strike", "settlement_value"
    if record["method"] != "ratio":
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
        return f"{heading} ({language.messages['status.' + record['status']].lower()})"
    if contract["provisional_prices"] and key != "adjusted_strike":
        return f"{heading} ({language.messages['status.indicative'].lower()})"
    return heading


@cache
def _cell(language: Language, key: str) -> Callable[[str | None], str]:
    @cache
    def cell(value: str | None) -> str:
        if value is None:
            return "<td></td>"
        if key == "expiry":
            return f'<td class="w">{escape(language.expiry(value))}</td>'
        if key in _WORDS:
            return f'<td class="w">{escape(language.messages[f"{key}.{value}"])}</td>'
        return f"<td>{language.number(value)}</td>"

    return cell
