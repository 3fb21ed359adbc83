"""The entries that one file has under `contracts`, with their series read."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from ..core.contracts import Series
from ..problems import NoticeError, Problem
from ..text.numbers import Money
from ..text.overlay import Faults
from ..text.source import Place
from . import series_file
from .folder import attachment
from .notice import variant_of
from .notice_file import ContractFields, Row
from .series import SeriesList

_PUBLISHED = ("strike", "settlement_price", "equalisation")


class Entry(NamedTuple):
    code: str
    variant: str
    fields: ContractFields
    place: Place
    rows: SeriesList | None = None


def read_entries(contracts: Sequence[ContractFields], currency: str | None, root: Path, faults: Faults) -> list[Entry]:
    entries: dict[tuple[str, str], Entry] = {}
    for index, fields in enumerate(contracts):
        place = Place(faults.source, ("contracts", index))
        if not fields.code:
            faults.add((*place.location, "code"), "contracts.code is missing: each contract needs one")
            continue
        for entry in _entries(fields.code, fields, place, currency, root, faults):
            if entries.setdefault(entry[:2], entry) is not entry:
                message = f"contract {entry.code} is listed twice: keep one, or give each its own version"
                faults.add((*place.location, "code"), message)
    return list(entries.values())


def _entries(
    code: str, fields: ContractFields, place: Place, currency: str | None, root: Path, faults: Faults
) -> Iterator[Entry]:
    rows = None
    try:
        if fields.strikes is not None:
            if fields.series is not None:
                faults.add((*place.location, "series"), f"{code} has both strikes and series: keep one")
            rows = _listed([{"strike": strike} for strike in fields.strikes], place.below("strikes"), currency)
        elif isinstance(fields.series, list):
            rows = _listed(fields.series, place.below("series"), currency)
        elif fields.series:
            path = attachment(faults.source.path, fields.series, root, series_file.SUFFIXES)
            read, lines = series_file.read_series(path, code, currency)
            rows = _listed(read, place.below("series"), currency, path, tuple(lines))
    except ValueError as error:
        faults.add((*place.location, "series"), f"contracts.series: {error}")
    except NoticeError as error:
        faults.problems += error.problems
        faults.faulty.add("contracts")
    yield Entry(code, variant_of(fields.version, bool(fields.lepo)), fields, place, rows)


def _listed(
    rows: list[Row], place: Place, currency: str | None, table: Path | None = None, lines: tuple[int, ...] = ()
) -> SeriesList:
    listed = SeriesList((), {}, place, table, lines)
    problems: list[Problem] = []

    def converted(index: int, key: str, money: Money) -> Decimal | None:
        try:
            return money.expressed_in(currency)
        except ValueError as error:
            problems.append(listed.problem(index, key, f"{key}: {error}"))
            return None

    def column(key: str) -> tuple[Decimal | None, ...]:
        cells: list[Money | None] = [row.get(key) for row in rows]  # type: ignore[misc]
        return tuple(
            [cell and (converted(at, key, cell) if cell.label else cell.amount) for at, cell in enumerate(cells)]
        )

    words = ([row.get(key) for row in rows] for key in ("expiry", "put_call"))
    series = tuple(map(Series, column("strike"), *words, column("settlement_price")))
    given = set().union(*rows)
    published = {figure: column(f"published_{figure}") for figure in _PUBLISHED if f"published_{figure}" in given}
    if problems:
        raise NoticeError(problems)
    published = {figure: cells for figure, cells in published.items() if cells.count(None) < len(cells)}
    return replace(listed, series=series, published=published)
