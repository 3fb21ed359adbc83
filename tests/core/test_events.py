"""What the published cases do not reach. Each expected figure is worked out beside it."""

import pytest

from ..support import adjusted, notice


@pytest.mark.parametrize(
    ("event", "ratio"),
    [
        # V = (40 - 2 - 18) / (3/1 + 1) = 5
        ("kind: rights_issue, rights: {held: 3, new: 1}, subscription_price: 18, missed_dividend: 2", "0.87500000"),
        ("kind: rights_issue, rights: {held: 3, new: 1}, subscription_price: 40", "1.00000000"),
        ("kind: rights_issue, rights: {held: 3, new: 1}, subscription_price: 55", "1.00000000"),
        # E = 10 / 1.25 = 8 and D = 10 / 1.25 = 8: (32 - 8) / 32
        ("kind: special_dividend, cash: 10, ordinary_dividend: 10, cash_currency: USD, fx_rate: 1.25", "0.75000000"),
        # (38 - 19) * 3 / 38
        (
            "kind: return_of_capital, cash: 19, ordinary_dividend: 2, cash_per: old_share, shares: {old: 3, new: 1}",
            "1.50000000",
        ),
        # E = 20 * 1/2 / 2 = 5: 35 * 2 / 40
        (
            "kind: return_of_capital, cash: 20, cash_per: new_share, shares: {old: 2, new: 1}, "
            "cash_currency: USD, fx_rate: 2",
            "1.75000000",
        ),
        # 40 / (5 + 1/2 * 40)
        ("kind: takeover, offeror: {name: B}, shares: {old: 2, new: 1}, cash: 5", "1.60000000"),
    ],
)
def test_ratio(tmp_path, event, ratio):
    assert adjusted(tmp_path, notice(event=f"{{{event}}}"))["ratio"] == ratio


@pytest.mark.parametrize(
    ("old", "new", "o_class", "positions"),
    [
        (1000, 1001, "O", [("A", 1, "100")]),
        (10, 13, "", [("A", 1, "130")]),
        (3, 1, "O", [("O", 1, "33")]),
        (100, 129, "O", [("A", 1, "100"), ("O", 1, "29")]),
        (1, 2, "O", [("A", 2, "100")]),
        (4, 13, "O", [("A", 3, "100"), ("O", 1, "25")]),
    ],
)
def test_open_positions(tmp_path, old, new, o_class, positions):
    event = f"{{kind: {'split' if new > old else 'consolidation'}, shares: {{old: {old}, new: {new}}}}}"
    result = adjusted(tmp_path, notice(event=event, contracts=f"[{{code: A, lot_size: 100, o_class: '{o_class}'}}]"))
    assert [
        (held["code"], held["contracts"], held["lot_size"]) for held in result["contracts"][0]["positions"]
    ] == positions


@pytest.mark.parametrize(
    ("event", "basket"),
    [
        ("kind: demerger, distributed: {name: B, per_share: 0.0484}", [("Test NV", "100"), ("B", "4.84")]),
        ("kind: takeover, offeror: {name: B}, shares: {old: 5, new: 2}, cash: 6", [("B", "40"), ("EUR", "600.00")]),
        ("kind: special_dividend, cash: 1.5, cash_currency: USD", [("Test NV", "100"), ("USD", "150.00")]),
        (
            "kind: return_of_capital, cash: 2, cash_per: new_share, shares: {old: 4, new: 3}",
            [("Test NV", "75"), ("EUR", "150.00")],
        ),
    ],
)
def test_a_package_leaves_the_contract_alone(tmp_path, event, basket):
    result = adjusted(tmp_path, notice(event=f"{{{event}}}", method="package", cum_price=None))
    contract = result["contracts"][0]
    assert (result["status"], result["ratio"], contract["adjusted_lot_size"]) == ("final", None, "100")
    assert [row["adjusted_strike"] for row in contract["series"]] == ["40.00", "48.00"]
    assert [(part["name"], part["quantity"]) for part in contract["basket"]] == basket


def test_fair_value_shows_stated_values_and_computes_none(tmp_path):
    contracts = "[{code: A, lot_size: 100, series: [{strike: 40, settlement_price: 3.1}, {strike: 44}]}]"
    event = "{kind: takeover, offeror: {name: B}, cash: 43}"
    contract = adjusted(tmp_path, notice(event=event, method="fair_value", contracts=contracts))["contracts"][0]
    assert (contract["adjusted_lot_size"], contract["positions"]) == (None, [])
    assert [(row["adjusted_strike"], row["settlement_value"]) for row in contract["series"]] == [
        (None, "3.10"),
        (None, None),
    ]


def test_a_name_change_has_no_arithmetic(tmp_path):
    result = adjusted(tmp_path, notice(event="{kind: name_change}", new_name="B", cum_price=None))
    assert (result["status"], result["method"], result["ratio"]) == ("final", "none", None)


@pytest.mark.parametrize(
    ("keys", "lots", "prices", "payment"),
    [
        # R = 0.9; 100 / 0.9 = 111.11...; 1.2345 * 0.9 = 1.11105; S = 5 * (111 * 0.9 - 100)
        ({}, ["111", "111", "111"], ["1.1111", "1.1111"], "-0.50"),
        ({"equalisation": "no"}, ["111", "111", "111"], ["1.1111", "1.1111"], None),
        ({"market": "eurex"}, ["111", "111.1111", "111.1111"], ["1.1111", "1.111"], "-0.50"),
        ({"market": "eurex", "effective": "2025-11-14"}, ["111", "111.1111", "111.1111"], ["1.1111", "1.111"], "-0.50"),
        ({"market": "eurex", "effective": "2025-11-13"}, ["111.1111"] * 3, ["1.1111", "1.111"], None),
        ({"rounding": "{lot_step: 0.1, price_step: 0.01}"}, ["111.1"] * 3, ["1.11", "1.11"], "-0.05"),
    ],
)
def test_policies(tmp_path, keys, lots, prices, payment):
    future = "lot_size: 100, series: [{settlement_price: 1.2345}]"
    contracts = (
        "[{code: A, lot_size: 100, series: [{strike: 40, settlement_price: 5}]}, "
        f"{{code: B, type: future, {future}}}, {{code: C, type: dividend_future, {future}}}]"
    )
    option, *futures = found = adjusted(tmp_path, notice(contracts=contracts, **keys))["contracts"]
    assert [contract["adjusted_lot_size"] for contract in found] == lots
    assert [future["series"][0]["adjusted_settlement_price"] for future in futures] == prices
    assert [future["series"][0]["equalisation"] for future in futures] == [None, None]
    assert option["series"][0]["equalisation"] == payment
    assert option["series"][0]["equalisation_payer"] == (payment and "short")


@pytest.mark.parametrize("steps", ["rounding: {lot_step: 0.01}", "lot_step: 0.01"])
def test_a_contract_overrides_its_notice(tmp_path, steps):
    text = notice(rounding="{lot_step: 0.1}", contracts=f"[{{code: A, lot_size: 100, {steps}}}]")
    assert adjusted(tmp_path, text)["contracts"][0]["adjusted_lot_size"] == "111.11"


def test_strikes_that_round_together_are_pointed_out(tmp_path):
    contracts = "[{code: A, lot_size: 100, strikes: [1.01, 1.02, 1.02, 2]}]"
    result = adjusted(tmp_path, notice(event="{kind: split, shares: {old: 1, new: 10}}", contracts=contracts))
    assert result["contracts"][0]["collisions"] == [{"adjusted_strike": "0.10", "strikes": ["1.01", "1.02"]}]


@pytest.mark.parametrize(
    ("market", "effective", "cum_date"),
    [
        ("amsterdam", "2002-04-02", "2002-03-28"),  # Easter
        ("brussels", "2008-05-02", "2008-04-30"),
        ("lisbon", "2012-12-27", "2012-12-24"),
        ("paris", "2011-01-03", "2010-12-31"),
        ("amsterdam", "2010-12-28", "2010-12-27"),  # Christmas at a weekend gives no substitute day
        ("amsterdam", "2021-05-25", "2021-05-24"),  # open on Whit Monday
        ("eurex", "2012-12-27", "2012-12-21"),
        ("eurex", "2004-01-02", "2003-12-30"),
    ],
)
def test_the_cum_date(tmp_path, market, effective, cum_date):
    assert adjusted(tmp_path, notice(market=market, effective=effective))["cum_date"] == cum_date


def test_cum_date_overrides_the_calendar(tmp_path):
    assert adjusted(tmp_path, notice(effective="1999-05-04", cum_date="1999-04-29"))["cum_date"] == "1999-04-29"
