"""The Atom feed and the calendar of effective dates. Their ids and dates come from the notices alone."""

from datetime import UTC, date, datetime, timedelta
from uuid import NAMESPACE_URL, UUID, uuid5
from xml.etree.ElementTree import Element, SubElement, tostring

from icalendar import Calendar, Event

from ..archive import addresses
from ..archive.identifiers import slug
from ..archive.settings import Settings
from .language import Language
from .summary import Summary

FEED_ENTRIES = 100


def atom_feed(summaries: list[Summary], language: Language, settings: Settings) -> bytes:
    """`summaries` has the last issued first."""
    root = settings.site_url or "../"
    feed = Element("feed", {"xmlns": "http://www.w3.org/2005/Atom", "xml:lang": language.code})
    SubElement(feed, "id").text = _identifier("feed", language, settings.site_url or settings.site_name).urn
    SubElement(feed, "title").text = settings.site_name
    SubElement(feed, "updated").text = _midnight(summaries[0].issued if summaries else "1970-01-01")
    SubElement(SubElement(feed, "author"), "name").text = settings.site_name
    SubElement(feed, "link", rel="self", href=f"{root}{language.code}/feed.xml")
    SubElement(feed, "link", href=f"{root}{language.code}/")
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


def calendar(summaries: list[Summary], language: Language, settings: Settings) -> bytes:
    """One entry for each chain, as its newest notice has it."""
    result = Calendar()
    result.add("version", "2.0")
    result.add("prodid", "-//mkdocs-notice-archive//EN")
    result.add("x-wr-calname", settings.site_name)
    for summary in summaries:
        if summary.slug != summary.latest:
            continue
        day = date.fromisoformat(summary.effective)
        event = Event()
        event.add("uid", str(_identifier("event", language, slug(summary.first))))
        event.add("dtstamp", datetime.fromisoformat(summary.issued).replace(tzinfo=UTC))
        event.add("sequence", summary.position)
        event.add("dtstart", day)
        event.add("dtend", day + timedelta(days=1))
        event.add("summary", _title(summary, language))
        event.add("description", f"{summary.number}. {_description(summary, language)}")
        event.add("status", {"cancelled": "CANCELLED", "final": "CONFIRMED"}.get(summary.status, "TENTATIVE"))
        event.add("transp", "TRANSPARENT")
        if settings.site_url:
            event.add("url", settings.site_url + addresses.notice_page(language.code, summary.slug))
        result.add_component(event)
    return bytes(result.to_ical())


def _identifier(kind: str, language: Language, name: str) -> UUID:
    return uuid5(NAMESPACE_URL, f"notice-archive:{kind}:{language.code}:{name}")


def _midnight(day: str) -> str:
    return f"{day}T00:00:00Z"


def _title(summary: Summary, language: Language) -> str:
    title = f"{summary.company}: {language.event(summary.kinds)}"
    return f"[{language.say('fictional.badge')}] {title}" if summary.fictional else title


def _description(summary: Summary, language: Language) -> str:
    status = language.say(f"status.{summary.status}")
    facts = [(language.say("field.effective"), language.day(summary.effective)), (language.say("field.status"), status)]
    if summary.ratio and summary.is_current:
        facts.append((language.say("field.ratio"), f"{language.number(summary.ratio)} ({status.lower()})"))
    facts.append((language.say("notice.contracts"), ", ".join(lot.code for lot in summary.lots)))
    return " ".join(f"{name}: {value}." for name, value in facts)
