"""The Python API. `notice_archive` exports these names."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from os import PathLike
from pathlib import Path
from typing import Any

from pydantic_core import from_json, to_json

from .config.config_file import settings_near
from .notices.loader import open_folder
from .results.archive import each_chain, result_for
from .results.record import record_of, records_of
from .results.record_types import ContractRecord, Record
from .text.values import read_price


@dataclass(frozen=True)
class Position:
    """Part of what one old contract becomes."""

    code: str
    contracts: int
    lot_size: Decimal


@dataclass(frozen=True)
class Series:
    """One series, before and after. A positive `equalisation` is paid by the long to the short."""

    strike: Decimal | None
    expiry: str | None
    put_call: str | None
    adjusted_strike: Decimal | None
    settlement_price: Decimal | None
    adjusted_settlement_price: Decimal | None
    equalisation: Decimal | None


@dataclass(frozen=True)
class Contract:
    """One contract, before and after."""

    code: str
    lot_size: Decimal
    adjusted_lot_size: Decimal | None
    positions: tuple[Position, ...]
    series: tuple[Series, ...]


class Result:
    """The result of one notice. Book its figures only if `status` is `"final"`."""

    def __init__(self, record: Record) -> None:
        self._record = record
        self.number: str = record["number"]
        self.slug: str = record["slug"]
        self.status: str = record["status"]
        self.latest: str = record["latest"]
        self.effective: date = date.fromisoformat(record["effective"])
        self.cum_date: date = date.fromisoformat(record["cum_date"])
        self.cum_price: Decimal | None = _decimal(record["cum_price"])
        self.ratio: Decimal | None = _decimal(record["ratio"])
        self.contracts: tuple[Contract, ...] = tuple(map(_contract, record["contracts"]))

    def to_dict(self) -> dict[str, Any]:
        """The whole result JSON, as a copy."""
        return dict(from_json(to_json(self._record)))

    def __repr__(self) -> str:
        return f"<Result {self.number} {self.status} ratio={self.ratio}>"


def adjust_file(
    path: str | PathLike[str],
    *,
    price: Decimal | str | None = None,
    config: str | PathLike[str] | None = None,
) -> Result:
    """Adjust one notice, inheriting from those that it follows. Raises `NoticeError` for bad input.

    `price` is a what-if close, which makes the result indicative. `config` is the `mkdocs.yml` with the
    site's own markets and policies; by default the nearest one above `path`.
    """
    if not isinstance(price, Decimal | str | None):
        raise TypeError("price must be a Decimal or a string: a float is not exact")
    settings = settings_near(Path(path), Path(config) if config else None)
    what_if = None if price is None else read_price(price)
    return Result(record_of(result_for(Path(path), settings, what_if), settings))


def load_archive(folder: str | PathLike[str], *, config: str | PathLike[str] | None = None) -> dict[str, Result]:
    """Adjust every notice in a folder; the keys are their numbers. Raises `NoticeError` with all problems."""
    settings = settings_near(Path(folder), Path(config) if config else None)
    chains, _ = each_chain(open_folder(Path(folder), settings), lambda chain: records_of(chain, settings))
    return {record["number"]: Result(record) for chain in chains for record in chain}


def _decimal(text: str | None) -> Decimal | None:
    return None if text is None else Decimal(text)


def _contract(record: ContractRecord) -> Contract:
    return Contract(
        record["code"],
        Decimal(record["lot_size"]),
        _decimal(record["adjusted_lot_size"]),
        tuple(Position(held["code"], held["contracts"], Decimal(held["lot_size"])) for held in record["positions"]),
        tuple(
            Series(
                _decimal(row["strike"]),
                row["expiry"],
                row["put_call"],
                _decimal(row["adjusted_strike"]),
                _decimal(row["settlement_price"]),
                _decimal(row["adjusted_settlement_price"]),
                _decimal(row["equalisation"]),
            )
            for row in record["series"]
        ),
    )
