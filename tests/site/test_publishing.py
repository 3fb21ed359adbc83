"""A publisher's day, from outside."""

import json
import socket
import subprocess
import sys
import time
from contextlib import suppress
from urllib.parse import urljoin
from urllib.request import urlopen

from ..support import build, notice, notices, project, served, write


def fetch(url):
    with urlopen(url, timeout=30) as response:
        return json.load(response)


def test_announce_publish_finalise_publish(tmp_path):
    assert notices("init", ".").exit_code == 0
    with served(tmp_path / "site") as url:
        index = f"{url}api/v1/index.json"
        write(tmp_path / "notices", {"t1.yaml": notice(cum_price=None)})
        assert notices("check", "--against", index).exit_code == 1
        assert notices("check", "--against", index, "--first-publication").exit_code == 0
        build(tmp_path, env={"SITE_URL": url})
        first_address = fetch(f"{url}api/v1/latest.json")["notices"][0]["url"]
        assert fetch(first_address)["status"] == "pending"

        final = ("--follows", "T/1", "--stage", "final", "--price", "48.91", "--issued", "2026-03-13")
        assert notices("new", "T/2", *final).exit_code == 0
        assert notices("check", "--against", index).exit_code == 0
        build(tmp_path, env={"SITE_URL": url})

        newest = fetch(urljoin(first_address, f"{fetch(first_address)['latest']}.json"))
        assert (newest["status"], newest["ratio"]) == ("final", "0.91821713")


def test_serve_follows_a_notice_through_a_mistake(tmp_path):
    project(tmp_path, notice())
    with socket.create_server(("127.0.0.1", 0)) as free:
        address = f"127.0.0.1:{free.getsockname()[1]}"
    log = tmp_path / "serve.log"

    def ratio():
        with suppress(OSError):
            return fetch(f"http://{address}/some/sub/path/api/v1/notices/t-1.json")["ratio"]

    def eventually(condition):
        for _ in range(600):
            if condition():
                return True
            time.sleep(0.1)
        return False

    with log.open("w") as file:
        server = subprocess.Popen([sys.executable, "-m", "mkdocs", "serve", "-a", address], stderr=file)
    try:
        assert eventually(lambda: ratio() == "0.90000000")
        write(tmp_path / "notices", {"t1.yaml": notice(cum_price="oops")})
        assert eventually(lambda: "notices/t1.yaml:9:" in log.read_text()), log.read_text()
        write(tmp_path / "notices", {"t1.yaml": notice(cum_price=20)})
        assert eventually(lambda: ratio() == "0.80000000")
    finally:
        server.terminate()
        server.wait()
