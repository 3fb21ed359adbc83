"""A folder of files -> chains of notices, or every problem in them."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import TypeVar

from ..config.settings import Settings
from ..parallel import collector_paused, spread
from ..problems import NoticeError, Problem, refusal
from ..results.adjusting import resolve_chain
from ..text.identifiers import slug
from ..text.source import Document, read_document
from .chains import link
from .folder import Listing, list_folder, named_path, stray
from .notice import Notice, Result, results_of

T = TypeVar("T")

Chain = tuple[Notice, ...]
Progress = Callable[[int, int], None]  # how many are done, of how many


@dataclass
class Shelf:
    """Notice files that are read and linked, but not yet adjusted."""

    root: Path
    settings: Settings
    chains: list[list[Document]]
    problems: list[Problem]

    def each_chain(self, work: Callable[[Chain], T], progress: Progress | None = None) -> list[T]:
        """Adjust each chain and hand it to `work`, on all cores. Raises with every problem, if there is one."""

        def visit(documents: list[Document]) -> tuple[list[T], list[Problem]]:
            resolved = resolve_chain(documents, self.settings, self.root)
            return ([] if resolved.problems else [work(tuple(resolved.notices))]), resolved.problems

        done, problems = [], list(self.problems)
        with collector_paused():
            for count, (outcome, found) in enumerate(spread(visit, self.chains), start=1):
                if progress:
                    progress(count, len(self.chains))
                done += outcome
                problems += found
        if problems:
            raise NoticeError(problems)
        return done

    def results(self) -> list[Result]:
        return [result for results in self.each_chain(results_of) for result in results]


def open_folder(root: Path, settings: Settings) -> Shelf:
    root = root.resolve()
    if not root.is_dir():
        raise refusal(root, 1, "there is no such folder: create it, or set notices_dir in mkdocs.yml")
    listing = list_folder(root)
    documents, unreadable = _read_all(listing.notices)
    chains, problems = link(documents)
    problems += (
        *_listing_problems(listing, documents, unreadable),
        *(p for found in unreadable.values() for p in found),
    )
    return Shelf(root, settings, _without_blind_spots(chains, unreadable), problems)


def open_part(paths: list[Path], settings: Settings) -> Shelf:
    """Files or sub-folders of one archive. Their neighbours serve only to complete their chains."""
    root, is_archive = root_of(paths[0], settings)
    listings = [list_folder(p) if p.is_dir() else Listing([p]) for p in map(_absolute, paths)]
    wanted = dict.fromkeys(file for listing in listings for file in listing.notices)
    documents, broken = _read_all(list(wanted))
    neighbours, unreadable = _read_all([p for p in list_folder(root, recursive=is_archive).notices if p not in wanted])
    problems = [p for listing in listings for p in _listing_problems(listing, documents + neighbours, broken)]
    if not is_archive:  # loose files are often drafts of one notice
        taken = {document.slug for document in documents}
        neighbours = [document for document in neighbours if document.slug not in taken]
    related = _related(documents, neighbours)
    slugs = {found for document in related for found in (document.slug, document.follows) if found}
    broken |= {
        p: found for p, found in unreadable.items() if slugs & (_mentioned(p, "follows") | _mentioned(p, "number"))
    }
    chains, unlinked = link(sorted(related, key=lambda document: document.path))
    problems += (*unlinked, *(problem for found in broken.values() for problem in found))
    return Shelf(root, settings, _without_blind_spots(chains, broken), problems)


def result_for(file: Path, settings: Settings, what_if: Decimal | None = None) -> Result:
    if file.is_dir():
        raise refusal(file, 1, "this is a folder: give one notice file")
    shelf, path = open_part([file], settings), _absolute(file)
    result = next(result for result in shelf.results() if result.notice.path == path)
    if what_if is None:
        return result
    documents = next(chain for chain in shelf.chains if any(document.path == path for document in chain))
    resolved = resolve_chain(documents[: result.position + 1], settings, shelf.root, what_if)
    if resolved.problems:
        raise NoticeError(resolved.problems)
    return Result((*resolved.notices, *result.chain[result.position + 1 :]), result.position)


def root_of(path: Path, settings: Settings) -> tuple[Path, bool]:
    """The notices folder that holds `path`, and whether it is one: a loose file has just its own folder."""
    path = _absolute(path)
    if path.is_relative_to(settings.notices_path):
        return settings.notices_path, True
    if path.is_dir():
        return path, True
    named = next((parent for parent in path.parents[:3] if parent.name == "notices"), None)
    return named or path.parent, named is not None


def _absolute(path: Path) -> Path:
    return path.resolve() if path.is_dir() else path.parent.resolve() / path.name


def _listing_problems(listing: Listing, documents: list[Document], unreadable: Iterable[Path]) -> list[Problem]:
    named = {path for document in documents for path in _attachments(document)} if listing.others else set()
    unsure = {path.parent for path in unreadable}  # a notice that cannot be read may well name the files beside it
    return listing.problems + [stray(p) for p in listing.others if p not in named and p.parent not in unsure]


def _read_all(paths: list[Path]) -> tuple[list[Document], dict[Path, tuple[Problem, ...]]]:
    def read(path: Path) -> Document | tuple[Problem, ...]:
        try:
            return read_document(path)
        except NoticeError as error:
            return error.problems

    with collector_paused():
        found = dict(zip(paths, spread(read, paths), strict=True))
    documents = [item for item in found.values() if isinstance(item, Document)]
    return documents, {path: item for path, item in found.items() if not isinstance(item, Document)}


def _related(documents: list[Document], neighbours: list[Document]) -> list[Document]:
    related = list(documents)
    slugs: set[str] = set()
    added = documents
    while added:
        slugs |= {found for document in added for found in (document.slug, document.follows) if found}
        added = [document for document in neighbours if document.slug in slugs or document.follows in slugs]
        neighbours = [document for document in neighbours if not (document.slug in slugs or document.follows in slugs)]
        related += added
    return related


def _without_blind_spots(chains: list[list[Document]], unreadable: Iterable[Path]) -> list[list[Document]]:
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


def _attachments(document: Document) -> Iterator[Path]:
    contracts = document.data.get("contracts")
    listed = contracts if isinstance(contracts, list) else [contracts]
    for name in (document.data.get("document"), *(c.get("series") for c in listed if isinstance(c, dict))):
        if isinstance(name, str):
            yield named_path(document.path, name)
