"""A complete, valid notice, and its result."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Literal

from ..core.adjustment import Adjustment, Terms
from ..events.kinds import EventFields
from .notice_file import NoticeFile, Stage

Status = Literal["pending", "indicative", "final", "superseded", "cancelled"]
Basis = Literal["official_price", "indicative_price", "published_ratio", "terms"]
Figure = Literal["ratio", "lot_size", "strike", "settlement_price"]


@dataclass(frozen=True)
class Comparison:
    """A published figure beside ours."""

    figure: Figure
    published: Decimal
    computed: Decimal
    code: str | None = None
    row: int | None = None

    @property
    def agrees(self) -> bool:
        return self.published == self.computed


@dataclass(frozen=True)
class Notice:
    path: Path
    number: str
    slug: str
    stage: Stage
    issued: date
    effective: date
    cum_date: date
    market: str
    policy: str
    company: str
    currency: str
    event: EventFields
    fields: NoticeFile  # for the optional keys
    terms: Terms
    adjustment: Adjustment
    basis: Basis | None  # what the figures rest on; None while they wait for a price
    comparisons: tuple[Comparison, ...]
    illustrative: frozenset[str]  # contracts whose series are examples
    early_prices: frozenset[str]  # contracts whose settlement prices were written before the cum date
    stated_values: dict[str, list[Decimal | None]]  # fair value: each row's settlement value
    original: Path | None


@dataclass(frozen=True)
class Result:
    """A notice in its chain, which runs from the first notice about the event to the newest."""

    chain: tuple[Notice, ...]
    position: int

    @property
    def notice(self) -> Notice:
        return self.chain[self.position]

    @property
    def status(self) -> Status:
        if self.chain[-1].stage == "cancellation":
            return "cancelled"
        if self.position < len(self.chain) - 1:
            return "superseded"
        if self.notice.basis is None:
            return "pending"
        return "indicative" if self.notice.basis == "indicative_price" else "final"


def results_of(chain: tuple[Notice, ...]) -> list[Result]:
    return [Result(chain, position) for position in range(len(chain))]
