from decimal import Decimal
from fractions import Fraction

import pytest

from notice_archive.core.currencies import Conversion, Rate
from notice_archive.core.formula import Constant


# A pound is 1.25 dollars and 100 pence, so 5 dollars are 4 pounds and 400 pence.
@pytest.mark.parametrize(
    "rate", [("1.25", "USD", "GBP"), ("0.8", "GBP", "USD"), ("0.0125", "USD", "GBX"), ("80", "GBX", "USD")]
)
@pytest.mark.parametrize(
    ("amount", "source", "target", "expected"),
    [(5, "USD", "GBP", 4), (5, "USD", "GBX", 400), (4, "GBP", "USD", 5), (400, "GBX", "USD", 5)],
)
def test_a_rate_converts_however_it_is_quoted(rate, amount, source, target, expected):
    conversion = Conversion(source, target, Rate(Decimal(rate[0]), *rate[1:]))
    assert conversion.applied_to(Constant(amount)).at(Fraction(0)) == expected
