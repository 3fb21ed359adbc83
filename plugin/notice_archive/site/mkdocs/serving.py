"""`mkdocs serve`: a file is written just before MkDocs' server looks for it.

That server still sends it, so live reload, content types and redirects are its own. MkDocs has no hook for a request
or around a rebuild. So this wraps the server's WSGI application, and its `builder`, which is open but undocumented.
"""

import logging
import posixpath
import threading
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment
from zlib import crc32

import click
from mkdocs.exceptions import PluginError
from mkdocs.plugins import get_plugin_logger

from ...parallel import collector_paused
from ..contents import Part
from ..preview.background_index import BackgroundIndex
from ..preview.edition import Edition
from ..serve_cache import ServeCache
from ..writing import reserve_index
from .build import Build
from .compiled_theme import CompiledTheme
from .reporting import complaints, problem_page, reported

if TYPE_CHECKING:  # a build has no use for the server
    from mkdocs.livereload import LiveReloadServer

log = get_plugin_logger("notice-archive")


def will_reload() -> bool:
    """Whether `on_serve` is sure to come. MkDocs skips it without live reload, and tells only its own command."""
    context = click.get_current_context(silent=True)
    return bool(context and context.params.get("livereload"))


class Serving:
    def __init__(self) -> None:
        self.cache, self.theme = ServeCache(), CompiledTheme()
        self.lock = threading.Lock()  # held for a rebuild, and to make a file
        self._rebuilds = 0
        self._edition: Edition | None = None
        self._problem: str | None = None
        self._index: BackgroundIndex | None = None
        self._index_folders: tuple[str, ...] = ()

    def publish(self, build: Build) -> None:
        site, publication = build.site(), build.publication
        self._index_folders = reserve_index(site, publication)
        parts = build.parts()
        if not (self._index and self._index.holds_for(publication, build.written)):
            if self._index:
                self._index.stop()
            self._index = BackgroundIndex(publication, build.written)
        self._edition = Edition(site, [*parts, Part(self._index_folders, self._index.files)], build.own_files())

    def attach(self, server: "LiveReloadServer") -> None:
        logger = logging.getLogger(type(server).__module__.partition(".")[0])  # MkDocs' or ProperDocs'
        server.builder = partial(self._rebuild, server.builder, logger)
        server.set_app(partial(self._respond, server, server.get_app() or server.serve_request))

    def stop(self) -> None:
        if self._index:
            self._index.stop()
            self._index.wait()

    def _rebuild(self, builder: Callable[..., None], logger: logging.Logger, *arguments: Any) -> None:
        """Never fails, or MkDocs would leave every request waiting, and the old figures on the screen."""
        with self.lock, collector_paused(), complaints(logger) as said:
            self._rebuilds += 1
            edition, self._edition, self._problem = self._edition, None, None
            try:
                if edition:
                    edition.withdraw()
                builder(*arguments)
            except Exception as error:
                is_abort = isinstance(error, click.ClickException)
                if not (is_abort and said):  # otherwise MkDocs has said why
                    log.error(str(error), exc_info=not is_abort)
                self._problem = "\n".join(said) or str(error)

    def _respond(
        self, server: "LiveReloadServer", send: WSGIApplication, request: WSGIEnvironment, start: StartResponse
    ) -> Iterable[bytes]:
        path = request["PATH_INFO"].encode("latin-1").decode("utf-8", "ignore")
        if path.startswith("/livereload/") or not f"{path}/".startswith(server.mount_path):
            return send(request, start)
        name = posixpath.normpath(f"/{path[len(server.mount_path) :]}").lstrip("/")
        head: list[Any] = []
        while True:
            rebuilds, problem = self._prepare(name, Path(server.root))
            instead = {"PATH_INFO": (server.mount_path + problem).encode().decode("latin-1")} if problem else {}
            body = send(request | instead, lambda *given: head.append(given))  # type: ignore[arg-type]
            with self.lock:
                if rebuilds == self._rebuilds:
                    status, headers = head[-1]
                    start("500 Internal Server Error" if problem else status, headers)
                    return body
            if hasattr(body, "close"):  # a rebuild came between the writing and the sending
                body.close()

    def _prepare(self, name: str, root: Path) -> tuple[int, str | None]:
        """Writes the file or folder's page. Gives the count of rebuilds, and a page to send instead if it failed."""
        while True:
            with self.lock:
                index = self._index if self._edition and f"{name}/".startswith(self._index_folders) else None
                if index is None or index.is_done:
                    problem = self._problem or self._write(name)
                    return self._rebuilds, problem and _written_page(problem, root)
            index.wait()  # without the lock, so that other requests and the next rebuild go on

    def _write(self, name: str) -> str | None:
        try:
            with reported():
                if self._edition:  # there is none once the plugin is taken out of mkdocs.yml
                    self._edition.write(name)
                    self._edition.write(f"{name}/index.html")
        except Exception as error:  # an override's template can raise anything
            log.error(f"{name}: {error}", exc_info=not isinstance(error, PluginError))
            return str(error) or repr(error)
        return None


def _written_page(problem: str, root: Path) -> str:
    page = problem_page(problem).encode(errors="replace")
    path = root / f"notice-archive-fault-{crc32(page)}.html"
    if not path.exists():  # another request may be reading it
        path.write_bytes(page)
    return path.name
