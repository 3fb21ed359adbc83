import json
from hashlib import sha256

import pytest

from ..support import ROOT, build, follow_up, notice, notices, project, served, write

FINAL = follow_up(stage="final", cum_price=40)


def test_exit_statuses(tmp_path):
    project(tmp_path, notice())
    assert (notices("check").exit_code, notices("check").output) == (0, "1 notice, no problems\n")
    assert notices("check", "absent.yaml").exit_code == 1
    assert notices("check", "--nonsense").exit_code == 2
    assert notices("adjust", "notices/t1.yaml", "--price", "abc").exit_code == 2
    assert notices("adjust", "notices/t1.yaml", "--price", "1").exit_code == 1


def test_problems_as_text_json_and_annotations(tmp_path):
    project(tmp_path, notice(cum_price="5%"))
    message = "cum_price: '5%' is not a number: write it like 9.18 or 9,18"
    assert notices("check").output == f"notices/t1.yaml:9: {message}\n1 problem\n"
    found = json.loads(notices("check", "--format", "json").stdout)["problems"]
    assert found == [{"path": "notices/t1.yaml", "line": 9, "message": message}]
    assert notices("check", "--format", "github").output.startswith(
        "::error file=notices/t1.yaml,line=9::cum_price: '5%25'"
    )


@pytest.mark.parametrize("path", ["notices/2026", "notices/2026/final.yaml"])
def test_a_part_of_the_archive_inherits_from_the_rest(tmp_path, path):
    project(tmp_path, notice(cum_price=None), "broken: [", files={"notices/2026/final.yaml": FINAL})
    assert notices("check", path).exit_code == 0
    assert "Ratio      0.90000000" in notices("adjust", "notices/2026/final.yaml").output


def test_adjust_does_not_call_a_notice_final_while_its_follow_up_is_unreadable(tmp_path):
    project(tmp_path, notice(), follow_up(cum_price="[oops"))
    assert notices("adjust", "notices/t1.yaml").stderr.startswith("notices/t2.yaml:")


@pytest.mark.parametrize("form", ["json", "csv"])
def test_adjust_prints_what_the_site_publishes(site, monkeypatch, form):
    monkeypatch.setenv("SITE_URL", "https://archive.example/some/sub/path/")
    printed = notices("adjust", ROOT / "notices/examples/ex-2026-002-a.yaml", "--format", form).stdout_bytes
    read = json.loads if form == "json" else bytes
    assert read(printed) == read((site / f"api/v1/notices/ex-2026-002-a.{form}").read_bytes())


@pytest.fixture(scope="module")
def published(tmp_path_factory):
    texts = notice(), notice(number="P/1", cum_price=None), notice(number="S/1"), follow_up("S/2", "S/1")
    return build(project(tmp_path_factory.mktemp("published"), *texts)), texts


@pytest.mark.slow
@pytest.mark.parametrize(
    ("files", "expected"),
    [
        ({}, None),
        ({"new.yaml": notice(number="N/1")}, None),
        ({"new.yaml": follow_up(stage="correction", cum_price=41)}, None),
        ({"new.yaml": follow_up(stage="cancellation")}, None),
        ({"t1.yaml": notice(company="Test N.V.", notes="Mended.", cum_price="40.0000")}, None),
        ({"t1.yaml": notice().replace("40, 48", "48, 40")}, None),
        ({"t2.yaml": notice(number="P/1", cum_price=50)}, None),
        ({"t1.yaml": notice(cum_price=41)}, "notices/t1.yaml:1: the final figures of T/1"),
        ({"t1.yaml": notice().replace("48", "52")}, "issue a correction"),
        ({"t1.yaml": notice(effective="2026-03-17")}, "issue a correction"),
        ({"t1.yaml": notice(cum_price=None, indicative="{price: 40}")}, "issue a correction"),
        ({"t3.yaml": notice(number="S/1", cum_price=41), "t4.yaml": follow_up("S/2", "S/1", cum_price=40)}, "of S/1"),
        ({"t2.yaml": notice(number="P/2")}, "P/1 is published but has gone"),
    ],
)
def test_against_the_published_index(tmp_path, published, files, expected):
    site, texts = published
    write(project(tmp_path, *texts) / "notices", files)
    done = notices("check", "--against", site / "api/v1/index.json")
    assert done.exit_code == (1 if expected else 0)
    assert (expected or "no problems") in done.output


def test_digests_stay_the_same_from_release_to_release(tmp_path):
    """Every published index holds such digests: were this one to change, no archive could publish again."""
    project(tmp_path, notice())
    canonical = (
        "(('t-1', 'amsterdam', '2026-03-16', '2026-03-13', 'NL0006034001', None, 'EUR', 'ratio', 'official_price', "
        "'40.00', '0.90000000', True), ('special_dividend', '4.00', None, None, None, None, None, None), "
        "[None, None, None])\n"
        "(('TST', 'option', False, 'TSO', '100', '111'), [('TST', 1, '100'), ('TSO', 1, '11')], [])"
        "('40.00', None, None, '36.00', None, None, None, None)('48.00', None, None, '43.20', None, None, None, None)"
    )
    result = json.loads(notices("adjust", "notices/t1.yaml", "--format", "json").output)
    assert result["digest"] == f"sha256:{sha256(canonical.encode()).hexdigest()}"


def test_and_so_do_fingerprints(tmp_path):
    contracts = "[{code: TST, lot_size: 100, series: [{strike: 40, published_strike: 36}]}]"
    project(tmp_path, notice(contracts=contracts, published="{ratio: 0.9}", follows="OLD/1"))
    row = ("40.00", None, None, "36.00", None, None, None, None)
    figures = [repr(("ratio", None, None, None, "0.90000000")), repr(("strike", "TST", "v0", row, "36.00"))]
    described = [("TST", "v0", "1", "0.01", False, [])]
    canonical = (False, "2026-03-13", "announcement"), "old-1", False, [], (8, "0.01", False), described
    result = json.loads(notices("adjust", "notices/t1.yaml", "--format", "json").output)
    assert result["fingerprint"] == f"sha256:{sha256(repr((*canonical, '0.90000000', figures)).encode()).hexdigest()}"


@pytest.mark.slow
def test_an_index_that_cannot_be_read_is_no_pass(tmp_path, published):
    site, texts = published
    project(tmp_path, *texts)
    with served(site) as url:
        assert notices("check", "--against", f"{url}api/v1/index.json").exit_code == 0
        assert "--first-publication" in notices("check", "--against", f"{url}absent.json").output
        assert notices("check", "--against", f"{url}absent.json", "--first-publication").exit_code == 0
        for wrong in ("index.html", "api/v1/openapi.json"):
            assert notices("check", "--against", url + wrong, "--first-publication").exit_code == 1
    assert notices("check", "--against", f"{url}api/v1/index.json", "--first-publication").exit_code == 1
    assert notices("check", "--against", "absent.json").exit_code == 1


@pytest.mark.slow
def test_the_summary_has_the_figures_of_new_and_changed_notices(tmp_path, published):
    site, texts = published
    changed = {"t2.yaml": notice(number="P/1", cum_price=20), "n.yaml": notice(number="N/1", company="<b>[x](y)")}
    write(project(tmp_path, *texts) / "notices", changed)
    assert notices("check", "--against", site / "api/v1/index.json", "--summary", "summary.md").exit_code == 0
    summary = (tmp_path / "summary.md").read_text()
    assert [line for line in summary.splitlines() if line.startswith("### ")] == [
        r"### N/1: &lt;b>\[x\](y), special dividend (new)",
        "### P/1: Test NV, special dividend (changed)",
    ]
    assert "**Ratio:** 0.80000000" in summary
    assert "| 48.00 | 38.40 |" in summary
