"""The results of a whole archive, or of one of its files."""

from collections.abc import Callable
from decimal import Decimal
from pathlib import Path
from typing import TypeVar

from ..config.settings import Settings
from ..notices.loader import Archive, absolute, open_part
from ..notices.notice import Notice, Result, results_of
from ..parallel import Progress, collector_paused, in_parallel
from ..problems import Doubt, NoticeError, Problem, refusal
from ..text.source import Source
from .adjusting import resolve_chain

T = TypeVar("T")
Chain = tuple[Notice, ...]


def each_chain(
    archive: Archive, work: Callable[[Chain], T], progress: Progress | None = None
) -> tuple[list[T], list[Doubt]]:
    """Adjust each chain and hand it to `work`, on all cores. Raises with every problem, if there is one."""

    def visit(sources: list[Source]) -> tuple[list[T], list[Problem]]:
        resolved = resolve_chain(sources, archive.settings, archive.root)
        return ([] if resolved.problems else [work(tuple(resolved.notices))]), resolved.problems

    done, problems = [], list(archive.problems)
    with collector_paused():
        for count, (outcome, found) in enumerate(in_parallel(visit, archive.chains), start=1):
            if progress:
                progress(count, len(archive.chains))
            done += outcome
            problems += found
    if problems:
        raise NoticeError(problems)
    return done, []


def result_for(file: Path, settings: Settings, what_if: Decimal | None = None) -> Result:
    if file.is_dir():
        raise refusal(file, 1, "this is a folder: give one notice file")
    archive, path = open_part([file], settings), absolute(file)
    result = next(r for results in each_chain(archive, results_of)[0] for r in results if r.notice.path == path)
    if what_if is None:
        return result
    sources = next(chain for chain in archive.chains if any(source.path == path for source in chain))
    resolved = resolve_chain(sources[: result.position + 1], settings, archive.root, what_if)
    if resolved.problems:
        raise NoticeError(resolved.problems)
    return Result((*resolved.notices, *result.chain[result.position + 1 :]), result.position)
