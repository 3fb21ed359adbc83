"""A folder of files -> chains of sources."""

import os
import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from ...config.settings import Settings
from ...parallel import collector_paused, in_batches
from ...problems import NoticeError, Problem, refusal
from ...text.identifiers import slug
from ...text.source import Source, read_source
from .cache import Cache, stamp
from .chains import link
from .folder import FolderFiles, list_folder, named_path, stray
from .mentions import Mentions

Unreadable = dict[Path, tuple[Problem, ...]]


@dataclass
class Archive:
    """Notice files that are read and linked, but not yet adjusted."""

    root: Path
    settings: Settings
    chains: list[list[Source]]
    problems: list[Problem]
    others: Mentions | None = None  # if this is a part of an archive: the files that were not asked for


def open_folder(root: Path, settings: Settings, cache: Cache | None = None) -> Archive:
    """With a `cache`, a file that has not changed gives the very same `Source` as the last time."""
    root = root.resolve()
    if not root.is_dir():
        raise refusal(root, 1, "there is no such folder: create it, or set notices_dir in mkdocs.yml")
    listing = list_folder(root)
    sources, unreadable = _read_all(listing.notices, cache)
    chains, problems = link(sources)
    problems += (
        *_listing_problems(listing, sources, unreadable),
        *(p for found in unreadable.values() for p in found),
    )
    return Archive(root, settings, _without_blind_spots(chains, unreadable), problems)


def open_part(paths: list[Path], settings: Settings) -> Archive:
    """Files or sub-folders of one archive. Their neighbours serve only to complete their chains."""
    root, is_archive = root_of(paths[0], settings)
    listings = [list_folder(p) if p.is_dir() else FolderFiles([os.fspath(p)]) for p in map(absolute, paths)]
    wanted = dict.fromkeys(file for listing in listings for file in listing.notices)
    sources, broken = _read_all(list(wanted))
    mentions = Mentions(path for path in list_folder(root, recursive=is_archive).notices if path not in wanted)
    # Loose files are often drafts of one notice.
    drafts = set() if is_archive else {source.slug for source in sources}
    neighbours, unreadable, others = _related(_slugs(sources), mentions, drafts)
    problems = [p for listing in listings for p in _listing_problems(listing, sources, broken)]
    if problems:  # a notice in another folder may name what seems a stray
        everyone = [*sources, *others, *_read_all(mentions.take_rest())[0]]
        problems = [p for listing in listings for p in _listing_problems(listing, everyone, broken)]
    return replace(_linked(root, settings, sources + neighbours, broken | unreadable, problems), others=mentions)


def chains_mentioning(words: Iterable[str], others: Mentions, known: Collection[str]) -> list[list[Source]]:
    """The chains in which a file may mention one of `words`, but for those with a notice whose slug is `known`."""
    others.start_again()
    sources, _ = _read_all(others.take(words))
    sources = [source for source in sources if source.slug not in known]
    rest, _, _ = _related(_slugs(sources), others, set())
    chains, _ = link(sorted(sources + rest, key=lambda source: source.path))
    return [chain for chain in chains if not any(slug in known for slug in _slugs(chain))]


def open_around(source: Source, settings: Settings) -> Archive:
    """The chains of the archive that a notice would join or clash with, if it were added."""
    root = settings.notices_path
    neighbours, unreadable, _ = _related(_slugs([source]), Mentions(list_folder(root).notices), set())
    return _linked(root, settings, neighbours, unreadable, [])


def _linked(
    root: Path, settings: Settings, sources: list[Source], unreadable: Unreadable, problems: list[Problem]
) -> Archive:
    chains, unlinked = link(sorted(sources, key=lambda source: source.path))
    problems = [*problems, *unlinked, *(problem for found in unreadable.values() for problem in found)]
    return Archive(root, settings, _without_blind_spots(chains, unreadable), problems)


def root_of(path: Path, settings: Settings) -> tuple[Path, bool]:
    """The notices folder that holds `path`, and whether it is one: a loose file has just its own folder."""
    path = absolute(path)
    if path.is_relative_to(settings.notices_path):
        return settings.notices_path, True
    if path.is_dir():
        return path, True
    named = next((parent for parent in path.parents[:3] if parent.name == "notices"), None)
    return named or path.parent, named is not None


def absolute(path: Path) -> Path:
    return path.resolve() if path.is_dir() else path.parent.resolve() / path.name


def _listing_problems(listing: FolderFiles, sources: list[Source], unreadable: Iterable[Path]) -> list[Problem]:
    named = {path for source in sources for path in attachments(source)} if listing.others else set()
    unsure = {os.fspath(path.parent) for path in unreadable}  # such a notice may well name the files beside it
    return listing.problems + [stray(p) for p in listing.others if p not in named and os.path.dirname(p) not in unsure]


def _read_all(paths: list[str], cache: Cache | None = None) -> tuple[list[Source], Unreadable]:
    with collector_paused():
        results = cache.map(_read, paths, lambda path: (path, stamp(path))) if cache else in_batches(_read, paths)
        found = dict(zip(paths, results, strict=True))
    sources = [item for item in found.values() if isinstance(item, Source)]
    return sources, {Path(path): item for path, item in found.items() if not isinstance(item, Source)}


def _read(paths: Sequence[str]) -> list[Source | tuple[Problem, ...]]:
    results: list[Source | tuple[Problem, ...]] = []
    for path in paths:
        try:
            results.append(read_source(Path(path)))
        except NoticeError as error:
            results.append(error.problems)
    return results


def _related(slugs: set[str], mentions: Mentions, drafts: set[str]) -> tuple[list[Source], Unreadable, list[Source]]:
    """The files that numbers connect to `slugs`, the unreadable ones that seem so, and all that were read."""
    read: list[Source] = []
    unreadable: Unreadable = {}
    by_slug = defaultdict(list)
    related: dict[Path, Source] = {}
    seen: set[str] = set()
    while slugs:
        seen |= slugs
        sources, broken = _read_all(mentions.take(slugs))
        read += sources
        unreadable |= broken
        for source in sources:
            for found in _slugs([source]) if source.slug not in drafts else ():
                by_slug[found].append(source)
        reached = [source for found in slugs for source in by_slug[found]]
        related |= {source.path: source for source in reached}
        slugs = _slugs(reached) - seen
    near = {p: found for p, found in unreadable.items() if seen & (_mentioned(p, "follows") | _mentioned(p, "number"))}
    return list(related.values()), near, read


def _slugs(sources: list[Source]) -> set[str]:
    return {found for source in sources for found in (source.slug, source.follows) if found}


def _without_blind_spots(chains: list[list[Source]], unreadable: Iterable[Path]) -> list[list[Source]]:
    """Leave out a chain that continues an unreadable file: it would only report that file as missing."""
    lost = {found for path in unreadable for found in _mentioned(path, "number")}
    return [chain for chain in chains if chain[0].follows not in lost]


def _mentioned(path: Path, key: str) -> set[str]:
    """The slug that an unreadable file seems to give for `key`."""
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                head = file.read(4096).replace(b"\0", b"").decode("latin-1")
            return {slug(found) for found in re.findall(rf"""(?i)\b{key}["']?:([^\r\n#,]+)""", head)} - {""}
    return set()


def attachments(source: Source) -> list[str]:
    """The files that a notice names."""
    contracts = source.data.get("contracts")
    names = [source.data.get("document")]
    for contract in contracts if isinstance(contracts, list) else [contracts]:
        if isinstance(contract, dict) and "series" in contract:
            names.append(contract["series"])
    return [named_path(source.path, name) for name in names if isinstance(name, str)]
