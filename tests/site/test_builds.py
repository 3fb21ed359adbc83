"""Real builds under the configurations that publishers have."""

import json
import os
import re
import sys
from html import unescape
from urllib.parse import urljoin, urlsplit

import markdown
import pytest

from benchmarks.generate import generate

from ..support import build, contents, failed_build, html_of, notice, notices, project, run, text_of, write

WRITTEN = {
    "docs/en/guide.md": "# Guide\n\n[Ours](notice:T/1#contract-tst) [](notice:t-1) `notice:NOPE`\n\n![](notice:T/1)\n",
    "docs/nl/guide.md": "# Gids\n\n[De onze](notice:T/1)\n\n![](notice:T/1)\n",
}
MKDOCS_THEME = {"name": "mkdocs", "highlightjs": False}


def broken_links(site, *, needs_file_names=False):
    broken = []
    for path in site.rglob("*.html"):
        base = f"/some/sub/path/{path.relative_to(site).as_posix()}"
        html = path.read_text(encoding="utf-8")
        assert "notice0archive0" not in html
        for link in re.findall(r'(?:href|src|action)="([^"#]+)', html):
            if not urlsplit(link).scheme:
                target = site / urlsplit(urljoin(base, unescape(link))).path.removeprefix("/some/sub/path/")
                if not (target.is_file() or (not needs_file_names and (target / "index.html").is_file())):
                    broken.append((base, link))
    return broken


def test_the_repositorys_site_has_no_broken_link(site):
    assert broken_links(site) == []


@pytest.mark.parametrize(
    ("builder", "config"),
    [
        ("mkdocs", {"theme": MKDOCS_THEME}),
        ("mkdocs", {"theme": {"name": "readthedocs", "highlightjs": False}}),
        ("mkdocs", {"use_directory_urls": False}),
        ("mkdocs", {"plugins": ["search", "notice-archive"]}),
        ("mkdocs", {"plugins": ["notice-archive", "search"], "theme": MKDOCS_THEME}),
        ("mkdocs", {"nav": [{"Help": ["en/guide.md", "nl/guide.md"]}]}),
        ("properdocs", {}),
    ],
    ids=str,
)
def test_configurations(tmp_path, builder, config):
    site = build(project(tmp_path, notice(), files=WRITTEN, **config), builder=builder)
    is_flat = config.get("use_directory_urls") is False
    assert broken_links(site, needs_file_names=is_flat) == []
    assert "Ratio 0,90000000" in text_of(site, "nl/notices/t-1")
    dutch = html_of(site, "nl/notices/t-1")
    assert ('<html lang="nl"' in dutch, "Gids" in dutch, "Guide" in dutch) == (True, True, False)
    guide = (site / ("nl/guide.html" if is_flat else "nl/guide/index.html")).read_text(encoding="utf-8")
    assert re.search(r'href="[./]*nl/notices/t-1/(index.html)?">De onze', guide)
    assert "0,90000000" in guide
    if "plugins" in config:
        assert "t-1" not in (site / "search/search_index.json").read_text(encoding="utf-8")


def test_one_language_and_the_sites_own_front_page(tmp_path):
    files = {"docs/nl/index.md": "# Welkom\n\nBij ons.\n", "docs/index.md": "# Begin\n"}
    site = build(project(tmp_path, notice(), files=files, options={"languages": ["nl"]}, site_url=None))
    assert not (site / "en").exists()
    assert "Welkom Bij ons. Gaat binnenkort in" in text_of(site, "nl")
    assert "Begin" in text_of(site, "")
    assert "na-switch" not in html_of(site, "nl/notices/t-1")


@pytest.mark.parametrize("reference", ["[a](notice:T/9)", "![](notice:T/9)", "[a](notice:T/1#contract-nope)"])
def test_a_reference_to_nothing_fails_a_strict_build(tmp_path, reference):
    project(tmp_path, notice(), files={"docs/a.md": f"# A\n\n{reference}\n"})
    assert "docs/a.md:3: notice:T/" in failed_build(tmp_path)


def test_the_markdown_extension_works_without_the_plugin(tmp_path):
    project(tmp_path, notice())
    options = {"notice_links": {"language": "nl", "base_url": "/x/"}}
    html = markdown.markdown("[](notice:T/1#ratio)", extensions=["notice_links"], extension_configs=options)
    assert html == '<p><a href="/x/nl/notices/t-1/#ratio">T/1</a></p>'


def test_a_bad_notice_fails_the_build_and_leaves_the_site(tmp_path):
    before = contents(build(project(tmp_path, notice())))
    write(tmp_path / "notices", {"t1.yaml": notice(isin="X"), "t2.yaml": notice(number="T/2", cum_price=1)})
    lines = failed_build(tmp_path).splitlines()
    assert [line.split(": ")[0] for line in lines if line.startswith("notices/")] == [
        "notices/t1.yaml:6",
        "notices/t2.yaml:9",
    ]
    assert contents(tmp_path / "site") == before


def test_a_build_ends_with_its_totals(tmp_path):
    log = run(project(tmp_path, notice()), "mkdocs", "build").stderr
    files = contents(tmp_path / "site")
    assert f"1 notice, {len(files):,} files, {sum(map(len, files.values())):,} bytes" in log


@pytest.mark.parametrize("theme", ["material", "mkdocs"])
def test_builds_are_identical_whatever_the_clock_locale_seed_or_cores(tmp_path, theme):
    generate(tmp_path / "a", 450)
    first = contents(build(tmp_path / "a", "-t", theme, env={"TZ": "UTC", "PYTHONHASHSEED": "1"}))
    other = {"TZ": "Pacific/Kiritimati", "PYTHONHASHSEED": "2", "LC_ALL": "POSIX", "SOURCE_DATE_EPOCH": "86400"}
    one_core = {"preexec_fn": lambda: os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])}
    (tmp_path / "a").rename(tmp_path / "b")
    second = contents(build(tmp_path / "b", "-t", theme, env=other, **(one_core if sys.platform == "linux" else {})))
    assert [name for name in first | second if first.get(name) != second.get(name)] == []
    assert second["en/companies/index.html"].count(b'class="na-name"') == 100
    assert b"/en/companies/2/<" in second["sitemap.xml"]


def test_a_build_names_an_export_that_is_in_its_way(tmp_path):
    project(tmp_path, notice())
    assert notices("export", "docs").exit_code == 0
    said = failed_build(tmp_path)
    assert ".notice-archive-export:1: these files are from `notices export`" in said
    assert "rename" not in said


@pytest.mark.parametrize(
    ("config", "folder", "is_missed"),
    [
        ({}, "docs", False),
        ({}, "out", True),
        ({"docs_dir": "pages"}, "pages/archive", False),
        ({"docs_dir": "pages"}, "docs", True),
    ],
)
def test_an_export_says_if_the_site_will_not_have_it(tmp_path, config, folder, is_missed):
    project(tmp_path, notice(), **config)
    done = notices("export", folder)
    assert (done.exit_code, (tmp_path / folder / "api/v1/index.json").is_file()) == (0, True)
    assert (f"takes its pages from {config.get('docs_dir', 'docs')}, so" in done.output) == is_missed


def test_zensical_publishes_an_export(tmp_path):
    project(tmp_path, notice(company="A & <B>", notes='"Line one.\\n\\n    code"'), notice(number="T/2"))
    assert notices("export", "docs").exit_code == 0
    assert notices("export", "docs").exit_code == 1
    (tmp_path / "notices/t2.yaml").unlink()
    assert notices("export", "docs", "--force").exit_code == 0
    done = run(tmp_path, "zensical", "build")
    assert done.returncode == 0, done.stdout + done.stderr
    site = tmp_path / "site"
    assert "Ratio 0,90000000" in text_of(site, "nl/notices/t-1")
    assert "<B>" not in html_of(site, "en/notices/t-1")
    assert json.loads((site / "api/v1/notices/t-1.json").read_text())["ratio"] == "0.90000000"
    assert not (site / "api/v1/notices/t-2.json").exists()
    assert broken_links(site) == []
