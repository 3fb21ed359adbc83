"""Cells of text in numbered lines: what a CSV file and a worksheet have in common."""

from collections.abc import Iterable
from typing import NamedTuple

# Without its punctuation, each of these could be a contract's code.
NO_VALUE = frozenset(
    spelling
    for word in "n/a n.a. n.a n.v.t. n.v.t n/d n.d. s/o s.o. k.a. - -- --- – — −".split()
    for spelling in (word, word.upper(), word.title(), word[:2] + word[2:].upper(), "")
)


class Line(NamedTuple):
    number: int
    cells: list[str]


class Sheet(NamedTuple):
    lines: Iterable[Line]
    name: str = ""  # a CSV file has none
    delimiter: str = ""  # a worksheet has none
    hidden_rows: frozenset[int] = frozenset()
    is_fallback: bool = False  # a reading that counts only if no other shows several columns


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)
