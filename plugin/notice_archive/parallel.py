"""Spreads long work over the cores.

The standard pools will not do: they wait for running work when the build is stopped, their workers outlive a
parent that is killed, and they can hang when a worker dies in the middle of an answer.
"""

import gc
import multiprocessing
import os
import signal
import sys
import threading
import traceback
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from typing import Any, TypeVar

T = TypeVar("T")
R = TypeVar("R")

Progress = Callable[[int, int], None]  # how many are done, of how many
BatchWork = Callable[[Sequence[T]], list[R]]

_BATCH = 25  # items, which are in memory together
_WORTH_A_WORKER = 100  # items
_MAX_WORKERS = 4


class WorkerError(RuntimeError):
    pass


def in_parallel(work: Callable[[T], R], items: Sequence[T]) -> Iterator[R]:
    """`map(work, items)`, in order. Workers are forked, so only what `work` returns is pickled."""
    return in_batches(lambda batch: list(map(work, batch)), items)


def in_batches(work: BatchWork[T, R], items: Sequence[T]) -> Iterator[R]:
    """As `in_parallel`, for work that takes several items and gives a result for each.

    Such work can do one step for all before it starts on the next. That keeps the step's code in the processor's
    cache, and saves about a tenth of the time.
    """
    count = min(_usable_cores(), len(items) // _WORTH_A_WORKER, _MAX_WORKERS)
    starts = range(0, len(items), _BATCH)
    with _workers(count if count > 1 else 0, work, items) as workers:
        if not workers:
            for start in starts:
                yield from work(items[start : start + _BATCH])
            return
        waiting = iter(starts)
        for pipe in [*workers] * 2:  # a second batch in hand, so that none waits for its answer to be read
            _give(pipe, waiting)
        done: dict[int, list[R] | Exception] = {}
        for start in starts:
            while start not in done:
                for ready, worker in _ready(workers):
                    done.update([_receive(ready, worker)])
                    _give(ready, waiting)
            if isinstance(batch := done.pop(start), Exception):
                raise batch
            yield from batch


def meanwhile(work: Callable[[], R]) -> Callable[[], R | None]:
    """Starts `work` on another core. What this returns waits for the result, and is called once.

    It gives None if there was no such core, or if the work failed: the caller must be able to do without.
    """

    def steps() -> Iterator[R | None]:
        with _workers(1 if _usable_cores() > 1 else 0, lambda _: [work()], ()) as workers:
            for pipe in workers:
                _give(pipe, iter([0]))
            yield None
            answers = None
            with suppress(WorkerError):
                for pipe, worker in workers.items():
                    _, answers = _receive(pipe, worker)
        yield answers[0] if isinstance(answers, list) else None

    running = steps()  # a generator ends its worker also if it is dropped halfway
    next(running)
    return running.__next__


@contextmanager
def _workers(count: int, work: BatchWork[T, R], items: Sequence[T]) -> Iterator[dict[Connection, BaseProcess]]:
    workers: dict[Connection, BaseProcess] = {}
    try:
        with suppress(OSError):  # the system allows no more processes: make do with those that there are
            for _ in range(count):
                ours, theirs = multiprocessing.Pipe()
                with theirs, _interrupts_held():
                    worker = multiprocessing.get_context("fork").Process(
                        target=_serve, args=(theirs, work, items), daemon=True
                    )
                    worker.start()
                    workers[ours] = worker
        yield workers
    finally:
        for pipe, process in workers.items():
            process.kill()
            process.join()
            pipe.close()


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Ctrl+C waits until the block ends. A worker that is forked in it never hears one: its parent ends it."""
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _ready(workers: dict[Connection, BaseProcess]) -> list[tuple[Connection, BaseProcess]]:
    ready = wait(list(workers))
    return [(pipe, worker) for pipe, worker in workers.items() if pipe in ready]


def _give(pipe: Connection, waiting: Iterator[int]) -> None:
    if (start := next(waiting, None)) is not None:
        with suppress(OSError):  # a dead worker is noticed when its answer is read
            pipe.send(start)


def _receive(pipe: Connection, worker: BaseProcess) -> Any:
    try:
        return pipe.recv()
    except (EOFError, OSError):
        worker.join()
        code = worker.exitcode or 0
        how = f"was killed by signal {-code}" if code < 0 else f"ended with status {code}"
        raise WorkerError(f"a worker process {how}, most likely for lack of memory: free some, and try again") from None


def _serve(pipe: Connection, work: BatchWork[T, R], items: Sequence[T]) -> None:
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with suppress(EOFError, OSError):
        while True:
            start = pipe.recv()
            try:
                pipe.send((start, work(items[start : start + _BATCH])))
            except Exception as error:
                error.add_note(traceback.format_exc())
                pipe.send((start, error))


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _usable_cores() -> int:
    # Forking is safe only on Linux, and only with one thread: `mkdocs serve` has more once it serves.
    if sys.platform != "linux" or threading.active_count() > 1 or multiprocessing.current_process().daemon:
        return 1
    return len(os.sched_getaffinity(0))


@contextmanager
def collector_paused(*, lasting: bool = False) -> Iterator[None]:
    """An archive is many objects that stay, and so are modules. Each collection would walk them all and free none.

    What is `lasting` goes straight to the oldest generation, which spares the two walks that would take it there.
    """
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if lasting and not gc.get_freeze_count():  # a program may have frozen objects of its own
            gc.freeze()
            gc.unfreeze()
        if was_enabled:
            gc.enable()
