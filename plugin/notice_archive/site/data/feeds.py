"""Atom feeds and calendars of effective dates. Their ids and dates come from the notices alone."""

import re
from collections.abc import Iterator
from datetime import date, timedelta
from uuid import NAMESPACE_URL, UUID, uuid5
from xml.etree.ElementTree import Element, SubElement, tostring

from ...config.settings import Settings
from ...results import addresses
from ...text.identifiers import slug
from ..language import Language
from ..summary import Summary

FEED_ENTRIES = 100
_PIECE = re.compile(rb".{1,74}(?![\x80-\xbf])")


def feed_files(
    summaries: list[Summary], language: Language, settings: Settings, company: tuple[str, str] | None = None
) -> Iterator[tuple[str, bytes]]:
    """The whole archive's feed and calendar, or those of a company by its ISIN and name."""
    folder = addresses.company_page(language.code, company[0]) if company else f"{language.code}/"
    title = f"{company[1]} ({settings.site_name})" if company else settings.site_name
    yield f"{folder}feed.xml", _atom_feed(summaries, title, folder, language, settings)
    yield f"{folder}calendar.ics", _calendar(summaries, title, language, settings)


def _atom_feed(summaries: list[Summary], title: str, folder: str, language: Language, settings: Settings) -> bytes:
    """`summaries` has the last issued first."""
    root = settings.site_url or "../" * folder.count("/")
    feed = Element("feed", {"xmlns": "http://www.w3.org/2005/Atom", "xml:lang": language.code})
    name = (settings.site_url or settings.site_name) + folder.partition("/")[2]
    SubElement(feed, "id").text = _identifier("feed", language, name).urn
    SubElement(feed, "title").text = title
    SubElement(feed, "updated").text = _midnight(max((s.latest_issued for s in summaries), default="1970-01-01"))
    SubElement(SubElement(feed, "author"), "name").text = settings.site_name
    SubElement(feed, "link", rel="self", href=f"{root}{folder}feed.xml")
    SubElement(feed, "link", href=root + folder)
    for summary in summaries[:FEED_ENTRIES]:
        entry = SubElement(feed, "entry")
        SubElement(entry, "id").text = _identifier("notice", language, summary.slug).urn
        SubElement(entry, "title").text = f"{_title(summary, language)} ({summary.number})"
        SubElement(entry, "published").text = _midnight(summary.issued)
        SubElement(entry, "updated").text = _midnight(summary.latest_issued)  # a follow-up changes its status
        SubElement(entry, "link", href=root + addresses.notice_page(language.code, summary.slug))
        data = root + addresses.result_file(summary.slug)
        SubElement(entry, "link", rel="related", type="application/json", href=data)
        SubElement(entry, "category", term=summary.status)
        SubElement(entry, "summary").text = _description(summary, language)
    return bytes(tostring(feed, encoding="utf-8", xml_declaration=True))


def _calendar(summaries: list[Summary], name: str, language: Language, settings: Settings) -> bytes:
    """One entry for each chain that has a date, as its newest notice has it, and one for a reversal.

    The lines are written here because a calendar library's objects took a tenth of a large build.
    """
    lines = ["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//mkdocs-notice-archive//EN"]
    lines.append(f"X-WR-CALNAME:{_calendar_text(name)}")
    for summary in summaries:
        if summary.is_latest and (day := summary.effective):
            title, status = _title(summary, language), _calendar_status(summary)
            lines += _entry(summary, "event", day, title, status, language, settings)
            if summary.reversed:
                title = language.say("reversed.title", event=title)
                lines += _entry(summary, "reversal", summary.reversed, title, status, language, settings)
    return b"".join(map(_folded, (*lines, "END:VCALENDAR")))


def _calendar_status(summary: Summary) -> str:
    if summary.status == "cancelled":
        return "CONFIRMED" if summary.reversed else "CANCELLED"  # what was reversed did happen
    return "CONFIRMED" if summary.status == "final" and "conditional" not in summary.caveats else "TENTATIVE"


def _entry(
    summary: Summary, kind: str, iso: str, title: str, status: str, language: Language, settings: Settings
) -> list[str]:
    day = date.fromisoformat(iso)
    address = [f"URL:{settings.site_url}{addresses.notice_page(language.code, summary.slug)}"]
    return [
        "BEGIN:VEVENT",
        f"UID:{_identifier(kind, language, slug(summary.first))}",
        f"DTSTAMP:{summary.issued.replace('-', '')}T000000Z",
        f"SEQUENCE:{summary.position}",
        f"DTSTART;VALUE=DATE:{day:%Y%m%d}",
        f"DTEND;VALUE=DATE:{day + timedelta(days=1):%Y%m%d}",
        f"SUMMARY:{_calendar_text(title)}",
        f"DESCRIPTION:{_calendar_text(f'{summary.number}. {_description(summary, language)}')}",
        f"STATUS:{status}",
        "TRANSP:TRANSPARENT",
        *(address if settings.site_url else ()),
        "END:VEVENT",
    ]


def _calendar_text(text: str) -> str:
    return re.sub(r"[\\;,]", r"\\\g<0>", " ".join(text.split()))


def _folded(line: str) -> bytes:
    """RFC 5545 allows 75 bytes on a line. A fold never falls inside a character."""
    data = line.encode()
    return (data if len(data) <= 75 else b"\r\n ".join(_PIECE.findall(data))) + b"\r\n"


def _identifier(kind: str, language: Language, name: str) -> UUID:
    return uuid5(NAMESPACE_URL, f"notice-archive:{kind}:{language.code}:{name}")


def _midnight(day: str) -> str:
    return f"{day}T00:00:00Z"


def _title(summary: Summary, language: Language) -> str:
    title = f"{summary.company}: {language.event(summary.kinds)}"
    return f"[{language.say('fictional.badge')}] {title}" if summary.fictional else title


def _description(summary: Summary, language: Language) -> str:
    status = language.standing(summary)
    facts = [(language.say("field.effective"), language.day(summary.effective)), (language.say("field.status"), status)]
    if summary.reversed:
        facts.append((language.say("field.reversed"), language.day(summary.reversed)))
    if summary.ratio and summary.is_current:
        facts.append((language.say("field.ratio"), f"{language.number(summary.ratio)} ({status.lower()})"))
    if summary.lots:
        facts.append((language.say("notice.contracts"), ", ".join(dict.fromkeys(lot.code for lot in summary.lots))))
    if summary.lots and summary.is_current:
        lines = ((change, language.lot_note(codes, method)) for change, codes, method in summary.lot_changes)
        changes = (language.number(change) + (f" ({note})" if change and note else note) for change, note in lines)
        facts.append((language.say("field.lot_size"), "; ".join(changes)))
    return " ".join(f"{name}: {value}." for name, value in facts)
