"""No command writes where it could destroy the notices or the overrides."""

import pytest

from ..support import contents, notice, notices, project, run, write

OPTIONS = {"notices_dir": "data/notices", "overrides_dir": "look/own"}
FILES = {"data/notices/2026/t1.yaml": notice(), "look/own/templates/notice/contacts.html": "Call us."}


@pytest.fixture
def untouched(tmp_path):
    project(tmp_path, files=FILES, options=OPTIONS)
    (tmp_path / "shortcut").symlink_to("data/notices")
    (tmp_path / "above").symlink_to("data")
    before = [contents(tmp_path / name) for name in ("data", "look")]
    yield
    assert [contents(tmp_path / name) for name in ("data", "look")] == before


@pytest.mark.slow
@pytest.mark.parametrize(
    ("folder", "expected"),
    [
        ("data/notices", "this is data/notices, the folder of the notices"),
        ("docs/../data/notices/", "this is data/notices"),
        ("shortcut", "this is data/notices"),
        ("data", "this holds data/notices"),
        ("above", "this holds data/notices"),
        ("shortcut/2026", "this lies in data/notices"),
        ("data/notices/not/there", "this lies in data/notices"),
        ("look", "this holds look/own, the folder of the overrides"),
        ("look/own/templates", "this lies in look/own"),
    ],
)
def test_an_export_is_refused(untouched, folder, expected):
    done = notices("export", folder, "--force")
    assert (done.exit_code, expected in done.output) == (1, True)


@pytest.mark.slow
@pytest.mark.parametrize("folder", ["shortcut", "look", "data/notices/2026"])
def test_a_build_is_refused(untouched, tmp_path, folder):
    done = run(tmp_path, "mkdocs", "build", "--site-dir", folder)
    assert (done.returncode, "choose another place for the output" in done.stderr) == (1, True)


@pytest.mark.slow
@pytest.mark.parametrize("command", [("mkdocs", "build", "--site-dir", "out"), ("export", "out", "--force")])
def test_nothing_is_written_through_a_link_in_the_output(untouched, tmp_path, command):
    (tmp_path / "out").mkdir()
    (tmp_path / "out/en").symlink_to("../data/notices")
    said = run(tmp_path, *command).stderr if "mkdocs" in command else notices(*command).output
    assert "out/en:1: this is data/notices" in said


@pytest.mark.slow
def test_overrides_that_are_linked_from_the_output_are_spared(untouched, tmp_path):
    write(tmp_path, {"out/locales/en.po": ""})
    (tmp_path / "look/own/locales").symlink_to("../../out/locales")
    assert "this holds what is linked from look/own" in notices("export", "out").output
    (tmp_path / "look/own/locales").unlink()


@pytest.mark.slow
def test_the_themes_overrides_are_spared(tmp_path):
    project(tmp_path, files={"theme/part.html": "Mine"}, theme={"name": "material", "custom_dir": "theme"})
    assert "the theme's overrides" in run(tmp_path, "mkdocs", "build", "--site-dir", "theme").stderr
    assert contents(tmp_path / "theme") == {"part.html": b"Mine"}


@pytest.mark.slow
def test_a_name_that_only_starts_alike_is_fine(untouched):
    assert notices("export", "data-out").exit_code == 0


@pytest.mark.parametrize("folder", ["data/notices", "shortcut/new", "look/own"])
def test_no_archive_is_started_inside_them(untouched, folder):
    done = notices("init", folder, "--force")
    assert (done.exit_code, "this lies in" in done.output) == (1, True)


def test_an_archive_can_be_started_again_in_its_own_folder(untouched, tmp_path):
    write(tmp_path, {"mkdocs.yml": "[broken"})
    assert notices("init", ".", "--force").exit_code == 0


@pytest.mark.parametrize(
    "command",
    [
        "check --summary data/notices/2026/t1.yaml",
        "check --summary shortcut/summary.md",
        "check --summary look/own/templates/notice/contacts.html",
        "new T/2 --kind split --out look/own/templates/notice/contacts.html --force",
    ],
)
def test_no_single_file_is_written_among_them(untouched, command):
    done = notices(*command.split())
    assert done.exit_code == 1
    assert "this lies in" in done.output or "would spoil this file" in done.output
