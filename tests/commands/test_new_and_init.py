import json
import re
from importlib.metadata import version

import jsonschema
import pytest
import yaml

from notice_archive import load_archive
from notice_archive.events.kinds import KINDS

from ..support import ROOT, build, contents, notice, notices, project, run, text_of

VALUES = {"market": "paris", "effective": "2026-03-16", "isin": "NL0006034001", "code": "A", "lot_size": "100"}
VALUES["method"] = "fair_value"
FINAL = ("new", "T/2", "--follows", "T/1", "--stage", "final", "--issued", "2026-03-13")


@pytest.mark.parametrize("kind", KINDS)
def test_a_starting_file_needs_only_its_gaps_filled(tmp_path, kind):
    project(tmp_path)
    assert notices("new", "T/1", "--kind", kind, "--issued", "2026-03-02").exit_code == 0
    path = tmp_path / "notices/2026/t-1.yaml"
    text = path.read_text()
    assert notices("check").output.count("is a gap") == text.count(": TODO") > 0
    values = VALUES | {"old": "4" if kind == "consolidation" else "1"}
    path.write_text(re.sub(r"(\w+): TODO", lambda gap: f"{gap[1]}: {values.get(gap[1], '2')}", text))
    assert load_archive(tmp_path / "notices")["T/1"].to_dict()["event"]["kind"] == kind
    assert (path.parent / re.search(r"\$schema=(.*)", text)[1]).is_file()


def test_a_final_notice_in_one_command(tmp_path):
    project(tmp_path, notice(cum_price=None))
    assert notices(*FINAL, "--price", "40,00").exit_code == 0
    result = load_archive(tmp_path / "notices")["T/2"]
    assert (result.status, str(result.ratio)) == ("final", "0.90000000")
    assert notices(*FINAL, "--price", "20").exit_code == 1
    assert notices(*FINAL, "--price", "20", "--force").exit_code == 0
    assert str(load_archive(tmp_path / "notices")["T/2"].ratio) == "0.80000000"


def test_a_final_notice_shows_where_its_series_go(tmp_path):
    contracts = "[{code: TST, lot_size: 100}, {code: TS6, type: future, method: none}]"
    project(tmp_path, notice(cum_price=None, contracts=contracts))
    notices(*FINAL, "--price", "40")
    path = tmp_path / "notices/2026/t-2.yaml"
    path.write_text(re.sub(r"(?m)^# (?=contracts:|  )", "", path.read_text()))
    path.with_suffix(".csv").write_text("code,strike,settlement price\nTST,44,2.15\n")
    contracts = load_archive(tmp_path / "notices")["T/2"].to_dict()["contracts"]
    assert [[row["adjusted_strike"] for row in contract["series"]] for contract in contracts] == [["39.60"], []]


@pytest.mark.parametrize(
    ("event", "gaps"),
    [
        ("{kind: split, shares: {old: 1, new: 2}}", []),
        ("{kind: delisting}", ["close_out_price"]),
        ("{kind: special_dividend, cash: 5, cash_currency: USD}", ["cum_price", "fx_rate"]),
        ("{kind: demerger, distributed: {name: Child NV, per_share: 1}}", ["cum_price", "price"]),
    ],
)
def test_a_final_notice_has_a_gap_for_each_value_that_it_needs(tmp_path, event, gaps):
    project(
        tmp_path, notice(cum_price=None, event=event, method="intrinsic_value" if "delisting" in event else "ratio")
    )
    notices(*FINAL)
    path = tmp_path / "notices/2026/t-2.yaml"
    assert re.findall(r"(\w+): TODO", path.read_text()) == gaps
    path.write_text(path.read_text().replace("cum_price: TODO", "cum_price: 40").replace("TODO", "2"))
    assert load_archive(tmp_path / "notices")["T/2"].status == "final"


@pytest.mark.parametrize(
    ("arguments", "status", "expected"),
    [
        ((*FINAL, "--price", "3"), 1, "as much as the price"),
        (("new", "T/1", "--kind", "split"), 1, "duplicate number"),
        (("new", "T/2", "--follows", "T/9"), 1, "T/9 is not in the archive"),
        (("new", "T/2", "--follows", "T/1", "--price", "40"), 2, "needs --stage final"),
        (("new", "T/2"), 2, "give --kind"),
    ],
)
def test_a_refused_notice_leaves_no_file(tmp_path, arguments, status, expected):
    before = contents(project(tmp_path, notice(cum_price=None)))
    done = notices(*arguments)
    assert done.exit_code == status
    assert expected in done.stderr
    assert contents(tmp_path) == before


@pytest.mark.slow
def test_a_new_archive_builds_as_it_is(tmp_path):
    assert notices("init", "mine").exit_code == 0
    site = build(tmp_path / "mine")
    index = json.loads((site / "api/v1/index.json").read_text())
    assert index.pop("revision")
    assert index == {
        "schema_version": 1,
        "generator": version("mkdocs-notice-archive"),
        "notices": [],
        "undated": [],
    }
    assert "Er zijn nog geen mededelingen." in text_of(site, "nl")


def test_init_overwrites_nothing_unasked(tmp_path):
    before = contents(project(tmp_path))
    assert notices("init", ".").stderr == "mkdocs.yml:1: the file exists: pass --force to replace it\n"
    assert contents(tmp_path) == before


@pytest.mark.slow
def test_the_workflow_is_valid_and_the_one_that_this_repository_uses(tmp_path):
    notices("init", ".")
    name = ".github/workflows/publish.yml"
    assert run(tmp_path, "check_jsonschema", "--builtin-schema", "vendor.github-workflows", name).returncode == 0
    assert (tmp_path / name).read_text() == (ROOT / name).read_text()


def test_the_schema_is_current_and_fits_the_archive():
    schema = json.loads(notices("schema").output)
    assert schema == json.loads((ROOT / "notice.schema.json").read_text()), "run: make schemas"
    validator = jsonschema.Draft202012Validator(schema)
    for path in (ROOT / "notices").rglob("*.yaml"):
        validator.validate(json.loads(json.dumps(yaml.safe_load(path.read_bytes()), default=str)))
    assert not validator.is_valid({"number": "A", "issued": "2026-01-02"})
    assert not validator.is_valid({"number": "A", "issued": "2026-01-02", "follows": "B", "cum_prise": 1})
