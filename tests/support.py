"""Small inputs, real builds and a local server, for all the tests."""

import json
import socket
import sys
import threading
from contextlib import contextmanager
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from textwrap import dedent

import pytest
import yaml
from click.testing import CliRunner
from stdnum import isin

from notice_archive import NoticeError, adjust_file, load_archive
from notice_archive.cli import main
from notice_archive.site.pages.prose import words_of

from .processes import run

ROOT = Path(__file__).parent.parent
SUB_PATH = "/some/sub/path/"

# At a price of 40 the ratio is 36/40 = 0.9, the lot 111 and the strikes 36.00 and 43.20.
KEYS = {
    "number": "T/1",
    "market": "amsterdam",
    "issued": "2026-03-13",
    "effective": "2026-03-16",
    "company": "Test NV",
    "isin": "NL0006034001",
    "event": "{kind: special_dividend, cash: 4.00}",
    "contracts": "[{code: TST, lot_size: 100, o_class: TSO, strikes: [40, 48]}]",
    "cum_price": "40",
}


def notice(**keys):
    """A notice with a key on each line, in the order of KEYS; None leaves one out."""
    return "".join(f"{key}: {value}\n" for key, value in (KEYS | keys).items() if value is not None)


def follow_up(number="T/2", follows="T/1", issued="2026-03-13", **keys):
    return notice(**dict.fromkeys(KEYS) | {"number": number, "issued": issued, "follows": follows} | keys)


def own_share(at):
    return {"company": f"Share {at}", "isin": f"NL{at:09}{isin.calc_check_digit(f'NL{at:09}')}"}


def write(folder, files):
    for name, content in files.items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else dedent(content).encode())
    return folder


def numbered(texts):
    return {f"t{index}.yaml": text for index, text in enumerate(texts, start=1)}


def adjusted(folder, text, name="t1.yaml"):
    return adjust_file(write(folder, {name: text}) / name).to_dict()


def results(folder, *texts):
    return {number: result.to_dict() for number, result in load_archive(write(folder, numbered(texts))).items()}


def problems(folder, *texts, files=None):
    """Each problem as `file:line: message`."""
    with pytest.raises(NoticeError) as caught:
        load_archive(write(folder, numbered(texts) | (files or {})))
    return [f"{Path(p.path).name}:{p.line}: {p.message}" for p in caught.value.problems]


def notices(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def project(folder, *texts, files=None, options=None, **config):
    config = {
        "site_name": "Test archive",
        "site_url": f"https://archive.example{SUB_PATH}",
        "theme": {"name": "material", "font": False},
        "plugins": [{"notice-archive": options or {}}],
    } | config
    for name in ("docs", "notices"):
        (folder / name).mkdir(parents=True, exist_ok=True)
    write(folder / "notices", numbered(texts))
    return write(folder, {"mkdocs.yml": yaml.safe_dump(config, sort_keys=False)} | (files or {}))


def build(folder, *arguments, builder="mkdocs", **options):
    done = run(folder, builder, "build", "--strict", *arguments, **options)
    assert done.returncode == 0, done.stderr
    return folder / "site"


def failed_build(folder):
    done = run(folder, "mkdocs", "build", "--strict")
    assert done.returncode == 1
    assert "Traceback" not in done.stderr
    return done.stderr


def html_of(site, address):
    return (site / address / "index.html").read_text(encoding="utf-8")


def text_of(site, address):
    return words_of(html_of(site, address).partition('<div class="na"')[2])


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@contextmanager
def served(site):
    """Serves `site` under SUB_PATH alone, with its 404 page, as a static host does.

    Like such a host, it lets a browser keep its files and its connections, which saves a fifth of a page's time.
    """

    class Handler(SimpleHTTPRequestHandler):
        protocol_version = "HTTP/1.1"
        disable_nagle_algorithm = True  # or a body waits until its headers are acknowledged

        def __init__(self, *arguments):
            super().__init__(*arguments, directory=str(site))

        def translate_path(self, path):
            return super().translate_path(path.removeprefix(SUB_PATH) if path.startswith(SUB_PATH) else "/outside")

        def send_error(self, code, message=None, explain=None):
            self.send_response(code)
            self.send_header("Content-Type", "text/html")
            self.send_header("Connection", "close")
            self.end_headers()
            if (site / "404.html").exists():
                self.wfile.write((site / "404.html").read_bytes())

        def end_headers(self):
            self.send_header("Cache-Control", "max-age=600")
            super().end_headers()

        def log_message(self, *arguments):
            pass

    class Server(ThreadingHTTPServer):
        request_queue_size = 64  # a browser opens more connections at once than the default of 5

        def handle_error(self, request, client_address):
            if not isinstance(sys.exception(), ConnectionError):  # a browser may leave before it has its answer
                super().handle_error(request, client_address)

    with running(Server(("127.0.0.1", 0), Handler)) as server:
        yield f"http://127.0.0.1:{server.server_port}{SUB_PATH}"


@contextmanager
def running(server):
    """Answers requests in a thread. Unlike `serve_forever`, it does nothing in between and stops at once."""
    stopping = threading.Event()

    def answer():
        while not stopping.is_set():
            server.handle_request()

    thread = threading.Thread(target=answer, daemon=True)
    thread.start()
    try:
        yield server
    finally:
        stopping.set()
        socket.create_connection(server.server_address).close()  # wakes the thread
        thread.join()
        server.server_close()


def last(folder, *texts):
    """The result of the last of some notices, dated or not."""
    return adjust_file(write(folder, numbered(texts)) / f"t{len(texts)}.yaml").to_dict()


def correction(**keys):
    return follow_up(**{"stage": "correction"} | keys)


def pick(value, path):
    """The value at a dotted path. `*` gathers a list."""
    step, _, rest = path.partition(".")
    if step == "*":
        return [pick(item, rest) if rest else item for item in value]
    found = value[int(step) if isinstance(value, list) else step]
    return pick(found, rest) if rest else found


def assert_has(result, expected):
    assert {path: pick(result, path) for path in expected} == expected


def doubts(folder, *texts, files=None):
    """Each doubt that `notices check` raises, as `file:line name`."""
    done = notices("check", write(folder, numbered(texts) | (files or {})), "--format", "json")
    assert done.exit_code == 0, done.output
    return [
        f"{Path(found['path']).name}:{found['line']} {found['name']}" for found in json.loads(done.stdout)["doubts"]
    ]
