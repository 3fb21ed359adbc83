"""Rows of text, lined up for a terminal."""

from collections.abc import Iterator


def aligned(rows: list[list[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) + 2 for column in zip(*rows, strict=True)]
    return ("".join(map(str.rjust, row, widths)) for row in rows)
