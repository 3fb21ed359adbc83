"""Figures that exchanges published, through the whole path from file to result."""

import json
from decimal import Decimal

import pytest

from notice_archive import load_archive

from ..support import ROOT, adjusted, notice, problems

CASES = json.loads((ROOT / "tests/data/published_cases.json").read_text())["cases"]


def case_file(case, *, as_published=False):
    rows = [{"strike": old} | ({"published_strike": new} if as_published else {}) for old, new in case["strikes"]]
    contracts = [{"code": "S", "lot_size": "100", "series": rows}]
    contracts += [{"code": f"L{i}", "lot_size": old} for i, (old, _) in enumerate(case["lot_sizes"])]
    contracts += [
        {"code": f"F{i}", "type": "future", "lot_size": "100", "rounding": {"price_step": step}}
        | {"series": [{"settlement_price": old}]}
        for i, (old, _, step) in enumerate(case["futures_prices"])
    ]
    keys = {key: json.dumps(case[key]) for key in ("currency", "event", "cum_price", "rounding")}
    return notice(**keys, contracts=json.dumps(contracts))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_every_figure_reproduces(tmp_path, case):
    result = adjusted(tmp_path, case_file(case))
    contracts = {contract["code"]: contract for contract in result["contracts"]}
    pairs = [(result["ratio"], case["ratio"])] if case["ratio"] else []
    pairs += [(contracts[f"L{i}"]["adjusted_lot_size"], new) for i, (_, new) in enumerate(case["lot_sizes"])]
    pairs += [
        (row["adjusted_strike"], new)
        for row, (old, new) in zip(contracts["S"]["series"], case["strikes"], strict=True)
        if old not in case.get("misprinted_strikes", ())
    ]
    pairs += [
        (contracts[f"F{i}"]["series"][0]["adjusted_settlement_price"], new)
        for i, (_, new, _) in enumerate(case["futures_prices"])
    ]
    assert pairs
    assert [Decimal(ours) for ours, _ in pairs] == [Decimal(theirs) for _, theirs in pairs]


def test_prysmians_two_misprints_are_mismatches(tmp_path):
    case = next(case for case in CASES if "prysmian" in case["id"])
    first, second = problems(tmp_path, case_file(case, as_published=True))
    assert "is 15.79, but the terms give 15.47" in first
    assert "is 39.97, but the terms give 29.97" in second


def test_glencores_equalisation_payments(tmp_path):
    """Eurex, May 2026, in pence. The intrinsic value at a price of 568.9 stands in for the settlement price."""
    rows = [{"strike": k, "settlement_price": str(Decimal("568.9") - k)} for k in (200, 280, 300, 320, 360)]
    contracts = json.dumps([{"code": "GLEN", "lot_size": 1000, "series": rows}])
    text = notice(market="eurex", currency="GBX", cum_price=None, published="{ratio: 0.99545299}", contracts=contracts)
    contract = adjusted(tmp_path, text)["contracts"][0]
    assert contract["adjusted_lot_size"] == "1005"
    assert [row["equalisation"] for row in contract["series"]] == ["159", "124", "116", "107", "90"]
    assert {row["equalisation_payer"] for row in contract["series"]} == {"long"}


@pytest.mark.parametrize(
    ("number", "cum_date", "ratio", "positions"),
    [
        ("CA/2007/417/A", "2007-09-28", "1.02629", [("ASO", 1, 97)]),
        ("CA/2012/281/A", "2012-11-23", "1.03139", [("ALO", 1, 97)]),
        ("CA/2013/243/A", "2013-07-24", "0.84794", [("ASM", 1, 100), ("ASX", 1, 18)]),
        ("CA/2014/004/A", "2014-03-27", "1.00231", [("AH", 1, 100)]),
        ("CA180710DE1", "2018-08-06", "0.91821713", [("ASM", 1, 100), ("ASO", 1, 9)]),
    ],
)
def test_the_five_real_notices(number, cum_date, ratio, positions):
    result = load_archive(ROOT / "notices")[number]
    assert (result.status, str(result.cum_date), str(result.ratio)) == ("indicative", cum_date, ratio)
    assert [(held.code, held.contracts, held.lot_size) for held in result.contracts[0].positions] == positions
