"""A notice's contracts as the blocks of its page. Contracts that fare alike share one."""

from operator import itemgetter
from typing import NamedTuple

from ...results.records.contract_record import label
from ...results.records.record_types import ContractRecord, Record
from ..language import Language
from .contract_sentences import outcome
from .method_sentences import contract_rounding
from .series_table import ShownTable, series_table

_SHOWN = itemgetter(
    "type", "flex", "lepo", "method", "version", "lot_size", "adjusted_lot_size", "rounding", "basket", "illustrative",
    "provisional_prices", "series",
)  # fmt: skip


class Block(NamedTuple):
    members: list[ContractRecord]
    label: str
    outcome: str
    rounding: str | None
    table: ShownTable | None
    linked: list[str]  # for each member, the anchor of the one entry that links its code to its page
    new_codes: list[str]  # its new code and O-class, unless an earlier block has them

    @property
    def data(self) -> ContractRecord:
        return self.members[0]


def contract_blocks(record: Record, language: Language) -> list[Block]:
    groups: list[list[ContractRecord]] = []
    for contract in record["contracts"]:
        if alike := next((group for group in groups if _fare_alike(group[0], contract)), None):
            alike.append(contract)
        else:
            groups.append([contract])

    blocks = []
    first_anchors = {contract["code"]: contract["anchor"] for contract in reversed(record["contracts"])}
    named = set(first_anchors)
    for group in groups:
        first = group[0]
        new_codes = [code for code in (first["new_code"], first["o_class"]) if code and code not in named]
        named.update(new_codes)
        block = Block(
            members=group,
            label=", ".join(map(label, group)),
            outcome=outcome(record, first, len(group) == 1, language),
            rounding=contract_rounding(record, first, language),
            table=series_table(record, first, language),
            linked=[first_anchors[member["code"]] for member in group],
            new_codes=new_codes,
        )
        blocks.append(block)
    return blocks


def _fare_alike(one: ContractRecord, other: ContractRecord) -> bool:
    gets_a_code = any(contract["o_class"] or contract["new_code"] for contract in (one, other))
    return not gets_a_code and _SHOWN(one) == _SHOWN(other)
