"""A result as CSV: a row for each series, or one for a contract that lists none."""

import csv
import io
import re
from operator import itemgetter

from .record_types import ContractRecord, Record

_NOTICE = (
    "number", "status", "basis", "fictional", "company", "isin", "new_isin", "currency", "method", "effective",
    "cum_date", "cum_price", "ratio",
)  # fmt: skip
_CONTRACT = ("code", "type", "flex", "lot_size", "adjusted_lot_size", "illustrative", "provisional_prices")
SERIES_COLUMNS = (
    "expiry", "put_call", "strike", "adjusted_strike", "settlement_price", "adjusted_settlement_price",
    "equalisation", "equalisation_payer", "settlement_value",
)  # fmt: skip
COLUMNS = (*_NOTICE, "event", *_CONTRACT, "positions", "basket", *SERIES_COLUMNS)

# A spreadsheet runs a cell that starts with one of these. One set up for semicolons starts a cell there too.
_FORMULA = re.compile(r"""(^|;)(?=[\s"]*[=+\-@])""")


def result_csv(record: Record) -> str:
    lines = [",".join(COLUMNS)]
    series = itemgetter(*SERIES_COLUMNS)
    for contract in record["contracts"]:
        start = _start(record, contract)
        # A series holds only numbers, dates and fixed words, none of which needs quotes.
        rows = [",".join([cell or "" for cell in series(row)]) for row in contract["series"]]
        lines += (start + row for row in rows or ["," * (len(SERIES_COLUMNS) - 1)])
    return "\r\n".join(lines) + "\r\n"


def _start(record: Record, contract: ContractRecord) -> str:
    positions = " + ".join(f"{p['contracts']} x {p['code']} ({p['lot_size']})" for p in contract["positions"])
    basket = " + ".join(f"{part['quantity']} {part['asset']} ({part['name']})" for part in contract["basket"])
    cells = (
        *itemgetter(*_NOTICE)(record),
        record["event"]["kind"],
        *itemgetter(*_CONTRACT)(contract),
        positions,
        basket,
    )
    line = io.StringIO()
    csv.writer(line).writerow(map(_cell, cells))
    return line.getvalue().removesuffix("\r\n") + ","


def _cell(value: str | bool | None) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return _FORMULA.sub(r"\1'", value) if value and _FORMULA.search(value) else value or ""
