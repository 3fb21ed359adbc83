"""What one file states, with its values interpreted and its series read."""

import copy
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from ..config.settings import Settings
from ..problems import NoticeError, Problem
from ..text import limits
from ..text.identifiers import read_currency
from ..text.numbers import Numbers
from ..text.source import Source
from ..text.validation import Fault, dotted, faults
from ..text.values import NUMBER_KEYS, Reading, choice_key, read_link
from ..text.yaml_tree import Location, ambiguous_list
from . import series_file
from .folder import attachment
from .notice_file import ContractFields, NoticeFile, Row

GAP = "TODO"
DOCUMENT_SUFFIXES = (".pdf", ".txt")


@dataclass(frozen=True)
class SeriesSource:
    """A contract's rows, and where they were written."""

    rows: list[Row]
    document: Source
    location: Location
    issued: date | None
    file: Path | None = None
    lines: list[int] = field(default_factory=list)
    date_has_moved: bool = False

    @property
    def came_with_close(self) -> bool:
        """Whether the file that gave the rows also gave the official price of the present cum date."""
        return bool(self.document.written("cum_price")) and not self.date_has_moved

    def problem(self, row: int, key: str, message: str) -> Problem:
        if self.file:
            return Problem.at(self.file, self.lines[row], f"row {self.lines[row]}: {message}")
        return self.document.problem((*self.location, row, key), message)


@dataclass
class Statement:
    document: Source
    fields: NoticeFile
    numbers: Numbers
    series: dict[str, SeriesSource] = field(default_factory=dict)
    original: Path | None = None  # `document`, where that is a file
    problems: list[Problem] = field(default_factory=list)
    unread: set[Location] = field(default_factory=set)  # what `fields` lacks because it was faulty

    def report(self, fault: Fault) -> None:
        """Add a fault, unless it only repeats that a value could not be read."""
        if not any(fault.location[: len(location)] == location for location in self.unread):
            self.problems.append(self.document.problem(fault.location, fault.message))


def read_statement(document: Source, before: Statement | None, settings: Settings, root: Path) -> Statement:
    # After a notice with decimal commas, a lone 1.250 is no longer surely YAML's own decimal.
    numbers = Numbers(lambda: _numbers(document.data), lambda: not before or before.numbers.has_decimal_point)
    reading = Reading(numbers, *_currencies(document, before.fields if before else NoticeFile(), settings))
    statement = Statement(document, _EMPTY, numbers, problems=list(document.problems))
    _validate(statement, reading)
    if document.tight_lists and "," in numbers.marks and not document.problems:
        statement.problems += (Problem.at(document.path, n, ambiguous_list("12,50")) for n in document.tight_lists)
    for index, contract in enumerate(statement.fields.contracts or ()):
        _read_series(statement, index, contract, reading.currency, root)
    if name := statement.fields.document:
        try:
            if ":" in name:
                read_link(name)
            else:
                statement.original = attachment(document.path, name, root, DOCUMENT_SUFFIXES)
                if statement.original.stat().st_size > limits.DOCUMENT_BYTES:
                    raise ValueError(f"the file is larger than the limit of {limits.DOCUMENT_BYTES // limits.MB} MB")
        except ValueError as error:
            statement.report(Fault(("document",), f"document: {error}"))
    return statement


_EMPTY = NoticeFile()


def _validate(statement: Statement, reading: Reading) -> None:
    """Read what can be read, so that the later checks still find their problems in the same run."""
    document = statement.document
    found = list(_gaps(document.data, ())) if GAP in document.text else []
    gaps = {fault.location for fault in found}
    try:
        statement.fields = NoticeFile.model_validate(document.data, context=reading)
    except ValidationError as error:
        found += (fault for fault in faults(error, NoticeFile) if fault.location not in gaps)
    if not found:
        return
    if newer := [fault for fault in found if fault.location == ("format",)]:
        found = newer  # the other keys may be right in the format that the file does have
    data = copy.deepcopy(document.data)
    for fault in found:
        statement.problems.append(document.problem(fault.location, fault.message))
        statement.unread |= {_drop(data, fault.location), fault.meant or fault.location}
    try:
        statement.fields = NoticeFile.model_validate(data, context=reading)
    except ValidationError:
        newer = found
    if newer:
        statement.fields = _EMPTY
        statement.unread.add(())


def _drop(data: Any, location: Location) -> Location:
    """Remove the key of the notice, its event or a contract that holds `location`."""
    depth = {"event": 2, "contracts": 3}.get(str(location[0]), 1) if location else 1
    location = location[:depth] if len(location) >= depth else location[:1]
    with suppress(LookupError, TypeError):
        for step in location[:-1]:
            data = data[step]
        del data[location[-1]]
    return location


def _gaps(value: Any, location: Location) -> Iterator[Fault]:
    if isinstance(value, str):
        if value.partition(" ")[0].rstrip(":") == GAP and (value == GAP or not value[5:6].isupper()):
            yield Fault(location, f"{dotted(location)} is a gap: replace {GAP} with the value")
    elif value:
        for step, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _gaps(item, (*location, step))


def _numbers(value: Any, is_number: bool = False) -> Iterator[str]:
    if isinstance(value, dict):
        for key, item in value.items():
            yield from _numbers(item, key in NUMBER_KEYS)
    elif isinstance(value, list):
        for item in value:
            yield from _numbers(item, is_number)
    elif is_number and value:
        yield value


def _currencies(document: Source, before: NoticeFile, settings: Settings) -> tuple[str | None, str | None]:
    """The contracts' currency and the cash's, which amounts are compared with while they are read."""
    market = settings.all_markets.get(choice_key(document.written("market")).replace("_", "-") or before.market or "")
    event = document.data.get("event")
    cash = event.get("cash_currency") if isinstance(event, dict) else None
    cash = cash or (before.event and before.event.cash_currency)
    try:
        named = document.written("currency") or before.currency or (market.currency if market else None)
        currency = read_currency(named) if named else None
        return currency, read_currency(str(cash)) if cash else currency
    except ValueError:
        return None, None


def _read_series(statement: Statement, index: int, contract: ContractFields, currency: str | None, root: Path) -> None:
    document, issued = statement.document, statement.fields.issued
    at: Location = ("contracts", index, "series")
    code = contract.code or ""
    if contract.strikes is not None:
        if contract.series is not None:
            statement.report(Fault(at, f"{code} has both strikes and series: keep one"))
        rows: list[Row] = [{"strike": strike} for strike in contract.strikes]
        statement.series[code] = SeriesSource(rows, document, ("contracts", index, "strikes"), issued)
    elif isinstance(contract.series, list):
        statement.series[code] = SeriesSource(contract.series, document, at, issued)
    elif contract.series:
        try:
            path = attachment(document.path, contract.series, root, series_file.SUFFIXES)
            rows, lines = series_file.read_series(path, code, currency)
            statement.series[code] = SeriesSource(rows, document, at, issued, path, lines)
        except ValueError as error:
            statement.report(Fault(at, f"contracts.series: {error}"))
        except NoticeError as error:
            statement.problems += error.problems
