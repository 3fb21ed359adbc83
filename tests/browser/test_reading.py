import pytest
from playwright.sync_api import expect

from .axe import violations

PAGES = [
    "",
    "nl/search/?q=dividend",
    "en/search/?q=ASL+XWA+XDY+options",
    "en/notices/ca-2014-004-a/?price=15&strike=14",
    "nl/notices/ex-2026-002-a/?price=45&strike=44",
    "nl/notices/ex-2026-003-a/",
    "en/notices/ex-2026-005-a/",
    "nl/notices/ex-2026-006-a/",
    "en/notices/ex-2026-007-a/",
    "nl/notices/ex-2026-008-a/?price=800&contract=XTN-LEPO&strike=1",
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
        findings += ((address, found) for found in violations(page) if found["impact"] in ("serious", "critical"))
        if page.evaluate("[...document.querySelectorAll('.na')].some((n) => n.scrollWidth > n.clientWidth + 17)"):
            findings.append((address, "wider than the screen"))
    assert findings == []


@pytest.mark.parametrize(
    ("today", "expected"),
    [("2026-10-19", ["EX/2026/006/A", "EX/2026/003/A"]), ("2027-02-16", [])],
)
def test_what_is_upcoming_depends_on_the_readers_day(open_page, url, today, expected):
    page = open_page(f"{url}en/", today=today)
    page.wait_for_function(SETTLED)
    assert page.locator("na-upcoming td > a:visible").all_inner_texts() == expected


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
