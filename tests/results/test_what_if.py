"""A result at a price of one's own. At 50 the ratio is 46/50 = 0.92."""

import pytest

from notice_archive import adjust_file

from ..support import assert_has, correction, follow_up, notice, numbered, write

THEIRS = "[{code: A, lot_size: 100, published_lot_size: 111, series: [{strike: 40, published_strike: 36}]}]"
TRIED = {"ratio": "0.92000000", "bookable": False}


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        ([notice(contracts=THEIRS, published="{ratio: 0.9}")], TRIED | {"status": "indicative", "published": None}),
        ([notice(cum_price=None, indicative="{price: 40, note: A guess.}")], TRIED | {"price_note": None}),
        ([notice(), correction(cum_price=41)], TRIED | {"status": "superseded"}),
        ([notice(), follow_up(stage="cancellation")], TRIED | {"status": "cancelled"}),
        ([notice(cum_price=4891)], TRIED | {"doubts": ["price_far_from_strikes"]}),
        ([notice(event="{kind: other}", cum_price=None, published="{ratio: 0.5}")], {"ratio": "0.50000000"}),
    ],
)
def test_a_what_if_drops_what_was_said_of_another_price(tmp_path, texts, expected):
    assert_has(adjust_file(write(tmp_path, numbered(texts)) / "t1.yaml", price="50").to_dict(), expected)
