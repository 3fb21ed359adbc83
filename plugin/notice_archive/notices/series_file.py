"""A CSV or XLSX table of series -> rows, each with its line."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from itertools import chain, islice, pairwise
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from ..problems import NoticeError, Problem, closest, quoted, refusal
from ..text import limits
from ..text.decoding import read_text
from ..text.identifiers import currency_label
from ..text.numbers import Money, Numbers
from ..text.values import NUMBER_KEYS, Reading
from .notice_file import Row

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx")

_COLUMNS = {
    name: column
    for column, names in {
        "strike": "strike strikes strikeprice exerciseprice oldstrike oldexerciseprice uitoefenprijs "
        "uitoefenkoers oudeuitoefenprijs",
        "expiry": "expiry expirydate expirymonth expiration expirationdate maturity contractmonth expiratie "
        "expiratiedatum expiratiemaand afloopdatum afloopmaand vervaldatum",
        "put_call": "putcall callput pc cp putorcall callorput optiontype optietype",
        "settlement_price": "settlementprice settlement settle dailysettlementprice afrekenprijs afrekenkoers "
        "afwikkelingsprijs afwikkelprijs verrekenprijs settlementprijs settlementkoers",
        "published_strike": "publishedstrike publishedexerciseprice gepubliceerdeuitoefenprijs",
        "published_settlement_price": "publishedsettlementprice gepubliceerdeafrekenprijs",
        "code": "code contract contractcode symbol symbool",
    }.items()
    for name in names.split()
}
_PUT_CALL_IF_IT_FITS = ("type", "soort")
_UNIT = re.compile(r"[(\[]\s*(?:in )?([A-Za-z]{3}|[€£$])\s*[)\]]\s*$|\s(?:in )?(EUR|USD|GBP|CHF|[€£$])$")
_HEADER_WITHIN = 50
_ROWS = TypeAdapter(list[Row])

Line = tuple[int, list[str]]


@dataclass(frozen=True)
class _Table:
    header: Line
    columns: dict[int, str]
    lines: Iterable[Line]
    delimiter: str = ""


def read_series(path: Path, code: str, currency: str | None) -> tuple[list[Row], list[int]]:
    """The rows of contract `code`, and the line of each."""
    table = _workbook_table(path, code) if path.suffix.lower() == ".xlsx" else _text_table(path)
    problems = list(_header_problems(path, table, currency))
    filled = list(islice((line for line in table.lines if any(line[1])), limits.ROWS + 1))
    if not 0 < len(filled) <= limits.ROWS:
        what = f"more than the limit of {limits.ROWS:,} rows" if filled else "no rows below its header"
        raise refusal(path, filled[-1][0] if filled else table.header[0], f"the table has {what}")

    width = max(index for index, name in enumerate(table.header[1]) if name) + 1
    columns = _with_type_column(table, filled)
    raw = []
    for number, cells in filled:
        if _may_be_split(cells, table, width):
            message = (
                f"row {number} has more cells than the header: if 12,50 is one number, put it in quotes "
                "or separate the columns with semicolons"
            )
            problems.append(Problem.at(path, number, message))
        raw.append({name: cells[index] for index, name in columns.items() if index < len(cells) and cells[index]})
    codes = {row.pop("code", code).upper() for row in raw}
    if len(codes) > 1 and code in codes and "code" in columns.values():
        message = f"the table holds other contracts besides {code}: give each contract its own file or sheet"
        problems.append(Problem.at(path, table.header[0], message))

    numbers = Numbers(
        lambda: (cell for row in raw for name, cell in row.items() if name in NUMBER_KEYS),
        lambda: table.delimiter == "," and width > 1,
    )
    try:
        rows = _ROWS.validate_python(raw, context=Reading(numbers))
    except ValidationError as error:
        position = {name: index for index, name in columns.items()}
        for detail in error.errors():
            number, index = filled[int(detail["loc"][0])][0], position[str(detail["loc"][1])]
            where = f"row {number}, column {_letters(index)} ({table.header[1][index]})"
            problems.append(Problem.at(path, number, f"{where}: {detail['ctx']['error']}"))
    if problems:
        raise NoticeError(problems)
    return rows, [number for number, _ in filled]


@lru_cache(maxsize=1024)
def _header_name(cell: str) -> str:
    return re.sub(r"[^a-z]", "", _UNIT.sub("", cell[:80]).lower())


def _find_header(lines: Iterable[Line], delimiter: str = "") -> _Table | None:
    """The row above the figures that names the most columns: a title may be a column's name too."""
    remaining = iter(lines)
    best: tuple[Line, dict[int, str]] | None = None
    below: list[Line] = []
    for line in islice(remaining, _HEADER_WITHIN):
        below.append(line)
        if best and any(map(str.isdigit, "".join(line[1]))):
            break
        names = enumerate(map(_header_name, line[1]))
        columns = {index: _COLUMNS[name] for index, name in names if name in _COLUMNS}
        if {"strike", "settlement_price"} & set(columns.values()) and (not best or len(columns) >= len(best[1])):
            best, below = (line, columns), []
    return _Table(*best, chain(below, remaining), delimiter) if best else None


def _may_be_split(cells: list[str], table: _Table, width: int) -> bool:
    """Whether an unquoted decimal comma may have pushed a row's cells to the right."""
    if table.delimiter != "," or len(cells) <= width:
        return False
    is_longer = len(cells) > len(table.header[1])
    return any(cells[width:]) or (is_longer and any(a.isdigit() and b.isdigit() for a, b in pairwise(cells)))


def _header_problems(path: Path, table: _Table, currency: str | None) -> Iterator[Problem]:
    number, cells = table.header
    seen: dict[str, int] = {}
    for index, cell in enumerate(cells):
        column = table.columns.get(index)
        where = f"column {_letters(index)}, {quoted(cell)},"
        if column is None:
            # An extra column is passed over, so a misspelt one would lose its figures without a word.
            name = _header_name(cell)
            meant = closest(name, (known for known in _COLUMNS if len(known) > 5 and abs(len(known) - len(name)) < 2))
            if meant and len(set(meant) ^ set(name)) < 3 and _COLUMNS[meant] not in table.columns.values():
                yield Problem.at(path, number, f"{where} is not known: did you mean {_COLUMNS[meant]}?")
        elif seen.setdefault(column, index) != index and column != "code":
            yield Problem.at(path, number, f"{where} is a second {column} column: keep one")
        elif currency and column in NUMBER_KEYS and (unit := _UNIT.search(cell[:80])):
            label = unit[1] or unit[2]
            try:
                if (label.isupper() or len(label) == 1) and Money(Decimal(1), currency_label(label)).expressed_in(
                    currency
                ) != 1:
                    raise ValueError
            except ValueError:
                yield Problem.at(path, number, f"{where} is in {label}, but the notice is in {currency}")


def _with_type_column(table: _Table, filled: list[Line]) -> dict[int, str]:
    """A column named Type is put/call if that is what it holds."""
    if "put_call" not in table.columns.values():
        for index, cell in enumerate(table.header[1]):
            if _header_name(cell) in _PUT_CALL_IF_IT_FITS and any(
                cells[index].lower() in ("c", "p", "call", "put") for _, cells in filled if index < len(cells)
            ):
                return table.columns | {index: "put_call"}
    return table.columns


def _text_table(path: Path) -> _Table:
    text = read_text(path, limits.SERIES_BYTES)
    declared = re.match(r'"?sep=([^\n"])"?[,;\t]*\n', text, re.I)
    # With one column no delimiter shows. It is then ";", which leaves 12,50 in one piece.
    marks = declared[1] if declared else [mark for mark in ";\t,|" if mark in text] or ";"
    tables = [_find_header(_lines(path, text, mark), mark) for mark in marks]
    if not declared and not any(table and table.header[1][1:] for table in tables):
        tables = [_find_header(_lines(path, text, ";"), ";")]
    found = [table for table in tables if table]
    if not found:
        raise _no_header(path)
    return max(found, key=lambda table: (len(table.columns), len(table.header[1])))


def _lines(path: Path, text: str, delimiter: str) -> Iterator[Line]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != " ")
    start = 1
    try:
        for cells in reader:
            if reader.line_num > start and any(delimiter in part for cell in cells for part in cell.split("\n")[1:]):
                raise refusal(path, start, f"row {start} opens a quote that swallows the next row: close it")
            yield start, [cell.strip() for cell in cells]
            start = reader.line_num + 1
    except csv.Error as error:
        raise refusal(path, start, f"row {start} cannot be read: {error}") from None


def _workbook_table(path: Path, code: str) -> _Table:
    from ..text.tables.workbook import read_sheets  # calamine is loaded only for archives that use it

    sheets = {name: _find_header(enumerate(rows, start=1)) for name, rows in read_sheets(path).items()}
    tables = {name.strip().upper(): table for name, table in sheets.items() if table}
    if not tables:
        raise _no_header(path)
    if len(tables) > 1 and code not in tables:
        raise refusal(path, 1, f"several sheets hold series: name the one for this contract {code}")
    return tables.get(code) or next(iter(tables.values()))


def _no_header(path: Path) -> NoticeError:
    return refusal(
        path,
        1,
        f"no header in the first {_HEADER_WITHIN} rows: one column must be named strike (Exercise Price, "
        "Uitoefenprijs) or settlement_price",
    )


def _letters(index: int) -> str:
    return (_letters(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)
