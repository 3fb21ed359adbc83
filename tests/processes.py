"""Runs a build or a check in a process of its own."""

import multiprocessing
import os
import runpy
import subprocess
import sys
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from notice_archive.cli import main

from . import shared_work

# Starting Python and importing these is half of a small build, so builds are forked from a process that has.
PRELOADED = [
    *("mkdocs.commands.build", "mkdocs.config.defaults", "mkdocs.contrib.search", "notice_archive.plugin"),
    *("material.plugins.search.plugin", "babel.messages.frontend", "markdown.extensions.toc"),
    *("markdown.extensions.fenced_code", "holidays.financial.european_central_bank"),
    *("notice_archive.cli", "notice_archive.commands.check", __name__),
]
LONGEST_SECONDS = 300


def run(folder, module, *arguments, env=None, **options):
    """As `python -m` does. With `env` or another option, which may matter from the start, the process is a new one."""
    command = [module, *map(str, arguments)]
    variables = os.environ | {"NO_MKDOCS_2_WARNING": "1"} | (env or {})
    if module == "mkdocs" and not env and not options and sys.platform == "linux":
        return _forked(folder, variables, _mkdocs, command, _compiled_templates().name)
    command = [sys.executable, "-m", *command]
    return subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", env=variables, **options)


def check_with_memory(folder, most_bytes):
    """Runs `notices check notices` under a cap on its memory, which only Linux has."""
    return _forked(folder, dict(os.environ), _capped_check, most_bytes)


@cache
def _compiled_templates():
    return TemporaryDirectory()


def _mkdocs(command, compiled_templates):
    shared_work.share_compiled_templates(Path(compiled_templates))
    sys.argv = command
    sys.path.insert(0, os.getcwd())
    runpy.run_module(command[0], run_name="__main__", alter_sys=True)


def _capped_check(most_bytes):
    import resource  # Windows has none

    resource.setrlimit(resource.RLIMIT_AS, (most_bytes, most_bytes))
    main(["check", "notices"])


def _forked(folder, variables, program, *arguments):
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(PRELOADED)
    with TemporaryDirectory() as scratch:
        logs = [Path(scratch, name) for name in ("out", "err")]
        process = context.Process(target=_start, args=(folder, variables, logs, program, arguments))
        process.start()
        process.join(LONGEST_SECONDS)
        if process.is_alive():
            process.kill()
            raise subprocess.TimeoutExpired(program.__name__, LONGEST_SECONDS)
        return subprocess.CompletedProcess(arguments, process.exitcode, *(log.read_text("utf-8") for log in logs))


def _start(folder, variables, logs, program, arguments):
    for descriptor, log in enumerate(logs, start=1):
        os.dup2(os.open(log, os.O_WRONLY | os.O_CREAT), descriptor)
    os.chdir(folder)
    os.environ.clear()
    os.environ.update(variables)
    program(*arguments)
