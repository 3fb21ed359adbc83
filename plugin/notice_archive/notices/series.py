"""The series of one contract, as one file lists them."""

from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from ..core.contracts import Series
from ..problems import Problem
from ..text.source import Place


@dataclass(frozen=True, eq=False)
class SeriesList:
    """Amounts are in the notice's currency."""

    series: tuple[Series, ...]
    published: dict[str, tuple[Decimal | None, ...]]  # another system's new figures, by what they stand for
    place: Place  # the list, or the key that names the table
    table: Path | None = None
    lines: tuple[int, ...] = ()  # of each row in the table

    def problem(self, row: int, key: str, message: str) -> Problem:
        if self.table:
            return Problem.at(self.table, self.lines[row], f"row {self.lines[row]}: {message}")
        return self.place.below(row, key).problem(message)
