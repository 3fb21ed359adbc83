"""What a follow-up changed in the notice that it follows."""

from typing import Any

from .record_types import ChangeRecord, ContractRecord, Record

_FIELDS = (
    "company", "new_name", "isin", "new_isin", "market", "policy", "currency", "effective", "cum_date", "method",
    "cum_price", "ratio", "equalisation",
)  # fmt: skip
_CONTRACT_FIELDS = ("type", "flex", "o_class", "lot_size", "adjusted_lot_size")
_TEXTS = ("background", "conditions", "reference")


def changes(before: Record, after: Record) -> list[ChangeRecord]:
    """Changed values. For a text, and for a table whose inputs changed, `old` and `new` are null."""
    found = _differences(_flat(before), _flat(after), None)
    found += (_change(key, None) for key in _TEXTS if before.get(key) != after.get(key))
    old, new = ({contract["code"]: contract for contract in record["contracts"]} for record in (before, after))
    for code in old | new:
        if code not in old or code not in new:
            found.append(_change("contract", code, code if code in old else None, code if code in new else None))
            continue
        found += _differences(_flat_contract(old[code]), _flat_contract(new[code]), code)
        if _inputs(old[code]) != _inputs(new[code]):
            found.append(_change("series", code))
    return found


def _flat(record: Any) -> dict[str, Any]:
    values = {key: record[key] for key in _FIELDS} | {"ratio_decimals": record["rounding"]["ratio_decimals"]}
    for key, value in record["event"].items():
        nested = value if isinstance(value, dict) else None
        values |= {f"event.{key}.{part}": item for part, item in nested.items()} if nested else {f"event.{key}": value}
    return values


def _flat_contract(contract: Any) -> dict[str, Any]:
    return {key: contract[key] for key in _CONTRACT_FIELDS} | dict(contract["rounding"])


def _inputs(contract: ContractRecord) -> list[tuple[str | None, ...]]:
    return [
        (row["strike"], row["expiry"], row["put_call"], row["settlement_price"], row["settlement_value"])
        for row in contract["series"]
    ]


def _differences(old: dict[str, Any], new: dict[str, Any], code: str | None) -> list[ChangeRecord]:
    return [_change(key, code, old.get(key), new.get(key)) for key in old | new if old.get(key) != new.get(key)]


def _change(field: str, code: str | None, old: object = None, new: object = None) -> ChangeRecord:
    return {"field": field, "contract": code, "old": _text(old), "new": _text(new)}


def _text(value: object) -> str | None:
    return None if value is None else str(value).lower() if isinstance(value, bool) else str(value)
