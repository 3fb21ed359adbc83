import json
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest

from notice_archive import NoticeError, adjust_positions

from ..support import ROOT, write
from .support import HEADER

ROW = f"{HEADER}\nXTU,2026-06,call,40,10\n"
INDEX, LIST, RESULT = "index.json", "codes/XTU.json", "notices/ex-2026-002-a.json"


def adjusted(archive, table=ROW):
    return adjust_positions(write(Path(), {"rows.csv": table}) / "rows.csv", as_of="2026-05-22", archive=archive)


@contextmanager
def host(site, answers):
    """Serves the site's data, but for `answers`: a status and a body, or where a redirect leads, by file."""
    asked = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(name := self.path.removeprefix("/api/v1/"))
            file = site / self.path.lstrip("/")
            status, body = answers.get(name) or ((200, file.read_bytes()) if file.is_file() else (404, b""))
            self.send_response(status)
            if status == 302:
                self.send_header("Location", body.decode())
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *arguments):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, kwargs={"poll_interval": 0.01}, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/", asked
        finally:
            server.shutdown()


def test_a_folder_a_site_and_an_address_agree(site, url):
    table = (ROOT / "examples/positions.csv").read_text()
    sources = (ROOT / "notices", ROOT, site, url, url.rstrip("/"), f"{url}api/v1/index.json")
    first, *others = (adjusted(source, table).to_dict() for source in sources)
    assert first["counts"] == {"unclear": 0, "pending": 1, "closed_out": 0, "adjusted": 4, "unaffected": 1}
    assert others == [first] * len(others)


def test_only_what_the_rows_need_is_fetched(site):
    with host(site, {}) as (address, asked):
        found = adjusted(address, f"{ROW}ZZZ,2026-06,call,40,1\n")
    assert [position.outcome for position in found.positions] == ["adjusted", "unaffected"]
    assert sorted(asked) == ["codes/XTO.json", LIST, "codes/ZZZ.json", INDEX, "isin/NL00EXAMPL19.json", RESULT]


@pytest.mark.parametrize(
    ("name", "status", "body", "words"),
    [
        (INDEX, 404, b"", "no archive here"),
        (INDEX, 200, b"<html>Sign in</html>", "not an archive's data"),
        (INDEX, 200, json.dumps({"schema_version": 1, "notices": []}).encode(), "another version"),
        (LIST, 500, b"", "cannot be read"),
        (LIST, 403, b"", "cannot be read"),
        (LIST, 302, b"/sign-in", "sign-in page"),
        (LIST, 200, b"{}", "not an archive's data"),
        (LIST, 200, b'{"schema_version":1,"gen', "not an archive's data"),
        ("isin/NL00EXAMPL19.json", 503, b"", "cannot be read"),
        (RESULT, 404, b"", "does not have it"),
    ],
)
def test_no_failure_passes_for_unaffected(site, name, status, body, words):
    with host(site, {name: (status, body)}) as (address, _), pytest.raises(NoticeError, match=f"{name}:1: .*{words}"):
        adjusted(address)


@pytest.mark.parametrize(("folder", "words"), [("empty", "no notices here"), ("absent", "no such folder")])
def test_a_folder_without_notices_is_refused(tmp_path, folder, words):
    (tmp_path / "empty").mkdir()
    with pytest.raises(NoticeError, match=words):
        adjusted(folder)
