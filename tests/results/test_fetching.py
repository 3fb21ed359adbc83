"""A file is fetched from a host on this machine that behaves as real ones do."""

import gzip
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from email.utils import format_datetime
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace

import pytest

from notice_archive.results.published import fetching
from notice_archive.results.published.fetching import FetchError, NotFound, SignInNeeded, fetch

from ..support import running

FILE = "/api/v1/index.json"
DATA = b'{"schema_version":1,"notices":[]}'
PAGE = b"<!doctype html><title>Welcome</title>"
OK = (200, DATA, {})
HANG_UP = None
GZIP = {"Content-Encoding": "gzip"}


def redirect(status, location):
    return status, b"", {"Location": location}


@contextmanager
def host(answers):
    """`answers` lists by path what each request gets: a status, a body and headers. The last is given ever after."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            waiting = answers.get(self.path.partition("?")[0], [(404, b"", {})])
            answer = waiting.pop(0) if len(waiting) > 1 else waiting[0]
            if answer is HANG_UP:
                return
            status, body, headers = answer
            self.send_response(status)
            for name, value in ({"Content-Length": len(body)} | headers).items():
                self.send_header(name, str(value))
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *arguments):
            pass

    with running(ThreadingHTTPServer(("127.0.0.1", 0), Handler)) as server:
        yield f"http://127.0.0.1:{server.server_port}"


def fetched(answers, most_bytes=1000):
    with host(answers) as url:
        return fetch(url + FILE, most_bytes)


@pytest.fixture(autouse=True)
def pauses(monkeypatch):
    """The pauses that were taken, on a clock that only they move."""
    taken = []
    monkeypatch.setattr(fetching, "time", SimpleNamespace(sleep=taken.append, monotonic=lambda: sum(taken)))
    return taken


@pytest.mark.parametrize("status", [301, 302, 303, 307, 308])
def test_a_redirect_that_keeps_the_name_is_followed(status):
    moved = {FILE: [redirect(status, f"/moved{FILE}")]}
    assert fetched(moved | {f"/moved{FILE}": [OK]}) == DATA
    with pytest.raises(NotFound):
        fetched(moved)


def test_a_file_may_be_handed_out_under_another_name():
    assert fetched({FILE: [redirect(302, "/signed?key=1")], "/signed": [OK]}) == DATA


@pytest.mark.parametrize(
    ("location", "there"),
    [
        ("/gate?token=secret", (200, PAGE, {})),
        ("/gate", (200, b'{"error": "who are you?"}', {})),
        ("/gate", (404, b"", {})),
        ("/gate", (401, b"", {})),
        (f"/gate{FILE}", (200, PAGE, {})),
        (f"/gate{FILE}", redirect(302, FILE)),
    ],
)
def test_a_redirect_to_a_sign_in_page_is_named_without_its_token(location, there):
    path = location.partition("?")[0]
    with pytest.raises(SignInNeeded, match=f"{path}, most likely a sign-in page$"):
        fetched({FILE: [redirect(302, location)], path: [there]})


@pytest.mark.parametrize(
    "mishap",
    [*((status, b"", {}) for status in (429, 502, 503, 504)), HANG_UP, (200, DATA[:9], {"Content-Length": len(DATA)})],
    ids=str,
)
def test_a_passing_mishap_is_tried_again_a_few_times(pauses, mishap):
    assert fetched({FILE: [mishap, mishap, mishap, OK]}) == DATA
    assert pauses == [0.5, 1, 2]
    with pytest.raises(FetchError, match=r"the host (answers \d+|drops the connection)"):
        fetched({FILE: [mishap, mishap, mishap, mishap, OK]})


@pytest.mark.parametrize(("status", "error"), [(404, NotFound), (403, SignInNeeded), (500, FetchError)])
def test_a_lasting_failure_is_not_tried_again(status, error):
    with pytest.raises(FetchError, match=str(status)) as caught:
        fetched({FILE: [(status, b"", {}), OK]})
    assert type(caught.value) is error


@pytest.mark.parametrize(("asked", "pause"), [("3", 3), ("soon", 0.5), ("Sun, 06 Nov 1994 08:49:37 GMT", 0.5)])
def test_retry_after_is_honoured(pauses, asked, pause):
    assert fetched({FILE: [(503, b"", {"Retry-After": asked}), OK]}) == DATA
    assert pauses == [pause]


@pytest.mark.parametrize(
    ("asked", "taken"),
    [("15", [15]), ("3600", []), (format_datetime(datetime.now(UTC) + timedelta(days=1), usegmt=True), [])],
    ids=["twice is too long", "an hour", "tomorrow"],
)
def test_retries_end_within_twenty_seconds(pauses, asked, taken):
    with pytest.raises(FetchError, match="answers 429 and asks to wait"):
        fetched({FILE: [(429, b"", {"Retry-After": asked})]})
    assert pauses == taken


def test_gzip_is_unpacked():
    assert fetched({FILE: [(200, gzip.compress(DATA), GZIP)]}) == DATA


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        ((200, b" " * 1001, {}), "more than 1,000 bytes"),
        ((200, gzip.compress(b" " * 1001), GZIP), "more than 1,000 bytes"),
        ((200, gzip.compress(DATA)[:-9], GZIP), "cannot be unpacked"),
        ((200, DATA, GZIP), "cannot be unpacked"),
        ((200, DATA, {"Content-Encoding": "br"}), "only gzip"),
    ],
    ids=["large", "large unpacked", "cut off", "not gzip", "brotli"],
)
def test_a_file_is_given_whole_or_not_at_all(answer, words):
    with pytest.raises(FetchError, match=words):
        fetched({FILE: [answer]})


def test_an_address_may_be_typed_with_spaces_and_accents():
    with host({f"/%C3%A9%20a%20b{FILE}": [OK]}) as url:
        assert fetch(f"{url}/é a%20b{FILE}", 1000) == DATA


def test_one_threads_redirect_is_not_held_against_another():
    def outcome(address):
        try:
            return fetch(address, 1000)
        except FetchError as error:
            return type(error)

    with host({"/private": [redirect(302, "/gate")], FILE: [OK]}) as url, ThreadPoolExecutor(3) as pool:
        outcomes = list(pool.map(outcome, [url + path for path in ("/private", "/absent", FILE)] * 4))
    assert outcomes == [SignInNeeded, NotFound, DATA] * 4


def test_a_file_on_disk(tmp_path):
    file = tmp_path / "index.json"
    with pytest.raises(NotFound):
        fetch(str(file), 1000)
    file.write_bytes(DATA)
    assert fetch(str(file), len(DATA)) == DATA
    for path, most_bytes in ((file, len(DATA) - 1), (tmp_path, 1000)):
        with pytest.raises(FetchError) as caught:
            fetch(str(path), most_bytes)
        assert type(caught.value) is FetchError
