"""What a build keeps of each notice between checking the archive and writing it."""

import zlib
from pathlib import Path
from typing import NamedTuple

from pydantic_core import from_json, to_json

from ..archive.chain_results import ChainResults
from ..core.formula import Formula
from ..results.published.revisions import revision_of
from ..results.records.record import entry_of
from ..results.records.record_types import Record
from .search.rows import row
from .summary import Summary, summary_of


class Prepared(NamedTuple):
    """The result is kept as compressed JSON, which is small and quick to pass between processes."""

    summary: Summary
    previous: Summary | None
    packed: bytes
    revision: str
    entry_json: bytes
    formula: Formula | None
    original: Path | None

    def result(self) -> tuple[Record, bytes]:
        """The record, and its JSON."""
        content = zlib.decompress(self.packed)
        return from_json(content, cache_strings="keys"), content


def prepare_chain(results: ChainResults) -> list[Prepared]:
    prepared, previous = [], None
    for position, (adjusted, record) in enumerate(zip(results.chain, results.records, strict=True)):
        summary = summary_of(results.records, position)
        summary = summary._replace(search_row=row(summary))
        content = to_json(record)
        entry = entry_of(record, results.settings)
        entry["revision"] = revision_of(content)
        document = adjusted.notice.document
        prepared.append(
            Prepared(
                summary=summary,
                previous=previous,
                packed=zlib.compress(content, zlib.Z_BEST_SPEED),
                revision=entry["revision"],
                entry_json=to_json(entry),
                formula=adjusted.adjustment.formula,
                original=document if isinstance(document, Path) else None,
            )
        )
        previous = summary
    return prepared
