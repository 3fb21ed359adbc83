"""One MkDocs build of the archive: its hub pages, the site's written pages, and the rest at the end."""

from collections.abc import Callable
from copy import copy
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from jinja2 import Environment
from markupsafe import Markup
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import Files
from mkdocs.structure.nav import Navigation
from mkdocs.structure.pages import Page
from mkdocs.utils import normalize_url

from ...parallel import collector_paused
from ...problems import Problem
from ..contents import Part, Theme, page_addresses, parts_of
from ..links import Target
from ..pages.prose import words_of
from ..pages.rendering import asset_tags
from ..publication import Publication
from ..search.word_index import WrittenPage
from ..site_folder import SiteFolder
from . import frames
from .hubs import add_hubs, published, source_of
from .languages import language_of, switch_theme, with_html_lang
from .leftovers import remove_leftovers
from .navigation import Navigations
from .sitemap import sitemap

_NOT_FOUND = '{% extends "404.html" %}{% block content %}{{ notice_archive }}{% endblock %}'


class Build:
    navigation: Navigation
    _environment: Environment
    _navigations: Navigations

    def __init__(self, publication: Publication, config: MkDocsConfig) -> None:
        self.publication, self._config = publication, config
        self._languages = publication.settings.languages
        self._files = Files([])
        self._hubs: dict[str, str] = {}  # a hub's name, by its file
        self.written: list[WrittenPage] = []
        self._addresses: list[str] = []
        self._context: dict[str, Any] = {}
        self._hide = ["toc", *(["navigation"] if "navigation.tabs" in (config.theme.get("features") or ()) else [])]

    def add_hubs(self, files: Files) -> None:
        self._hubs = add_hubs(files, self.publication, self._config)
        remove_leftovers(SiteFolder(Path(self._config.site_dir)), files, self._languages)

    def start_rendering(self, environment: Environment, files: Files) -> None:
        """Every page has been read by now, and other plugins have added theirs."""
        self._environment, self._files = environment, files
        hubs = [hub for code in self._languages for hub in self._hub_pages(code).values()]
        pages = (file.page for file in files if file.page)
        self._navigations = Navigations(self.navigation, hubs, pages, self._languages)

    def target(self, page: Page, warn: Callable[[str], None]) -> Target:
        def report(reference: str, reason: str) -> None:
            source = page.file.content_string
            line = source.count("\n", 0, max(source.find(reference), 0)) + 1
            warn(str(Problem.at(source_of(page.file), line, f"{reference} {reason}")))

        return Target(self.publication, self.publication.renderers[self._code(page)].place(page.url), report)

    def fill(self, context: Any, page: Page) -> None:
        """Give a real page its language, its navigation and the archive's part of its content."""
        code, hub = self._code(page), self._hubs.get(page.file.src_uri)
        renderer, listings = self.publication.renderers[code], self.publication.listings
        self._addresses.append(page.url)
        if hub is None:
            title, text = words_of(page.title or ""), words_of(page.content or "")
            if not (isinstance(search := page.meta.get("search"), dict) and search.get("exclude")):
                codes = [code] if language_of(page, self._languages) else self._languages
                self.written += (WrittenPage(each, page.url, title, text.removeprefix(title)) for each in codes)
            counterparts = {other: self._counterpart(page, other) for other in self._languages}
            page.content = renderer.body("written.html", page.url, counterparts, text=Markup(page.content))
        else:
            folder = page.file.dest_uri.removesuffix("index.html")
            written = page.content or ""
            made = listings.hub(hub, renderer, written) if hub else listings.front(renderer, folder, written)
            page.content = made.body()
            page.meta.setdefault("hide", self._hide)
        self._localise(context, page, code)
        self._context = dict(context)

    def finish_page(self, html: str, page: Page) -> str:
        return _with_assets(with_html_lang(html, self._code(page)), "../" * page.url.count("/"))

    def prepare_template(self, context: Any) -> None:
        """Static templates, such as the 404 page, are in the first language."""
        self._localise(context, None, self._languages[0])

    def not_found(self, html: str, context: Any) -> str:
        custom = self._config.theme.custom_dir
        if custom and Path(custom, "404.html").is_file():
            return html
        root = context["base_url"].rstrip("/") + "/"
        parts = [r.fragment("not_found.html", r.place("", root)) for r in self.publication.renderers.values()]
        html = self._environment.from_string(_NOT_FOUND).render(context, notice_archive=Markup("").join(parts))
        return _with_assets(html, root)

    def own_files(self) -> dict[str, str]:
        """The source of each file that MkDocs writes."""
        return {file.dest_uri: source_of(file) for file in published(self._files)}

    def site(self) -> SiteFolder:
        return SiteFolder(Path(self._config.site_dir), self.own_files())

    def parts(self) -> list[Part]:
        """All that is left to write once MkDocs has written its pages."""
        own = {name.lower() for name in self.own_files()}
        theme = Theme("index.html", frames.Frames(self._languages, self._frame).around, own.__contains__)
        with collector_paused():
            parts = parts_of(self.publication, theme)
        return [sitemap(self.publication.settings.site_url, self._addresses + page_addresses(parts, theme)), *parts]

    def _frame(self, code: str, section: str, address: str) -> str:
        config, hub = self._config, self._hub_pages(code)[section]
        # The frame has its hub's source: other plugins look up by it what they made in the hooks that a frame skips.
        file = copy(hub.file)
        file.dest_uri, file.edit_uri = f"{address}index.html", None
        file.url = address if config.use_directory_urls else file.dest_uri
        page = Page(frames.TITLE, file, config)
        page.markdown, page.content = "", frames.BODY
        page.meta = {"title": frames.TITLE, "description": frames.DESCRIPTION, "hide": self._hide}
        if "social" in hub.meta:  # it says whether the hub has a card
            page.meta["social"] = hub.meta["social"]
        context = self._context | {
            "page": page,
            "base_url": ("../" * address.count("/")).rstrip("/"),
            "extra_css": [normalize_url(path, page) for path in config.extra_css],
            "extra_javascript": [normalize_url(str(script), page) for script in config.extra_javascript],
        }
        hub.active = True
        self._localise(context, page, code)
        html = self._environment.get_template("main.html").render(context)
        hub.active = False
        # Other plugins may rewrite the frame, as they do any page; this plugin's own hook is among them.
        return config.plugins.on_post_page(html, page=page, config=config)

    def _localise(self, context: Any, page: Page | None, code: str) -> None:
        switch_theme(self._config, self._environment, code)
        hubs = list(self._hub_pages(code).values())
        context["nav"] = self._navigations.show(code, hubs, page)
        newest = self.publication.summaries[0].issued if self.publication.summaries else "1970-01-01"
        context["build_date_utc"] = datetime.fromisoformat(newest).replace(tzinfo=UTC)  # some themes print it

    def _hub_pages(self, code: str) -> dict[str, Page]:
        files = ((name, self._files.src_uris[uri]) for uri, name in self._hubs.items() if uri.startswith(f"{code}/"))
        return {name: file.page for name, file in files if file.page}

    def _code(self, page: Page) -> str:
        return language_of(page, self._languages) or self._languages[0]

    def _counterpart(self, page: Page, code: str) -> str:
        """The same page in another language if there is one, and else that language's front page."""
        own = language_of(page, self._languages)
        twin = self._files.get_file_from_path(code + page.file.src_uri.removeprefix(own)) if own else None
        return twin.url.removesuffix("index.html") if twin and twin.page else f"{code}/"


def _with_assets(html: str, root: str) -> str:
    return html.replace("</head>", f"{asset_tags(root)}</head>", 1)
