# ruff: noqa: E501 - one case a line reads best
import pytest

from ..support import ROOT, follow_up, notice
from .support import CALL, FIRST, HEADER, OTHER_SHARE, SERIES, answers, assert_outcome, brief, later

ADJUSTED = "adjusted, 2 TST 36.00 x100, 2 TSO 36.00 x11, EUR 0.44"  # 2.15 x (111 x 0.9 - 100) = -0.215
BOTH = "[{code: TST, lot_size: 100, o_class: TSX}, {code: TSO, lot_size: 11}]"
PLAIN = notice(contracts=f"[{{code: TST, lot_size: 100, {SERIES}}}]")
VERSIONS = notice(
    market="eurex",
    contracts=f"[{{code: TST, version: 0, lot_size: 100, {SERIES}}}, {{code: TST, version: 1, lot_size: 108}}, "
    "{code: TST, version: 0, lepo: true, lot_size: 100, strikes: [0.01]}, {code: TSF, type: future, method: none}]",
)
TAKEOVER = {"method": "fair_value", "event": "{kind: takeover, offeror: {name: Bid NV}, cash: 42}", "cum_price": None}
CLOSED = notice(
    **TAKEOVER, contracts=f"[{{code: TST, lot_size: 100, {SERIES}}}, {{code: TS6, type: future, lot_size: 100}}]"
)
DEMERGER = "{kind: demerger, distributed: {name: Deel NV, per_share: 0.25, isin: NL0000334118}}"
PACKAGE = notice(method="package", event=DEMERGER, cum_price=None, contracts="[{code: TST, lot_size: 100}]")
RENAMED = notice(
    event="{kind: name_change}",
    new_name="Nieuw NV",
    cum_price=None,
    contracts="[{code: TST, lot_size: 100, new_code: NEW}]",
)
REVERSED = follow_up(number="T/9", stage="cancellation", issued="2026-03-20", reversed="2026-03-23")
UNDATED = notice(
    number="T/2",
    issued="2026-04-01",
    effective="TBA",
    market=None,
    cum_price=None,
    contracts=None,
    event="{kind: special_dividend}",
)
ONE = "[{code: TST, lot_size: 100}]"

# The notices, a row with any further columns, what becomes of it, words in the reason, and the days.
CASES = {
    "long": ([FIRST], CALL, ADJUSTED),
    "short": ([FIRST], "TST,2026-09,call,40,-3", "adjusted, -3 TST 36.00 x100, -3 TSO 36.00 x11, EUR -0.66"),
    "the third Friday is its month": ([FIRST], "TST,2026-09-18,call,40,2", ADJUSTED),
    "a weekly has no monthly's price": ([FIRST], "TST,2026-09-11,call,40,1", "adjusted, 1 TST 36.00 x100, 1 TSO 36.00 x11, EUR None", "no price"),
    "unlisted strike": ([FIRST], "TST,2026-09,put,44,1", "adjusted, 1 TST 39.60 x100, 1 TSO 39.60 x11, EUR None"),
    "future": ([FIRST], "TS6,2026-06,,,5", "adjusted, 5 TS6 - x111, EUR 0.00"),
    "expired first": ([FIRST], "TST,2026-03-13,call,40,1", "unaffected", "expires before T/1"),
    "expires on the day": ([PLAIN], "TST,2026-03-16,call,40,1", "adjusted, 1 TST 36.00 x111, EUR None"),
    "unknown code": ([FIRST], "ZZZ,2026-06,call,40,1", "unaffected"),
    "already adjusted": ([FIRST], CALL, "unaffected", "", "2026-03-16"),
    "no price yet": ([notice(cum_price=None)], CALL, "pending", "no figures"),
    "newest notice counts": ([notice(cum_price=20), follow_up(stage="correction", cum_price=40)], CALL, "adjusted, 2 TST 36.00 x100, 2 TSO 36.00 x11, EUR None"),
    "split": ([notice(event="{kind: split, shares: {old: 1, new: 3}}")], CALL, "adjusted, 6 TST 13.33 x100, EUR None"),
    "an exact lot needs no price": ([notice(event="{kind: split, shares: {old: 1, new: 2}}")], CALL, "adjusted, 4 TST 20.00 x100, EUR 0.00"),
    "worthless rights": ([notice(event="{kind: rights_issue, rights: {held: 2, new: 1}, subscription_price: 50}")], CALL, "unaffected", "as it is"),
    "two events": ([FIRST, later(BOTH)], CALL, "adjusted, 2 TSX 72.00 x50, 2 TSO 72.00 x6, EUR None"),
    "until": ([FIRST, later(BOTH)], CALL, ADJUSTED, "", "2026-03-13", "2026-05-15"),
    "expires between two": ([PLAIN, later(ONE)], "TST,2026-04,call,40,1", "adjusted, 1 TST 36.00 x111, EUR None"),
    "O-class omitted": ([FIRST, later(ONE)], CALL, "unclear", "does not list TSO"),
    "older O-class omitted": ([FIRST, later(ONE)], "TSO,2026-09,call,36,2", "unclear", "does not list TSO", "2026-04-01"),
    "O-class with another lot": ([FIRST, later(BOTH.replace("11", "12"))], CALL, "unclear", "lot of 12, but this position has 11"),
    "older O-class with another lot": ([FIRST, later(BOTH.replace("11", "12"))], "TSO,2026-12,put,9,2", "unclear", "(× 11, × 12)", "2026-04-01"),
    "older series with another lot": ([PLAIN, later(ONE)], "TST,2026-09,call,36,2", "unclear", "(× 111, × 100)", "2026-04-01"),
    "O-class before it exists": ([FIRST], "TSO,2026-09,call,36,2", "unclear", "only comes into being"),
    "an earlier notice omits it": ([PLAIN, later("[{code: TS6, type: future, lot_size: 100}]")], "TS6,2026-09,,,1", "unclear", "T/1 is about"),
    "an ordinary dividend omits nothing": ([FIRST, later(ONE, event="{kind: ordinary_dividend, cash: 1}")], CALL, ADJUSTED),
    "futures have their own notice": ([FIRST, notice(number="T/2", contracts="[{code: TS7, type: future, lot_size: 100}]")], CALL, ADJUSTED),
    "one event twice": ([FIRST, notice(number="T/2")], CALL, "unclear", "no known order"),
    "two markets": ([FIRST, notice(number="T/2", market="eurex", **OTHER_SHARE)], CALL, "unclear", "amsterdam, eurex"),
    "one is named": ([FIRST, notice(number="T/2", market="eurex", **OTHER_SHARE)], f"{CALL},market=XAMS", ADJUSTED),
    "once on another market": ([notice(market="eurex"), later(ONE, **OTHER_SHARE)], CALL, "unclear", "add a market", "2026-04-01"),
    "another market": ([FIRST], f"{CALL},market=Eurex", "unaffected", "on another market"),
    "a market that nobody knows": ([FIRST], f"{CALL},market=Euronext", "unclear", "write amsterdam"),
    "two shares": ([FIRST, later(ONE, **OTHER_SHARE)], CALL, "unclear", "NL0006034001, DE0007164600"),
    "one has its ISIN": ([FIRST, later(ONE, **OTHER_SHARE)], f"{CALL},isin=NL0006034001", ADJUSTED),
    "another share": ([FIRST], f"{CALL},underlying isin=DE0007164600", "unaffected", "another share"),
    "only the ISIN is known": ([FIRST], "TSW,2026-09,call,40,1,isin=NL0006034001", "unclear", "does not list TSW"),
    "a notice without the old ISIN": ([notice(isin=None, new_isin="NL0000334118", contracts=ONE)], f"{CALL},isin=NL0006034001", "adjusted, 2 TST 36.00 x111, EUR None"),
    "once another share's": ([FIRST, later(ONE, **OTHER_SHARE)], CALL, "adjusted, 2 TST 80.00 x50, EUR 0.00", "", "2026-04-01"),
    "later another share's": ([CLOSED, later(ONE, **OTHER_SHARE)], CALL, "closed_out, EUR 430.00"),
    "a new ISIN": ([PLAIN + "new_isin: NL0000334118\n", later("[{code: TST, lot_size: 111}]", isin="NL0000334118")], CALL, "adjusted, 2 TST 72.00 x56, EUR None"),
    "a new code": ([RENAMED, later("[{code: NEW, lot_size: 100}]")], CALL, "adjusted, 2 NEW 80.00 x50, EUR 0.00"),
    "the old code is still in the books": ([RENAMED, later("[{code: NEW, lot_size: 100}]")], CALL, "unclear", "T/1, TST has had no series since 2026-03-16", "2026-04-01"),
    "and so is one that was closed out": ([CLOSED], CALL, "unclear", "no series since 2026-03-16", "2026-03-16"),
    "and the O-class of a reversed event": ([FIRST, REVERSED], "TSO,2026-09,call,36,2", "unclear", "T/9, TSO has had no series since 2026-03-23", "2026-04-01"),
    "an ended code for another share": ([CLOSED], f"{CALL},underlying isin=DE0007164600", "unaffected", "", "2026-04-01"),
    "a corrected code that goes on has not ended": ([PLAIN, follow_up(stage="correction", issued="2026-03-20", cum_price=50)], f"{CALL},underlying isin=DE0007164600", "unaffected", "", "2026-04-01"),
    "an ended code on another market": ([CLOSED], f"{CALL},market=eurex", "unaffected", "", "2026-04-01"),
    "expired before its code ended": ([CLOSED], "TST,2026-02,call,40,2", "unaffected", "", "2026-04-01"),
    "a code that ended over five years ago": ([CLOSED], "TST,2031-09,call,40,2", "unaffected", "", "2031-03-17"),
    "no version": ([VERSIONS], CALL, "unclear", "add a version"),
    "rounded once": ([VERSIONS], "TST,2026-09,call,40,10,version=0", "adjusted, 10 TST/v1 36.00 x111, EUR 2.15"),
    "the lot tells the version": ([VERSIONS], f"{CALL},lot_size=108", "adjusted, 2 TST/v2 36.00 x120, EUR 0.00"),
    "a version that is not listed": ([VERSIONS], f"{CALL},version=2", "unclear", "does not list TST v2"),
    "a notice without versions": ([FIRST], f"{CALL},version=1", "unclear", "does not list TST v1"),
    "LEPO": ([VERSIONS], "TST,2026-09,call,0.01,1", "adjusted, 1 TST/v1 0.01 x111, EUR None"),  # 100 x 39.99 / 35.99
    "a strike far below the close": ([FIRST], "TST,2026-09,call,0.10,1", "unclear", "far from the prices"),
    "LEPO that is not listed": ([notice(market="eurex")], "TST,2026-09,call,0.10,1", "unclear", "LEPO"),
    "left alone": ([VERSIONS], "TSF,2026-09,,,1", "unaffected", "leaves it as it is"),
    "option without a strike": ([FIRST], "TST,2026-09,,,1", "unclear", "add put_call and strike"),
    "future with a strike": ([FIRST], "TS6,2026-09,call,40,1", "unclear", "is a future"),
    "future without an expiry": ([FIRST], "TS6,,,,1", "unclear", "add the series"),
    "a code alone": ([FIRST], "TST,,,,100", "unclear", "add the series"),
    "short and closed out": ([CLOSED], "TST,2026-09,call,40,-1", "closed_out, EUR -215.00"),
    "closed out with no value": ([CLOSED], "TST,2026-09,put,40,1", "closed_out, EUR None", "no price"),
    "future closed out": ([CLOSED], "TS6,2026-09,,,1", "closed_out, EUR None", "last settled"),
    "cash adds up": ([PLAIN, later("[{code: TST, lot_size: 111, series: [{strike: 36, expiry: 2026-09, put_call: call, settlement_price: 6}]}]", **TAKEOVER)], CALL, "closed_out, EUR 1332.44"),
    "a basket is adjusted": ([PACKAGE, later(ONE)], CALL, "unclear", "delivers a basket"),
    "a share in the basket changes": ([PACKAGE, later("[{code: DEL, lot_size: 100}]", company="Deel NV", isin="NL0000334118")], CALL, "unclear", "does not list TST"),
    "another currency later": ([PLAIN, later("[{code: TST, lot_size: 111}]", currency="USD")], CALL, "unclear", "T/2 is in USD"),
    "a row in another currency": ([FIRST], f"{CALL},currency=USD", "unclear", "this position is in USD"),
    "no date": ([FIRST, UNDATED], CALL, "pending", "T/2 has no effective date"),
    "no date, announced too late": ([FIRST, UNDATED], CALL, ADJUSTED, "", "2026-03-13", "2026-03-31"),
    "no date, announced long ago": ([notice(effective="TBA", cum_price=None)], CALL, "pending", "", "2026-08-03"),
    "cancelled": ([FIRST, follow_up(stage="cancellation")], CALL, "unaffected"),
    "reversed": ([FIRST, REVERSED], CALL, "unaffected", "undone again"),
    "while it stood": ([FIRST, REVERSED], CALL, ADJUSTED, "", "2026-03-13", "2026-03-20"),
    "expired while it stood": ([PLAIN, REVERSED], "TST,2026-03,call,40,1", "adjusted, 1 TST 36.00 x111, EUR None"),
    "held while it stood": ([PLAIN, REVERSED], "TST,2026-09,call,36,2", "adjusted, 2 TST 40.00 x100, EUR None", "undoes", "2026-03-17"),
    "no way back for a strike": ([PLAIN, REVERSED], "TST,2026-09,call,37,2", "unclear", "positions of 2026-03-23", "2026-03-17"),
    "no way back for a part": ([FIRST, REVERSED], "TSO,2026-09,call,36,2", "unclear", "undoes", "2026-03-17"),
    "held after the reversal": ([PLAIN, REVERSED], CALL, "unaffected", "", "2026-03-23"),
    "an event while it stood": ([PLAIN, REVERSED, later(ONE, issued="2026-03-17", effective="2026-03-18")], CALL, "unclear", "no known order"),
    "an event after the reversal": ([PLAIN, REVERSED, later(ONE)], CALL, "adjusted, 2 TST 80.00 x50, EUR 0.00"),
}  # fmt: skip


@pytest.mark.parametrize("name", CASES)
def test_what_becomes_of_a_row(tmp_path, name):
    assert_outcome(tmp_path, *CASES[name])


@pytest.mark.parametrize(
    ("texts", "caveats"),
    [
        ([FIRST], []),
        ([notice(cum_price=None, indicative="{price: 40}")], ["indicative"]),
        ([notice(fictional="true")], ["fictional"]),
        ([notice(contracts="[{code: TST, lot_size: 100, strikes: [40], illustrative: true}]")], ["illustrative"]),
        (
            [
                FIRST.replace("issued: 2026-03-13", "issued: 2026-03-02").replace(
                    "cum_price: 40", "indicative: {price: 40}"
                )
            ],
            ["indicative", "provisional_prices"],
        ),
        ([notice(), later(BOTH, conditions="The meeting must agree.")], ["conditional"]),
        ([FIRST, REVERSED.replace("2026-03-23", "2026-10-01")], ["cancelled"]),
    ],
)
def test_a_row_is_bookable_only_if_each_notice_is(tmp_path, texts, caveats):
    (position,) = answers(tmp_path, texts, f"{HEADER}\n{CALL}\n")
    assert (position["outcome"], position["caveats"], position["bookable"]) == ("adjusted", caveats, not caveats)


def test_the_notices_are_named_in_the_order_of_their_events(tmp_path):
    (position,) = answers(tmp_path, [later(BOTH, number="A/1"), FIRST], f"{HEADER}\n{CALL}\n")
    assert position["notices"] == ["T/1", "A/1"]


def test_a_package_gives_its_basket(tmp_path):
    (position,) = answers(tmp_path, [PACKAGE], f"{HEADER}\n{CALL}\n")
    assert brief(position) == "adjusted, 2 TST 40.00 x100, EUR 0.00"
    assert [(part["name"], part["quantity"]) for part in position["after"][0]["basket"]] == [
        ("Test NV", "100"),
        ("Deel NV", "25"),
    ]


def test_the_figures_that_eurex_published(tmp_path):
    real = ROOT / "tests/data/real_notices"
    texts = [(real / f"eurex-{name}.yaml").read_text(encoding="utf-8") for name in ("riotinto-2021", "sampo-2025")]
    table = f"{HEADER},version\nRTZ,2021-12,put,4400,3,0\nSMPA,2025-06,call,37.5,-1,0\nSMPA,2025-06,call,0.01,1,\n"
    assert list(map(brief, answers(tmp_path, texts, table, "2021-08-11"))) == [
        "adjusted, 3 RTZ/v1 4299 x1023.3917, GBX 0",
        "adjusted, -1 SMPA/v1 7.50 x500.0000, EUR 0.00",
        "adjusted, 1 SMPA/v1 0.01 x500.4974, EUR 0.00",
    ]
