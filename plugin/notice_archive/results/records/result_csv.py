"""A result as CSV: a row for each series, or one for a contract that lists none."""

import re
from collections.abc import Iterable
from functools import lru_cache
from operator import itemgetter
from typing import Any

from ...notices.notice import Figure
from .record_types import ContractRecord, Record

Cell = str | int | list[str] | None

_NOTICE = (
    "number", "status", "basis", "fictional", "company", "isin", "new_isin", "currency", "method", "effective",
    "cum_date", "cum_price", "ratio",
)  # fmt: skip
_CONTRACT = ("code", "type", "flex", "lot_size", "adjusted_lot_size", "illustrative", "provisional_prices")
SERIES_COLUMNS = (
    "expiry", "put_call", "strike", "adjusted_strike", "settlement_price", "adjusted_settlement_price",
    "equalisation", "equalisation_payer", "settlement_value",
)  # fmt: skip
# Programs count on the order, so a new column goes at the end.
_MORE_OF_NOTICE = ("bookable", "caveats", "doubts", "reversed")
_MORE_OF_CONTRACT = ("version", "adjusted_version", "lepo", "new_code")
_PUBLISHED_OF_ROW: tuple[Figure, ...] = ("strike", "settlement_price", "equalisation")
COLUMNS = (
    *_NOTICE, "event", *_CONTRACT, "positions", "basket", *SERIES_COLUMNS, *_MORE_OF_NOTICE, *_MORE_OF_CONTRACT,
    *(f"published_{figure}" for figure in ("ratio", "lot_size", *_PUBLISHED_OF_ROW)),
    "record_date", "close_out_price", "volatility", "expired",
)  # fmt: skip

_FLAGS = {True: "true", False: "false", None: ""}

# A spreadsheet runs a cell that starts with one of these. One set up for semicolons starts a cell there too.
_FORMULA = re.compile(r"""(^|;)(?=[\s"]*[=+\-@])""")
_NEEDS_QUOTES = re.compile(r'[,"\r\n]')


def result_csv(record: Record) -> str:
    published = record["published"]
    comparisons = published["comparisons"] if published else []
    theirs = {(found["contract_index"], found["row"], found["figure"]): found["published"] for found in comparisons}
    lines = [",".join(COLUMNS)]
    contracts: list[Any] = record["contracts"] or [_NO_CONTRACT | {"method": record["method"]}]
    for index, contract in enumerate(contracts):
        start = _line(_start(record, contract))
        end = _line(
            (
                *itemgetter(*_MORE_OF_NOTICE)(record),
                *itemgetter(*_MORE_OF_CONTRACT)(contract),
                published["ratio"] if published else None,
                theirs.get((index, None, "lot_size")),
            )
        )
        is_left_alone = contract["method"] != record["method"]
        shown = _line((record["record_date"], None if is_left_alone else record["close_out_price"]))
        for at, row in enumerate(contract["series"] or [_NO_SERIES]):
            others = ",".join([theirs.get((index, at, figure), "") for figure in _PUBLISHED_OF_ROW]) if theirs else ",,"
            # A series holds only numbers, dates and fixed words, none of which needs quotes.
            lines.append(
                f"{start},{row['expiry'] or ''},{row['put_call'] or ''},{row['strike'] or ''},"
                f"{row['adjusted_strike'] or ''},{row['settlement_price'] or ''},"
                f"{row['adjusted_settlement_price'] or ''},{row['equalisation'] or ''},"
                f"{row['equalisation_payer'] or ''},{row['settlement_value'] or ''},"
                f"{end},{others},{shown},{row['volatility'] or ''},{_FLAGS[row['expired']]}"
            )
    return "\r\n".join(lines) + "\r\n"


_NO_SERIES = dict.fromkeys((*SERIES_COLUMNS, "volatility", "expired"))
_NO_CONTRACT = dict.fromkeys((*_CONTRACT, *_MORE_OF_CONTRACT)) | {"positions": (), "basket": (), "series": ()}


def _start(record: Record, contract: ContractRecord) -> tuple[Cell, ...]:
    # A row must be true by itself, and the notice's ratio does not apply to a contract that is left alone.
    notice = {**record, "method": "none", "ratio": None} if contract["method"] != record["method"] else record
    return (
        *itemgetter(*_NOTICE)(notice),
        record["event"]["kind"],
        *itemgetter(*_CONTRACT)(contract),
        " + ".join(f"{p['contracts']} x {p['code']} ({p['lot_size']})" for p in contract["positions"]),
        " + ".join(f"{part['quantity']} {part['asset']} ({part['name']})" for part in contract["basket"]),
    )


def _line(cells: Iterable[Cell]) -> str:
    return ",".join([_written(" ".join(cell) if isinstance(cell, list) else cell) for cell in cells])


@lru_cache(maxsize=4096, typed=True)
def _written(cell: str | int | None) -> str:
    """Quoted as RFC 4180 asks."""
    text = text_cell(cell)
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text


def text_cell(value: str | int | None) -> str:
    """A cell that no spreadsheet will run."""
    if isinstance(value, int):
        return str(value).lower()
    return _defused(value) if value else ""


@lru_cache(maxsize=4096)
def _defused(text: str) -> str:
    return _FORMULA.sub(lambda start: f"{start[0]}'", text)
