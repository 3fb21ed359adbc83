"""Exact contract adjustments from corporate action notices. Only the names below are public."""

from .api import BasketPart, Contract, Position, Result, Series, adjust_file, load_archive
from .problems import NoticeError, Problem

__all__ = [
    "BasketPart",
    "Contract",
    "NoticeError",
    "Position",
    "Problem",
    "Result",
    "Series",
    "adjust_file",
    "load_archive",
]
