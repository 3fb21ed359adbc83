"""Work that is kept from one run to the next, for as long as what it was made from stays the same."""

import os
import time
from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import Any, TypeVar

from ...parallel import BatchWork, in_batches

T = TypeVar("T")
R = TypeVar("R")

_CLOCK_STEP = 2  # seconds, on the coarsest disks


class Cache:
    def __init__(self) -> None:
        self._kept: dict[Hashable, tuple[Any, Any]] = {}

    def map(self, work: BatchWork[T, R], items: Sequence[T], key: Callable[[T], Hashable]) -> Iterator[R]:
        """`in_batches` for the items whose key is new. Each is kept with its result, so a key may hold an `id`."""
        keys = list(map(key, items))
        self._kept = kept = {each: self._kept[each] for each in keys if each in self._kept}
        new = {each: item for each, item in zip(keys, items, strict=True) if each not in kept}
        results = in_batches(work, list(new.values()))
        for each in keys:
            if each not in kept:
                kept[each] = new[each], next(results)
            yield kept[each][1]

    def one(self, key: Hashable, make: Callable[[], R]) -> R:
        (result,) = self.map(lambda _: [make()], [key], lambda key: key)
        return result


def stamp(path: str | os.PathLike[str]) -> Hashable:
    """Equal from one call to the next only if the file has not changed."""
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return None
    if abs(time.time() - status.st_mtime) < _CLOCK_STEP:  # it may yet change again and keep its time
        return object()
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino
