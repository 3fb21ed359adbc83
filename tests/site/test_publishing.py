"""A publisher's day, from outside."""

import json
from urllib.parse import urljoin
from urllib.request import urlopen

from ..support import build, notice, notices, served, write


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
