"""The front page and a watch list, on an archive with events that are past, overdue, to come and without a date."""

from urllib.parse import quote

import pytest

from ..support import build, follow_up, notice, project
from .test_search import hits
from .test_search_wording import ask, left_out, status


def event(code, effective, company, isin, **keys):
    contracts = f"[{{code: {code}, lot_size: 100}}]"
    keys = {"issued": "2026-03-02", "company": company, "isin": isin} | keys
    return notice(number=f"{code}/1", effective=effective, contracts=contracts, **keys)


@pytest.fixture(scope="module")
def desk(tmp_path_factory, serve):
    """An archive whose latest notice is of 16 March 2026."""
    texts = [
        event("OLD", "2026-03-03", "Unilever NV", "NL0000000016"),
        event("ALL", "2026-03-04", "Unilever plc", "NL0000000024"),
        event("LATE", "2026-03-10", "Koninklijke Philips NV", "NL0000000032", cum_price=None),
        event("SOON", "2026-04-01", "Soon NV", "NL0000000040", cum_price=None),
        event("FAR", "2026-06-01", "Far NV", "NL0000000057", cum_price=None),
        event("TBA", "TBA", "Someday NV", "NL0000000065", cum_price=None, issued="2019-05-06"),
        event("OFF", "2026-05-04", "Off NV", "NL0000000073", cum_price=None),
        follow_up("OFF/2", "OFF/1", "2026-03-16", stage="cancellation"),
    ]
    return serve(build(project(tmp_path_factory.mktemp("desk"), *texts)))


def sections(page):
    """The notices that show under Takes effect soon, Overdue and No date yet."""
    places = ("na-upcoming", "[data-overdue]", "[data-undated]")
    return [" ".join(page.locator(f"{place} td > a:visible").all_inner_texts()) for place in places]


@pytest.mark.parametrize(
    ("today", "expected"),
    [
        ("2026-03-10", ["LATE/1 SOON/1 FAR/1", "", "TBA/1"]),
        ("2026-04-01", ["SOON/1 FAR/1", "LATE/1", "TBA/1"]),
        ("2026-06-02", ["", "FAR/1 SOON/1 LATE/1", "TBA/1"]),
    ],
)
def test_the_front_page_sets_apart_what_is_overdue_or_has_no_date(open_page, desk, today, expected):
    page = open_page(f"{desk}en/", today=today)
    page.wait_for_selector("na-upcoming[data-ready]")
    assert sections(page) == expected
    assert page.get_by_role("heading", name="Overdue").is_visible() == bool(expected[1])
    assert page.get_by_text("No event has an effective date").is_visible() == (not expected[0])


def test_without_scripts_the_front_page_is_as_of_the_latest_notice(open_page, desk):
    page = open_page(f"{desk}nl/", java_script_enabled=False)
    assert sections(page) == ["SOON/1 FAR/1", "LATE/1", "TBA/1"]


def test_a_long_backlog_goes_on_in_search(open_page, serve, tmp_path):
    late = [event(f"L{at}", "2026-03-10", "Late NV", "NL0000000016", cum_price=None) for at in range(17)]
    undated = [event(f"U{at}", "TBA", "Someday NV", "NL0000000024", cum_price=None) for at in range(16)]
    url = serve(build(project(tmp_path, notice(), *late, *undated)))
    page = open_page(f"{url}en/", today="2026-04-01")
    assert [len(section.split()) for section in sections(page)[1:]] == [15, 15]
    page.get_by_role("link", name="2 more").click()
    assert {f"L{at}/1" for at in range(17)} <= set(hits(page))
    page.go_back()
    page.get_by_role("link", name="1 more").click()
    assert {f"U{at}/1" for at in range(16)} <= set(hits(page))


@pytest.mark.parametrize(
    ("today", "order", "marks"),
    [
        ("2026-04-01", "SOON/1 FAR/1 LATE/1 TBA/1 OFF/2 ALL/1 OLD/1", ["Still to come", "Still to come", "Overdue"]),
        ("2026-04-02", "FAR/1 SOON/1 LATE/1 TBA/1 OFF/2 ALL/1 OLD/1", ["Still to come", "Overdue", "Overdue"]),
    ],
)
def test_a_watch_list_starts_with_what_is_still_to_come(open_page, desk, today, order, marks):
    page = open_page(f"{desk}en/search/?q={quote('OLD ALL OFF TBA LATE FAR SOON')}", today=today)
    assert hits(page) == order.split()
    assert page.locator(".na-outlook").all_inner_texts() == marks
    assert "Still to come or awaited: 4." in status(page)
    page.get_by_label("Order").select_option("effective-asc")
    assert hits(page) == ["OLD/1", "ALL/1", "LATE/1", "SOON/1", "OFF/2", "FAR/1", "TBA/1"]


def test_a_word_stays_where_it_tells_companies_or_contracts_apart(open_page, desk):
    page = open_page(f"{desk}en/search/")
    expected = {
        "Unilever plc": (["ALL/1"], ""),
        "Unilever NV dividend": (["OLD/1"], ""),
        "Koninklijke Philips": (["LATE/1"], ""),
        "Royal Philips": (["LATE/1"], left_out("Royal")),
        "ALL options": (["ALL/1"], left_out("options")),
        "all Philips options": (["LATE/1"], left_out("all", "options")),
    }
    assert {query: ask(page, query) for query in expected} == expected
