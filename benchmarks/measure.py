"""Times and weighs whole processes."""

import os
import shutil
import subprocess
import sys
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import psutil

Command = Sequence[str]


def tool(name: str) -> str:
    return shutil.which(name, path=str(Path(sys.executable).parent)) or name


def seconds(folder: Path, *commands: Command, status: int = 0) -> float:
    """Wall time of the commands in turn, with the disk at rest."""
    os.sync()
    start = time.perf_counter()
    for command in commands:
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
        if done.returncode != status or (status and not done.stdout):
            sys.exit(f"{' '.join(command)} failed:\n{done.stdout}{done.stderr}")
    return time.perf_counter() - start


def peak_memory(folder: Path, command: Command, status: int = 0) -> int:
    """The most bytes that a process and its children hold at once, a shared page counted once (Linux)."""
    process = psutil.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    peak = 0
    while process.poll() is None:
        with suppress(psutil.Error):  # a child may end while it is being read
            peak = max(peak, sum(p.memory_full_info().pss for p in (process, *process.children(recursive=True))))
        time.sleep(0.05)
    if process.wait() != status:
        sys.exit(f"{' '.join(command)} failed")
    return peak
