"""A folder that is being written."""

import ntpath
import os
import sys
from collections.abc import Iterable, Mapping
from pathlib import Path

from ..problems import Problem, refusal

_NEW_FILE = os.O_WRONLY | os.O_CREAT | os.O_TRUNC | getattr(os, "O_BINARY", 0)


class SiteFolder:
    def __init__(self, folder: Path, taken: Mapping[str, str] | None = None) -> None:
        """`taken` has the source of each file that the site has written by itself. Those are never replaced."""
        self.folder = folder.absolute()
        self._prefix = os.path.join(any_name(self.folder), "")
        self._made: set[str] = set()
        self._taken = {name.lower(): (name, source) for name, source in (taken or {}).items()}
        self._clashes: list[Problem] = []

    def path(self, name: str) -> str:
        return self._prefix + name.replace("/", os.sep)

    def write(self, name: str, content: str | bytes) -> None:
        path, data = self.path(name), content.encode() if isinstance(content, str) else content
        if (own := self._taken.get(name.lower())) and os.path.exists(path):  # some disks ignore case
            self._clashes.append(clash(own[1], name))
            return
        try:
            if (folder := path.rpartition(os.sep)[0]) not in self._made:
                try:
                    os.mkdir(folder)
                except OSError:  # it exists, or its parent does not
                    os.makedirs(folder, exist_ok=True)
                self._made.add(folder)
            _write(path, data)
        except OSError as error:
            if not (in_the_way := [clash(source, own) for own, source in self._taken.values() if nests(own, name)]):
                raise refusal(self.folder / name, 1, f"the file cannot be written: {error.strerror}") from None
            self._clashes += in_the_way

    def write_all(self, files: Iterable[tuple[str, str | bytes]]) -> None:
        for name, content in files:
            self.write(name, content)

    def reserve(self, folder: str) -> None:
        """For a folder that another program fills."""
        self._clashes += (clash(source, folder) for own, source in self._taken.values() if nests(own, folder))

    def take_clashes(self) -> list[Problem]:
        """The site's own files that have stood in the way in this process, since the last call."""
        found, self._clashes = self._clashes, []
        return found


def _write(path: str, data: bytes) -> None:
    """Without a file object, which costs more than writing a small file does."""
    descriptor = os.open(path, _NEW_FILE, 0o666)
    try:
        rest = memoryview(data)
        while rest:
            rest = rest[os.write(descriptor, rest) :]
    finally:
        os.close(descriptor)


def clash(source: str | Path, name: str) -> Problem:
    address = name.removesuffix("index.html")
    what = "folder or file" if address == name else "page"
    return Problem.at(source, 1, f"{address or '/'} is the archive's own {what}: rename this one")


def nests(one: str, other: str) -> bool:
    """Whether two names cannot both be files: they are equal, or one would be a folder of the other."""
    return f"{one}/".startswith(f"{other}/") or other.startswith(f"{one}/")


def any_name(folder: Path) -> str:
    """The folder's path in the form under which Windows allows any name, also `CON.json` for the contract CON."""
    return extended_path(os.path.abspath(folder)) if sys.platform == "win32" else os.fspath(folder)


def extended_path(path: str) -> str:
    path = ntpath.normpath(path)
    if path.startswith(("\\\\?\\", "\\\\.\\")):
        return path
    return "\\\\?\\UNC" + path[1:] if path.startswith("\\\\") else "\\\\?\\" + path
