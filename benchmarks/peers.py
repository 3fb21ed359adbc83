"""Ready-made sites for the other builders, with the content of our built pages as Markdown."""

import json
import os
import re
from html import unescape
from pathlib import Path

from notice_archive.config.config_file import load_settings
from notice_archive.site.publication import Publication
from notice_archive.site.search.word_index import notice_record
from notice_archive.site.site_folder import SiteFolder

from .generate import CONFIG

_STOCK = "nav: [index.md]\nnot_in_nav: /*/notices/\nplugins: [search]\n"
_HUGO = """\
baseURL = "https://archive.example/notices/"
title = "Benchmark"
disableKinds = ["taxonomy", "term", "section", "rss"]
markup.goldmark.renderer.unsafe = true
"""
_LAYOUT = (
    '<!doctype html><html lang="{{ .Params.code }}"><head><meta charset="utf-8"><title>{{ .Title }}</title></head>'
    "<body><main>{{ .Content }}</main></body></html>"
)
_TO_MARKDOWN = (
    (r"<h(\d)[^>]*>", lambda found: f"\n\n{'#' * int(found[1])} "),
    (r'<a href="([^"]*)"[^>]*>(.*?)</a>', lambda found: f"[{found[2]}](/{found[1].lstrip('./')})"),
    (r"<thead>(.*?)</thead>\s*<tbody>\s*", lambda found: f"\n{found[1]}\n{'|--:' * found[1].count('</th>')}|\n"),
    (r"<t[dh]\b[^>]*>", lambda found: "| "),
    (r"</tr>", lambda found: " |"),
    (r"</?b>", lambda found: "**"),
    (r"<(?:li|dt)\b[^>]*>", lambda found: "\n- "),
    (r"<dd>", lambda found: ": "),
    (r"</(?:p|h\d|dl|ol|ul|table)>", lambda found: "\n\n"),
    (r"</?(?!m(?:ath|frac|row|[ino])\b)[a-z][^>]*>", lambda found: ""),
    (r"\n{3,}", lambda found: "\n\n"),
)


def prepare(ours: Path, stock: Path, hugo: Path) -> None:
    """`ours` has been built. Pagefind gets the very records that we index, so Hugo need not write them."""
    publication = Publication(load_settings(ours / "mkdocs.yml"))
    stock_site, hugo_site = SiteFolder(stock), SiteFolder(hugo)
    stock_site.write_all([("mkdocs.yml", CONFIG + _STOCK), ("docs/index.md", "# Benchmark\n")])
    hugo_site.write_all([("hugo.toml", _HUGO), ("layouts/page.html", _LAYOUT), ("layouts/home.html", _LAYOUT)])
    for code, renderer in publication.renderers.items():
        for summary in publication.summaries:
            name = f"{code}/notices/{summary.slug}"
            html = (ours / "site" / name / "index.html").read_text(encoding="utf-8")
            head = json.dumps({"title": f"{summary.company} ({summary.number})", "params": {"code": code}})
            stock_site.write(f"docs/{name}.md", f"---\n{head}\n---\n{_markdown(html)}")
            (hugo / "content" / name).parent.mkdir(parents=True, exist_ok=True)
            os.link(stock / "docs" / f"{name}.md", hugo / "content" / f"{name}.md")
            hugo_site.write(f"records/{code}/{summary.slug}.html", notice_record(summary, renderer.language))


def _markdown(page: str) -> str:
    text = page[page.index("</nav>\n</div>", page.index('class="na-bar"')) : page.index("</article>")]
    for pattern, replacement in _TO_MARKDOWN:
        text = re.sub(pattern, replacement, text)
    return unescape(text).strip() + "\n"
