"""Workbooks made for a test."""

import io
import zipfile

from openpyxl import Workbook


def workbook(change=None, **sheets):
    """`change` gets the openpyxl workbook before it is saved."""
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    if change:
        change(book)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def merged(*ranges):
    return lambda book: [book.worksheets[0].merge_cells(cells) for cells in ranges]


def edited(content, old, new):
    """The workbook with a change in its XML, for what openpyxl does not write."""
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as target:
        parts = {name: source.read(name) for name in source.namelist()}
        assert any(old in part for part in parts.values())
        for name, part in parts.items():
            target.writestr(name, part.replace(old, new))
    return stream.getvalue()
