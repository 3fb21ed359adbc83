"""A folder, a built site and a published one give the same answers, and no failure passes for "no notices"."""

import json
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest

from notice_archive import NoticeError, adjust_positions

from ..support import ROOT, running, write
from .support import HEADER

ROWS = f"{HEADER}\nXTU,2026-06,call,40,10\nZZZ,2026-06,call,40,1\n"
MANIFEST, INDEX, LIST, RESULT = "manifest.json", "index.json", "codes/XTU.json", "notices/ex-2026-002-a.json"
NO_MANIFEST = {MANIFEST: (404, b"")}
RELEASE_2 = ROOT / "tests/release_2"


def adjusted(archive, table=ROWS, as_of="2026-05-22"):
    return adjust_positions(write(Path(), {"rows.csv": table}) / "rows.csv", as_of=as_of, archive=archive)


def outcomes(archive):
    return [position.outcome for position in adjusted(archive).positions]


@contextmanager
def host(site, answers, missing=(404, b"")):
    """Serves the site's data, but for `answers`: a status and a body, or where a redirect leads, by file."""
    asked = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(name := self.path.removeprefix("/api/v1/"))
            file = site / self.path.lstrip("/")
            status, body = answers.get(name) or ((200, file.read_bytes()) if file.is_file() else missing)
            self.send_response(status)
            if status == 302:
                self.send_header("Location", body.decode())
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *arguments):
            pass

    with running(ThreadingHTTPServer(("127.0.0.1", 0), Handler)) as server:
        yield f"http://127.0.0.1:{server.server_port}/", asked


def test_a_folder_a_site_and_an_address_agree(site, url):
    table = (ROOT / "examples/positions.csv").read_text()
    sources = (ROOT / "notices", ROOT, site, url, url.rstrip("/"), f"{url}api/v1/index.json")
    first, *others = (adjusted(source, table).to_dict() for source in sources)
    assert first["counts"] == {"unclear": 0, "pending": 1, "closed_out": 0, "adjusted": 4, "unaffected": 1}
    assert others == [first] * len(others)


def test_only_what_the_rows_need_is_fetched(site):
    with host(site, {}) as (address, asked):
        assert outcomes(address) == ["adjusted", "unaffected"]
    assert sorted(asked) == [LIST, MANIFEST, RESULT]


@pytest.mark.parametrize("missing", [(404, b""), (403, b"<Error>AccessDenied</Error>"), (200, b"<!doctype html>")])
@pytest.mark.parametrize("has_manifest", [True, False])
def test_however_a_host_says_that_a_file_is_missing(site, missing, has_manifest):
    with host(site, {} if has_manifest else {MANIFEST: missing}, missing) as (address, _):
        assert outcomes(address) == ["adjusted", "unaffected"]


@pytest.mark.parametrize(
    ("answers", "words"),
    [
        (NO_MANIFEST | {INDEX: (404, b"")}, "index.json:1: there is no archive here"),
        (NO_MANIFEST | {INDEX: (200, b"<html>Sign in</html>")}, "index.json:1: this is not an archive's data"),
        (NO_MANIFEST | {INDEX: (200, b'{"schema_version":1,"gen')}, "index.json:1: this is not an archive's data"),
        (NO_MANIFEST | {INDEX: (200, b'{"schema_version":1,"notices":[]}')}, "index.json:1: .*version 0.2 or later"),
        (NO_MANIFEST | {RESULT: (404, b"")}, "does not have it"),
        ({LIST: (404, b"")}, "XTU.json:1: the site lists this file, but does not have it"),
        ({LIST: (500, b"")}, "XTU.json:1: this cannot be read"),
        ({LIST: (403, b"")}, "XTU.json:1: .*sign-in"),
        ({LIST: (302, b"/sign-in")}, "XTU.json:1: .*sign-in page"),
        ({LIST: (200, b'{"related":{}}')}, "XTU.json:1: this is not the file that the site lists"),
        ({RESULT: (404, b"")}, "002-a.json:1: .*does not have it"),
    ],
)
def test_no_failure_passes_for_unaffected(site, answers, words):
    with host(site, answers) as (address, _), pytest.raises(NoticeError, match=words):
        adjusted(address)


@pytest.mark.parametrize("others", [{}, NO_MANIFEST])
def test_a_result_of_another_build_is_an_error(site, others):
    changed = (site / "api/v1" / RESULT).read_bytes().replace(b"0.94292237", b"0.90000000")
    with host(site, others | {RESULT: (200, changed)}) as (address, _), pytest.raises(NoticeError, match="changed"):
        adjusted(address)


def test_a_site_of_release_2_gives_what_its_notices_do():
    """Each series that its results list, and a future in each month, from before and between its events."""
    lines = {f"{HEADER},version,lot_size,market"}
    days = set()
    for path in (RELEASE_2 / "expected/api/v1/notices").glob("*.json"):
        result = json.loads(path.read_bytes())
        days.add(result["cum_date"])
        for contract in result["contracts"]:
            terms = f"{'' if contract['version'] is None else contract['version']},{contract['lot_size'] or ''}"
            for row in contract["series"] or [{"expiry": None, "put_call": None, "strike": None}]:
                option = (
                    f"{row['put_call'] or 'call'},{row['strike'] or '40.00'}" if contract["type"] == "option" else ","
                )
                lines.add(
                    f"{contract['code']},{row['expiry'] or '2030-12'},{option},3,{terms},{result['market'] or ''}"
                )
    table = "\n".join(sorted(lines, key=lambda line: not line.startswith("code")))
    seen = set()
    for day in sorted(days - {None})[::4]:
        from_site = adjusted(RELEASE_2 / "expected", table, day).to_dict()
        assert from_site == adjusted(RELEASE_2 / "archive", table, day).to_dict()
        seen |= {position["outcome"] for position in from_site["positions"]}
    assert seen >= {"adjusted", "closed_out", "pending", "unaffected"}


@pytest.mark.parametrize(("folder", "words"), [("empty", "no notices here"), ("absent", "no such folder")])
def test_a_folder_without_notices_is_refused(tmp_path, folder, words):
    (tmp_path / "empty").mkdir()
    with pytest.raises(NoticeError, match=words):
        adjusted(folder)
