"""A real `mkdocs serve` on a project, and the edits of an author."""

import os
import re
import signal
import socket
import subprocess
import sys
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from time import sleep
from urllib.error import HTTPError
from urllib.request import urlopen

import yaml
from mkdocs.commands.build import build
from mkdocs.config import load_config

from ..support import SUB_PATH, contents

LIVE_RELOAD = re.compile(rb"<script>\nvar livereload = .*?livereload\((\d+), \d+\);\n</script>", re.S)
_GENERATOR = re.compile(rb'<meta name="generator"[^>]*>')  # it has the version of MkDocs or of ProperDocs


def edit(folder, files):
    """None deletes. All files get one old time, since one that was saved just now is read again in any case."""
    for name, content in files.items():
        path, draft = folder / name, folder / "draft"
        if content is None:
            path.unlink()
            continue
        path.parent.mkdir(parents=True, exist_ok=True)
        draft.write_text(content, encoding="utf-8")
        os.utime(draft, (1e9, 1e9))
        draft.replace(path)


def settings(folder, **options):
    config = yaml.safe_load((folder / "mkdocs.yml").read_text())
    config["plugins"][0]["notice-archive"] |= options
    return {"mkdocs.yml": yaml.safe_dump(config, sort_keys=False)}


class Server:
    def __init__(self, folder, host):
        self.folder, self.host, self.url = folder, host, f"http://{host}{SUB_PATH}"
        self._ever_built = set()

    @property
    def log(self):
        return (self.folder / "serve.log").read_text()

    def get(self, name):
        try:
            with urlopen(self.url + name, timeout=60) as response:
                return response.status, response.read()
        except HTTPError as error:
            return error.code, error.read()

    def change(self, files, page="en/years/2026/index.html"):
        """Returns once a browser on `page` has been told to reload, for each file in turn."""
        for name, content in files.items():
            epoch = LIVE_RELOAD.search(self.get(page)[1])[1].decode()
            edit(self.folder, {name: content})
            with urlopen(f"http://{self.host}/livereload/{epoch}/0", timeout=50) as response:
                assert int(response.read()) > int(epoch)

    def differences(self, *, words=False):
        """The files that a fresh build has otherwise, or has no longer. The word index takes a while."""
        with TemporaryDirectory() as site:
            build(load_config(str(self.folder / "mkdocs.yml"), site_dir=site, site_url=self.url))
            built = {name: _GENERATOR.sub(b"", content) for name, content in contents(Path(site)).items()}
        self._ever_built |= built.keys()
        names = (name for name in sorted(self._ever_built) if words or "/pagefind/" not in name)
        return [name for name in names if self._content(name) != built.get(name)]

    def _content(self, name):
        status, content = self.get(name)
        assert status in (200, 404), content
        return _GENERATOR.sub(b"", LIVE_RELOAD.sub(b"", content)) if status == 200 else None


@contextmanager
def serving(folder, *flags, builder="mkdocs"):
    with socket.create_server(("127.0.0.1", 0)) as free:
        server = Server(folder, f"127.0.0.1:{free.getsockname()[1]}")
    with (folder / "serve.log").open("w") as log:
        command = [sys.executable, "-m", builder, "serve", "-a", server.host, *flags]
        process = subprocess.Popen(command, cwd=folder, stderr=log, preexec_fn=_allow_interrupt)
    try:
        while True:
            assert process.poll() is None, server.log
            with suppress(OSError):
                server.get("")
                break
            sleep(0.05)
        yield server
    finally:
        process.send_signal(signal.SIGINT)
        assert process.wait(30) == 0, server.log


def _allow_interrupt():
    """A shell has a background job ignore Ctrl+C, and its children too."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)
