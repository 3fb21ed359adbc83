"""A fingerprint of a result's terms and figures.

Published indexes hold these digests, and `notices check --against` compares them across releases. So the
list below is frozen: a new term may join it only where a notice uses that term.
"""

from hashlib import sha256
from operator import itemgetter
from typing import Any

from .record_types import ContractRecord, Record

_NOTICE = itemgetter(
    "slug", "market", "effective", "cum_date", "isin", "new_isin", "currency", "method", "basis", "cum_price",
    "ratio", "equalisation",
)  # fmt: skip
_EVENT = itemgetter(
    "kind", "cash", "cash_per", "ordinary_dividend", "cash_currency", "fx_rate", "subscription_price",
    "missed_dividend",
)  # fmt: skip
_GROUPS = {"shares": ("old", "new"), "rights": ("held", "new"), "distributed": ("per_share", "price", "isin")}
_CONTRACT = itemgetter("code", "type", "flex", "o_class", "lot_size", "adjusted_lot_size")
_SERIES = itemgetter(
    "strike", "expiry", "put_call", "adjusted_strike", "settlement_price", "adjusted_settlement_price",
    "equalisation", "settlement_value",
)  # fmt: skip


def digest(record: Record) -> str:
    """Names, free text, status and the order of contracts and rows make no difference."""
    event: Any = record["event"]
    groups = [itemgetter(*keys)(event[name]) if event[name] else None for name, keys in _GROUPS.items()]
    lines = [repr((_NOTICE(record), _EVENT(event), groups)), *sorted(map(_contract, record["contracts"]))]
    return "sha256:" + sha256("\n".join(lines).encode()).hexdigest()


def _contract(contract: ContractRecord) -> str:
    positions = [(held["code"], held["contracts"], held["lot_size"]) for held in contract["positions"]]
    basket = [(part["asset"], part["quantity"]) for part in contract["basket"]]
    rows = sorted(map(repr, map(_SERIES, contract["series"])))
    return repr((_CONTRACT(contract), positions, basket)) + "".join(rows)
