"""The page of one notice."""

from dataclasses import dataclass

from ...results import addresses
from ...results.contract_record import label
from ...results.record_types import ComparisonRecord, ContractRecord, Record
from ..language import Language
from ..prepared import Prepared
from .change_rows import change_row
from .contract_sentences import outcome, rounding_note, trading_paragraphs
from .event_sentences import event_paragraph
from .mathml import working
from .rendering import Page, Renderer
from .series_table import Table, series_table

_FIGURES = ("cum_price", "ratio", "adjusted_lot_size", "series")


@dataclass(frozen=True)
class ContractView:
    data: ContractRecord
    label: str
    outcome: str
    rounding: str | None
    table: Table | None


def notice_page(notice: Prepared, record: Record, renderer: Renderer) -> Page:
    language, summary = renderer.language, notice.summary
    event = language.event(summary.kinds)
    paragraph = event_paragraph(record, language)
    comparisons = record["published"]["comparisons"] if record["published"] else []
    # A Final Notice is expected to bring figures; only what it alters in the terms is news.
    changes = [c for c in record["changes"] if summary.stage != "final" or c["field"] not in _FIGURES]
    adjusted = [contract for contract in record["contracts"] if contract["method"] == "ratio" and contract["lot_size"]]
    original = addresses.original_file(summary.slug, notice.original.suffix) if notice.original else None
    return renderer.page(
        "notice.html",
        f"notices/{summary.slug}/",
        "",
        f"{summary.company}: {event} ({summary.number})",
        paragraph,
        record=record,
        summary=summary,
        event=event,
        paragraph=paragraph,
        working=working(notice.formula, record, language),
        contracts=[
            ContractView(
                contract,
                label(contract),
                outcome(contract, language),
                rounding_note(record, contract, language),
                series_table(record, contract, language),
            )
            for contract in record["contracts"]
        ],
        has_equalisation=record["equalisation"]
        and any(c["type"] == "option" and c["method"] == "ratio" for c in record["contracts"]),
        has_calculator=bool(record["policy"] and (record["working"] or record["ratio"]) and adjusted),
        changes=[change_row(change, record, language) for change in changes],
        trading=trading_paragraphs(record, language),
        compared=len(comparisons),
        mismatches=[_mismatch(found, record, language) for found in comparisons if not found["agrees"]],
        original=original,
    )


def _mismatch(comparison: ComparisonRecord, record: Record, language: Language) -> tuple[str, str, str]:
    """The figure's name, its published value and ours."""
    name = language.messages[f"figure.{comparison['figure']}"]
    if comparison["contract_index"] is not None:
        contract = record["contracts"][comparison["contract_index"]]
        which = [label(contract)]
        if comparison["row"] is not None:
            row = contract["series"][comparison["row"]]
            which += filter(None, (row["expiry"] and language.expiry(row["expiry"]), row["put_call"]))
            which.append(language.number(row["strike"] or row["settlement_price"] or ""))
        name += f" ({' '.join(which)})"
    return name, language.number(comparison["published"]), language.number(comparison["computed"])
