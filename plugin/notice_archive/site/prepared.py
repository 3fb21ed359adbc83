"""What a build keeps of each notice between checking the archive and writing it."""

from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

from pydantic_core import from_json, to_json

from ..config.settings import Settings
from ..core.formula import Formula
from ..notices.notice import results_of
from ..results.archive import Chain
from ..results.record import entry_of, records_of
from ..results.record_types import Record
from .summary import Summary, summary_of


class Prepared(NamedTuple):
    """The tables are kept as JSON, which is compact and quick to pass between processes."""

    summary: Summary
    result_json: bytes
    entry_json: bytes
    formula: Formula | None
    exact_ratio: Fraction | None
    price: Decimal | None
    original: Path | None

    def record(self) -> Record:
        record: Record = from_json(self.result_json)
        return record


def prepare(chain: Chain, settings: Settings) -> list[Prepared]:
    return [
        Prepared(
            summary_of(result),
            to_json(record),
            to_json(entry_of(record, settings)),
            result.notice.adjustment.formula,
            result.notice.adjustment.exact_ratio,
            result.notice.terms.price,
            result.notice.original,
        )
        for result, record in zip(results_of(chain), records_of(chain, settings), strict=True)
    ]
