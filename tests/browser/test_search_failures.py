"""Search on a bad day, on a strict host and for names with unusual letters."""

import re

import pytest
from playwright.sync_api import expect

from notice_archive.site.search.letters import fold

from ..support import build, notice, project
from ..test_manual import blocks

NAMES = [
    "Ørsted A/S",
    "A.P. Møller - Mærsk A/S",
    "Bank Łódź Spółka",
    "Große Straße AG",
    "Þór Œuvre Đakovo",
    "Nestlé SA",
]
FAILED = "could not load"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    texts = [notice(number=f"N/{at}", company=name, isin="NL0000334118") for at, name in enumerate(NAMES)]
    texts += [notice(number=f"T/{at}", background="A maker of windmills in Tromsø.") for at in range(25)]
    files = {"docs/en/about.md": "# About\n\nWe sit in Białystok."}
    return build(project(tmp_path_factory.mktemp("search"), *texts, files=files))


@pytest.fixture(scope="module")
def root(folder, serve):
    return serve(folder)


@pytest.fixture
def page(browser):
    """Unlike `open_page`, this lets requests fail."""
    with browser.new_context() as context:
        yield context.new_page()


def search(page, words):
    page.fill("na-search [name=q]", words)
    page.press("na-search [name=q]", "Enter")
    page.wait_for_selector("na-search[aria-busy=false]")
    return page.locator("na-search tbody td > a").all_inner_texts()


def status(page):
    return expect(page.locator("na-search [role=status]"))


def break_files(page, ending, how="503"):
    answers = {"503": {"status": 503}, "a page": {"body": "<!doctype html>Sign in", "content_type": "text/html"}}
    page.route(
        re.compile(rf"{ending}(\?|$)"),  # with a function, each request would wait for Python
        lambda route: route.fulfill(**answers[how]) if how in answers else route.abort(),
    )


def open_under(page, address, policy):
    page.route(
        address, lambda route: route.fulfill(response=route.fetch(), headers={"content-security-policy": policy})
    )
    page.goto(address, wait_until="networkidle")


@pytest.mark.parametrize(
    ("ending", "how"),
    [
        *(
            (ending, "503")
            for ending in ("pagefind.js", "entry.json", "pf_meta", r"\.pagefind", "pf_index", "pf_filter")
        ),
        ("pf_index", "a page"),
        ("pf_fragment", "no answer"),
        (r"identifiers/\d+.json", "503"),
        ("vocabulary.json", "503"),
        ("names.json", "a page"),
        ("messages/en.json", "503"),
        ("/words.js", "503"),
        ("/archive.js", "no answer"),
    ],
)
def test_search_admits_a_failure_and_recovers(page, root, ending, how):
    break_files(page, ending, how)
    page.goto(f"{root}en/search/?q=windmills&market=amsterdam")
    status(page).to_contain_text(FAILED)
    page.unroute_all()
    page.press("na-search [name=q]", "Enter")
    status(page).to_have_text("Results: 25.")


def test_more_rows_that_fail_to_load_can_be_asked_for_again(page, root):
    page.goto(f"{root}en/search/?q=windmills")
    status(page).to_have_text("Results: 25.")
    break_files(page, "pf_fragment")
    page.get_by_role("button", name="Show more").click()
    status(page).to_contain_text(FAILED)
    page.unroute_all()
    page.get_by_role("button", name="Show more").click()
    expect(page.locator("na-search tbody tr")).to_have_count(25)
    status(page).to_have_text("Results: 25.")


def test_a_page_opened_from_disk_says_so(page, folder):
    page.goto((folder / "en/search/index.html").as_uri())
    assert search(page, "windmills") == []
    status(page).to_contain_text("opened as a file")


def test_a_policy_without_webassembly_leaves_names_and_codes(page, root):
    open_under(page, f"{root}en/search/", "default-src 'self' 'unsafe-inline' data:")
    assert search(page, "windmills") == []
    status(page).to_contain_text("content security policy")
    assert (search(page, "Orsted"), search(page, "N/1")) == (["N/0"], ["N/1"])


@pytest.mark.parametrize("policy", ["script-src 'none'", "connect-src 'none'"])
def test_a_policy_that_stops_all_search_is_not_silent(page, root, policy):
    open_under(page, f"{root}en/search/", policy)
    status(page).to_contain_text("The lists below work without")


def test_the_manuals_policy_blocks_nothing(page, root):
    policy = next(text for _, name, text in blocks("publishing.md") if name == "Content-Security-Policy").strip()
    errors = []
    page.on("console", lambda message: message.type == "error" and errors.append(message.text))
    open_under(page, f"{root}en/search/", policy)
    assert len(search(page, "windmills")) == 20
    open_under(page, f"{root}en/notices/t-1/", policy)
    page.get_by_label("Closing price (EUR)").fill("20")
    expect(page.locator("na-calculator")).to_contain_text("0.80000000")
    assert errors == []


def test_plain_letters_find_any_latin_spelling(page, root):
    page.goto(f"{root}en/search/", wait_until="networkidle")
    queries = {
        "N/0": ["Orsted", "Ørsted", "ørsted a/s", "Orsted dividend"],
        "N/1": ["Moller", "Maersk", "Mærsk", "moller maersk", "Møller Maersk"],
        "N/2": ["Lodz", "spolka", "Łódź"],
        "N/3": ["Strasse", "grosse", "Straße"],
        "N/4": ["thor", "oeuvre", "Dakovo"],
        "N/5": ["Nestle", "Nestlé"],
        "About": ["Bialystok"],
    }
    assert [query for hit, each in queries.items() for query in each if search(page, query) != [hit]] == []
    assert len(search(page, "Tromso")) == 20
    assert len(search(page, "NL0000334118 dividend")) == len(NAMES)


def test_the_browser_folds_every_latin_letter_as_the_index_does(page, root):
    letters = [chr(code) for code in (*range(0x20, 0x2B0), *range(0x1E00, 0x1F00))]
    page.goto(f"{root}en/search/")
    script = "async ([file, letters]) => letters.map((await import(file)).fold)"
    assert page.evaluate(script, [f"{root}assets/notice-archive/search/letters.js", letters]) == list(
        map(fold, letters)
    )
    assert [letter for letter in letters if letter.isalpha() and "À" <= letter <= "\u017f" and not fold(letter)] == []
