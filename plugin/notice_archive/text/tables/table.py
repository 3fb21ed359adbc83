"""A sheet's rows below its header, with the columns that a vocabulary knows."""

from collections.abc import Callable, Collection, Iterable, Iterator
from functools import cached_property
from itertools import islice, pairwise
from pathlib import Path

from ...problems import NoticeError, Problem, quoted, refusal
from ..numbers import Numbers
from .header import Column, Header
from .sheet import NO_VALUE, Line, Sheet, column_letters
from .vocabulary import Vocabulary


class Table:
    """Nothing is refused until `rows` is asked for, so a sheet that nobody needs can hold anything."""

    def __init__(
        self, path: Path, sheet: Sheet, header: Header, below: Iterable[Line], vocabulary: Vocabulary, most_rows: int
    ) -> None:
        self.path = path
        self.sheet_name = sheet.name
        self.hidden_rows = sheet.hidden_rows
        self.header = header
        self._vocabulary = vocabulary
        self._most_rows = most_rows
        self._width = max(column.position for column in header.columns if column.title) + 1
        self._has_commas = sheet.delimiter == ","
        repeated = [line.cells for line in header.lines]  # a report has its header on each page
        filled = (line for line in below if not NO_VALUE.issuperset(line.cells) and line.cells not in repeated)
        self._filled = list(islice(filled, most_rows + 1))

    @cached_property
    def rows(self) -> list[Line]:
        """Each line that holds something. There is at least one."""
        if not self._filled:
            raise refusal(self.path, self.header.number, "the table has no rows below its header")
        if len(self._filled) > self._most_rows:
            message = f"the table has more than the limit of {self._most_rows:,} rows"
            raise refusal(self.path, self._filled[-1].number, message)
        if problems := [*self._misspelt(), *self._split_rows()]:
            raise NoticeError(problems)
        return self._filled

    def columns(self, name: str, marks: Collection[str] = ()) -> list[Column]:
        """All that have this name and just these marks."""
        wanted = (name, frozenset(marks))
        return [c for c in self.header.columns if c.heading and (c.heading.name, c.heading.marks) == wanted]

    def column(self, name: str, marks: Collection[str] = (), fits: Callable[[str], object] = bool) -> Column | None:
        """The one column of this name. One with a loose name counts if it has a cell that `fits`."""
        named = self.columns(name, marks)
        found = [column for column in named if column.heading and not column.heading.is_loose]
        found = found or [column for column in named if any(map(fits, self.texts(column)))]
        if len(found) > 1:  # a merged heading stands above each of its columns
            found = [column for column in found if any(self.texts(column))] or found
        for other in found[1:]:
            if (self.texts(other), other.currency) != (self.texts(found[0]), found[0].currency):
                what = " ".join((*sorted(marks), name))
                raise NoticeError([self.header_problem(other, f"is a second {what} column: keep one")])
        return found[0] if found else None

    def texts(self, column: Column) -> list[str]:
        return [column.text(line) for line in self.rows]

    def numbers(self, columns: Collection[Column]) -> Numbers:
        """Reads numbers by the decimal mark that these columns show."""
        return Numbers(
            lambda: (text for column in columns for text in self.texts(column) if text),
            lambda: self._has_commas and self._width > 1,
        )

    def problem(self, line: int, column: Column | None, message: str) -> Problem:
        return Problem.at(self.path, line, f"row {line}{f', {column}' if column else ''}: {message}")

    def header_problem(self, column: Column, message: str) -> Problem:
        where = f"column {column_letters(column.position)}, {quoted(column.title)},"
        return Problem.at(self.path, self.header.number, f"{where} {message}")

    def _misspelt(self) -> Iterator[Problem]:
        """An unknown column is passed over, so a misspelt one would lose its figures without a word."""
        for column in self.header.columns:
            meant = None if column.heading else self._vocabulary.misspelt(column.title)
            if meant and not self.columns(meant.name, meant.marks):
                what = " ".join((*sorted(meant.marks), meant.name))
                yield self.header_problem(column, f"is not known: did you mean {what}?")

    def _split_rows(self) -> Iterator[Problem]:
        """Rows whose cells an unquoted decimal comma may have pushed to the right."""
        for number, cells in self._filled if self._has_commas else ():
            is_longer = len(cells) > len(self.header.columns)
            if any(cells[self._width :]) or (
                is_longer and any(a.isdigit() and b.isdigit() for a, b in pairwise(cells))
            ):
                message = (
                    f"row {number} has more cells than the header: if 12,50 is one number, put it in quotes "
                    "or separate the columns with semicolons"
                )
                yield Problem.at(self.path, number, message)
