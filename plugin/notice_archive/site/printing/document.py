"""A notice's page as one HTML file, without the site's theme, which a printed page leaves out anyway."""

import re
from base64 import b64encode
from html import escape
from pathlib import Path

from ...config.logo import Logo
from ...text import limits
from ...text.decoding import read_bytes
from ..pages.notice_page import margins, notice_page
from ..pages.rendering import Renderer
from ..prepared import Prepared

_STYLES = (Path(__file__).parent.parent / "assets" / name for name in ("archive.css", "print.css"))
_CSS = "\n".join(path.read_text(encoding="utf-8") for path in _STYLES)
_WITHOUT_A_THEME = "body { margin: 0; font-family: Helvetica, Arial, sans-serif; }"
_LETTERHEAD = re.compile(r'(<p class="na-letterhead"[^>]*>)(?:<img [^>]*>)?')


def document(notice: Prepared, renderer: Renderer) -> str:
    page, language = notice_page(notice, notice.result()[0], renderer), renderer.language
    texts = margins(notice.summary, language)
    properties = "".join(f"--na-{name}: {_css_string(text)};" for name, text in texts.items())
    # A link within the site is of use only if the site has an address.
    root = escape(language.settings.site_url)
    body = re.sub(r' href="(?:\.\./){3}([^"]*)"', lambda link: f' href="{root}{link[1]}"' if root else "", page.body())
    body = _LETTERHEAD.sub(lambda found: found[1] + _embedded(language.settings.logo), body)
    return (
        f'<!doctype html><html lang="{language.code}"><head><meta charset="utf-8"><title>{escape(page.title)}</title>'
        f"<style>:root {{{properties}}}\n{_WITHOUT_A_THEME}\n{_CSS}</style></head><body>{body}</body></html>"
    )


def _embedded(logo: Logo | None) -> str:
    """The logo as an image that needs no other file, or nothing if it is not on this machine."""
    file = logo.file() if logo else None
    if file is None:
        return ""
    content = b64encode(read_bytes(file, limits.DOCUMENT_BYTES)).decode()
    # A browser tells all but SVG by their content.
    kind = "image/svg+xml" if file.suffix.lower() == ".svg" else "image/png"
    return f'<img alt="" src="data:{kind};base64,{content}">'


def _css_string(text: str) -> str:
    return '"' + re.sub(r"[^\w ]", lambda sign: f"\\{ord(sign[0]):06x} ", text) + '"'
