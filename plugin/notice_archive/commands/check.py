"""`notices check`."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from ..config.config_file import CONFIG_NAMES, settings_near
from ..config.settings import Settings
from ..notices.folder import NOTICE_SUFFIXES
from ..notices.loader import Chain, Shelf, open_folder, open_part, root_of
from ..problems import NoticeError, Problem, refusal
from ..results.published_index import Current, broken_promises, read_index
from ..results.record import entry_of, records_of
from .reports import markdown_result

Published = dict[str, dict[str, Any]]


@dataclass
class Outcome:
    notices: int = 0
    problems: list[Problem] = field(default_factory=list)
    reviews: list[str] = field(default_factory=list)  # each new or changed result, as Markdown


def check(
    paths: Sequence[Path], config: Path | None, against: str | None, *, first_publication: bool, review: bool
) -> Outcome:
    outcome = Outcome()
    published: Published = {}
    try:
        published = read_index(against, may_be_absent=first_publication) if against else {}
    except NoticeError as error:
        outcome.problems += error.problems

    current: dict[str, Current] = {}
    # Whether a notice has gone can only be told from the whole archive.
    for shelf in _shelves(paths, config, outcome.problems, whole=bool(against)):
        try:
            if not against and not review:
                outcome.notices += sum(shelf.each_chain(len))
                continue
            for chain in shelf.each_chain(partial(_compared, shelf.settings, published, review)):
                outcome.notices += len(chain)
                current |= {now.entry["slug"]: now for now, _ in chain}
                outcome.reviews += (text for _, text in chain if text)
        except NoticeError as error:
            outcome.problems += error.problems
    if against and not outcome.problems:
        outcome.problems += broken_promises(against, published, current)
    outcome.problems = sorted(set(outcome.problems))
    return outcome


def _compared(settings: Settings, published: Published, review: bool, chain: Chain) -> list[tuple[Current, str]]:
    found = []
    for notice, record in zip(chain, records_of(chain, settings), strict=True):
        old = published.get(record["slug"], {})
        is_news = old.get("digest") != record["digest"] or old.get("company", notice.company) != notice.company
        text = markdown_result(record, "changed" if old else "new") if review and is_news else ""
        found.append((Current(entry_of(record, settings), notice.path), text))
    return found


def _shelves(paths: Sequence[Path], config: Path | None, problems: list[Problem], *, whole: bool) -> Iterator[Shelf]:
    groups: dict[Path, list[Path]] = defaultdict(list)
    settings_of: dict[Path, Settings] = {}
    for path in paths or [Path()]:
        try:
            settings = settings_near(path, config)
            if not paths or any((path / name).is_file() for name in CONFIG_NAMES):
                path = settings.notices_path
            elif not path.is_dir() and path.suffix.lower() not in NOTICE_SUFFIXES:
                what = "this is not a notice file (.yaml, .yml, .json)" if path.exists() else "there is no such path"
                raise refusal(path, 1, what)
        except NoticeError as error:
            problems += error.problems
            continue
        root, _ = root_of(path, settings)
        groups[root].append(path)
        settings_of[root] = settings
    for root, given in groups.items():
        try:
            if whole or any(path.resolve() == root for path in given):
                yield open_folder(root, settings_of[root])
            else:
                yield open_part(given, settings_of[root])
        except NoticeError as error:
            problems += error.problems
