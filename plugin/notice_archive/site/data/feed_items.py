"""What feeds and calendars say of a notice. Their ids and dates come from the notices alone."""

from typing import NamedTuple
from uuid import NAMESPACE_URL, uuid5

from ..language import Language
from ..summary import Summary


class Item(NamedTuple):
    notice: Summary
    title: str
    description: str


def item_of(summary: Summary, language: Language) -> Item:
    title = f"{summary.company}: {language.event(summary.kinds)}"
    mark = f"[{language.say('fictional.badge')}] " if summary.fictional else ""
    return Item(summary, mark + title, _description(summary, language))


def identifier(kind: str, language: Language, name: str) -> str:
    return str(uuid5(NAMESPACE_URL, f"notice-archive:{kind}:{language.code}:{name}"))


def _description(summary: Summary, language: Language) -> str:
    status = language.standing(summary)
    facts = [("field.effective", language.day(summary.effective)), ("field.status", status)]
    if summary.reversed:
        facts.append(("field.reversed", language.day(summary.reversed)))
    if summary.ratio and summary.is_current:
        facts.append(("field.ratio", f"{language.number(summary.ratio)} ({status.lower()})"))
    if summary.lots:
        facts.append(("notice.contracts", ", ".join({lot.code: None for lot in summary.lots})))
    if summary.lots and summary.is_current:
        lines = [(change, language.lot_note(codes, method)) for change, codes, method in summary.lot_changes]
        changes = [language.number(change) + (f" ({note})" if change and note else note) for change, note in lines]
        facts.append(("field.lot_size", "; ".join(changes)))
    return " ".join([f"{language.say(key)}: {value}." for key, value in facts])
