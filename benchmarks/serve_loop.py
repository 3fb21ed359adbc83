"""How long an author waits under `mkdocs serve`, from saving a notice to having its page with the new figure."""

import re
import socket
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from statistics import median
from urllib.parse import urlsplit
from urllib.request import urlopen

import psutil

from notice_archive.config.config_file import load_settings
from notice_archive.text.identifiers import slug

from .measure import tool

_EDITS = 5
_PATIENCE = 120  # seconds


def serve_loop(project: Path) -> float:
    """The median of some edits, each timed as a browser has it: told by live reload, then fetching the page."""
    texts = ((path, path.read_text()) for path in sorted((project / "notices").rglob("*.yaml")))
    file, text = next((path, text) for path, text in texts if "lot_size: 100" in text)
    with socket.create_server(("127.0.0.1", 0)) as free:
        host = f"127.0.0.1:{free.getsockname()[1]}"
    root = urlsplit(load_settings(project / "mkdocs.yml").site_url).path or "/"
    address = f"http://{host}{root}en/notices/{slug(re.findall('number: (.*)', text)[0])}/"
    command = [tool("mkdocs"), "serve", "--livereload", "--quiet", "-a", host]
    server = psutil.Popen(command, cwd=project, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    try:
        page, times = _first_page(address, server), []
        for edit in range(_EDITS):
            time.sleep(2 + edit / 10)  # the watcher looks at intervals, and the edits should not keep step with it
            lot_size, start = str(70_001 + edit), time.perf_counter()
            file.write_text(text.replace("lot_size: 100", f"lot_size: {lot_size}", 1))
            while lot_size not in page:  # one save can bring two reloads
                if time.perf_counter() - start > _PATIENCE:
                    sys.exit(f"mkdocs serve does not show the edit of {file}")
                epoch = re.findall(r"livereload\((\d+), ", page)[0]
                if _fetch(f"http://{host}/livereload/{epoch}/0") != epoch:
                    page = _fetch(address)
            times.append(time.perf_counter() - start)
        return median(times)
    finally:
        server.terminate()
        server.wait()
        file.write_text(text)


def _first_page(address: str, server: psutil.Popen) -> str:
    while server.poll() is None:
        with suppress(OSError):
            return _fetch(address)
        time.sleep(0.2)
    sys.exit("mkdocs serve failed")


def _fetch(address: str) -> str:
    with urlopen(address, timeout=_PATIENCE) as response:
        return str(response.read().decode())
