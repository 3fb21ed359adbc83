"""Watches all that the site is made from, in place of MkDocs' own watcher.

That one starts after the first build, and gives up for good on a path that goes away for a moment, as in a checkout.
This one polls too, but a look at a large archive takes a fifth of the time.
"""

import os
import threading
import time
from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager, suppress
from pathlib import Path
from typing import TYPE_CHECKING

from watchdog.events import FileModifiedEvent, FileSystemEventHandler

from ...notices.files.folder import list_folder

if TYPE_CHECKING:  # a build has no use for the server
    from mkdocs.livereload import LiveReloadServer

Sight = list[object]  # equal from one look to the next if nothing has changed
Look = Callable[[Path], Sight]

_SHORTEST_REST = 0.1  # seconds
_RESTS_PER_LOOK = 2


class Watcher:
    def __init__(self) -> None:
        self._seen: dict[tuple[Path, Look], Sight] = {}
        self._has_missed = False
        self._handler: FileSystemEventHandler | None = None
        self._stopped = threading.Event()

    @property
    def has_paths(self) -> bool:
        return bool(self._seen)

    def follow(self, path: Path, look: Look) -> None:
        """Watch a path from now on. Call this before it is read, so that no change falls in between.

        The path is kept as it is named, so a link in it may be pointed elsewhere, and it need not exist.
        """
        if (path, look) not in self._seen:
            self._seen[path, look] = look(path)

    def missed_a_change(self) -> None:
        """Rebuild at the first look, since a file changed before it could be followed."""
        self._has_missed = True

    def start(self, server: "LiveReloadServer", turn: AbstractContextManager[object]) -> None:
        """Take the paths over from the server. It looks only while it holds `turn`, so as not to slow a rebuild.

        MkDocs has no call that asks for a rebuild. It hands that to its `observer`, for which this stands in.
        """
        observer = server.observer
        for path in dict.fromkeys(str(path) for path, _ in self._seen):
            with suppress(KeyError):  # it did not watch this one
                server.unwatch(path)
            try:
                server.observer = self  # type: ignore[assignment]
                server.watch(path)
            finally:
                server.observer = observer
        threading.Thread(target=self._poll, args=(turn,), daemon=True).start()

    def schedule(self, handler: FileSystemEventHandler, path: str, recursive: bool) -> None:
        self._handler = handler  # those of all paths do the same

    def stop(self) -> None:
        self._stopped.set()

    def _poll(self, turn: AbstractContextManager[object]) -> None:
        rest = _SHORTEST_REST
        while not self._stopped.wait(rest):
            with turn:
                start = time.thread_time()
                has_changed = self._look_again()
                rest = max(_SHORTEST_REST, _RESTS_PER_LOOK * (time.thread_time() - start))
            if has_changed and self._handler:
                self._handler.dispatch(FileModifiedEvent("the archive's files"))

    def _look_again(self) -> bool:
        before = self._seen.copy()
        now = {(path, look): look(path) for path, look in before}
        self._seen.update(now)
        has_missed, self._has_missed = self._has_missed, False
        return has_missed or now != before


def notice_files(folder: Path) -> Sight:
    """What a build would find in the notices folder. An editor's own files are no reason for one."""
    listing = list_folder(folder)
    return [*listing.problems, *_states([*listing.notices, *listing.others])]


def all_files(path: Path) -> Sight:
    """A file, or each file in a folder and in those that it links to."""
    if not os.path.isdir(path):
        return _states([os.fspath(path)])
    files: list[str] = []
    visited: set[str] = set()
    for folder, subfolders, names in os.walk(path, followlinks=True):
        real = os.path.realpath(folder)
        if real in visited:  # links may go round in a circle
            subfolders.clear()
        visited.add(real)
        subfolders.sort()
        files += (os.path.join(folder, name) for name in sorted(names))
    return ["a folder", *_states(files)]


def _states(paths: Iterable[str]) -> Sight:
    seen: Sight = []
    for path in paths:
        with suppress(OSError, ValueError):
            status = os.stat(path)
            seen += path, status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino
    return seen
