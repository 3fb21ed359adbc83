"""Runs a module as `python -m` does, in a process of its own."""

import multiprocessing
import os
import runpy
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

# Starting Python and importing these is half of a small build, so builds are forked from a process that has.
PRELOADED = [
    *("mkdocs.commands.build", "mkdocs.config.defaults", "mkdocs.contrib.search", "notice_archive.plugin"),
    *("material.plugins.search.plugin", "babel.messages.frontend", "markdown.extensions.toc", __name__),
]


def run(folder, module, *arguments, env=None, **options):
    """With `env` or another option, which may matter from the start, the process is a new one."""
    command = [sys.executable, "-m", module, *map(str, arguments)]
    variables = os.environ | {"NO_MKDOCS_2_WARNING": "1"} | (env or {})
    if module != "mkdocs" or env or options or sys.platform != "linux":
        return subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", env=variables, **options)
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(PRELOADED)
    with TemporaryDirectory() as scratch:
        logs = [Path(scratch, name) for name in ("out", "err")]
        process = context.Process(target=_as_main, args=(folder, command[2:], variables, logs))
        process.start()
        process.join()
        return subprocess.CompletedProcess(command, process.exitcode, *(log.read_text("utf-8") for log in logs))


def _as_main(folder, command, variables, logs):
    for descriptor, log in enumerate(logs, start=1):
        os.dup2(os.open(log, os.O_WRONLY | os.O_CREAT), descriptor)
    os.chdir(folder)
    os.environ.clear()
    os.environ.update(variables)
    sys.argv = command
    sys.path.insert(0, os.getcwd())
    runpy.run_module(command[0], run_name="__main__", alter_sys=True)
