import pytest
from babel.messages.pofile import read_po

from notice_archive.site.catalogue import BUILT_IN, placeholders

from ..support import build, failed_build, html_of, notice, project, text_of

GERMAN = 'msgid ""\nmsgstr ""\n\nmsgid "field.lot_size"\nmsgstr "Kontraktgröße"\n'


def catalogue(code):
    with (BUILT_IN / f"{code}.po").open("rb") as file:
        messages = [message for message in read_po(file) if message.id]
    return {m.id: (m.string,) if isinstance(m.string, str) else tuple(m.string) for m in messages if not m.fuzzy}


def test_every_message_has_its_dutch():
    english, dutch = catalogue("en"), catalogue("nl")
    assert {key: placeholders(forms) for key, forms in dutch.items() if all(forms)} == {
        key: placeholders(forms) for key, forms in english.items()
    }


def test_a_site_overrides_fragments_and_messages_and_adds_a_language(tmp_path):
    files = {
        "own/locales/de.po": GERMAN,
        "own/templates/notice/contacts.html": (
            'Ring us about {{ record.number }}.{% include "default/notice/contacts.html" %}'
        ),
        "own/templates/parts/badges.html": (
            "{% macro badge(s) %}[{{ s }}]{% endmacro %}{% macro fictional(n) %}{% endmacro %}"
        ),
    }
    options = {
        "languages": ["en", "de"],
        "overrides_dir": "own",
        "messages": {"en": {"notice.event": "The <event>", "count.shares": ["{n} unit", "{n} units"]}},
        "markets": {"oslo": {"name": {"en": "Oslo Børs"}, "currency": "NOK", "policy": "euronext"}},
        "contacts": [{"name": "Desk", "phone": "+00 1"}],
    }
    text = notice(market="oslo", event="{kind: split, shares: {old: 2, new: 4}}")
    site = build(project(tmp_path, text, files=files, options=options))
    english = text_of(site, "en/notices/t-1")
    for phrase in ("Ring us about T/1. Contacts Desk +00 1", "The <event>", "2 units", "Oslo Børs", "[final]"):
        assert phrase in english
    assert "16 März 2026 Ratio 0,50000000 Kontraktgröße" in text_of(site, "de/notices/t-1")
    assert '<html lang="de"' in html_of(site, "de/notices/t-1")
    assert (site / "de/pagefind/pagefind.js").is_file()


@pytest.mark.parametrize(
    ("options", "files", "expected"),
    [
        ({"languages": ["en", "fr"]}, {}, "mkdocs.yml:8: there is no catalogue for fr"),
        ({"messages": {"en": {"notice.evnt": "x"}}}, {}, "did you mean notice.event?"),
        ({"messages": {"en": {"notice.issued": "{date}"}}}, {}, "only these placeholders: {day}"),
        ({"overrides_dir": "own"}, {"own/templates/notice.html": "\n{% if %}"}, "own/templates/notice.html:2: "),
        ({"overrides_dir": "own"}, {"own/templates/notice.html": "{{ nope }}"}, "'nope' is undefined"),
        ({"overrides_dir": "own"}, {"own/templates/notice.html": "{{ t('nope') }}"}, "nope"),
        (
            {"overrides_dir": "own"},
            {"own/templates/parts/badges.html": "{% macro fictional() %}{% endmacro %}"},
            "or one that it includes: macro 'fictional' takes not more than 0",
        ),
        ({"overrides_dir": "absent"}, {}, "mkdocs.yml:8: overrides_dir"),
        ({"notices_dir": "absent"}, {}, "there is no such folder"),
        ({}, {"docs/en/search.md": "# Mine"}, "docs/en/search.md:1: en/search/ is the archive's own page"),
    ],
)
def test_a_bad_override_is_named(tmp_path, options, files, expected):
    assert expected in failed_build(project(tmp_path, notice(), files=files, options=options))


def test_a_written_page_on_positions_introduces_the_archives(tmp_path):
    files = {"docs/en/positions.md": "# Limits\n\nOur own words.", "docs/en/guide.md": "[Read](positions.md)"}
    site = build(project(tmp_path, notice(), files=files))
    assert "Limits Our own words." in text_of(site, "en/positions")
    for code in ("en", "nl"):
        page = html_of(site, f"{code}/positions")
        assert (page.count("<h1"), page.count("<na-positions")) == (1, 1)
