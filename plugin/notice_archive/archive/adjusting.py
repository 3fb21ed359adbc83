"""The results of a whole archive, or of some of its files."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from pathlib import Path
from typing import Generic, NamedTuple, TypeVar

from ..config.settings import Settings
from ..notices.files.cache import Cache, stamp
from ..notices.files.loader import Archive, absolute, attachments, open_part
from ..notices.series.series_file import tables_read_once
from ..parallel import Progress, collector_paused, in_batches
from ..problems import Doubt, NoticeError, Problem, refusal
from ..register.contradictions import Contradiction
from ..register.events import Event
from ..register.register import Register, with_doubts
from ..results.figures.adjusting import Chain, adjust_chain, at_price
from ..results.same_event import ChainTopic, same_events, topic_of
from ..text.numbers import Money
from ..text.source import Source
from .chain_results import ChainResults
from .doubting import confirmed_in, doubted
from .neighbours import neighbours_of

T = TypeVar("T")


class AdjustedArchive(NamedTuple, Generic[T]):
    chains: list[T]  # what the work made of each
    doubts: list[Doubt]
    register: Register


class ChainCaches(NamedTuple):
    """They spare the chains whose files have not changed, and hold for one kind of work and one set of settings."""

    alone: Cache
    doubted: Cache


class _Task(NamedTuple):
    sources: list[Source]
    contradictions: tuple[Contradiction, ...] = ()


class _Done(NamedTuple, Generic[T]):
    made: T
    event: Event
    topic: ChainTopic
    doubts: tuple[Doubt, ...]
    confirmed: frozenset[str]


def adjust_archive(
    archive: Archive,
    work: Callable[[ChainResults], T],
    progress: Progress | None = None,
    caches: ChainCaches | None = None,
) -> AdjustedArchive[T]:
    """Adjust each chain and hand it to `work`, on all cores. Raises with every problem, if there is one.

    The register can only be made once all are done. The few chains that contradict it are then done again, with that
    doubt, so `work` must do nothing but return its result.
    """

    def adjust(task: _Task) -> ChainResults | list[Problem]:
        try:
            chain = adjust_chain(task.sources, archive.settings, archive.root)
        except NoticeError as error:
            return list(error.problems)
        return ChainResults(doubted(chain, task.contradictions), archive.settings)

    def finish(results: ChainResults) -> _Done[T]:
        chain = results.chain
        return _Done(work(results), results.event(), topic_of(chain), chain[-1].doubts, confirmed_in(chain))

    def visit(tasks: Sequence[_Task]) -> list[_Done[T] | list[Problem]]:
        adjusted = list(map(adjust, tasks))
        return [finish(each) if isinstance(each, ChainResults) else each for each in adjusted]

    def run(tasks: Sequence[_Task], cache: Cache | None) -> Iterator[_Done[T] | list[Problem]]:
        return cache.map(visit, tasks, _inputs) if cache else in_batches(visit, tasks)

    with collector_paused(), tables_read_once():
        tasks = [_Task(sources) for sources in archive.chains]
        done = _all_done(run(tasks, caches.alone if caches else None), archive.problems, progress, len(tasks))
        events = [each.event for each in done]
        register = Register([*events, *neighbours_of(events, archive)])

        contradicting = _unconfirmed(register, done)
        tasks = [_Task(archive.chains[index], found) for index, found in contradicting.items()]
        done_again = _all_done(run(tasks, caches.doubted if caches else None), [], None, len(tasks))
        for index, each in zip(contradicting, done_again, strict=True):
            done[index] = each
        register = with_doubts(register, {each.event.slug for each in done_again})

    topics = [(each.topic, sources[0]) for each, sources in zip(done, archive.chains, strict=True)]
    doubts = {*(doubt for each in done for doubt in each.doubts), *same_events(topics)}
    return AdjustedArchive([each.made for each in done], sorted(doubts), register)


def chain_of(file: Path, settings: Settings, what_if: Money | None = None) -> tuple[Chain, int]:
    """The chain that one file is in, and its place there. `what_if` is an unofficial price for that notice."""
    if file.is_dir():
        raise refusal(file, 1, "this is a folder: give one notice file")
    chains = adjust_archive(open_part([file], settings), lambda results: results.chain).chains
    path = absolute(file)
    chain, at = next(
        (chain, at) for chain in chains for at, each in enumerate(chain) if each.notice.source.path == path
    )
    return (chain if what_if is None else (*chain[:at], at_price(chain[at], what_if), *chain[at + 1 :])), at


def _all_done(
    outcomes: Iterator[_Done[T] | list[Problem]], known: list[Problem], progress: Progress | None, total: int
) -> list[_Done[T]]:
    done, problems = [], list(known)
    for count, outcome in enumerate(outcomes, start=1):
        if progress:
            progress(count, total)
        if isinstance(outcome, list):
            problems += outcome
        else:
            done.append(outcome)
    if problems:
        raise NoticeError(problems)
    return done


def _unconfirmed(register: Register, done: Sequence[_Done[T]]) -> dict[int, tuple[Contradiction, ...]]:
    """The contradictions of each chain that has any, by its place in `done`."""
    by_slug = defaultdict(list)
    for contradiction in register.contradictions:
        by_slug[contradiction.slug].append(contradiction)
    found = {}
    for index, each in enumerate(done):
        if own := tuple(one for one in by_slug.get(each.event.slug, ()) if one.doubt not in each.confirmed):
            found[index] = own
    return found


def _inputs(task: _Task) -> Hashable:
    files = ((path, stamp(path)) for source in task.sources for path in attachments(source))
    return *map(id, task.sources), *files, task.contradictions
