"""The MkDocs plugin: hooks only. `site.mkdocs.build` does the work, and `config.settings` has the options."""

import atexit
import gc
import time
from collections.abc import Callable
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Any

from jinja2 import Environment
from mkdocs.config.base import Config, ConfigErrors, ConfigWarnings
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.plugins import BasePlugin, CombinedEvent, event_priority, get_plugin_logger
from mkdocs.structure.files import Files
from mkdocs.structure.nav import Navigation
from mkdocs.structure.pages import Page
from mkdocs.utils.templates import TemplateContext

from .parallel import Progress, collector_paused

with collector_paused(lasting=True):
    from .config.config_file import settings_for
    from .config.own_folders import keep_apart, own_folders
    from .problems import counted
    from .site.links import NoticeLinks
    from .site.mkdocs.build import Build
    from .site.mkdocs.reporting import reported
    from .site.mkdocs.serving import Serving, will_reload
    from .site.mkdocs.sources import follow_sources
    from .site.mkdocs.watcher import Watcher
    from .site.publication import Publication
    from .site.writing import write_site

if TYPE_CHECKING:  # a build has no use for the server
    from mkdocs.livereload import LiveReloadServer

log = get_plugin_logger("notice-archive")


class _Options(Config):  # type: ignore[no-untyped-call]
    """Empty: the options are validated in `on_config`, where a problem can be given its line."""


class NoticeArchivePlugin(BasePlugin[_Options]):  # type: ignore[no-untyped-call]
    _build: Build
    _is_served = False
    _serving: Serving | None = None  # while files are made on request
    _watcher: Watcher | None = None

    def on_startup(self, *, command: str, dirty: bool) -> None:
        """MkDocs keeps a plugin that has this hook from one rebuild to the next."""
        self._is_served = command == "serve"
        self._watcher = Watcher() if will_reload() else None
        self._serving = Serving() if self._is_served and will_reload() else None
        # As Python ends, it searches all objects for cycles, several times. That is a tenth of a small build.
        atexit.register(gc.freeze)

    def on_shutdown(self) -> None:
        if self._watcher:
            self._watcher.stop()
        if self._serving:
            self._serving.stop()
        self._serving = self._watcher = None
        vars(self).pop("_build", None)

    def load_config(
        self, options: dict[str, Any], config_file_path: str | None = None
    ) -> tuple[ConfigErrors, ConfigWarnings]:
        self._options = options
        self._links = NoticeLinks()
        return super().load_config({}, config_file_path)

    @event_priority(-100)  # after mike and offline, which change the site's addresses
    def on_config(self, config: MkDocsConfig) -> None:
        # MkDocs empties site_dir right after this phase, so every notice is checked now.
        with reported():
            file = Path(config.config_file_path or "mkdocs.yml")
            if self._watcher:
                follow_sources(self._watcher, self._options, config)
            settings = settings_for(self._options, file, config.site_name, config.site_url)
            folders = own_folders(settings)
            if config.theme.custom_dir:
                folders[Path(config.theme.custom_dir)] = "the theme's overrides"
            site_dir = Path(config.site_dir)
            # MkDocs empties the folder but for the links in it, and would write through those.
            for output in (site_dir, *filter(Path.is_symlink, site_dir.glob("*"))):
                keep_apart(output, folders)
            publication = Publication(
                settings,
                directory_urls=config.use_directory_urls,
                progress=_progress("checked"),
                cache=self._serving.cache if self._serving else None,
            )
        for doubt in publication.doubts:  # not a warning, which would fail a strict build of a legal notice
            log.info(doubt)
        if not self._serving:
            publication.renderers[settings.languages[0]].templates.compile_meanwhile()
        self._build = Build(publication, config)
        others = [entry for entry in config.markdown_extensions if entry not in ("notice_links", self._links)]
        config["markdown_extensions"] = [*others, self._links]

    def on_serve(self, server: "LiveReloadServer", /, *, config: MkDocsConfig, builder: Callable[..., Any]) -> None:
        if self._is_served:
            self._serving = self._serving or Serving()
            self._serving.attach(server)
        if self._watcher is None:  # a program has started the server, and not MkDocs' command
            self._watcher = Watcher()
            follow_sources(self._watcher, self._options, config)
        self._watcher.start(server, self._serving.lock if self._serving else nullcontext())

    @event_priority(-75)  # after a blog has added its pages, and before the navigation is made from files
    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> None:
        with reported():
            self._build.add_hubs(files)

    @event_priority(-100)  # after other plugins have arranged the navigation
    def on_nav(self, nav: Navigation, /, *, config: MkDocsConfig, files: Files) -> None:
        self._build.navigation = nav

    def on_page_markdown(self, markdown: str, /, *, page: Page, config: MkDocsConfig, files: Files) -> None:
        self._links.target = self._build.target(page, log.warning)

    @event_priority(-100)  # the environment as other plugins leave it
    def on_env(self, env: Environment, /, *, config: MkDocsConfig, files: Files) -> None:
        if self._serving and env.bytecode_cache is None:
            env.bytecode_cache = self._serving.theme
        self._build.start_rendering(env, files)

    def on_template_context(self, context: TemplateContext, /, *, template_name: str, config: MkDocsConfig) -> None:
        self._build.prepare_template(context)
        self._template_context = context

    @event_priority(100)  # this replaces the page, so others must come after
    def on_post_template(self, output: str, /, *, template_name: str, config: MkDocsConfig) -> str:
        with reported():
            return self._build.not_found(output, self._template_context) if template_name == "404.html" else output

    @event_priority(100)  # before a blog converts its posts again, as excerpts on this page
    def _aim_links(self, context: TemplateContext, /, *, page: Page, config: MkDocsConfig, nav: Navigation) -> None:
        self._links.target = self._build.target(page, log.debug)  # each post has had its warnings

    @event_priority(-100)  # after the search plugin has read the page, which keeps notices out of its index
    def _fill(self, context: TemplateContext, /, *, page: Page, config: MkDocsConfig, nav: Navigation) -> None:
        with reported():
            self._build.fill(context, page)

    on_page_context = CombinedEvent(_aim_links, _fill)

    @event_priority(100)  # before a minifier drops the </head> that this looks for
    def on_post_page(self, output: str, /, *, page: Page, config: MkDocsConfig) -> str:
        return self._build.finish_page(output, page)

    @event_priority(-100)  # last, so that the totals cover what other plugins write
    def on_post_build(self, *, config: MkDocsConfig) -> None:
        build = self._build
        with reported():
            if self._serving:
                self._serving.publish(build)
                log.info(f"{counted(len(build.publication.notices), 'notice')}; each page is made when it is asked for")
            else:
                log.info(
                    write_site(build.site(), build.publication, build.parts(), build.written, _progress("written"))
                )


def _progress(verb: str) -> Progress:
    """Reports every two seconds, so a short build says nothing."""
    last = time.monotonic()

    def report(done: int, total: int) -> None:
        nonlocal last
        if time.monotonic() - last >= 2:
            last = time.monotonic()
            log.info(f"{100 * done // total}% of the notices {verb}")

    return report
