"""An XLSX workbook -> rows of text."""

import io
import re
import zipfile
import zlib
from datetime import date, datetime
from pathlib import Path

from python_calamine import CalamineError, CalamineWorkbook

from ...problems import refusal
from .. import limits
from ..decoding import read_bytes, tidy
from ..numbers import MachineNumber

_CELL = re.compile(rb"<(?:\w+:)?c[\s>/]")
_ROW = re.compile(rb"<(?:\w+:)?row[\s>/]")
_REFERENCE = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]{0,9})([0-9]{1,12})["']""")
# calamine reads an error cell, and a formula that was never calculated, as empty. They must be seen.
_ERROR_CELL = re.compile(rb"""(?<=\s)t=["']e["']""")
_UNCALCULATED = re.compile(rb'<c (r="\w+")[^<>]*><f[^<>]*>[^<]*</f>(?:<v ?/>|<v></v>)?</c>')
_SIZE_HINTS = re.compile(rb"""<(?:\w+:)?dimension\s[^<>]*/>|\s(?:uniqueCount|count)\s*=\s*["']\d*["']""")


def read_sheets(path: Path) -> dict[str, list[list[str]]]:
    """Each worksheet's rows, counted from A1."""
    try:
        with CalamineWorkbook.from_filelike(_bounded(path)) as book:
            sheets = {name: book.get_sheet_by_name(name) for name in book.sheet_names}
            return {
                name: [[_text(cell) for cell in row] for row in sheet.to_python(skip_empty_area=False)]
                for name, sheet in sheets.items()
            }
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError):
        message = "the file cannot be opened as a workbook: save it as .xlsx, without a password"
        raise refusal(path, 1, message) from None


def _bounded(path: Path) -> io.BytesIO:
    """A copy of the workbook that is known to be safe to unpack: calamine holds each sheet as a full grid."""
    copy = io.BytesIO()
    cells = longest = used = 0
    with zipfile.ZipFile(io.BytesIO(read_bytes(path, limits.SERIES_BYTES))) as source:
        if sum(member.file_size for member in source.infolist()) > limits.UNPACKED_WORKBOOK_BYTES:
            size = limits.UNPACKED_WORKBOOK_BYTES // limits.MB
            raise refusal(path, 1, f"unpacked, the workbook is larger than the limit of {size} MB")
        with zipfile.ZipFile(copy, "w") as target:
            for name in dict.fromkeys(source.namelist()):
                with source.open(name) as member:
                    content = member.read(source.getinfo(name).file_size)
                if b"sheetData" in content:
                    cells += _grid_size(content)
                    used += len(_CELL.findall(content))
                    content = _ERROR_CELL.sub(b't="str"', content)
                    content = _UNCALCULATED.sub(_mark_uncalculated, content)
                elif "sharedstrings" in name.lower():
                    longest = max(longest, *map(len, content.split(b"si>")))
                target.writestr(name, _SIZE_HINTS.sub(b"", content))
    # One long shared text can be repeated in every cell.
    if cells > limits.WORKBOOK_CELLS or longest * used > 10 * limits.UNPACKED_WORKBOOK_BYTES:
        raise refusal(
            path,
            1,
            f"the workbook spans more than the limit of {limits.WORKBOOK_CELLS:,} cells, or repeats very "
            "long texts: copy the table into a new workbook",
        )
    copy.seek(0)
    return copy


def _mark_uncalculated(cell: re.Match[bytes]) -> bytes:
    if b't="str"' in cell[0]:  # calculated, and the result is empty text
        return cell[0]
    return b"<c " + cell[1] + b' t="str"><v>(formula without a value)</v></c>'


def _grid_size(sheet: bytes) -> int:
    rows = _ROW.split(sheet)
    height, width = len(rows), max(len(_CELL.findall(row)) for row in rows)
    for letters, digits in _REFERENCE.findall(sheet):
        if letters or len(rows) > 1:
            column = sum((letter - 64) * 26**place for place, letter in enumerate(letters.upper()[::-1]))
            height, width = max(height, int(digits)), max(width, column)
    return height * width


def _text(cell: object) -> str:
    if isinstance(cell, str):
        return tidy(cell).strip()
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        # repr gives the shortest decimal that is this binary float: 49.51, as it was typed.
        return MachineNumber(repr(cell).removesuffix(".0"))
    return cell.isoformat() if isinstance(cell, date | datetime) else str(cell)
