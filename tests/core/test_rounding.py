from decimal import Decimal, localcontext
from fractions import Fraction

import pytest

from notice_archive.core.rounding import Rounding, expansion

from ..support import adjusted, notice


@pytest.mark.parametrize(
    ("value", "step", "expected"),
    [
        ("2.674999999999999999999999999999999", "0.01", "2.67"),
        ("2.675", "0.01", "2.68"),
        ("2.675000000000000000000000000000001", "0.01", "2.68"),
        ("2.665", "0.01", "2.67"),
        ("-2.664999", "0.01", "-2.66"),
        ("-2.665", "0.01", "-2.67"),
        ("-0.004", "0.01", "0.00"),
        ("62.4999", "1", "62"),
        ("62.5", "1", "63"),
        ("1.024999", "0.05", "1.00"),
        ("1.025", "0.05", "1.05"),
        ("1.025001", "0.05", "1.05"),
        ("105", "10", "110"),
    ],
)
def test_under_on_and_over_a_tie(value, step, expected):
    rounding = Rounding.to_step(Decimal(step))
    assert str(rounding.apply(Fraction(value))) == expected
    assert str(rounding.product(Decimal(value), Decimal(1))) == expected


@pytest.mark.parametrize(("cash", "ratio"), [("1.00011", "0.94999"), ("1.0001", "0.95000"), ("1.00009", "0.95000")])
def test_a_ratio_at_a_tie(tmp_path, cash, ratio):
    # (20 - 1.0001) / 20 = 0.949995
    text = notice(policy="liffe", cum_price=20, event=f"{{kind: special_dividend, cash: {cash}}}")
    assert adjusted(tmp_path, text)["ratio"] == ratio


def test_the_callers_decimal_context_changes_nothing(tmp_path):
    with localcontext(prec=2, rounding="ROUND_DOWN"):
        result = adjusted(tmp_path, notice(cum_price="48.91"))
    assert result["ratio"] == "0.91821713"
    assert result["contracts"][0]["series"][1]["adjusted_strike"] == "44.07"


@pytest.mark.parametrize(
    ("value", "expected"),
    [(Fraction(-2, 3), ("-0.666", False)), (Fraction(-5, 4), ("-1.25", True)), (Fraction(0), ("0", True))],
)
def test_an_expansion_is_cut_towards_zero(value, expected):
    assert expansion(value, 3) == expected
