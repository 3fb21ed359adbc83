"""A contract's page: what a strike was before, and what is past on the reader's day."""

from decimal import ROUND_HALF_UP, Decimal

import pytest
from playwright.sync_api import expect

from ..site.contract_cases import CASES
from ..support import build, project
from .axe import violations


@pytest.fixture(scope="module")
def cases(tmp_path_factory, serve):
    folder = project(tmp_path_factory.mktemp("contracts"), *CASES[:-1], options={"languages": ["en"]})
    return f"{serve(build(folder))}en/contracts/"


def result(page):
    return page.locator("na-contract [role=status]")


def on_day(open_page, address, day):
    page = open_page(address, today=day)
    page.wait_for_selector("na-contract[data-ready]")
    return page


def test_a_series_name_in_search_leads_to_its_old_strike(open_page, url):
    page = open_page(f"{url}en/search/?q=ALO+C49.51+20DEC13")
    page.locator(".na-contract-links a").click()
    expect(result(page)).to_have_text("Before 26 November 2012 it was ASL at 48.00. CA/2012/281/A Do not book")


def test_a_hit_links_its_codes(open_page, url):
    page = open_page(f"{url}en/search/?q=XTU")
    page.locator(".na-lots").get_by_role("link", name="XTO").click()
    expect(page.locator(".na-card")).to_contain_text("One XTO contract delivers 6 shares")


def test_a_strike_is_typed_as_the_language_writes_it_and_kept_in_the_address(open_page, url):
    page = open_page(f"{url}nl/contracts/alo/")
    strike = page.get_by_label("Uitoefenprijs op uw rekening")
    strike.fill("49,51")
    expect(result(page)).to_contain_text("was dit ASL met uitoefenprijs 48,00.")
    assert page.url.endswith("/alo/?strike=49.51")
    for text, message in (("1.250", "op twee manieren"), ("-4", "getal boven nul"), ("49,515", "op twee manieren")):
        strike.fill(text)
        expect(result(page)).to_contain_text(message)
        expect(strike).to_have_attribute("aria-invalid", "true")


def test_a_strike_goes_back_through_every_adjustment(open_page, cases):
    page = open_page(f"{cases}tw/?strike=10.80")
    # 43.18 / 4 = 10.795 rounds up to 10.80, and 43.22 / 4 = 10.805 to 10.81. Of the listed strikes, 48 gave 43.20.
    expect(result(page).locator("div", has_text="TW v2").locator("li")).to_have_text(
        [
            "Before 16 February 2026 it was TW at 43.18 to 43.21. Several old prices round to the same new one. TW/2",
            "Before 12 January 2026 it was TW at 48.00. The notice lists this. TW/1",
        ]
    )


@pytest.mark.parametrize(
    ("address", "expected"),
    [
        ("cl/?strike=10", "CL at 40.00 or 40.01. Several old prices round to the same new one. The notice lists this."),
        ("cl/?strike=12", "lists no series that leads to this price. Before 12 January 2026 it would have been CL at"),
        ("cl/?strike=10.0050", "No exercise price from before 12 January 2026 leads to this one."),
        ("gun/?strike=36", "Before 12 January 2026 it was GU at 40.00. GU/1 Do not book"),
        ("ba/?strike=36", "No adjustment in this archive changed the exercise prices of these series."),
    ],
)
def test_what_is_said_of_a_strike(open_page, cases, address, expected):
    expect(result(open_page(cases + address))).to_contain_text(expected)


def test_a_strike_goes_no_further_back_than_where_series_came_together(open_page, cases):
    # 35.98 / 4 = 8.995 rounds up to 9.00, and 36.02 / 4 = 9.005 to 9.01.
    expect(result(open_page(f"{cases}me/?strike=9")).locator("li")).to_contain_text(
        ["it was ME at 35.98 to 36.01.", "came together on 1 June 2026, so the way further back is not known."]
    )


def test_a_series_may_be_newer_than_an_earlier_adjustment(open_page, url):
    # 43.56 x 0.91821713 = 39.9975, and 51.37 x 0.84794 = 43.5587. New ASM series were listed between the two events.
    page = open_page(f"{url}en/contracts/asm/?strike=40")
    expect(result(page).locator("li")).to_contain_text(
        ["it was ASM at 43.56.", "If the series was listed by then: Before 25 July 2013 it was ASM at 51.37."]
    )


def test_a_lepo_keeps_its_strike(open_page, url):
    page = open_page(f"{url}en/contracts/xtn/?strike=1")
    expect(result(page).locator("div", has_text="v1 LEPO")).to_contain_text("A LEPO keeps its exercise price.")


@pytest.mark.parametrize(("address", "ratio"), [("alo", "1.03139"), ("6an", "0.91821713")])
def test_old_strikes_are_all_those_that_round_to_the_new_one(open_page, url, address, ratio):
    cent = Decimal("0.01")
    olds = {cent * count: [] for count in range(4100, 4200)}
    for old in (cent * count for count in range(3900, 4700)):
        olds.get((old * Decimal(ratio)).quantize(cent, ROUND_HALF_UP), []).append(str(old))
    page = open_page(f"{url}en/contracts/{address}/")
    found = page.evaluate(
        """async ([root, code, strikes]) => {
          const { stepsBack } = await import(`${root}assets/notice-archive/contract/old_strikes.js`);
          const { openRegister } = await import(`${root}assets/notice-archive/positions/register/files.js`);
          const register = await openRegister({ link: (name) => root + name });
          const state = (await register.statesOf(code)).find(({ origin }) => origin);
          return Promise.all(strikes.map(async (strike) => (await stepsBack(state, strike, register))[0].spans));
        }""",
        [url, address.upper(), list(map(str, olds))],
    )
    assert any(len(each) != 1 for each in olds.values())
    assert found == [[{"low": each[0], "high": each[-1]}] if each else [] for each in olds.values()]


def test_a_register_that_cannot_be_had_gives_no_figure(open_page, url, faults):
    page = open_page(f"{url}en/contracts/alo/", own_tab=True)
    page.route("**/register/index.json", lambda route: route.fulfill(status=503))
    page.get_by_label("Exercise price in your account").fill("49.51")
    expect(result(page)).to_contain_text("could not load")
    faults.clear()


def test_the_readers_day_decides_what_is_still_to_come(open_page, cases):
    before = on_day(open_page, f"{cases}la/", "2026-06-14").locator(".na-card > div:visible")
    expect(before).to_contain_text(["Before 15 June 2026", "Still to come"])
    after = on_day(open_page, f"{cases}la/", "2026-06-15").locator(".na-card > div:visible")
    expect(after).to_contain_text(["From 15 June 2026"])
    expect(after).not_to_contain_text("Still to come")


@pytest.mark.parametrize(
    ("code", "day", "marks"),
    [("xto", "2026-09-18", []), ("xto", "2026-09-19", ["Expired"]), ("alo", "2026-09-19", ["Probably expired"])],
)
def test_series_expire(open_page, url, code, day, marks):
    page = on_day(open_page, f"{url}en/contracts/{code}/", day)
    assert page.locator(".na-card b + .na-badge").all_inner_texts() == marks


@pytest.mark.parametrize(("scheme", "width"), [("light", 390), ("dark", 1300)])
def test_axe_finds_nothing_and_the_page_fits(open_page, url, scheme, width):
    page = open_page(url, color_scheme=scheme, viewport={"width": width, "height": 800}, reduced_motion="reduce")
    for address in ("en/contracts/alo/?strike=49.51", "nl/contracts/xtn/?strike=726.33", "nl/contracts/aso/?strike=x"):
        page.goto(url + address)
        expect(result(page)).not_to_be_empty()
        assert violations(page, ".na") == []
        assert page.evaluate("document.documentElement.scrollWidth") <= width
