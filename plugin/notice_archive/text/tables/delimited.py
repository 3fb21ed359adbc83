"""A CSV file -> lines of text, for each delimiter that it may have."""

import csv
import io
import re
from collections.abc import Iterator
from pathlib import Path

from ...problems import refusal
from .sheet import Line, Sheet


def possible_sheets(path: Path, text: str) -> list[Sheet]:
    declared = re.match(r'"?sep=([^\n"])"?[,;\t]*\n', text, re.I)
    marks = [declared[1]] if declared else [mark for mark in ";\t,|" if mark in text]
    sheets = [Sheet(_lines(path, text, mark), delimiter=mark) for mark in marks]
    if not declared and ";" not in marks:
        # With one column no delimiter shows. It is then ";", which leaves 12,50 in one piece.
        sheets.append(Sheet(_lines(path, text, ";"), delimiter=";", is_fallback=True))
    return sheets


def _lines(path: Path, text: str, delimiter: str) -> Iterator[Line]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != " ")
    start = 1
    try:
        for cells in reader:
            if reader.line_num > start and any(delimiter in part for cell in cells for part in cell.split("\n")[1:]):
                raise refusal(path, start, f"row {start} opens a quote that swallows the next row: close it")
            yield Line(start, [cell.strip() for cell in cells])
            start = reader.line_num + 1
    except csv.Error as error:
        raise refusal(path, start, f"row {start} cannot be read: {error}") from None
