"""The tutorial's examples run, and print what it says that they print."""

import json
import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from ..support import build, write
from ..test_manual import blocks
from .support import needs_a_browser, succeeds

GITHUB = "https://github.com/YOUR-NAME/my-archive.git"


@pytest.fixture
def remote(tmp_path, monkeypatch):
    """A repository on disk, which git takes for the one on GitHub."""
    path = tmp_path / "remote.git"
    settings = f"""\
        [user]
        name = Desk
        email = desk@exchange.example
        [url "{path.as_uri()}"]
        insteadOf = {GITHUB}
        [protocol]
        allow = never
        [protocol "file"]
        allow = always
    """
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", str(write(tmp_path, {"gitconfig": settings}) / "gitconfig"))
    monkeypatch.setenv("GIT_CONFIG_NOSYSTEM", "1")
    subprocess.run(["git", "init", "--quiet", "--bare", "--initial-branch", "main", path], check=True)
    return path


@pytest.mark.slow
@needs_a_browser
def test_the_tutorial_leads_to_a_published_final_notice(tmp_path, monkeypatch, remote):
    folder, printed = tmp_path, ""
    programs = os.pathsep.join((str(Path(sys.executable).parent), os.environ["PATH"]))
    for language, name, text in blocks("writing.md"):
        if name:
            assert name.endswith(".csv") or (folder / name).is_file(), "the step before should have made this file"
            write(folder, {name: text})
        elif language == "text":
            assert printed == text
        else:
            printed = ""
            for program, *arguments in map(shlex.split, text.splitlines()):
                if program == "cd":
                    folder /= arguments[0]
                    monkeypatch.chdir(folder)
                elif program == "notices":
                    printed += succeeds(*arguments)
                else:
                    command = [shutil.which(program, path=programs), *arguments]
                    printed += subprocess.check_output(command, encoding="utf-8")

    # What was pushed is all that CI has.
    clone = tmp_path / "clone"
    subprocess.run(["git", "clone", "--quiet", remote, clone], check=True)
    assert (clone / (clone / "requirements.txt").read_text().strip()).is_file()
    assert not (clone / "downloads").exists()
    result = json.loads((build(clone) / "api/v1/notices/ca-2027-002-a.json").read_text())
    assert (result["bookable"], result["ratio"]) == (True, "0.94394619")  # 42.10 / 44.60
