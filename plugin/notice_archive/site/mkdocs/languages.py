"""MkDocs has one language and one navigation for a site. These give each page its own."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from jinja2 import Environment
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.localization import install_translations, parse_locale
from mkdocs.structure.nav import Navigation, Section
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


def navigation_for(
    page: Page | None, site: Navigation, hubs: list[Page], code: str, languages: list[str]
) -> Navigation:
    """The archive's own pages, then the site's pages that are in this language or in none."""

    def keep(items: Iterable[Any]) -> Iterator[Any]:
        for item in items:
            if item.is_section:
                children = list(keep(item.children))
                if item.title.lower().replace(" ", "-") == code.lower():  # the language's folder itself
                    yield from children
                elif children:
                    section = Section(item.title, children)
                    section.active = any(child.active for child in children)
                    yield section
            elif not item.is_page or (
                language_of(item, languages) in (code, None) and not any(item is h for h in hubs)
            ):
                yield item

    items = [*hubs, *keep(site.items)]
    pages = list(_pages(items))
    navigation = Navigation(items, pages)
    navigation.homepage = hubs[0]
    if page is None:
        return navigation
    at = next((index for index, other in enumerate(pages) if other is page and index >= len(hubs)), None)
    page.previous_page = pages[at - 1] if at and at > len(hubs) else None
    page.next_page = pages[at + 1] if at and at + 1 < len(pages) else None
    return navigation


def _pages(items: Iterable[Any]) -> Iterator[Page]:
    for item in items:
        if item.is_page:
            yield item
        elif item.is_section:
            yield from _pages(item.children)
