"""MkDocs has one navigation for a site. This shows it in one language at a time.

The site's own sections are kept and changed in place, because other plugins subclass them and themes compare them.
"""

from collections.abc import Iterable, Iterator
from typing import Any

from mkdocs.structure.nav import Navigation
from mkdocs.structure.pages import Page

from .languages import language_of


class Navigations:
    def __init__(self, site: Navigation, hubs: list[Page], pages: Iterable[Page], languages: list[str]) -> None:
        """`pages` has those outside the navigation as well: a blog's post has a parent, but is no one's child."""
        self._languages = languages
        self._hubs = {id(hub) for hub in hubs}
        self._children: dict[int, list[Any]] = {}  # each section's, in all languages
        self._dissolved: set[int] = set()
        self._items = list(self._arranged(site.items, None))
        for item in (step for page in pages for step in (page, *page.ancestors)):
            while item.parent is not None and id(item.parent) in self._dissolved:
                item.parent = item.parent.parent
        for hub in hubs:
            hub.parent = hub.previous_page = hub.next_page = None

    def show(self, code: str, hubs: list[Page], page: Page | None) -> Navigation:
        """The archive's own pages, then the site's pages that are in this language or in none."""
        items = list(self._shown(self._items, code))
        pages = list(_pages(items))
        navigation = Navigation([*hubs, *items], [*hubs, *pages])
        navigation.homepage = hubs[0]
        at = next((index for index, other in enumerate(pages) if other is page), None)
        if page is not None and at is not None:
            page.previous_page = pages[at - 1] if at else None
            page.next_page = pages[at + 1] if at + 1 < len(pages) else None
        return navigation

    def _arranged(self, items: Iterable[Any], parent: Any) -> Iterator[Any]:
        """Without the archive's own pages, and with the pages of a language's folder in that folder's place."""
        for item in items:
            item.parent = parent
            is_hub, children = id(item) in self._hubs, item.children
            if item.is_section and (is_hub or self._is_language_folder(item)):
                if item.is_page:  # section-index has made one of the folder and its first page
                    item.is_section, item.children = False, None
                    vars(item).pop("title", None)
                    yield from () if is_hub else (item,)
                else:
                    self._dissolved.add(id(item))
                yield from self._arranged(children, parent)
            elif not is_hub:
                if item.is_section:
                    self._children[id(item)] = list(self._arranged(children, item))
                yield item

    def _is_language_folder(self, section: Any) -> bool:
        name = str(section.title).lower().replace(" ", "-")
        return all((language_of(page, self._languages) or "/").lower() == name for page in _pages([section])) and any(
            name == code.lower() for code in self._languages
        )

    def _shown(self, items: list[Any], code: str) -> Iterator[Any]:
        for item in items:
            if item.is_section:
                item.children = list(self._shown(self._children[id(item)], code))
            if item.is_page and language_of(item, self._languages) not in (code, None):
                yield from item.children or ()
            elif item.is_page or item.children or not item.is_section:
                yield item


def _pages(items: Iterable[Any]) -> Iterator[Page]:
    for item in items:
        if item.is_page:
            yield item
        yield from _pages(item.children or ())
