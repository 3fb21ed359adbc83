"""The theme's frame around a generated page.

Rendering the theme for each of 20,000 pages would be most of a build. Pages at one depth differ only in
address, title and body, so the theme is rendered once with markers for those, and the markers are filled in.
"""

import re
from collections.abc import Callable
from urllib.parse import quote

from jinja2 import TemplateError
from markupsafe import escape

from ..pages.rendering import Page

STEP = "notice0archive0step"
# Two words each, or a minifier would drop the quotes around an attribute that holds one.
TITLE = "notice0archive0 title"
DESCRIPTION = "notice0archive0 description"
BODY = "<h1>notice0archive0body</h1>"  # Material adds a heading to content that has none

_TEXT = r"notice0archive0(?: |%20|\+)(?:title|description)"

# The pages below the hubs: section, and number of folders below the language's.
_KINDS = (("", 2), ("years/", 2), ("years/", 3), ("companies/", 2), ("contracts/", 2))


class Frames:
    def __init__(self, languages: list[str], render: Callable[[str, str, str], str]) -> None:
        """`render` takes a language, a section and an address, and gives the themed page with the markers."""
        self._frames: dict[tuple[str, str, int], tuple[list[bytes], list[str]]] = {}  # texts, and markers between
        for code in languages:
            for section, depth in _KINDS:
                steps = f"{STEP}/" * depth
                html = render(code, section, f"{code}/{steps}")
                if BODY not in html:
                    raise TemplateError("the theme's main.html does not show page.content as it is")
                if not re.search("<pre|<textarea", html):
                    html = re.sub(r"\n\s+", "\n", html)
                parts = re.split(f"({steps}|{_TEXT}|{BODY})", html)
                self._frames[code, section, depth] = [text.encode() for text in parts[::2]], parts[1::2]

    def around(self, page: Page) -> bytes:
        name = page.address.partition("/")[2]
        texts, markers = self._frames[page.language, page.section, name.count("/")]
        values = {TITLE: escape(page.title), DESCRIPTION: escape(page.description), BODY: page.body()}
        parts = [texts[0]]
        for marker, text in zip(markers, texts[1:], strict=True):
            parts += (values.get(marker) or _in_address(marker, page, name)).encode(), text
        return b"".join(parts)


def _in_address(marker: str, page: Page, name: str) -> str:
    """The page's own address, or its title or description as a link to share it has them."""
    if marker.startswith(STEP):
        return name
    return quote(page.title if marker.endswith("title") else page.description, safe="")
