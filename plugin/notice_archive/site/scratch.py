"""A temporary folder that goes when the work is stopped, too."""

import shutil
import signal
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from .site_folder import any_name

_STOPS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]


@contextmanager
def scratch_folder(parent: Path | None = None) -> Iterator[Path]:
    with _stopped_by_exception():
        folder = Path(tempfile.mkdtemp(prefix=".notice-archive-", dir=parent))
        try:
            yield folder
        finally:
            try:
                shutil.rmtree(any_name(folder), ignore_errors=True)
            finally:  # the stop may come just while the folder is being removed
                shutil.rmtree(any_name(folder), ignore_errors=True)


@contextmanager
def _stopped_by_exception() -> Iterator[None]:
    """Python ends at once on these signals, and skips every `finally`. A program's own handler is left alone."""
    is_main = threading.current_thread() is threading.main_thread()
    caught = [number for number in _STOPS if is_main and signal.getsignal(number) is signal.SIG_DFL]

    def stop(number: int, frame: object) -> None:
        for each in caught:
            signal.signal(each, signal.SIG_IGN)
        raise SystemExit(128 + number)

    for number in caught:
        signal.signal(number, stop)
    try:
        yield
    finally:
        for number in caught:
            signal.signal(number, signal.SIG_DFL)
