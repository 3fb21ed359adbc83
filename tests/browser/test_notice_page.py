"""A notice's page cannot be misread."""

import pytest
from playwright.sync_api import expect

from ..support import build, notice, project

FINAL = "en/notices/ex-2026-002-a/"
XTU = "XTU 100 → XTU 100 + XTO 6"


@pytest.mark.parametrize(
    ("address", "where", "expected"),
    [
        (FINAL, ".na-summary", XTU),
        (f"{FINAL}?price=44.60", "na-calculator", XTU),
        ("en/years/2026/", "tr:has-text('EX/2026/002/A')", XTU),
        ("en/search/?q=XTU", "tbody tr", XTU),
        ("en/search/?q=tulips+dividend", "tbody tr", XTU),
        ("en/companies/nl00exampl19/", ".na-timeline", XTU),
        ("nl/about/", ".na-embed", "ASL 100 → ALO 97"),
    ],
)
def test_a_lot_is_shown_as_what_one_contract_becomes(open_page, url, address, where, expected):
    found = open_page(url + address).locator(where)
    expect(found).to_contain_text(expected)
    expect(found).not_to_contain_text("106 XTU")


def test_a_final_notices_changes_are_why_it_was_issued(open_page, url):
    rows = open_page(url + FINAL).locator("#changes + table tbody tr")
    assert [" ".join(row.split()) for row in rows.all_inner_texts()][:5] == [
        "Closing price – 44.60",
        "Ratio – 0.94292237",
        "One contract becomes (XTU) – XTU 100 + XTO 6",
        "New lot size (XT6) – 106",
        "New lot size (XT8) – 1061",
    ]


@pytest.mark.parametrize("width", [1300, 360])
def test_a_table_scrolls_with_the_page_under_its_header(open_page, url, width):
    page = open_page(url + FINAL, viewport={"width": width, "height": 500})
    table = page.locator("na-table[data-ready]").first
    expect(table.locator("tbody tr:visible")).to_have_count(20)
    table.locator("tbody tr").nth(12).evaluate("(row) => row.scrollIntoView({block: 'center', behavior: 'instant'})")
    page.wait_for_function(
        """() => Math.abs(document.querySelector('na-table th').getBoundingClientRect().top
          - document.querySelector('.md-header').getBoundingClientRect().bottom) < 2"""
    )
    assert table.locator(".na-scroll").evaluate("(box) => [box.scrollTop, box.scrollHeight - box.clientHeight]") == [
        0,
        0,
    ]


def test_the_contents_lead_to_every_section_and_contract(open_page, url):
    page = open_page(url + FINAL)
    contents = page.get_by_role("navigation", name="On this page")
    targets = contents.get_by_role("link").evaluate_all("(links) => links.map((link) => link.hash.slice(1))")
    sections = page.locator(".na h2").evaluate_all("(all) => all.map((heading) => heading.id)")
    assert set(sections) - set(targets) == {"policy"}
    assert [target for target in targets if page.locator(f"#{target}").count() != 1] == []
    contents.get_by_role("link", name="XT8").click()
    expect(page.locator("#contract-xt8")).to_be_in_viewport()


def test_contracts_that_fare_alike_share_a_block_and_keep_their_anchors(open_page, url):
    page = open_page(f"{url}nl/notices/ca180710de1/#contract-8an")
    _, flex = page.locator(".na-contract").all()
    expect(flex.locator("h3 [id]")).to_have_text(["6AN", "7AN", "8AN", "9AN"])
    expect(flex).to_contain_text(
        "Elk contract houdt zijn code. Volgens de schatting gaat de contractgrootte van 100 naar 109."
    )
    expect(page.locator("#contract-8an")).to_be_in_viewport()


@pytest.fixture(scope="module")
def long_site(tmp_path_factory, serve):
    table = "strike,settlement_price\n" + "".join(f"{strike},1\n" for strike in range(1, 10_001))
    contracts = "[{code: A, lot_size: 100, series: s.csv}]"
    offer = "{kind: takeover, offeror: {name: Bid S.A.}, shares: {old: 1, new: 2}}"
    texts = notice(contracts=contracts), notice(number="T/2", event=offer, new_name="New N.V.")
    return serve(build(project(tmp_path_factory.mktemp("long"), *texts, files={"notices/s.csv": table})))


def test_only_a_very_long_table_folds_and_says_how_long_it_is(open_page, long_site):
    page = open_page(f"{long_site}en/notices/t-1/?price=20&strike=9999")
    page.wait_for_selector("na-table[data-ready]")
    shown = "[...document.querySelectorAll('na-table tbody tr')].filter((row) => row.checkVisibility()).length"
    assert page.evaluate(shown) == 25
    page.locator(".na-unfold", has_text="Show all 10000 rows").click()
    assert page.evaluate(shown) == 10_000
    page.locator("na-table input").fill("9999")
    expect(page.locator("na-table tbody tr:not([hidden])")).to_have_text(["9999.008999.101.00-0.10short pays long"])
    expect(page.locator("na-calculator tbody")).to_contain_text("7999.20")


@pytest.mark.parametrize("language", ["en", "nl"])
def test_a_name_that_ends_in_a_full_stop_gets_no_second(open_page, long_site, language):
    text = open_page(f"{long_site}{language}/notices/t-2/").locator("#event + p").inner_text()
    assert ("Bid S.A." in text, "New N.V." in text, ".." in text) == (True, True, False)
