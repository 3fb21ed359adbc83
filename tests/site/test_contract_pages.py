"""The page of each contract code."""

import json
import re

import pytest

from notice_archive.config.config_file import load_settings
from notice_archive.site.contents import Theme, parts_of
from notice_archive.site.pages.code_links import linked_change, linked_labels
from notice_archive.site.pages.prose import words_of
from notice_archive.site.publication import Publication

from ..support import html_of, project
from .contract_cases import CASES


@pytest.fixture(scope="module")
def pages(tmp_path_factory):
    folder = project(tmp_path_factory.mktemp("contracts"), *CASES)
    parts = parts_of(
        Publication(load_settings(folder / "mkdocs.yml")),
        Theme("index.html", lambda page: page.body(), lambda name: False),
    )
    own = [part for part in parts if part.places[0].startswith("en/contracts/")]
    assert len({part.places for part in own}) == len(own)
    return {name.split("/")[2]: html for part in own for name, html in part.files() if name.startswith("en/")}


def answers(html):
    """The words of each answer on a page."""
    cards = re.findall(r'<div class="na-card">\n(.*?)\n</div>', html, re.DOTALL)
    return [
        words_of(line.replace("</small>", " ").replace("</p>", " ")) for card in cards for line in card.splitlines()
    ]


def moments(html):
    return [words_of(item.replace("<br>", " | ")) for item in re.findall(r"<li[^>]*>(.*?)</li>", html, re.DOTALL)]


def test_every_code_has_a_page_in_each_language_and_in_the_sitemap(site):
    codes = json.loads((site / "api/v1/manifest.json").read_text())["codes"]
    sitemap = (site / "sitemap.xml").read_text()
    assert {"ALO", "AHO", "XDO"} <= set(codes)
    for address in (f"{language}/contracts/{code.lower()}/" for code in codes for language in ("en", "nl")):
        assert "<na-contract" in html_of(site, address)
        assert f"/{address}</loc>" in sitemap


def test_an_estimate_is_given_as_one(site):
    html = html_of(site, "en/contracts/alo/")
    assert answers(html) == [
        "From 26 November 2012 One ALO contract delivers 97 shares of ASML Holding NV. CA/2012/281/A Indicative "
        "This rests on an estimate, and is not official. Do not book it."
    ]
    assert "This is an O-class" in html
    assert "97 shares" not in html.partition("<body")[0]  # a title or a description would show it unmarked
    assert "Eén contract ALO levert 97 aandelen ASML Holding NV." in html_of(site, "nl/contracts/alo/")


def test_a_code_of_two_companies_shows_each_apart(site):
    html = html_of(site, "en/contracts/aso/")
    assert re.findall("<h2>(.*?) ·", html) == ["ASM International", "ASML Holding NV"]
    assert [re.search(r"delivers (\d+)", answer)[1] for answer in answers(html)] == ["9", "97"]


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("asl", "New ASL series normally keep the standard lot size: 100 shares of ASML Holding NV."),
        ("asl", "ASL 100 → ALO 97 CA/2012/281/A Indicative"),
        ("aho", "AHO is foreseen as the O-class of AH, on Ahold NV. It is introduced only if"),
        ("xdo", "XDO is foreseen as the O-class of XDY"),
        ("xwo", "From 15 February 2027 XWO is foreseen as the O-class of XWA"),
        ("xwa", "What one XWA contract delivers is not known yet. EX/2026/003/A Pending Fictional"),
        ("xdy", "notice EX/2026/007/A announces an event that may change this"),
        ("xen", "delivers 100 shares of Example Énergie SA and 25 shares of Example Solaire SA"),
        ("xt8", "is a future on the dividends of 1061 shares of Example Tulips NV. EX/2026/002/A Final Fictional"),
        ("xtn", "One XTN v1 contract delivers 1046 shares"),
        ("xtn", "One XTN v2 contract delivers 1059 shares"),
        ("xtn", "One XTN v1 LEPO contract delivers"),
        ("xwi", "delivers 52 shares of Example Turbines AG"),
        ("xtnf", "This archive does not say what one XTNF contract delivers."),
    ],
)
def test_the_examples_answers(site, code, expected):
    assert expected in " ".join(answers(html_of(site, f"en/contracts/{code}/")))


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("tw", "One TW v2 contract delivers 444 shares of Twice NV. TW/2 Final"),
        ("go", "Before 12 January 2026 One GO contract was for 100 shares of Gone NV."),
        ("go", "become on 12 January 2026 GO 100: closed out GO/1"),
        ("la", "Before 15 June 2026 One LA contract delivers 100 shares"),
        ("lao", "From 15 June 2026 One LAO contract delivers 11 shares"),
        ("gun", "One GUN contract delivers 111 shares of Guessed NV. GU/1 Indicative This rests on an estimate"),
        ("leo", "Notice LE/2 leaves unclear what becomes of these series"),
        ("ofo", "A notice on Off NV named OFO, but the event was cancelled. OF/2 Cancelled"),
        ("tyx", "A notice on Typo NV named TYX. The notice that replaces it does not. TY/1 Superseded"),
        ("ba", "One BA contract delivers 100 shares of Back NV."),
        ("ban", "BAN 111 → BA 100: the adjustment is reversed BA/2 Reversed"),
        ("sao", "SAO was named as the O-class of SA, on Same NV, but the adjustment did not need one."),
        ("con", "One CON contract delivers 100 shares of Odd NV."),
        ("100", "One 100 contract delivers 111 shares of Odd NV."),
    ],
)
def test_each_kind_of_past(pages, code, expected):
    assert expected in " ".join(answers(pages[code]))


@pytest.mark.parametrize("code", ["go", "ofo", "tyx", "ban", "sao", "gu"])
def test_a_code_without_series_delivers_nothing(pages, code):
    assert "contract delivers" not in pages[code]


def test_the_line_of_time_has_each_state_and_its_notice(pages):
    assert moments(pages["tw"]) == [
        "16 February 2026 · Share split · TW/2 | TW v1 111 → TW v2 444 | TW 100 → TW v1 400 | "
        "Exercise prices × 0.25000000",
        "12 January 2026 · Special dividend · TW/1 | TW 100 → TW v1 111 | Exercise prices × 0.90000000",
    ]


def test_a_page_of_the_list_stays_where_a_code_has_its_address(pages):
    assert "One 2 contract delivers 11 shares of Odd NV." in pages["2"]
    assert '<a href="../../../en/contracts/m99o/">M99O</a>' in pages["2"]
    assert '<a href="../../../en/contracts/2/" aria-current="page">' in pages["2"]


@pytest.mark.parametrize("address", ["en/contracts/", "en/years/2012/", "en/companies/nl0006034001/"])
def test_lists_link_their_codes(site, address):
    assert {"asl", "alo"} <= set(re.findall(r'en/contracts/(\w+)/"', html_of(site, address)))


@pytest.mark.parametrize(
    ("link", "text", "codes"),
    [
        (linked_change, "100 → 106", []),
        (linked_change, "XTU 100 → 2 × XTU 100 + XTO 6,5", ["XTU", "XTO"]),
        (linked_change, "7 v1 LEPO 100 → 3 × 100 100 + 2 6", ["7", "100", "2"]),
        (linked_labels, "XTN, XTN v1, XT6 LEPO", ["XTN", "XT6"]),
    ],
)
def test_a_code_is_told_from_a_lot_size_by_its_place(link, text, codes):
    html = link(text, str)
    assert re.findall('href="(.*?)"', html) == codes
    assert html.striptags() == text
