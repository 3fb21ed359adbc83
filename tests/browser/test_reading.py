import pypdfium2
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from ..support import build, notice, project

PAGES = [
    "",
    "nl/search/?q=dividend",
    "en/notices/ca-2014-004-a/?price=15&strike=14",
    "nl/notices/ex-2026-002-a/?price=45&strike=44",
    "nl/notices/ex-2026-003-a/",
    "en/notices/ex-2026-005-a/",
    "nl/notices/ex-2026-006-a/",
    "nl/years/",
    "en/years/2026/",
    "nl/companies/",
    "en/companies/nl0006034001/",
    "nl/contracts/",
    "en/about/",
    "nl/data/",
    "404.html",
]
SETTLED = "!document.querySelector(':is(na-search, na-calculator, na-table, na-upcoming):not([data-ready])')"


@pytest.mark.parametrize(("scheme", "width"), [("light", 1300), ("dark", 1300), ("light", 360)])
def test_every_kind_of_page_is_accessible_and_fits(open_page, url, scheme, width):
    page = open_page(url, color_scheme=scheme, viewport={"width": width, "height": 800}, reduced_motion="reduce")
    findings = []
    for address in PAGES:
        page.goto(url + address)
        page.wait_for_function(SETTLED)
        expect(page.locator("body")).to_have_attribute(
            "data-md-color-scheme", "slate" if scheme == "dark" else "default"
        )
        violations = Axe().run(page).response["violations"]
        findings += (
            (address, v["id"], v["nodes"][0]["html"]) for v in violations if v["impact"] in ("serious", "critical")
        )
        if page.evaluate("[...document.querySelectorAll('.na')].some((n) => n.scrollWidth > n.clientWidth + 17)"):
            findings.append((address, "wider than the screen"))
    assert findings == []


@pytest.mark.parametrize(
    ("today", "expected"),
    [("2026-10-19", ["EX/2026/006/A", "EX/2026/003/A", "EX/2026/007/A"]), ("2027-02-16", ["EX/2026/007/A"])],
)
def test_what_is_upcoming_depends_on_the_readers_day(open_page, url, today, expected):
    page = open_page(f"{url}en/")
    page.clock.set_fixed_time(f"{today}T12:00:00")
    page.reload()
    page.wait_for_function(SETTLED)
    assert page.locator("na-upcoming a:visible").all_inner_texts() == expected


def test_listings_work_without_scripts(open_page, url):
    page = open_page(f"{url}nl/", java_script_enabled=False)
    page.locator(".na").get_by_role("link", name="Mededelingen per jaar").click()
    page.get_by_role("link", name="2013").click()
    page.get_by_role("link", name="CA/2013/243/A").click()
    expect(page.locator(".na-summary")).to_contain_text("0,84794")


def test_a_table_filters_and_copies_in_the_pages_format(open_page, url):
    page = open_page(f"{url}nl/notices/ex-2026-002-a/", permissions=["clipboard-read", "clipboard-write"])
    table = page.locator("na-table").first
    table.get_by_label("Uitoefenprijs").fill("36.0")
    table.get_by_label("Expiratie").select_option("jun 2026")
    expect(table.locator("tbody tr:visible")).to_have_count(2)
    table.get_by_role("button").click()
    expect(table.get_by_role("status")).to_contain_text("Gekopieerd")
    header, call, _ = page.evaluate("navigator.clipboard.readText()").splitlines()
    assert header.startswith("Expiratie\tPut/call\tUitoefenprijs\t")
    assert call == "jun 2026\tCall\t36,00\t33,95\t7,85\t-0,39\tshort betaalt long"


def test_ten_thousand_series_give_a_usable_page(open_page, serve, tmp_path):
    table = "strike,settlement_price\n" + "".join(f"{strike},1\n" for strike in range(1, 10_001))
    text = notice(contracts="[{code: A, lot_size: 100, series: s.csv}]")
    url = serve(build(project(tmp_path, text, files={"notices/s.csv": table})))
    page = open_page(f"{url}en/notices/t-1/?price=20&strike=9999")
    page.locator("na-table input").fill("9999")
    expect(page.locator("na-table tbody tr:not([hidden])")).to_have_text(["9999.008999.101.00-0.10short pays long"])
    expect(page.locator("na-calculator tbody")).to_contain_text("7999.20")


def test_printing_gives_the_notice_alone_on_a4(open_page, url):
    page = open_page(f"{url}en/notices/ca-2012-281-a/?price=50", color_scheme="dark")
    page.wait_for_function(SETTLED)
    document = pypdfium2.PdfDocument(page.pdf(prefer_css_page_size=True))
    text = " ".join(sheet.get_textpage().get_text_range() for sheet in document)
    assert [round(side / 72 * 25.4) for side in document[0].get_size()] == [210, 297]
    assert all(phrase in text for phrase in ("1.03139", "49.51", "Do not book", "independent archive"))
    assert not any(phrase in text for phrase in ("What-if", "Search", "Nederlands", "Copy table", "By year"))
