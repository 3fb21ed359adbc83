"""The archive beside other plugins, listed before and after them."""

import json
import os
import subprocess
import sys
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import urljoin

import feedparser
import pytest
from PIL import ImageFont

from ..support import SUB_PATH, build, html_of, notice, project, run, text_of, write
from .test_builds import broken_links

URL = f"https://archive.example{SUB_PATH}"
COMPANY = 'Test "A" & B NV'
POST = "---\ndate: 2026-03-0{}\n---\n# News {}\n\nSee [the dividend](notice:T/1).\n\n<!-- more -->\n\nThat is all.\n"
PAGES = {
    "docs/en/index.md": "Welcome.\n",
    "docs/en/guide/index.md": "# Guide\n",
    "docs/en/guide/one.md": "# One\n",
    "docs/nl/about.md": "# Over ons\n",
    "docs/nl/gids/begin.md": "# Begin\n",
    "docs/nl/gids/verder.md": "# Verder\n",
    "docs/faq/index.md": "# FAQ\n",
    "docs/faq/why.md": "# Why\n",
}
BLOG = {
    "docs/blog/index.md": "# Blog\n",
    "docs/blog/posts/1.md": POST.format(1, "one"),
    "docs/blog/posts/2.md": POST.format(2, "two"),
}
OTHERS = [
    "search",
    {"rss": {"use_git": False}},
    {"social": {"cards_layout_options": {"font_family": "Local"}}},
    {"minify": {"minify_html": True}},
]


def tags(site, address, name):
    found, parser = [], HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tag == name and found.append(dict(attributes))
    parser.feed(html_of(site, address))
    return found


def links(site, address, kind=""):
    chosen = (a for a in tags(site, address, "a") if kind in (a.get("class") or "") and a.get("href"))
    return [urljoin(f"{URL}{address}/", a["href"]).removeprefix(URL) for a in chosen if a["href"][0] != "#"]


ORDERS = ["first", "last, in a group"]


@pytest.fixture(scope="module", params=ORDERS)
def crowded(request, tmp_path_factory):
    return crowded_site(tmp_path_factory.mktemp("crowded"), request.param, ["blog", *OTHERS], BLOG)


@pytest.fixture(scope="module", params=ORDERS)
def indexed(request, tmp_path_factory):
    """A site of its own, because section-index breaks Material's blog."""
    return crowded_site(tmp_path_factory.mktemp("indexed"), request.param, ["section-index"], {})


def crowded_site(folder, order, others, files):
    group = {"group": {"enabled": True, "plugins": ["notice-archive"]}}
    plugins = ["notice-archive", *others] if order == "first" else [*others, group]
    theme = {"name": "material", "font": False, "features": ["navigation.path", "navigation.footer"]}
    font = {".cache/plugin/social/fonts/Local/Regular.ttf": ImageFont.load_default(12).font_bytes}  # spares a download
    text = notice(company=f"'{COMPANY}'")
    return build(
        project(folder, text, files=PAGES | files | font, plugins=plugins, theme=theme, site_description="Tests")
    )


def test_a_notice_keeps_its_title_and_description_and_has_a_card(crowded):
    metas = tags(crowded, "en/notices/t-1", "meta")
    content = {meta.get("name") or meta.get("property"): meta.get("content") for meta in metas}
    assert COMPANY in content["og:title"]
    assert content["description"] == content["og:description"]
    assert len(content["description"].split()) > 3
    assert content["og:url"] == f"{URL}en/notices/t-1/"
    assert (crowded / content["og:image"].removeprefix(URL)).is_file()
    assert "notice0archive0" not in html_of(crowded, "en/notices/t-1")
    assert "Ratio 0.90000000" in text_of(crowded, "en/notices/t-1")


@pytest.mark.parametrize("address", ["blog", "blog/archive/2026", "blog/2026/03/01/news-one"])
def test_a_post_links_to_the_notice_wherever_it_is_shown(crowded, address):
    assert {link for link in links(crowded, address) if "t-1" in link.lower()} == {"en/notices/t-1/"}


def test_a_post_keeps_its_neighbour(crowded):
    assert links(crowded, "blog/2026/03/01/news-one", "md-footer__link") == ["blog/2026/03/02/news-two/"]


def test_the_rss_feed_has_the_written_pages_and_no_hub(crowded):
    found = {entry.link.removeprefix(URL) for entry in feedparser.parse(crowded / "feed_rss_created.xml").entries}
    assert ("faq/why/" in found, "en/search/" in found) == (True, False)


@pytest.mark.parametrize(
    ("address", "own"),
    [
        ("en/notices/t-1", ["en/guide/", "en/guide/one/"]),
        ("nl/gids/verder", ["nl/about/", "nl/gids/begin/", "nl/gids/verder/"]),
    ],
)
def test_the_navigation_has_each_page_of_the_language_once(indexed, address, own):
    hubs = [f"{address[:3]}{name}" for name in ("", "search/", "positions/", "years/", "companies/", "contracts/")]
    listed = links(indexed, address, "md-nav__link")
    assert listed[:6] == hubs
    assert sorted(listed[6:]) == sorted([*own, "faq/", "faq/why/"])


def assert_no_language_section(site):
    assert len(links(site, "nl/gids/verder", "md-path__link")) == 2  # the front page, and Gids
    for address, folder in (("nl/gids/verder", "Nl"), ("en/guide/one", "En")):
        assert folder not in html_of(site, address).replace(">", " ").replace("<", " ").split()


def test_a_languages_folder_is_no_step_in_the_path(crowded):
    assert_no_language_section(crowded)


def test_a_languages_folder_is_no_section_page(indexed):
    assert_no_language_section(indexed)


@pytest.mark.parametrize("order", [1, -1], ids=["first", "last"])
def test_offline_links_name_files(tmp_path, order):
    site = build(
        project(tmp_path, notice(notes="'[Here](notice:T/1)'"), plugins=["notice-archive", "offline"][::order])
    )
    assert broken_links(site, needs_file_names=True) == []


@pytest.mark.parametrize("plugins", ["ARCHIVE, mike", "mike, ARCHIVE", "ARCHIVE"])
def test_mike_deploys_a_version(tmp_path, plugins):
    """If it is not listed, mike builds from a copy of the settings in which the phone number has become octal."""
    plugins = plugins.replace("ARCHIVE", "notice-archive: {contacts: [{name: Desk, phone: 0205504444}]}")
    config = f"site_name: Test\nsite_url: {URL}\ntheme: {{name: material, font: false}}\nplugins: [{plugins}]\n"
    project(tmp_path, notice(), files={"mkdocs.yml": config})
    env = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    git = ("init", "config user.name Desk", "config user.email desk@archive.example", "commit --allow-empty -m.")
    for step in (*(f"git {arguments}" for arguments in git), "mike deploy 1"):
        subprocess.run(step.split(), env=env, check=True)
    site = tmp_path / "site"
    for name in ("sitemap.xml", "en/feed.xml", "api/v1/notices/t-1.json"):
        assert f"{URL}1/en/notices/t-1/" in (site / name).read_text(encoding="utf-8")
    assert "0205504444" in text_of(site, "en/notices/t-1")


def test_a_dirty_build_shows_nothing_outdated_and_leaves_other_files(tmp_path):
    files = {"docs/en/index.md": "![](notice:T/1)\n", "docs/about.md": "# About\n", "notices/a.pdf": b"%PDF-1.4"}
    site = build(project(tmp_path, notice(), notice(number="T/2", document="a.pdf"), files=files))
    for name in ("t2.yaml", "a.pdf"):
        (tmp_path / "notices" / name).unlink()
    write(tmp_path, {"notices/t1.yaml": notice(cum_price=20), "site/other/file.txt": "Not the archive's."})
    assert run(tmp_path, "mkdocs", "build", "--dirty").returncode == 0
    assert ("0.80000000" in text_of(site, "en"), "0.90000000" in text_of(site, "en")) == (True, False)
    assert json.loads((site / "api/v1/notices/t-1.json").read_text())["ratio"] == "0.80000000"
    assert f"{URL}about/" in (site / "sitemap.xml").read_text()
    assert (list(site.rglob("t-2*")), (site / "other/file.txt").is_file()) == ([], True)
