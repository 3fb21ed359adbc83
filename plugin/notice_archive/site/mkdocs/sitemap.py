"""The sitemap. MkDocs' own lacks the generated pages, and carries the day of the build."""

import gzip
import io
from collections.abc import Iterator
from functools import partial
from html import escape

from ..contents import Part

_DECLARATION = "<?xml version='1.0' encoding='utf-8'?>\n"
_NAMESPACE = "http://www.sitemaps.org/schemas/sitemap/0.9"
_MOST = 50_000  # addresses in one file, by the sitemap protocol


def sitemap(site_url: str, addresses: list[str]) -> Part:
    numbered = (f"sitemap-{at + 1}.xml" for at in range(len(addresses) // _MOST + 1))
    return Part(("sitemap.xml", "sitemap.xml.gz", *numbered), partial(sitemap_files, site_url, addresses))


def sitemap_files(site_url: str, addresses: list[str]) -> Iterator[tuple[str, bytes]]:
    urls = sorted(site_url + address for address in addresses) if site_url else []
    if len(urls) <= _MOST:
        content = _list("urlset", "url", urls)
    else:
        parts = {f"sitemap-{at // _MOST + 1}.xml": urls[at : at + _MOST] for at in range(0, len(urls), _MOST)}
        yield from ((name, _list("urlset", "url", part)) for name, part in parts.items())
        content = _list("sitemapindex", "sitemap", [site_url + name for name in parts])
    yield "sitemap.xml", content
    packed = io.BytesIO()
    with gzip.GzipFile(fileobj=packed, mode="wb", compresslevel=6, mtime=0) as file:
        file.write(content)
    yield "sitemap.xml.gz", packed.getvalue()


def _list(outer: str, inner: str, urls: list[str]) -> bytes:
    entries = "".join(f"<{inner}><loc>{escape(url, quote=False)}</loc></{inner}>" for url in urls)
    return f'{_DECLARATION}<{outer} xmlns="{_NAMESPACE}">{entries}</{outer}>'.encode()
