"""A value is inherited while what it was stated of still holds. At a close of 40, cash of 4 gives a ratio of 0.9."""

import pytest

from ..support import assert_has, correction, follow_up, last, notice, problems

FINAL = {"status": "final", "ratio": "0.90000000"}
PENDING = {"status": "pending", "ratio": None, "bookable": False}
OTHER_ISIN = "NL0010672325"

OTHER = notice(event="{kind: other}", cum_price=None, published="{ratio: 0.8}")
NAMED_RATIO = OTHER + "method: ratio\n"
DOLLARS = notice(event="{kind: special_dividend, cash: USD 4.28, cash_currency: USD, fx_rate: 1.07}")
ESTIMATED_RATE = DOLLARS.replace(", fx_rate: 1.07", "") + "indicative: {fx_rate: 1.07}\n"
PER_NEW_SHARE = notice(event="{kind: return_of_capital, cash: 4, cash_per: new_share, shares: {old: 2, new: 1}}")
OFFER = notice(event="{kind: takeover, offeror: {name: Alpha NV}, shares: {old: 1, new: 1}, cash: 10}")  # 40 / 50
SPIN = notice(event="{kind: demerger, distributed: {name: Alpha NV, isin: NL0000334118, per_share: 1, price: 4}}")
TWO = notice(
    event="{kind: demerger, distributed: [{name: Alpha NV, per_share: 1, price: 3}, {name: Beta, "
    "per_share: 0.5, price: 2}]}"
)
GUESS = notice(issued="2026-03-02", cum_price=None, indicative="{price: 50, note: A guess.}", published="{ratio: 0.92}")
ROW = "{strike: 40, put_call: call, settlement_price: 2.00%s}"
PRICED = "[{code: TST, lot_size: 100, series: [%s]}]" % (ROW % "")
CLOSE_OUT = notice(
    method="fair_value",
    event="{kind: takeover, offeror: {name: Bid NV}, cash: 42}",
    contracts="[{code: TST, lot_size: 100, series: [%s]}]" % (ROW % ", published_settlement_price: 2.35"),
)
VALUE = "contracts.0.series.0.settlement_value"
PAYMENT = "contracts.0.series.0.equalisation"
OWN_STEP = "[{code: TST, name: Flex, flex: true, lot_size: 100, rounding: {lot_step: 0.01}}]"
PROVISIONAL = "contracts.0.provisional_prices"


@pytest.mark.parametrize("first", [OTHER, NAMED_RATIO])
@pytest.mark.parametrize(
    "keys",
    [
        {"currency": "EUR"},
        {"policy": "euronext"},
        {"market": "paris"},
        {"cum_date": "2026-03-13"},
        {"home": "XAMS"},
        {"rounding": "{ratio_decimals: 8, price_step: 0.05}"},
        {"published": "{source: Clearing}"},
        {"event": "{kind: other}"},
        {"company": "Test Holding NV"},
    ],
    ids=str,
)
def test_a_published_ratio_outlives_what_does_not_bear_on_it(tmp_path, first, keys):
    expected = {"status": "final", "method": "ratio", "contracts.0.adjusted_lot_size": "125"}
    assert_has(last(tmp_path, first, correction(**keys)), expected)


@pytest.mark.parametrize(
    ("first", "keys", "expected"),
    [
        # The close is that of one share on one day.
        (notice(), {"company": "Test Holding NV", "new_isin": OTHER_ISIN}, FINAL),
        (notice(), {"market": "eurex"}, FINAL),
        (notice(), {"event": "{kind: return_of_capital, cash: 4}"}, FINAL),
        (notice(isin=None, new_isin=OTHER_ISIN), {"isin": "NL0006034001"}, FINAL),
        (notice(isin=None, new_isin=OTHER_ISIN), {"new_isin": "NL0006034001"}, PENDING),
        (notice(), {"isin": OTHER_ISIN}, PENDING),
        (GUESS, {"isin": OTHER_ISIN}, PENDING),
        (notice(), {"cum_date": "2026-03-12"}, PENDING),
        (notice(), {"effective": "TBA"}, PENDING | {"cum_date": None, "cum_price": None}),
        (notice(), {"currency": "CHF", "event": "{cash: 4}"}, PENDING),
        (notice(effective="2026-05-05", issued="2026-03-02"), {"home": "XLON"}, PENDING | {"cum_date": "2026-05-01"}),
        (notice(cum_date="2026-03-12"), {"effective": "2026-03-17"}, PENDING | {"cum_date": "2026-03-16"}),
        (notice(), {"event": "{kind: takeover, offeror: {name: B}, shares: {old: 1, new: 1}, cash: 10}"}, PENDING),
        (OFFER, {"event": "{kind: special_dividend, cash: 4}"}, PENDING),
        (OFFER, {"event": "{offeror: {name: Beta SA}, shares: {old: 1, new: 0.1}}"}, PENDING | {"cum_price": None}),
        (OFFER, {"event": "{offeror: {name: Alpha plc}}"}, PENDING),
        (OFFER, {"event": "{offeror: {name: ALPHA N.V.}}"}, {"status": "final", "ratio": "0.80000000"}),
        (OFFER, {"event": "{offeror: {name: Alpha}}"}, {"status": "final", "ratio": "0.80000000"}),
        # So is a distributed share's.
        (SPIN, {"effective": "2026-03-13", "cum_price": 40}, PENDING | {"awaits": ["distributed_price"]}),
        (SPIN, {"event": "{distributed: {name: Beta SA}}"}, PENDING),
        (SPIN, {"event": f"{{distributed: {{isin: {OTHER_ISIN}}}}}"}, PENDING),
        (SPIN, {"event": "{distributed: {name: Renamed NV, isin: NL0000334118}}"}, FINAL),
        (SPIN.replace("isin: NL0000334118, ", ""), {"event": "{distributed: {isin: NL0000334118}}"}, FINAL),
        (SPIN, {"event": "{distributed: {price: 8}}"}, {"ratio": "0.80000000"}),
        (SPIN, {"remove": "[event.distributed.price]"}, PENDING),
        (TWO, {"event": "{distributed: {name: Beta, price: 10}}"}, {"ratio": "0.80000000"}),
        (TWO, {"event": "{distributed: [{name: Beta}, {name: Alpha NV, price: 7}]}"}, {"ratio": "0.80000000"}),
        (TWO, {"event": "{distributed: [{name: Alpha NV, per_share: 2}]}"}, {"ratio": "0.85000000"}),
        (TWO, {"event": "{distributed: [{name: Alpha NV, per_share: 1}, {name: Gamma, per_share: 1}]}"}, PENDING),
        # A rate is between two currencies.
        (DOLLARS, {"event": "{cash: 8.56}"}, {"ratio": "0.80000000"}),
        (DOLLARS, {"event": "{cash: 3.40, cash_currency: GBP}"}, PENDING | {"event.fx_rate": None}),
        (DOLLARS, {"currency": "CHF", "cum_price": 40}, PENDING | {"awaits": ["fx_rate"]}),
        (
            DOLLARS,
            {"remove": "[event.cash_currency, event.fx_rate]", "event": "{cash: EUR 5}"},
            {"ratio": "0.87500000"},
        ),
        (DOLLARS, {"event": "{cash: 5, cash_currency: EUR}"}, {"ratio": "0.87500000"}),
        (DOLLARS, {"indicative": "{fx_rate: 2.14}"}, {"status": "indicative", "ratio": "0.95000000"}),
        (ESTIMATED_RATE, {"event": "{cash: 8.56}"}, {"status": "indicative", "ratio": "0.80000000"}),
        (ESTIMATED_RATE, {"event": "{cash: 3.40, cash_currency: GBP}"}, PENDING),
        # A term belongs to its kind of event.
        (PER_NEW_SHARE, {"event": "{kind: special_dividend, cash: 4}"}, FINAL | {"event.cash_per": None}),
        # A published ratio is for its terms. When it lapses, the method is still the ratio method.
        (OTHER, {"effective": "2026-03-17"}, PENDING | {"method": "ratio", "awaits": ["ratio"]}),
        (OTHER, {"policy": "liffe"}, PENDING),
        (OTHER, {"isin": OTHER_ISIN}, PENDING),
        (OTHER, {"event": "{kind: name_change}"}, {"status": "final", "method": "none"}),
        (OTHER, {"remove": "[published]"}, {"status": "final", "method": "none"}),
        (OTHER, {"published": "{ratio: 0.5}"}, {"ratio": "0.50000000"}),
        (OFFER.replace("cum_price: 40", "published: {ratio: 0.8}"), {"event": "{offeror: {name: Beta}}"}, PENDING),
        (notice(cum_price=None, published="{ratio: 0.9}"), {"event": "{cash: 5}"}, PENDING),
        (
            notice(cum_price=None, published="{ratio: 0.9}"),
            {"event": "{cash_per: old_share, ordinary_dividend: 0}"},
            FINAL,
        ),
        (
            notice(cum_price=None, published="{ratio: 0.9}"),
            {"cum_price": 40},
            {"published.comparisons.*.agrees": [True]},
        ),
        # One that stands beside an estimate is an estimate, and goes with it.
        (GUESS, {"remove": "[indicative]"}, PENDING | {"price_note": None}),
        (GUESS, {"stage": "final", "cum_price": 40}, FINAL | {"published": None, "price_note": None}),
        (GUESS, {"published": "{ratio: 0.92}"}, {"status": "indicative", "price_note": {"und": "A guess."}}),
        (GUESS, {"indicative": "{price: 40}"}, {"status": "indicative", "published": None, "price_note": None}),
        (GUESS, {"published": "{ratio: 0.9}"}, FINAL | {"basis": "published_ratio"}),
        (GUESS, {"stage": "final", "published": "{ratio: 0.92}"}, {"status": "final", "basis": "published_ratio"}),
        (GUESS, {"effective": "2026-03-17"}, {"status": "indicative", "ratio": "0.92000000", "published": None}),
        (OTHER + "indicative: {price: 40}\n", {}, {"status": "indicative", "ratio": "0.80000000"}),
        (OTHER + "indicative: {price: 40}\n", {"remove": "[indicative]"}, PENDING),
        (OTHER, {"indicative": "{price: 40}"}, {"status": "final", "cum_price": None}),
        (notice(), {"indicative": "{price: 20}"}, {"status": "indicative", "ratio": "0.80000000"}),
        # Close-out values are for one offer on one day.
        (CLOSE_OUT, {"currency": "EUR"}, {VALUE: "2.35", "bookable": True}),
        (CLOSE_OUT, {"cum_price": 41, "policy": "liffe"}, {VALUE: "2.35"}),
        (CLOSE_OUT, {"contracts": PRICED}, {VALUE: "2.35"}),
        (CLOSE_OUT, {"contracts": PRICED.replace("2.00", "2.10")}, {VALUE: "2.10"}),
        (CLOSE_OUT, {"contracts": "[{code: TST, method: none}]"}, {VALUE: None}),
        (CLOSE_OUT, {"event": "{cash: 45}"}, {VALUE: None}),
        (CLOSE_OUT, {"effective": "2026-03-13"}, {VALUE: None, "bookable": False}),
        # Settlement prices are one day's.
        (notice(contracts=PRICED), {"event": "{cash: 5}"}, {PROVISIONAL: False, "bookable": True}),
        (
            notice(contracts=PRICED),
            {"effective": "2026-03-13", "cum_price": 41},
            {PROVISIONAL: True, "bookable": False},
        ),
        (notice(contracts=PRICED), {"isin": OTHER_ISIN, "cum_price": 41}, {PROVISIONAL: True}),
        # How to round and what to pay stay as stated: 2 x (111 x 0.9 - 100) = -0.20.
        (notice(contracts=PRICED), {}, {PAYMENT: "-0.20"}),
        (notice(contracts=PRICED, equalisation="false"), {}, {PAYMENT: None}),
        (notice(contracts=OWN_STEP, rounding="{lot_step: 0.1}"), {}, {"contracts.0.adjusted_lot_size": "111.11"}),
        (notice(contracts=OWN_STEP), {}, {"contracts.0.flex": True, "contracts.0.name": "Flex"}),
        (notice(reference="A.", notes="B."), {}, {"reference": {"und": "A."}, "notes": None}),
        # Defaults are worked out again.
        (notice(market="eurex"), {"effective": "2025-11-13"}, {"policy": "eurex-fractional"}),
        (notice(market="eurex", policy="eurex"), {"effective": "2025-11-13"}, {"policy": "eurex"}),
        (notice(method="package", basket_isin=OTHER_ISIN), {"method": "ratio"}, FINAL | {"basket_isin": None}),
    ],
)
def test_what_holds_and_what_lapses(tmp_path, first, keys, expected):
    assert_has(last(tmp_path, first, correction(**keys)), expected)


LISTED = "[{code: TST, lot_size: 100, published_lot_size: 112, series: [%s]}]" % (
    ROW % ", published_strike: 36.5, published_equalisation: 1"
)
DIFFERING = notice(contracts=LISTED, published="{source: A, url: 'https://a.example/', ratio: 0.9, difference: Why.}")


@pytest.mark.parametrize(
    ("keys", "figures"),
    [
        ({"currency": "EUR"}, "ratio lot_size strike equalisation"),
        ({"contracts": PRICED}, "ratio lot_size strike equalisation"),
        ({"contracts": "[{code: TST, lot_size: 10}]"}, "ratio strike"),
        ({"contracts": "[{code: TST, strikes: [44]}]"}, "ratio lot_size"),
        ({"contracts": "[{code: TST, method: none}]"}, "ratio"),
        ({"rounding": "{lot_step: 0.1}"}, "ratio strike"),
        ({"rounding": "{price_step: 0.1}"}, "ratio lot_size equalisation"),
        ({"equalisation": "false"}, "ratio lot_size strike"),
        ({"remove": "[contracts.TST.published_lot_size]"}, "ratio strike equalisation"),
        ({"rounding": "{ratio_decimals: 5}"}, ""),
        ({"cum_price": 41}, ""),
    ],
)
def test_a_published_figure_holds_while_all_that_goes_into_ours_does(tmp_path, keys, figures):
    published = last(tmp_path, DIFFERING, correction(**keys))["published"]
    assert [found["figure"] for found in (published["comparisons"] if published else ())] == figures.split()


@pytest.mark.parametrize(
    ("keys", "expected"), [({}, ["36.00"]), ({"event": "{cash: 5}"}, []), ({"rounding": "{ratio_decimals: 5}"}, [])]
)
def test_so_does_a_futures_published_price(tmp_path, keys, expected):
    row = "{settlement_price: 40, published_settlement_price: 36}"
    future = f"[{{code: F, type: future, lot_size: 100, rounding: {{price_step: 0.01}}, series: [{row}]}}]"
    published = last(tmp_path, notice(contracts=future), correction(**keys))["published"]
    assert [found["published"] for found in (published["comparisons"] if published else ())] == expected


def test_a_published_ratio_belongs_to_the_first_close_that_follows_it(tmp_path):
    first = notice(cum_price=None, published="{source: A, url: 'https://a.example/', ratio: 0.9}")
    assert_has(
        last(tmp_path, first, follow_up(cum_price=40)), {"published.source": "A", "published.ratio": "0.90000000"}
    )
    result = last(tmp_path, first, follow_up(cum_price=40), follow_up("T/3", "T/2", stage="correction", cum_price=20))
    assert_has(result, {"ratio": "0.80000000", "published": None})


def test_a_source_and_a_reason_belong_to_their_figures(tmp_path):
    first = notice(published="{source: A, url: 'https://a.example/', ratio: 0.91, difference: Why.}")
    assert_has(last(tmp_path, first, correction(published="{source: B}")), {"published.url": None})
    assert_has(last(tmp_path, first, correction()), {"published.url": "https://a.example/"})
    assert_has(last(tmp_path, first, correction(published="{ratio: 0.9}")), {"published.source": None})
    assert "is 0.92, but the terms give" in problems(tmp_path, first, correction(published="{ratio: 0.92}"))[0]


@pytest.mark.parametrize(("strikes", "illustrative"), [("[48, 40]", True), ("[40, 44]", False)])
def test_series_stay_illustrative_until_others_are_listed(tmp_path, strikes, illustrative):
    first = notice(contracts="[{code: TST, lot_size: 100, strikes: [40, 48], illustrative: true}]")
    result = last(tmp_path, first, correction(contracts=f"[{{code: TST, strikes: {strikes}}}]"))
    assert result["contracts"][0]["illustrative"] is illustrative


def test_what_has_lapsed_does_not_come_back_but_may_be_removed(tmp_path):
    moved, back = correction(effective="2026-03-17"), follow_up("T/3", "T/2", effective="2026-03-16")
    assert_has(last(tmp_path, notice(), moved, back), PENDING)
    assert_has(last(tmp_path, notice(), moved, back + "remove: [Cum Price]\n"), PENDING)


@pytest.mark.parametrize(
    ("first", "keys", "cause"),
    [
        (DOLLARS, {"event": "{kind: return_of_capital, cash: USD 4.28}"}, "is in USD, but this is an amount in EUR"),
        (DOLLARS, {"event": "{cash_currency: GBP}"}, "event.cash was stated as USD 4.28, but its currency is now GBP"),
        (DOLLARS, {"remove": "[event.cash_currency, event.fx_rate]"}, "was stated as USD 4.28"),
        (notice(), {"currency": "USD"}, "event.cash was stated as EUR 4.00"),
        (
            DOLLARS.replace("fx_rate", "ordinary_dividend: 1, fx_rate"),
            {"event": "{cash: 3, cash_currency: GBP, fx_rate: 0.8}"},
            "event.ordinary_dividend was stated as USD 1",
        ),
        (notice(currency="GBP", event="{kind: split, shares: {old: 1, new: 2}}"), {"currency": "GBX"}, "series of TST"),
        (TWO, {"event": "{distributed: {price: 4}}"}, "was Alpha NV and Beta: name one of them"),
        (TWO, {"event": "{distributed: [{name: Beta, price: 4}]}"}, "list all that apply in full"),
        (GUESS, {"stage": "final"}, "cum_price is missing"),
        (OTHER, {"stage": "final", "effective": "2026-03-17"}, "published.ratio is missing"),
    ],
)
def test_what_cannot_be_inherited_is_named(tmp_path, first, keys, cause):
    (problem,) = problems(tmp_path, first, correction(**keys))
    assert problem.startswith("t2.yaml:")
    assert cause in problem


@pytest.mark.parametrize(
    "keys",
    [
        {"cum_price": "12.345"},
        {"cum_price": "12.345", "contracts": "[{code: A, lot_size: 100}]"},
        {
            "cum_price": "12.345",
            "event": "{kind: takeover, offeror: {name: B}, shares: {old: 1, new: 1}, cash: '20,50'}",
        },
        {"cum_price": None, "indicative": "{price: 12.345}"},
        {"event": "{kind: demerger, distributed: {name: B, per_share: '0,0001', price: 12.345}}"},
        {
            "event": "{kind: rights_issue, rights: {held: 1, new: 1}, subscription_price: 12.345}",
            "cum_price": "'14,50'",
        },
        {"contracts": "[{code: A, type: future, lot_size: 100, series: [{settlement_price: 12.345}]}]"},
    ],
    ids=str,
)
def test_three_decimals_beside_a_decimal_comma_are_not_taken_for_thousands(tmp_path, keys):
    usual = {"event": "{kind: special_dividend, cash: '2,50'}", "cum_price": "12"}
    text = notice(**usual | {"contracts": "[{code: A, lot_size: 100, strikes: [10, 14]}]"} | keys)
    line = next(number for number, line in enumerate(text.splitlines(), start=1) if "12.345" in line)
    (problem,) = problems(tmp_path, text)
    assert problem.startswith(f"t1.yaml:{line}: '12.345' is ambiguous")


@pytest.mark.parametrize(("cash", "strikes"), [("0,50", ", strikes: [1200, 1300]"), ("2,50", "")])
def test_thousands_are_taken_where_the_strikes_agree_or_the_cash_leaves_no_choice(tmp_path, cash, strikes):
    event, contracts = f"{{kind: special_dividend, cash: '{cash}'}}", f"[{{code: A, lot_size: 100{strikes}}}]"
    result = last(tmp_path, notice(event=event, cum_price="1.250", contracts=contracts))
    assert_has(result, {"cum_price": "1250.00", "bookable": True})


def test_a_future_may_be_closed_out_at_nothing(tmp_path):
    future = "[{code: F, type: future, lot_size: 100, series: [{expiry: 2026-06, published_settlement_price: 0}]}]"
    result = last(tmp_path, notice(event="{kind: delisting}", method="fair_value", contracts=future))
    assert_has(result, {VALUE: "0.0000"})
