"""Exact contract adjustments from corporate action notices. Only the names below are public."""

from importlib import import_module
from typing import TYPE_CHECKING

from .problems import NoticeError, Problem

if TYPE_CHECKING:
    from .api import (
        AdjustedPosition,
        AdjustedPositions,
        BasketPart,
        Contract,
        OpenPosition,
        Position,
        Result,
        Series,
        adjust_file,
        adjust_positions,
        load_archive,
    )

__all__ = [
    "AdjustedPosition",
    "AdjustedPositions",
    "BasketPart",
    "Contract",
    "NoticeError",
    "OpenPosition",
    "Position",
    "Problem",
    "Result",
    "Series",
    "adjust_file",
    "adjust_positions",
    "load_archive",
]


def __getattr__(name: str) -> object:
    """The API is imported on first use, so that a command loads only what it needs."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(".api", __name__), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
