"""MkDocs has one language for a site. These give each page its own."""

import re

from jinja2 import Environment
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.localization import install_translations, parse_locale
from mkdocs.structure.pages import Page


def language_of(page: Page, languages: list[str]) -> str | None:
    """The language whose folder holds the page."""
    folder = page.file.src_uri.partition("/")[0]
    return folder if folder in languages else None


def switch_theme(config: MkDocsConfig, environment: Environment, code: str) -> None:
    """Translate the theme's own labels: Material reads `language`, the built-in themes `locale`."""
    theme = config.theme
    if "language" in theme:
        choices = (code, code.partition("-")[0])
        theme["language"] = next(
            (c for c in choices if _has_template(environment, f"partials/languages/{c}.html")), "en"
        )
    else:
        theme["locale"] = parse_locale(code.replace("-", "_"))
        install_translations(environment, theme["locale"], theme.dirs)


def _has_template(environment: Environment, name: str) -> bool:
    try:
        environment.get_template(name)
    except LookupError:
        return False
    return True


def with_html_lang(html: str, code: str) -> str:
    """Pagefind and screen readers go by `<html lang>`, whatever the theme made of it."""

    def tag(match: re.Match[str]) -> str:
        others = re.sub(r"""\slang=("[^"]*"|'[^']*'|[^\s>]*)""", "", match[1])
        return f'<html lang="{code}"{others}>'

    return re.sub(r"<html\b([^>]*)>", tag, html, count=1)
