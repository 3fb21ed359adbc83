"""A site that has its own wording or templates for release 1 or 2 goes on working.

`released/messages.txt` has each key of those releases with its placeholders. The folders beside it have templates of
release 2, which a site may have copied.
"""

from pathlib import Path

import pytest

from notice_archive.config.settings import Settings
from notice_archive.site.catalogue import load_catalogue, placeholders

from ..support import build, notice, project, text_of

RELEASED = Path(__file__).parent / "released"
LINES = (RELEASED / "messages.txt").read_text(encoding="utf-8").splitlines()
PLACEHOLDERS = {key: set(names) for key, *names in map(str.split, LINES)}


def wording(key):
    return " ".join([f"[{key}]", *(f"{{{name}}}" for name in sorted(PLACEHOLDERS[key]))])


@pytest.mark.parametrize("language", ["en", "nl"])
def test_each_released_message_takes_the_same_values(language):
    """With fewer, a site's own wording would be refused. With more, a site's own template would lack one."""
    messages = load_catalogue(language, Settings()).messages
    assert {key: placeholders(messages[key]) for key in PLACEHOLDERS} == PLACEHOLDERS


def test_a_site_that_words_every_released_message_builds_and_keeps_its_words(tmp_path):
    keys = [key for key in PLACEHOLDERS if not key.startswith("format.")]
    catalogue = "".join(f'msgid "{key}"\nmsgstr "{wording(key)}"\n\n' for key in keys)
    options = {
        "languages": ["en", "de"],
        "overrides_dir": "own",
        "messages": {"en": {"position.becomes/estimate": "Our variant."} | {key: wording(key) for key in keys}},
    }
    estimated = notice(cum_price=None, indicative="{price: 40}")
    site = build(project(tmp_path, estimated, files={"own/locales/de.po": catalogue}, options=options))

    german = text_of(site, "de/notices/t-1")
    for phrase in ("[how.ratio] 13", "[rounding.option] 1 0,01", "[position.becomes] TST 100", "[symbol.price]"):
        assert phrase in german
    english = text_of(site, "en/notices/t-1")
    assert "[how.ratio] 13 March 2026" in english
    assert "Our variant." in english


def test_templates_of_release_2_still_render(tmp_path):
    files = {f"own/templates/notice/{path.name}": path.read_bytes() for path in (RELEASED / "notice").iterdir()}
    site = build(project(tmp_path, notice(), files=files, options={"overrides_dir": "own"}))
    assert "L the new lot size and Q the old one. S is in EUR" in text_of(site, "en/notices/t-1")
    assert "S luidt in EUR" in text_of(site, "nl/notices/t-1")


@pytest.mark.parametrize("name", ["lots.html", "notices.html"])
def test_macros_of_release_2_can_still_be_called(tmp_path, name):
    files = {f"own/templates/parts/{name}": (RELEASED / "parts" / name).read_bytes()}
    pending = notice(number="T/2", issued="2026-05-15", effective="2026-05-18", cum_price=None)
    site = build(project(tmp_path, notice(), pending, files=files, options={"overrides_dir": "own"}))
    for page in ("en", "en/years/2026", "en/companies/nl0006034001"):
        assert "TST 100 → TST 100 + TSO 11" in text_of(site, page)
