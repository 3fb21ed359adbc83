import json
import random
from decimal import Decimal
from fractions import Fraction

import pytest
from playwright.sync_api import expect

from ..support import build, notice, own_share, project, results

# As JSON both ways, because Playwright is slow to pass many small values.
COMPARE = """async ([assets, cases]) => {
  const { lotAt, positions, ratioAt, seriesAt } = await import(assets + "adjust.js");
  return JSON.stringify(JSON.parse(cases).map((result) => {
    const ratio = ratioAt(result, result.cum_price);
    return [ratio, result.contracts.map((contract) => {
      const lot = lotAt(contract, ratio, result.cum_price);
      return [
        lot,
        positions(contract, ratio, lot).map((p) => [p.code, Number(p.contracts), p.lot_size, p.version]),
        contract.series.map((row) => seriesAt(result, contract, ratio, lot, row))
          .map((row) => [row.adjusted_strike, row.adjusted_settlement_price, row.equalisation]),
      ];
    })];
  }));
}"""


def random_notice(rng, index):
    """Each has its own share and codes, or the register would hold it against all the others."""

    def money(low, high):
        return Decimal(rng.randint(low, high)).scaleb(-2)

    shares = f"shares: {{old: {rng.randint(1, 9)}, new: {rng.randint(1, 9)}}}"
    event = rng.choice(
        [
            f"kind: special_dividend, cash: {money(1, 900)}, ordinary_dividend: {money(0, 90)}",
            f"kind: special_dividend, cash: {Decimal(rng.randrange(1, 90_000, 2)).scaleb(-4)}",
            f"kind: special_dividend, cash: {money(1, 900)}, cash_currency: USD, fx_rate: {money(100, 150)}",
            f"kind: return_of_capital, cash: {money(1, 100)}, cash_per: {rng.choice(['old', 'new'])}_share, {shares}",
            f"kind: split, shares: {{old: 1, new: {rng.choice([2, 3, 4, 8])}}}",
            f"kind: consolidation, shares: {{old: {rng.choice([2, 3, 8])}, new: 1}}",
            f"kind: rights_issue, rights: {{held: {rng.randint(1, 9)}, new: 2}}, subscription_price: {money(1, 4000)}",
            f"kind: demerger, distributed: {{name: B, per_share: {money(1, 99)}, price: {money(1, 900)}}}",
            f"kind: demerger, cash: {money(1, 100)}, cash_per: old_share, {shares}, distributed: "
            f"[{{name: B, per_share: 0.1, price: {money(1, 900)}}}, {{name: C, per_share: 2, price: {money(1, 90)}}}]",
            f"kind: takeover, offeror: {{name: B}}, cash: {money(1, 900)}, {shares}",
        ]
    )
    rows = [{"strike": str(money(800, 9000)), "settlement_price": str(money(0, 900))} for _ in range(3)]
    rows[0]["expiry"] = rng.choice(["2026-03-13", "2026-06"])  # the first is before the effective date
    contracts = [
        {"code": "A", "lot_size": rng.choice(["100", "29", "99.7695"]), "o_class": "O", "series": rows},
        {"code": "F", "type": "future", "lot_size": "100", "series": [{"settlement_price": str(money(100, 9000))}]},
    ]
    contracts.append({"code": "A", "version": 2, "lot_size": "104.1237", "new_code": "N", "series": rows[:1]})
    if "takeover" not in event:
        lepo = [{"strike": "0.01", "settlement_price": str(money(900, 9000))}]
        contracts.append({"code": "A", "version": 0, "lepo": True, "lot_size": "100", "series": lepo})
    for contract in contracts:
        for key in contract.keys() & {"code", "o_class", "new_code"}:
            contract[key] += str(index)
    return notice(
        **own_share(index),
        currency=rng.choice(["EUR", "EUR", "GBX"]) if "split" not in event else "EUR",
        number=f"R/{index}",
        event=f"{{{event}}}",
        cum_price=rng.choice([20, money(1000, 9000)]),
        policy=rng.choice(["euronext", "liffe", "eurex", "eurex-fractional"]),
        rounding=rng.choice([None, None, "{price_step: 0.05}"]),
        contracts=json.dumps(contracts),
    )


def is_tie(value, step):
    return (Fraction(value) / Fraction(step)).denominator == 2


def test_the_browser_agrees_with_the_core(open_page, url, tmp_path):
    rng = random.Random(7)
    cases = list(results(tmp_path, *(random_notice(rng, index) for index in range(1500))).values())
    options = [(case, Fraction(case["ratio"]), case["contracts"][0]) for case in cases]
    ties = (
        sum(is_tie(c["working"]["exact_ratio"], f"1e-{c['rounding']['ratio_decimals']}") for c in cases),
        sum(is_tie(Fraction(o["lot_size"]) / ratio, o["rounding"]["lot_step"]) for _, ratio, o in options),
        sum(is_tie(Fraction(o["series"][0]["strike"]) * ratio, o["rounding"]["price_step"]) for _, ratio, o in options),
    )
    assert min(ties) >= 10

    def figures(contract):
        keys = ("adjusted_strike", "adjusted_settlement_price", "equalisation")
        held = [list(position.values()) for position in contract["positions"]]
        return [contract["adjusted_lot_size"], held, [[row[key] for key in keys] for row in contract["series"]]]

    found = open_page(f"{url}en/").evaluate(COMPARE, [f"{url}assets/notice-archive/", json.dumps(cases)])
    assert json.loads(found) == [[case["ratio"], list(map(figures, case["contracts"]))] for case in cases]


def test_a_pending_notice_by_keyboard(open_page, url):
    page = open_page(f"{url}nl/notices/ex-2026-003-a/")
    calculator, summary = page.locator("na-calculator"), page.locator(".na-summary").inner_text()
    expect(calculator).to_contain_text("Vul een slotkoers in")
    page.get_by_label("Slotkoers (EUR)").focus()
    for keys in ("15,40", "", "12", "10"):
        page.keyboard.type(keys)
        page.keyboard.press("Tab")
    page.keyboard.press("ArrowDown")
    # V = (15.40 - 8.40) / 3.5 = 2, R = 13.40 / 15.40, lot 114.9, strike 10.44
    expect(calculator).to_contain_text("Wat-als-ratio0,87012987")
    expect(calculator).to_contain_text("short 10 × XWA, uitoefenprijs 10,44, contractgrootte 100")
    expect(calculator).to_contain_text("short 10 × XWO, uitoefenprijs 10,44, contractgrootte 15")
    # 100 / R passes 114.5 at P = 15.087. At 15.84 it is 115.5 exactly, but R rounds up, so the lot is still 115.
    expect(calculator).to_contain_text("De contractgrootte is 115 bij slotkoersen van 15,09 tot en met 15,84.")
    expect(calculator.get_by_role("img")).to_contain_text("15,40: 115")
    assert page.locator(".na-summary").inner_text() == summary

    page.get_by_role("link", name="English").click()
    page.wait_for_url(f"{url}en/notices/ex-2026-003-a/?price=15.40&strike=12&quantity=10&side=short")
    expect(calculator).to_contain_text("short 10 × XWO, exercise price 10.44, lot size 15")


def test_a_position_on_a_final_notice_includes_its_equalisation(open_page, url):
    page = open_page(f"{url}en/notices/ex-2026-002-a/?strike=36&quantity=3")
    # 7.85 * (106 * 0.94292237 - 100) = -0.39 a contract, which the short pays
    expect(page.locator("na-calculator")).to_contain_text("Jun 2026 Call 36.00: you receive EUR 1.17")
    page.get_by_label("Side").select_option("short")
    expect(page.locator("na-calculator")).to_contain_text("Jun 2026 Call 36.00: you pay EUR 1.17")


def test_a_new_strike_is_not_adjusted_once_more(open_page, url):
    page = open_page(f"{url}nl/notices/ca-2012-281-a/?strike=49.51")
    calculator = page.locator("na-calculator")
    expect(calculator).to_contain_text("49,51 is een van de nieuwe uitoefenprijzen")
    expect(calculator).not_to_contain_text("51,06")  # 49.51 * 1.03139
    calculator.get_by_role("link", name="Wat één contract ALO levert").click()
    page.wait_for_url(f"{url}nl/contracts/alo/?strike=49.51")


@pytest.fixture(scope="module")
def unusual(tmp_path_factory, serve):
    """The address of a site with what the repository's own notices do not show."""
    overlapping = notice(contracts="[{code: TST, lot_size: 100, strikes: [36, 40]}]")
    closed_out = notice(
        number="K/WORTH",
        company="Gone NV",
        isin="NL0010672325",
        event="{kind: delisting}",
        method="intrinsic_value",
        close_out_price="42.50",
        contracts="[{code: GON, lot_size: 100, strikes: [40, 48]}]",
    )
    return serve(build(project(tmp_path_factory.mktemp("unusual"), overlapping, closed_out)))


def test_a_strike_that_is_both_old_and_new_is_adjusted_with_a_word(open_page, unusual):
    calculator = open_page(f"{unusual}en/notices/t-1/?strike=36").locator("na-calculator")
    expect(calculator).to_contain_text("It is also one of the new exercise prices")  # 40 * 0.9
    expect(calculator).to_contain_text("exercise price 32.40")


@pytest.mark.parametrize(
    ("state", "expected"),
    [
        # R = 0.95569231: 61.25 * (1046 * R - 1000) * 10 = -211.83, where ten times a contract's 21 would be 210
        ("strike=760&quantity=10", "Sep 2026 Call 760: you receive GBX 212"),
        ("contract=XTN-V1&strike=751", "long 1 × XTN version 2, exercise price 718, lot size 1059"),
        # R = 2/38 = 0.05263158: 1000 * 37 / 1.00000004
        ("contract=XTN-LEPO&price=38&strike=1", "long 1 × XTN version 1, exercise price 1, lot size 37000"),
        ("contract=XTN-LEPO&price=36.9", "must lie below the closing price"),
    ],
)
def test_versions_and_lepos(open_page, url, state, expected):
    page = open_page(f"{url}en/notices/ex-2026-008-a/?{state}")
    expect(page.locator("na-calculator")).to_contain_text(expected)
    expect(page.locator("select[name=contract] option")).to_have_text(["XTN", "XTN v1", "XTN LEPO"])


@pytest.mark.parametrize(
    ("language", "typed", "is_read"), [("en", "12,505", False), ("nl", "12.505", False), ("en", "12.505", True)]
)
def test_a_number_with_two_readings_is_not_guessed_at(open_page, url, language, typed, is_read):
    calculator = open_page(f"{url}{language}/notices/ca-2012-281-a/").locator("na-calculator")
    calculator.locator("[name=price]").fill(typed)
    expect(calculator.locator("[name=price]")).to_have_attribute("aria-invalid", str(not is_read).lower())
    expect(calculator).to_contain_text("At a closing price of EUR 12.505" if is_read else "12505")


@pytest.mark.parametrize(
    ("state", "message"),
    [
        ("price=9.18", "worth nothing"),
        ("price=9.180001", "rounds to zero"),
        ("price=1.250,50", "no thousands separator"),
        ("price=<b>", "Type a number above zero"),
        ("quantity=1.5", "whole number"),
    ],
)
def test_bad_input_shows_no_figure(open_page, url, state, message):
    calculator = open_page(f"{url}en/notices/ca-2012-281-a/?{state}").locator("na-calculator")
    expect(calculator).to_contain_text(message)
    expect(calculator.locator("dd, td")).to_have_count(0)


@pytest.mark.parametrize(
    ("address", "expected"),
    [
        # (48 - 42.50) x 100 x 2, and (42.50 - 40.25) x 100
        ("en/notices/k-worth/?put_call=put&strike=48&quantity=2&side=short", "5.50 a share, so you pay EUR 1100.00"),
        ("nl/notices/k-worth/?strike=40,25", "u ontvangt EUR 225,00"),
        ("en/notices/k-worth/?strike=48", "nothing is paid"),
        ("en/notices/k-worth/?strike=40&quantity=1.5", "whole number"),
    ],
)
def test_a_close_out_at_intrinsic_value(open_page, unusual, address, expected):
    expect(open_page(unusual + address).locator("na-calculator")).to_contain_text(expected)
