"""Templates, and the place on the site that one is rendered for."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

from markupsafe import Markup

from ...config.settings import Settings
from ...results import addresses
from ...text.identifiers import contract_anchor
from ..language import Language
from ..references import References
from .code_links import linked_change, linked_labels
from .prose import to_html
from .templating import Code, Templates

ASSETS = "assets/notice-archive/"


class Page(NamedTuple):
    """A generated page, before the theme is put around it."""

    language: str
    address: str
    section: str  # the entry of the navigation that it falls under
    title: str
    description: str
    body: Callable[[], str]  # it renders the template, which a build does for many pages in a row


@dataclass(frozen=True)
class PageLinks:
    """Where a page is. Links are relative, so the site works under any sub-path."""

    language: str
    root: str  # from the page to the site's root
    index: str  # what follows a folder's address: "index.html" without directory URLs

    def link(self, address: str) -> str:
        return self.root + address + (self.index if address.endswith("/") else "")

    def page(self, name: str = "") -> str:
        return self.link(f"{self.language}/{name}")

    def notice(self, slug: str) -> str:
        return self.link(addresses.notice_page(self.language, slug))

    def company(self, isin: str) -> str:
        return self.link(addresses.company_page(self.language, isin))

    def contract(self, code: str) -> str:
        return self.link(addresses.contract_page(self.language, code))

    def with_links(self, change: str, own: str = "") -> Markup:
        return linked_change(change, self.contract, own)

    def labels_with_links(self, labels: str) -> Markup:
        return linked_labels(labels, self.contract)


class Renderer:
    """Renders in one language."""

    def __init__(
        self, language: Language, languages: list[Language], index: str, references: References, code: Code
    ) -> None:
        settings = language.settings
        self._references = references
        self.language, self._languages, self._index = language, languages, index
        self.templates = Templates(
            settings.overrides_path / "templates" if settings.overrides_path else None,
            language.messages,
            {
                "language": language,
                "t": language.say,
                "settings": settings,
                "prose": self.prose,
                "anchor": contract_anchor,
            },
            {"number": language.number, "day": language.day},
            code,
        )

    def place(self, address: str, root: str | None = None) -> PageLinks:
        return PageLinks(self.language.code, "../" * address.count("/") if root is None else root, self._index)

    def fragment(self, template: str, place: PageLinks, /, **context: Any) -> Markup:
        return Markup(
            self._references.resolved(self.templates.render(template, context | {"place": place}), place.notice)
        )

    def body(self, template: str, address: str, counterparts: dict[str, str] | None = None, /, **context: Any) -> str:
        """A template inside the archive's own frame. The language switch leads to `counterparts`."""
        name = address.partition("/")[2]
        switch = [
            (other, counterparts[other.code] if counterparts else f"{other.code}/{name}") for other in self._languages
        ]
        place = self.place(address)
        context |= {"place": place, "switch": switch, "content": template}
        context["body"] = Markup(self.templates.render(template, context))
        html = self.templates.render("page.html", context)
        return self._references.resolved(html, place.notice)

    def page(self, template: str, name: str, section: str, title: str, about: str = "", /, **context: Any) -> Page:
        address = f"{self.language.code}/{name}"
        body = partial(self.body, template, address, title=title, **context)
        return Page(self.language.code, address, section, title, about or title, body)

    def prose(self, texts: dict[str, str]) -> Markup:
        """An author's text in this language, or in another and marked so."""
        text, foreign = self.language.translation(texts)
        if foreign is None:
            return to_html(text)
        note = self.language.say("prose.untranslated", language=self.language.name_of(foreign))
        return Markup('<p class="na-untranslated">{}</p><div lang="{}">{}</div>').format(note, foreign, to_html(text))


def renderers_for(settings: Settings, index: str, references: References) -> dict[str, Renderer]:
    languages = [Language(name, settings) for name in settings.languages]
    code = Code()
    return {each.code: Renderer(each, languages, index, references, code) for each in languages}


def asset_tags(root: str) -> str:
    return (
        f'<link rel="stylesheet" href="{root}{ASSETS}archive.css">'
        f'<link rel="stylesheet" media="print" href="{root}{ASSETS}print.css">'
        f'<script type="module" src="{root}{ASSETS}archive.js"></script>'
    )
