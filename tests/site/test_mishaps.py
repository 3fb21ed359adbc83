"""Files in the way, failing disks, dying workers and stopped builds."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

from notice_archive import NoticeError
from notice_archive.parallel import WorkerError, in_parallel, meanwhile
from notice_archive.site.site_folder import SiteFolder, extended_path

from ..support import build, contents, failed_build, html_of, notice, notices, project, run

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="only Linux has workers and /dev/full")


@pytest.mark.parametrize(
    "names",
    [
        ["en/years/2026.md", "nl/notices/t-1/index.md", "en/feed.xml", "api/v1/notices/t-1.csv"],
        ["api"],
        ["en/search/index.html", "nl/companies.md"],
        ["nl"],
        ["en/pagefind/pagefind.js"],
    ],
    ids=str,
)
def test_a_build_names_each_file_of_the_site_that_is_in_the_way(tmp_path, names):
    said = failed_build(project(tmp_path, notice(), files={f"docs/{name}": "Mine" for name in names}))
    assert {line.split(":")[0] for line in said.splitlines() if "archive's own" in line} == {f"docs/{n}" for n in names}


def test_written_pages_may_stand_between_the_archives(tmp_path):
    files = {
        f"docs/{name}.md": "# Mine"
        for name in ("en/years/1999", "en/notices/index", "api/index", "en/search/tips", "en/contracts/tst")
    }
    site = build(project(tmp_path, notice(), files=files))
    assert all("Mine" in html_of(site, name) for name in ("en/years/1999", "en/notices", "api", "en/search/tips"))
    assert ["T/1" in html_of(site, f"{code}/contracts/tst") for code in ("en", "nl")] == [False, True]


def test_an_export_leaves_a_written_page_at_a_contracts_address(tmp_path):
    project(tmp_path, notice(), files={"docs/en/contracts/tst.md": "Mine"})
    assert notices("export", "docs").exit_code == 0
    assert [(tmp_path / f"docs/{code}/contracts/tst/index.md").exists() for code in ("en", "nl")] == [False, True]


@pytest.mark.parametrize("name", ["en/years/2026.md", "en/notices/t-1/index.md", "nl/README.md", "api"])
def test_an_export_never_replaces_a_written_page(tmp_path, name):
    project(tmp_path, notice(), files={f"docs/{name}": "Mine"})
    done = notices("export", "docs", "--force")
    assert (done.exit_code, done.output.split(":")[0]) == (1, f"docs/{name}")
    assert contents(tmp_path / "docs") == {name: b"Mine"}


def test_an_export_knows_its_own_pages_without_its_list(tmp_path):
    project(tmp_path, notice())
    notices("export", "docs")
    (tmp_path / "docs/.notice-archive-export").unlink()
    assert notices("export", "docs", "--force").exit_code == 0


@on_linux
def test_a_full_disk_is_named(tmp_path):
    (tmp_path / "a.json").symlink_to("/dev/full")
    with pytest.raises(NoticeError, match=r"a\.json:1: the file cannot be written: No space left"):
        SiteFolder(tmp_path).write("a.json", "{}")


@pytest.mark.parametrize(
    ("path", "expected"),
    [
        ("C:\\site/api/CON.json", "\\\\?\\C:\\site\\api\\CON.json"),
        ("\\\\server\\share\\site", "\\\\?\\UNC\\server\\share\\site"),
        ("\\\\?\\C:\\site", "\\\\?\\C:\\site"),
    ],
)
def test_paths_for_windows_allow_a_devices_name(path, expected):
    assert extended_path(path) == expected


def test_a_file_is_found_under_its_decomposed_name(tmp_path):
    text = notice(contracts="[{code: TST, lot_size: 100, series: \u00e9t\u00e9/s\u00e9rie.csv}]")
    project(tmp_path, text, files={"notices/e\u0301te\u0301/se\u0301rie.csv": "strike\n50\n"})
    assert notices("check").exit_code == 0
    assert "45.00" in notices("adjust", "notices/t1.yaml").output


@on_linux
class TestWorkers:
    @pytest.fixture(autouse=True)
    def _two_cores(self, monkeypatch):
        monkeypatch.setattr("notice_archive.parallel._usable_cores", lambda: 2)

    def test_answers_come_in_order(self):
        answers = list(in_parallel(lambda n: (n, os.getpid()), range(1050)))
        assert [n for n, _ in answers] == list(range(1050))
        assert len({pid for _, pid in answers} - {os.getpid()}) == 2

    def test_an_error_reaches_the_caller(self):
        with pytest.raises(ZeroDivisionError):
            list(in_parallel(lambda n: 1 // (n - 250), range(400)))

    def test_a_dead_worker_is_named(self):
        with pytest.raises(WorkerError, match="a worker process was killed by signal 9"):
            list(in_parallel(lambda n: n == 250 and os.kill(os.getpid(), 9), range(400)))

    def test_the_work_is_done_if_no_process_can_be_started(self, monkeypatch):
        def refuse():
            raise BlockingIOError

        monkeypatch.setattr(os, "fork", refuse)
        assert list(in_parallel(str, range(400))) == list(map(str, range(400)))
        assert meanwhile(os.getpid)() is None

    def test_work_on_the_side_is_done_by_another_process(self):
        assert meanwhile(os.getppid)() == os.getpid()

    @pytest.mark.parametrize("work", [lambda: 1 // 0, lambda: os.kill(os.getpid(), 9)])
    def test_work_on_the_side_that_fails_gives_nothing(self, work):
        assert meanwhile(work)() is None

    def test_work_on_the_side_ends_if_no_one_waits_for_it(self):
        before = set(psutil.Process().children())
        result = meanwhile(lambda: time.sleep(600))
        (worker,) = set(psutil.Process().children()) - before
        del result
        assert not worker.is_running()


TWO_CORES = "import os\nos.sched_getaffinity = lambda pid: {0, 1}\n"
DYING = "def on_pre_build(config):\n    os.register_at_fork(after_in_child=lambda: os.kill(os.getpid(), 9))\n"
ENDLESS = "{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}"
MANY = [notice(number=f"T/{n}") for n in range(200)]


@on_linux
def test_a_build_says_that_a_worker_died(tmp_path):
    project(tmp_path, *MANY, files={"hook.py": TWO_CORES + DYING}, hooks=["hook.py"])
    assert "notice-archive: a worker process was killed" in failed_build(tmp_path)


@on_linux
@pytest.mark.parametrize("stop", ["SIGTERM", "SIGINT", "SIGKILL"])
def test_a_stopped_build_leaves_nothing_behind(tmp_path, stop):
    files = {"hook.py": TWO_CORES, "own/templates/notice/contacts.html": ENDLESS, "tmp/.keep": ""}
    project(tmp_path, *MANY, files=files, options={"overrides_dir": "own"}, hooks=["hook.py"])
    started = psutil.Popen(
        [sys.executable, "-m", "mkdocs", "build"],
        env=os.environ | {"TMPDIR": str(tmp_path / "tmp")},
        stderr=subprocess.DEVNULL,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background job inherits it as ignored
    )
    children = []

    def eventually(condition):
        return any(condition() or time.sleep(0.1) for _ in range(600))

    def is_alive(process):
        try:
            return process.status() != psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return False

    try:
        assert eventually(lambda: Path("site/en/pagefind").exists() and len(started.children()) > 1)
        children = started.children()
        started.send_signal(getattr(signal, stop))
        assert started.wait(60) != 0
        assert eventually(lambda: not any(map(is_alive, children)))
    finally:
        for process in filter(is_alive, [started, *children]):
            process.kill()
    if stop != "SIGKILL":  # which no program can answer
        assert os.listdir(tmp_path / "tmp") == [".keep"]


def test_links_in_free_text_work_or_are_reported(tmp_path):
    good = "[Call](tel:+31205504444), [that](notice:T/2#contract-tst), [](notice:t-2) or [mail](mailto:a@b.example)."
    bad = "[a](notice:T/9) [b](notice:T/2#nope) [c](www.example.com) [d](javascript:void)"
    options = {"disclaimer": "See [this](notice:T/2) or [that](ftp://files.example)."}
    project(tmp_path, notice(background=f"'{good}'", notes=f"'{bad}'"), notice(number="T/2"), options=options)
    done = run(tmp_path, "mkdocs", "build", "--strict")
    assert done.returncode == 0
    html = html_of(tmp_path / "site", "nl/notices/t-1")
    assert 'href="tel:+31205504444"' in html
    assert 'href="../../../nl/notices/t-2/#contract-tst"' in html
    assert (">T/2</a>" in html, '"notice:' in html, "javascript:" in html) == (True, False, False)
    assert 'href="../../en/notices/t-2/"' in html_of(tmp_path / "site", "en/search")
    for address in ("notice:T/9", "notice:T/2#nope", "www.example.com", "javascript:void"):
        assert f"notices/t1.yaml:11: doubt (dead_link): the link '{address}'" in done.stderr
    assert "mkdocs.yml:8: doubt (dead_link): the link 'ftp://files.example'" in done.stderr
    assert done.stderr.count("dead_link") == 5


def test_settings_for_another_use_of_pagefind_change_nothing(tmp_path):
    before = contents(build(project(tmp_path, notice())))
    (tmp_path / "pagefind.yml").write_text("exclude_selectors: [p]\n")
    assert contents(build(tmp_path, env={"PAGEFIND_ROOT_SELECTOR": "h1"})) == before
