"""Writes every part of a site, and its word index."""

import os
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from ..parallel import Progress, collector_paused, in_batches
from ..problems import NoticeError, Problem, counted
from ..results import addresses
from .contents import Part
from .publication import Publication
from .search.word_index import WrittenPage, indexing
from .site_folder import SiteFolder

_PILE_BYTES = 1_000_000


class _Written(NamedTuple):
    sizes: dict[str, int]  # of one part's files, by name
    clashes: list[Problem]
    manifest: bytes  # held back, if the part has it


def write_site(
    site: SiteFolder,
    publication: Publication,
    parts: list[Part],
    written: list[WrittenPage],
    progress: Progress | None = None,
) -> str:
    """Returns the totals of the site's folder. Sizes are noted on the way, which spares a walk through it all."""

    index_folders = reserve_index(site, publication)
    sizes = _sizes(site, "")
    clashes: list[Problem] = []
    manifest = b""
    with collector_paused(), indexing(publication.summaries, written, publication.languages, site) as indexer:
        for done, (made, in_the_way, held_back) in enumerate(in_batches(partial(_write, site), parts), start=1):
            sizes |= made
            clashes += in_the_way
            manifest = manifest or held_back
            indexer.advance()
            if progress:
                progress(done, len(parts))
        if clashes:
            raise NoticeError(clashes)
    site.write(addresses.MANIFEST, manifest)  # last, because a reader takes it as the sign of a whole site
    if clashes := site.take_clashes():
        raise NoticeError(clashes)
    for folder in index_folders:
        sizes |= _sizes(site, folder)
    return f"{counted(len(publication.summaries), 'notice')}, {len(sizes):,} files, {sum(sizes.values()):,} bytes"


def _write(site: SiteFolder, parts: Sequence[Part]) -> list[_Written]:
    """All parts are worked out first. Then files are made until there is a pile of them, which is written in one go."""
    pile: list[tuple[str, bytes]] = []
    height = 0
    written = []
    for files in [part.files() for part in parts]:
        sizes, manifest = {}, b""
        for name, content in files:
            data = content.encode() if isinstance(content, str) else content
            sizes[name] = len(data)
            if name == addresses.MANIFEST:
                manifest = data
                continue
            pile.append((name, data))
            height += len(data)
            if height > _PILE_BYTES:
                site.write_all(pile)
                pile, height = [], 0
        written.append(_Written(sizes, [], manifest))
    site.write_all(pile)
    written[-1].clashes.extend(site.take_clashes())
    return written


def reserve_index(site: SiteFolder, publication: Publication) -> tuple[str, ...]:
    """The folders of the word index. Raises if the site has files of its own there."""
    folders = [f"{language.code}/pagefind" for language in publication.languages]
    for folder in folders:
        site.reserve(folder)
    if clashes := site.take_clashes():
        raise NoticeError(clashes)
    return tuple(f"{folder}/" for folder in folders)


def _sizes(site: SiteFolder, folder: str) -> dict[str, int]:
    paths = (os.path.join(parent, name) for parent, _, names in os.walk(site.path(folder)) for name in names)
    return {path.removeprefix(site.path("")).replace(os.sep, "/"): os.lstat(path).st_size for path in paths}
