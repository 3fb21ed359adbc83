"""What a follow-up changed, as the rows of a table."""

import re

from ...results.record_types import ChangeRecord, Record
from ..language import Language

_NAMED = {"event.kind": "kind", "event.cash_per": "per", "method": "method", "type": "type"}
_NUMBER = re.compile(r"\d+\.\d+( [A-Z]{3} per [A-Z]{3})?")


def change_row(change: ChangeRecord, record: Record, language: Language) -> tuple[str, str, str]:
    """What changed, from what, to what."""
    field, old, new = change["field"], change["old"], change["new"]
    which = " ".join(filter(None, (change["contract"], change["part"])))
    label = language.messages[f"field.{field}"] + (f" ({which})" if which else "")
    if old is None and new is None:
        return label, "", language.messages["changes.revised" if record.get(field, True) else "changes.removed"]
    return label, _value(field, old, language), _value(field, new, language)


def _value(field: str, value: str | None, language: Language) -> str:
    if field == "effective" or (value and field in ("cum_date", "expected_effective")):
        return language.day(value)
    if value is None:
        return "–"
    if field in _NAMED:
        return language.messages[f"{_NAMED[field]}.{value}"]
    if field in ("equalisation", "flex", "left_alone"):
        return language.messages[f"flag.{value}"]
    if field == "market":
        return language.market(value)
    return language.number(value) if _NUMBER.fullmatch(value) else value
