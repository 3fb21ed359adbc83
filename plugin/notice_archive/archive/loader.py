"""A folder of files -> chains of notices, or every problem in them."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import TypeVar

from .chains import link
from .document import Document, read_document
from .folder import list_folder, named_path, stray
from .identifiers import slug
from .notice import Notice, Result, results_of
from .parallel import collector_paused, spread
from .problems import NoticeError, Problem, refusal
from .resolving import resolve_chain
from .settings import Settings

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
    named = {path for document in documents for path in _attachments(document)} if listing.others else set()
    # A notice that cannot be read may well name the files beside it.
    unsure = {path.parent for path in unreadable}
    strays = (stray(path) for path in listing.others if path not in named and path.parent not in unsure)
    problems += (*listing.problems, *strays, *(p for found in unreadable.values() for p in found))
    return Shelf(root, settings, _without_blind_spots(chains, unreadable), problems)


def open_files(files: Iterable[Path], settings: Settings) -> Shelf:
    """The chains of some notices in one folder. Their neighbours serve only to complete those chains."""
    wanted = list(dict.fromkeys(path.parent.resolve() / path.name for path in files))
    root, is_archive = _root_of(wanted[0], settings)
    documents, broken = _read_all(wanted)
    neighbours, unreadable = _read_all([p for p in list_folder(root, recursive=is_archive).notices if p not in wanted])
    if not is_archive:  # loose files are often drafts of one notice
        taken = {document.slug for document in documents}
        neighbours = [document for document in neighbours if document.slug not in taken]
    related = _related(documents, neighbours)
    slugs = {found for document in related for found in (document.slug, document.follows) if found}
    broken |= {path: found for path, found in unreadable.items() if slugs & _mentioned(path, "follows")}
    missing = slugs - {document.slug for document in related}
    broken |= {path: found for path, found in unreadable.items() if missing & _mentioned(path, "number")}
    chains, problems = link(sorted(related, key=lambda document: document.path))
    problems += (problem for found in broken.values() for problem in found)
    return Shelf(root, settings, _without_blind_spots(chains, broken), problems)


def result_for(file: Path, settings: Settings, what_if: Decimal | None = None) -> Result:
    shelf = open_files([file], settings)
    path = file.parent.resolve() / file.name
    result = next(result for result in shelf.results() if result.notice.path == path)
    if what_if is None:
        return result
    documents = next(chain for chain in shelf.chains if any(document.path == path for document in chain))
    resolved = resolve_chain(documents[: result.position + 1], settings, shelf.root, what_if)
    if resolved.problems:
        raise NoticeError(resolved.problems)
    return Result((*resolved.notices, *result.chain[result.position + 1 :]), result.position)


def _root_of(file: Path, settings: Settings) -> tuple[Path, bool]:
    """The notices folder that holds `file`; for a loose file, its own folder."""
    if file.is_relative_to(settings.notices_path):
        return settings.notices_path, True
    named = next((parent for parent in file.parents[:3] if parent.name == "notices"), None)
    return named or file.parent, named is not None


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
