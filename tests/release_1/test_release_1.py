"""What release 1 (commit 70a3885) promised. Never edit this folder: if a test here fails, mend the product.

`archive/` holds notices that release 1 read rightly, and `expected/` what it made of them. Later releases may add
fields, columns at the end, addresses and anchors. The tests use nothing but the public surface.
"""

import csv
import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import markdown
import pytest

HERE = Path(__file__).parent
ARCHIVE, EXPECTED = HERE / "archive", HERE / "expected"


def run(program, *arguments, cwd=ARCHIVE):
    command = [Path(sys.executable).with_name(program), *map(str, arguments)]
    done = subprocess.run(command, cwd=cwd, capture_output=True, encoding="utf-8", env=os.environ | {"PYTHONUTF8": "1"})
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def losses(old, new, path=""):
    """Where `new` lacks or changes something that `old` has."""
    if isinstance(old, dict) and isinstance(new, dict):
        return [loss for key in old for loss in losses(old[key], new.get(key, "(absent)"), f"{path}.{key}")]
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        return [loss for at, item in enumerate(old) for loss in losses(item, new[at], f"{path}.{at}")]
    return [] if (type(old), old) == (type(new), new) else [f"{path}: {old!r} is now {new!r}"]


def read_json(path):
    return json.loads(path.read_bytes())


def read_csv(path):
    return list(csv.reader(path.read_text(encoding="utf-8").splitlines()))


def check_data(site):
    files = sorted(path for path in (EXPECTED / "api").rglob("*") if path.is_file())
    assert len(files) > 100
    for path in files:
        now = site / path.relative_to(EXPECTED)
        if path.suffix == ".json":
            assert losses(read_json(path), read_json(now), path.name) == []
        else:
            rows = read_csv(path)
            assert [row[: len(rows[0])] for row in read_csv(now)] == rows


def check_addresses(site):
    for address, anchors in read_json(EXPECTED / "addresses.json").items():
        content = (site / address).read_bytes()
        assert [anchor for anchor in anchors if f'id="{anchor}"'.encode() not in content] == [], address
    for name, identifiers in read_json(EXPECTED / "feed_ids.json").items():
        text = (site / name).read_text(encoding="utf-8")
        assert set(identifiers) <= set(re.findall(r"[0-9a-f]{8}-[0-9a-f-]{27}", text))


def test_the_site(tmp_path):
    run("mkdocs", "build", "--strict", "--site-dir", tmp_path)
    check_data(tmp_path)
    check_addresses(tmp_path)
    page = (tmp_path / "nl/notices/ca-2012-281-a/index.html").read_text(encoding="utf-8")
    assert all(part in page for part in ("Ratio|1,03139|26 november 2012", "<em>Own</em>", "Balie", "Ons beleid."))
    assert "Final Circular" in (tmp_path / "en/notices/ex-2026-002-a/index.html").read_text(encoding="utf-8")
    assert "notices/ca-2012-281-a/#contract-asl" in (tmp_path / "en/guide/index.html").read_text(encoding="utf-8")


def test_the_python_program():
    printed = run(Path(sys.executable).name, HERE / "program.py", ARCHIVE)
    assert printed == (EXPECTED / "program.txt").read_text(encoding="utf-8")


def test_the_archive_passes_against_its_published_index(tmp_path):
    flags = ("--against", EXPECTED / "api/v1/index.json", "--first-publication", "--summary", tmp_path / "summary.md")
    report = json.loads(run("notices", "check", "notices", *flags, "--format", "json", "--config", "mkdocs.yml"))
    assert (report["schema_version"], report["problems"]) == (1, [])
    assert "No notice is new" in (tmp_path / "summary.md").read_text(encoding="utf-8")


def test_the_markdown_extension():
    options = {"config_file": str(ARCHIVE / "mkdocs.yml"), "language": "nl", "base_url": "/x/"}
    html = markdown.markdown(
        "[](notice:SPLIT)", extensions=["notice_links"], extension_configs={"notice_links": options}
    )
    assert html == '<p><a href="/x/nl/notices/split/">SPLIT</a></p>'


@pytest.mark.parametrize(
    ("command", "printed", "written"),
    [
        ("--version", "version", None),
        ("check --format text", "no problems", None),
        ("check notices/2012 --format github", "no problems", None),
        ("adjust notices/forms/dollars.yaml --price 41 --format table --config mkdocs.yml", "0.90000000", None),
        ("adjust notices/forms/split.yaml --format json", '"ratio": "0.33333333"', None),
        ("adjust notices/forms/split.yaml --format csv", "number,status,basis,fictional,", None),
        ("schema", '"cum_price"', None),
        ("init new --force", "", "new/mkdocs.yml"),
        ("new N/1 --kind split --issued 2026-03-02 --out n.yaml --force --config mkdocs.yml", "", "n.yaml"),
        ("new N/2 --follows EX/2026/003/A --stage final --price 15 --issued 2027-02-12", "", "notices/2027/n-2.yaml"),
        ("import source.txt --out drafts --force --config mkdocs.yml", "", "drafts/ca-2012-999-a.yaml"),
        ("export out --force --config mkdocs.yml", "", "out/nl/notices/split/index.md"),
    ],
)
def test_the_commands(tmp_path, command, printed, written):
    folder = Path(shutil.copytree(ARCHIVE, tmp_path / "archive"))
    (folder / "source.txt").write_text("Notice No. CA/2012/999/A\nIssue Date: 2 May 2012\nEffective Date: 9 May 2012\n")
    assert printed in run("notices", *command.split(), cwd=folder)
    assert written is None or (folder / written).is_file()
