"""The page reads a file as the command does, or refuses it."""

import json
from collections import Counter
from datetime import date, datetime

import pytest
from hypothesis import given, settings
from playwright.sync_api import expect

from notice_archive.positions.reading.reasons import REASONS

from ..positions import generated_files
from ..positions.brokers import FILES, FLEX_XML, NOTICES, REFUSED, STATEMENT, workbook
from ..positions.exports import READ, UNCLEAR
from ..positions.support import CALL, HEADER
from ..support import build, notices, project
from .axe import violations

AS_OF = "2026-03-13"
# The page's CSV for a file, by the modules that its form calls. It is null if the file is refused.
PAGES_CSV = """async ([name, bytes, asOf]) => {
  const load = (path) => import(new URL(`../../assets/notice-archive/${path}.js`, location.href));
  const paths = ["site", "positions/reading/read", "positions/reading/faults", "positions/verdicts", "positions/csv"];
  const { siteOf, readRows, Refusal, verdictsFor, asCsv } = Object.assign({}, ...await Promise.all(paths.map(load)));
  const site = await siteOf(document.querySelector("na-positions"));
  try {
    const rows = await readRows(new File([Uint8Array.from(bytes, (sign) => sign.charCodeAt(0))], name), asOf);
    const { answers } = await verdictsFor(rows, asOf, "9999-12-31", site);
    return asCsv(answers, site);
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}"""
DRAGGED_WORKBOOK = """(bytes) => {
  const dragged = new DataTransfer();
  dragged.items.add(new File([new Uint8Array(bytes)], "rows.xlsx"));
  return dragged;
}"""


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    folder = project(tmp_path_factory.mktemp("reading"), *NOTICES, options={"languages": ["en"]})
    build(folder)
    return folder


@pytest.fixture(scope="module")
def address(serve, archive):
    return f"{serve(archive / 'site')}en/positions/"


@pytest.fixture
def open_form(open_page, address):
    def open_form(**options):
        page = open_page(address, **options)
        page.wait_for_selector("na-positions[data-ready]")
        return page

    return open_form


@pytest.fixture
def page(open_form):
    return open_form()


def both(page, archive, name, content):
    """The CSV of the page and that of the command. Each is None if it refuses the file."""
    (archive / name).write_bytes(content)
    done = notices("positions", archive / name, "--as-of", AS_OF, "--archive", archive / "site", "--format", "csv")
    assert done.exception is None or isinstance(done.exception, SystemExit)
    return page.evaluate(PAGES_CSV, [name, content.decode("latin-1"), AS_OF]), done.stdout_bytes.decode() or None


def choose(page, name, content):
    page.set_input_files("[type=file]", {"name": name, "mimeType": "text/plain", "buffer": content})


def test_the_page_gives_the_commands_csv_for_each_sample(page, archive):
    samples = [each[0].encode() for each in (*FILES.values(), *READ.values(), *UNCLEAR.values())]
    samples += [f"{HEADER}\nSociété,,,,1\n".encode(encoding) for encoding in ("utf-8-sig", "utf-16", "cp1252")]
    for content in samples:
        pages, commands = both(page, archive, "rows.csv", content)
        assert commands and pages == commands


@pytest.mark.parametrize(("kind", "count"), [("tables", 120), ("samples_with_slips", 80), ("workbooks", 40)])
def test_on_generated_files_the_two_agree_or_the_page_refuses(page, archive, kind, count):
    seen = Counter()

    @settings(max_examples=count)
    @given(getattr(generated_files, kind)())
    def compare(file):
        pages, commands = both(page, archive, *file)
        assert pages in (None, commands)
        seen["read by the command"] += commands is not None
        seen["read by the page"] += pages is not None
        seen["with an adjusted row"] += ",adjusted," in (pages or "")

    compare()
    assert seen["read by the page"] > 0.85 * seen["read by the command"]
    assert seen["with an adjusted row"] > count / 10


def test_the_page_has_the_commands_reasons(archive):
    messages = json.loads((archive / "site/assets/notice-archive/messages/en.json").read_bytes())["messages"]
    assert {key: messages[f"positions.reason.{key}"] for key in REASONS} == REASONS


def test_the_page_says_why_it_refuses_a_file(page):
    rows = [HEADER.split(","), CALL.split(",")]
    files = [("rows.csv", text.encode(), words) for text, _, words in REFUSED.values()]
    files += [
        ("rows.xlsx", workbook(rows, rows), "Several sheets"),
        ("rows.xlsx", b"not a workbook", "cannot be opened"),
        ("rows.xlsx", workbook([rows[0], ["TST", datetime(2026, 9, 18, 17, 30), "C", 40, 1]]), "Line 2: This page"),
    ]
    page.fill("[name=as_of]", AS_OF)
    for name, content, words in files:
        choose(page, name, content)
        page.click("na-positions [type=submit]")
        expect(page.locator(".na-stop")).to_contain_text(words)


def test_a_code_of_the_archive_links_to_its_page(page):
    page.fill("[name=as_of]", AS_OF)
    page.fill("textarea", "TST C40.00 18SEP26\nZZZ C40.00 18SEP26")
    page.click("na-positions [type=submit]")
    expect(page.locator("[data-outcome=unaffected]")).to_contain_text("1 × ZZZ")
    links = [link.get_attribute("href") for link in page.locator("na-positions a[href*=contracts]").all()]
    assert [link.partition("/en/contracts/")[2] for link in links] == [
        "tst/?strike=40.00",
        "tst/?strike=36.00",
        "tso/?strike=36.00",
    ]


def test_the_day_is_the_files_or_else_todays_unless_one_is_chosen(open_form):
    page = open_form(today="2026-04-01")
    day = page.locator("[name=as_of]")
    expect(day).to_have_value("2026-04-01")
    choose(page, "statement.csv", STATEMENT.encode())
    expect(day).to_have_value("2026-03-13")
    page.fill("textarea", "TST C40.00 18SEP26")
    expect(day).to_have_value("2026-04-01")

    day.fill("2026-03-12")
    choose(page, "flex.xml", FLEX_XML.encode())
    page.click("na-positions [type=submit]")
    expect(page.locator("[data-outcome=adjusted] .na-name")).to_contain_text("−7 × TST")


def test_a_dropped_workbook_is_read_and_only_then_is_its_library_loaded(open_form):
    page = open_form(own_tab=True)
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    page.reload()
    page.fill("[name=as_of]", AS_OF)
    page.fill("textarea", "TST C40.00 18SEP26")
    page.click("na-positions [type=submit]")
    expect(page.locator("[data-outcome=adjusted]")).to_contain_text("EUR\xa00.22")
    assert not any("vendor" in address for address in asked)

    content = workbook([HEADER.split(","), ["TST", date(2026, 9, 18), "C", 40.0, -3]])
    page.dispatch_event("textarea", "drop", {"dataTransfer": page.evaluate_handle(DRAGGED_WORKBOOK, list(content))})
    page.click("na-positions [type=submit]")
    expect(page.locator("[data-outcome=adjusted]")).to_contain_text("EUR\xa0−0.66")
    assert any("vendor" in address for address in asked)
    assert violations(page, ".na") == []
