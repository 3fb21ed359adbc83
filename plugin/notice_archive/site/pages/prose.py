"""Authors' Markdown -> HTML that can do no harm."""

import html
import re
from functools import cache, lru_cache

import nh3
from markdown import Markdown
from markupsafe import Markup, escape

SCHEMES = ("https", "http", "mailto", "tel", "notice")

_CLEANER = nh3.Cleaner(
    tags={*"a blockquote br code em h3 h4 h5 h6 hr li ol p pre strong table tbody td th thead tr ul".split()},
    attributes={"a": {"href", "title"}},
    url_schemes=set(SCHEMES),
)
# One line of words and punctuation, which Markdown would only wrap in a paragraph.
_PLAIN = re.compile(r"[^\W\d_](?:[^\W_]|[ .,;:()'%/€-])*(?<! )")


@cache
def _markdown() -> Markdown:
    # The page owns its h1, h2 and anchors; an author's headings go below them.
    markdown = Markdown(extensions=["tables", "toc"], extension_configs={"toc": {"baselevel": 3, "marker": ""}})
    # Without these, HTML that an author types is shown as the text that it is.
    markdown.preprocessors.deregister("html_block")
    markdown.inlinePatterns.deregister("html")
    # An image would be a request to another host. Its syntax now gives a link.
    for pattern in ("image_link", "image_reference", "short_image_ref"):
        markdown.inlinePatterns.deregister(pattern)
    return markdown


@lru_cache(maxsize=1024)
def to_html(text: str) -> Markup:
    if not _PLAIN.fullmatch(text):
        try:
            return Markup(_CLEANER.clean(_markdown().reset().convert(text)))
        except RecursionError:  # nested beyond reason: show it as typed
            _markdown.cache_clear()
    return Markup(f"<p>{escape(text)}</p>")


def links_in(text: str) -> list[str]:
    """The address of each link, also of those that `to_html` drops."""
    try:
        converted = _markdown().reset().convert(text)
    except RecursionError:
        _markdown.cache_clear()
        return []
    return [html.unescape(address) for address in re.findall(r'<a href="([^"]*)"', converted)]


def words_of(markup: str) -> str:
    """The text of some HTML."""
    text = re.sub(r"(?s)<(script|style)\b.*?</\1>|<[^>]*>", " ", markup)
    return " ".join(html.unescape(text).replace("¶", "").split())
