"""Bad input is refused at its line, with the cause."""

import os

import pytest

from ..support import follow_up, notice, problems, write

FINAL = {"stage": "final"}


def event(terms):
    return {"event": f"{{{terms}}}"}


def contract(terms):
    return {"contracts": f"[{{code: A, {terms}}}]"}


@pytest.mark.parametrize(
    ("keys", "line", "cause"),
    [
        ({"cum_price": "4"}, 9, "as much as the price"),
        ({"cum_price": "3"}, 9, "as much as the price"),
        (event("kind: special_dividend, cash: 1, ordinary_dividend: 50"), 9, "as much as the price"),
        (event("kind: demerger, distributed: {name: B, per_share: 2, price: 20}"), 9, "as much as the price"),
        (event("kind: split, shares: {old: 1, new: 1000000000}"), 7, "ratio rounds to zero"),
        (event("kind: consolidation, shares: {old: 201, new: 1}"), 8, "lot size of TST"),
        (event("kind: split, shares: {old: 1, new: 9000}"), 8, "strike 40 × 0.00011111 rounds to zero"),
        (contract("lot_size: 100, strikes: [0]"), 8, "more than zero"),
        (contract("lot_size: 100, strikes: [-5]"), 8, "more than zero"),
        ({"effective": "2026-04-03"}, 4, "closed on 2026-04-03, a holiday"),
        ({"effective": "2026-03-14"}, 4, "a weekend day"),
        ({"effective": "2001-06-05"}, 4, "add cum_date"),
        ({"cum_date": "2026-03-16"}, 10, "must come before"),
        ({"isin": "NL0006034002"}, 6, "check digit"),
        ({"isin": "hello"}, 6, "not an ISIN"),
        ({"effective": "06/04/2021"}, 4, "ambiguous: write 2021-04-06 if the day comes first"),
        ({"effective": "31-02-2026"}, 4, "not a day that exists"),
        ({"effective": "Friday 16 March 2026"}, 4, "wrong day of the week"),
        ({"effective": None, "efective": "2026-03-16"}, 9, "did you mean effective?"),
        (contract("lotsize: 100"), 8, "did you mean lot_size?"),
        (contract("lot_size: 100, series: [{strke: 4}]"), 8, "did you mean strike?"),
        (event("kind: special_divident, cash: 4"), 7, "did you mean special_dividend?"),
        ({"market": "amsterdamm"}, 2, "did you mean amsterdam?"),
        ({"policy": "xyz"}, 10, "use one of euronext, liffe"),
        ({"format": "2", "novelty": "x"}, 10, "version '2' is not known"),
        (event("kind: special_dividend, cash: USD 4"), 7, "is in USD, but this is an amount in EUR"),
        ({"cum_price": "$40"}, 9, "is in $"),
        (contract("lot_size: € 100"), 8, "no currency"),
        ({"cum_price": "4e31"}, 9, "exponent"),
        ({"cum_price": "NaN"}, 9, "not a number"),
        ({"cum_price": "4 0"}, 9, "not a number"),
        ({"cum_price": "1,250"}, 9, "ambiguous"),
        (contract("lot_size: 1.000"), 8, "write 1000 if it has a thousands separator"),
        (event("kind: special_dividend, cash: 4") | contract("lot_size: 1, strikes: [950, 1.050]"), 8, "ambiguous"),
        (contract("lot_size: 100, strikes: [12,50, 15,00]"), 8, "decimal comma"),
        (contract("lot_size: 100, strikes: [12,50,15,50]"), 8, "decimal comma"),
        (event("kind: special_dividend, cash: '4,50'") | contract("lot_size: 1, strikes: [12,50]"), 8, "decimal comma"),
        ({"conditions": "{en: One, two, nl: Een}"}, 10, "put text with a comma in quotes"),
        (event("kind: return_of_capital, cash: 1.14, shares: {old: 13, new: 12}"), 7, "is EUR 1.14 paid per old_share"),
        (event("kind: bonus_issue, shares: {old: 10, new: 1}"), 7, "the whole holding afterwards"),
        (event("kind: split, shares: {old: 1, new: 2}, cash: 1"), 7, "does not belong to a split"),
        (event("kind: special_dividend, cash: 1, cash_currency: USD") | FINAL, 7, "fx_rate is missing"),
        (event("kind: special_dividend, cash: 1, fx_rate: 1.1"), 7, "needs a cash_currency"),
        (event("kind: takeover, offeror: {name: B}, cash: 50"), 7, "method: fair_value"),
        (event("kind: demerger, distributed: {name: B, per_share: 1}") | FINAL, 7, "distributed.price is missing"),
        (contract("strikes: [4]"), 8, "lot_size is missing"),
        (contract("lot_size: 100, o_class: A"), 8, "already a code"),
        (contract("lot_size: 100, type: future, strikes: [4]"), 8, "has no strike"),
        (contract("lot_size: 100, type: future, series: [{settlement_price: 4, put_call: put}]"), 8, "has no strike"),
        (contract("lot_size: 100, type: future, series: [{settlement_price: 4, published_strike: 4}]"), 8, "no strike"),
        (contract("lot_size: 100, type: future, series: [{expiry: 2026-06}]"), 8, "a future needs one"),
        (contract("lot_size: 100, series: [{strike: USD 40}]"), 8, "strike: 'USD 40' is in USD"),
        ({"contracts": "[{lot_size: 100}]"}, 8, "contracts.code is missing"),
        ({"remove": "[cum_price]"}, 10, "remove needs an earlier notice"),
        (contract("lot_size: 100, series: [{settlement_price: 4}]"), 8, "strike is missing"),
        (contract("lot_size: 100, strikes: [4], series: [{strike: 4}]"), 8, "both strikes and series"),
        ({"contracts": "[{code: A, lot_size: 1}, {code: a, lot_size: 1}]"}, 8, "listed twice"),
        ({"contracts": "ASL"}, 8, "needs a list"),
        ({"indicative": "{price: 41}"}, 10, "cum_price is the official price"),
        ({"cum_price": None, "stage": "final"}, 1, "a Final Notice gives the official close"),
        ({"company": "TODO"}, 5, "company is a gap"),
        ({"company": "A: B"}, 5, "put text that holds a colon in quotes"),
        ({"company": '"A\\0"'}, 5, "control character"),
        ({"company": "!!python/name:os.system A"}, 5, "has no meaning here"),
        ({"document": "javascript:alert(1)"}, 10, "not a web address"),
        ({"published": "{url: 'data:text/html,x'}"}, 10, "not a web address"),
        ({"document": "../secret.pdf"}, 10, "outside the notices folder"),
        (contract("lot_size: 100, series: ../secret.csv"), 8, "outside the notices folder"),
        (contract("lot_size: 100, series: /etc/secret.csv"), 8, "outside the notices folder"),
        (contract("lot_size: 100, series: absent.csv"), 8, "there is no file"),
    ],
)
def test_one_fault_is_one_problem(tmp_path, keys, line, cause):
    (problem,) = problems(tmp_path, notice(**keys))
    assert problem.startswith(f"t1.yaml:{line}: ")
    assert cause in problem


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("", "t1.yaml:1: the file is empty"),
        ("- a\n", "t1.yaml:1: the file is not a notice"),
        (notice() + "Cum Price: 41\n", "t1.yaml:10: cum_price is given twice, on lines 9 and 10"),
        (notice() + "---\n" + notice(), "a second document"),
        (notice(event="\n\tkind: split"), "use spaces, not tabs"),
        (notice(company="Société").encode() + b"notes: caf\xe9\n", "t1.yaml:10: the encoding is mixed"),
        (notice(company="Компания").encode("cp1251"), "t1.yaml:5: the encoding is mixed or unknown"),
        (b"PK\x03\x04", "t1.yaml:1: control character"),
    ],
)
def test_unreadable_files(tmp_path, content, expected):
    (problem,) = problems(tmp_path, content)
    assert expected in problem


def test_all_problems_of_all_files_come_at_once(tmp_path):
    first = notice(isin="NL0006034002", company=None, effective="2026-03-14", cum_price="3")
    found = problems(tmp_path, first, follow_up(issued="soon"), files={"b.json": '{\n"a": 9,18}', "readme.doc": "x"})
    assert [problem.split(": ")[0] for problem in found] == [
        "b.json:2",
        *(f"t1.yaml:{line}" for line in (1, 4, 5, 8)),
        "t2.yaml:2",
    ]


@pytest.mark.parametrize("name", ["a.yaml.txt", "old.csv", "sub/scan.pdf"])
def test_a_stray_file_is_reported(tmp_path, name):
    (problem,) = problems(tmp_path, notice(), files={name: "x"})
    assert problem.startswith(f"{os.path.basename(name)}:1: this is not a notice")


@pytest.mark.skipif(os.name == "nt", reason="links need privileges on Windows")
def test_a_link_cannot_lead_out_of_the_folder(tmp_path):
    write(tmp_path, {"secret.csv": "strike\nsecret\n", "secret.yaml": notice(number="S/1"), "notices/.keep": ""})
    for name in ("secret.csv", "secret.yaml"):
        (tmp_path / "notices" / name).symlink_to(tmp_path / name)
    found = problems(tmp_path / "notices", notice(**contract("lot_size: 100, series: secret.csv")))
    assert len(found) == 3
    assert all("the notices folder" in problem for problem in found)


def test_a_faulty_value_hides_no_fault_beside_it(tmp_path):
    text = notice(
        event="\n  kind: split\n  ordinary_dividend: much\n  shares: {old: 2, new: 1}",
        contracts="\n  - {code: A, lot_size: 100, strikes: [many]}\n  - {code: B}",
    )
    assert [problem.split(":")[1] for problem in problems(tmp_path, text)] == ["9", "10", "12", "13"]


def test_a_fault_in_a_row_is_on_that_row(tmp_path):
    rows = "\n  - code: A\n    lot_size: 100\n    series:\n      - strike: 40\n"
    rows += "      - strike: 48\n        published_strike: 43"
    (problem,) = problems(tmp_path, notice(contracts=rows))
    assert problem.startswith("t1.yaml:14: ")
    assert "43.20" in problem
