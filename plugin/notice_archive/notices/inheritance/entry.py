"""One entry under `contracts`, as one file has it."""

from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from ...core.contracts import SeriesTerms
from ...problems import NoticeError
from ...text.overlay import FileProblems, Overlay
from ...text.source import Place
from ..format.notice_file import ContractFields
from ..notice import EntryKey, variant_of
from ..series.series_list import SeriesList

_SILENT = ContractFields.blank()


class ContractEntry(NamedTuple):
    key: EntryKey
    fields: ContractFields
    place: Place
    rows: SeriesList | None = None
    table: Path | None = None

    @property
    def code(self) -> str:
        return self.key.code

    @property
    def is_lepo(self) -> bool:
        return self.key.is_lepo

    @property
    def is_standard(self) -> bool:
        return not self.key.version and not self.key.is_lepo

    @property
    def lists_series(self) -> bool:
        return self.fields.series is not None or self.fields.strikes is not None

    def within(self, notice: Overlay) -> Overlay:
        variant = variant_of(self.key.version, self.is_lepo)
        return notice.within(f"contracts.{self.code.lower()}[{variant}]", *self.place.key_path)

    def add_to(self, entries: dict[EntryKey, "ContractEntry"], problems: FileProblems) -> None:
        if entries.setdefault(self.key, self) is not self:
            message = f"contract {self.code} is listed twice: keep one, or give each its own version"
            problems.add((*self.place.key_path, "code"), message)

    @contextmanager
    def noting(self, problems: FileProblems) -> Iterator[None]:
        """What goes wrong in reading its series is noted, so that the other entries are still checked."""
        try:
            yield
        except ValueError as error:
            problems.add((*self.place.key_path, "series"), f"contracts.series: {error}")
        except NoticeError as error:
            problems.add_found("contracts", error.problems)

    def changed(self, **values: object) -> "ContractEntry":
        return self._replace(fields=self.fields.model_copy(update=values))

    def is_inherited(self, notice: Overlay) -> bool:
        return self.within(notice).before("code") is not None

    def lot_size(self, notice: Overlay) -> Decimal | None:
        """What this file says, or else an earlier one."""
        return self.fields.lot_size or self.within(notice).held("lot_size", Decimal)

    def version(self, notice: Overlay) -> int | None:
        return self.within(notice).held("version", int) if self.fields.version is None else self.fields.version

    def series(self, notice: Overlay) -> tuple[SeriesTerms, ...]:
        listed = self.rows or self.within(notice).held("series", SeriesList)
        return listed.series if listed else ()


def inherited_entries(notice: Overlay) -> dict[EntryKey, ContractEntry]:
    """An entry that says nothing, for each contract of the notice before."""
    absent = Place(notice.problems.source, ("contracts",))
    keys = notice.within("contracts").inherited_values(EntryKey)
    return {key: ContractEntry(key, _SILENT, absent) for key in keys}
