"""Spreads long work over the cores."""

import gc
import multiprocessing
import os
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from typing import Any, TypeVar

T = TypeVar("T")
R = TypeVar("R")

Progress = Callable[[int, int], None]  # how many are done, of how many

_BATCH = 100
_MAX_WORKERS = 4

_job: tuple[Callable[[Any], Any], Sequence[Any]] | None = None


def in_parallel(work: Callable[[T], R], items: Sequence[T]) -> Iterator[R]:
    """`map(work, items)`, in order. Workers are forked, so only what `work` returns is pickled."""
    global _job
    workers = min(_usable_cores(), len(items) // _BATCH, _MAX_WORKERS)
    if workers < 2:
        yield from map(work, items)
        return
    _job = work, items
    try:
        with ProcessPoolExecutor(workers, multiprocessing.get_context("fork")) as pool:
            for batch in pool.map(_run_batch, range(0, len(items), _BATCH)):
                yield from batch
    finally:
        _job = None


def _run_batch(start: int) -> list[Any]:
    assert _job
    work, items = _job
    return [work(item) for item in items[start : start + _BATCH]]


def _usable_cores() -> int:
    # Forking is safe only on Linux, and only with one thread: `mkdocs serve` has more once it serves.
    if sys.platform != "linux" or threading.active_count() > 1 or multiprocessing.current_process().daemon:
        return 1
    return len(os.sched_getaffinity(0))


@contextmanager
def collector_paused() -> Iterator[None]:
    """An archive is many objects without cycles; each collection would walk them all and free none."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
