"""`mkdocs serve` shows what a fresh build would."""

import json

from ..support import follow_up, notice, project
from .serving import LIVE_RELOAD, edit, serving, settings

OTHER = {"number": "U/1", "company": "Other NV", "isin": "NL0010672325", "notes": "'See [](notice:T/2).'"}
FILES = {
    "notices/t1.yaml": notice(),
    "notices/u1.yaml": notice(**OTHER, contracts="[{code: OTH, lot_size: 100, series: u.csv}]", document="u.txt"),
    "notices/u.csv": "strike\n40\n",
    "notices/u.txt": "The original.",
    "docs/en/guide.md": "# Guide\n\n![](notice:T/1)\n",
    "own/templates/notice/contacts.html": "<p>Ask us.</p>",
}
PAGE = "en/notices/t-1/index.html"


def archive(folder, **config):
    edit(project(folder, options={"overrides_dir": "own"}, **config), FILES)
    return folder


def test_a_run_of_edits_gives_the_site_of_a_fresh_build(tmp_path):
    policy = settings(archive(tmp_path, theme="mkdocs"), policies={"euronext": {"ratio_decimals": 3}})
    with serving(tmp_path) as server:

        def shows(files, address, expected):
            assert expected not in server.get(address)[1].decode()
            server.change(files)
            assert expected in server.get(address)[1].decode()

        assert server.differences(words=True) == []
        shows({"notices/t1.yaml": notice(cum_price=20)}, PAGE, "0.80000000")
        shows({"notices/new/t2.yaml": follow_up(cum_price=10)}, "en/notices/u-1/", "en/notices/t-2/")
        shows({"notices/u.csv": "strike\n50\n"}, "api/v1/notices/u-1.csv", "45.00")
        assert server.differences(words=True) == []
        shows({"own/templates/notice/contacts.html": "<p>Call us.</p>"}, PAGE, "Call us.")
        shows({"own/locales/nl.po": 'msgid "field.ratio"\nmsgstr "Breuk"\n'}, "nl/notices/t-1/", "Breuk")
        assert server.differences() == []
        shows(policy, "api/v1/latest.json", '"0.600"')
        shows({"notices/new/t2.yaml": None}, "api/v1/notices/t-1.json", '"latest":"t-1"')
        assert server.differences(words=True) == []
        assert server.get("en/notices/t-1")[0] == 200
        assert server.get("en/notices/t-2/")[0] == 404
    assert "Traceback" not in server.log


def test_a_fault_shows_instead_of_old_figures_until_it_is_mended(tmp_path):
    config = settings(archive(tmp_path, theme="mkdocs"))["mkdocs.yml"]
    faults = [
        ("notices/t1.yaml", notice(cum_price="<oops>"), "notices/t1.yaml:9: ", FILES["notices/t1.yaml"]),
        ("own/templates/notice/contacts.html", "{{ nobody }}", "nobody", ""),
        ("docs/en/notices/t-1.md", "# Mine", "is the archive", None),
        ("mkdocs.yml", config + "nav: 5\n", "Expected nav to be a list", config),
    ]
    with serving(tmp_path) as server:
        for name, faulty, words, mended in faults:
            server.change({name: faulty}, PAGE)
            status, page = server.get(PAGE)
            assert (status, words in page.decode(), words in server.log) == (500, True, True)
            assert b"<oops>" not in page
            assert server.get("api/v1/notices/t-1.json")[0] == 500
            server.change({name: mended}, PAGE)
            assert json.loads(server.get("api/v1/notices/t-1.json")[1])["ratio"] == "0.90000000"
    assert "Traceback" not in server.log


def test_dirty_properdocs_without_directory_urls_forgets_what_has_gone(tmp_path):
    edit(archive(tmp_path, use_directory_urls=False), {"moved/t1.yaml": notice(cum_price=20)})
    with serving(tmp_path, "--dirty", builder="properdocs") as server:
        assert server.get("documents/u-1.txt") == (200, b"The original.")
        assert server.get("en/companies/nl0010672325/feed.xml")[0] == 200
        server.change(settings(tmp_path, notices_dir="moved"))
        server.change({"moved/t1.yaml": notice(cum_price="oops")})
        assert b"moved/t1.yaml:9: " in server.get(PAGE)[1]
        server.change({"moved/t1.yaml": notice(cum_price=10)})
        assert b"0.60000000" in server.get("en/guide.html")[1]
        assert server.get("documents/u-1.txt")[0] == server.get("en/companies/nl0010672325/feed.xml")[0] == 404
        assert server.differences() == []


def test_without_live_reload_the_whole_site_is_there(tmp_path):
    with serving(archive(tmp_path, theme="mkdocs"), "--no-livereload") as server:
        status, page = server.get(PAGE)
        assert (status, b"0.90000000" in page, LIVE_RELOAD.search(page)) == (200, True, None)
