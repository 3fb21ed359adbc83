"""One state of the site, whose files are written as they are asked for."""

import os
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import lru_cache

from ...problems import NoticeError
from ..contents import Part
from ..site_folder import SiteFolder

_PARTS_KEPT = 16  # a part may have thousands of files, of which a browser asks for a few in turn


class Edition:
    """For one thread at a time."""

    def __init__(self, site: SiteFolder, parts: Iterable[Part], own_files: Iterable[str]) -> None:
        """Raises, as a build does, if one of the site's `own_files` has a name that a part needs."""
        self._site = site
        self._parts: dict[str, list[Part]] = defaultdict(list)
        for part in parts:
            for place in part.places:
                self._parts[place].append(part)
        self._made = lru_cache(_PARTS_KEPT)(lambda part: dict(part.files()))
        self._written: set[str] = set()
        for name in own_files:
            self.write(name)

    def write(self, name: str) -> None:
        """Put the file in the site's folder, if the archive has one of that name."""
        if name in self._written:
            return
        for part in (part for place in _places(name) for part in self._parts.get(place, ())):
            if (content := self._made(part).get(name)) is not None:
                self._site.write(name, content)
                if clashes := self._site.take_clashes():
                    raise NoticeError(clashes)
                self._written.add(name)
                return

    def withdraw(self) -> None:
        """Under `--dirty` nothing else would remove these files."""
        for name in self._written:
            with suppress(FileNotFoundError):
                os.unlink(self._site.path(name))


def _places(name: str) -> Iterator[str]:
    """The name, then each folder around it."""
    yield name
    while name := name.rpartition("/")[0]:
        yield f"{name}/"
