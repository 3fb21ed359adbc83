import json

import pytest

from ..support import follow_up, notice, notices, write
from ..text.tables.workbooks import workbook


def doubts(folder, content, contract="code: TST", later=None, **keys):
    """The cum date is Friday 13 March 2026, and the ratio 0.9."""
    name = "s.xlsx" if isinstance(content, bytes) else "s.csv"
    text = notice(issued="2026-03-13", contracts=f"[{{{contract}, lot_size: 100, series: {name}}}]", **keys)
    write(folder, {name: content, "a.yaml": text} | ({"b.yaml": later} if later else {}))
    done = notices("check", folder, "--format", "json")
    assert done.exit_code == 0, done.output
    return [f"{doubt['line']} {doubt['name']}: {doubt['message']}" for doubt in json.loads(done.stdout)["doubts"]]


def hiding(row):
    def hide(book):
        book["A"].row_dimensions[row].hidden = True

    return workbook(hide, A=[["Code", "Strike"], ["TST", 40], ["TST", 44], ["ASL", 500]])


@pytest.mark.parametrize(
    ("content", "name", "line", "words"),
    [
        ("Expiry,Type,Strike,Settle\nJUN26,C,40,2.15\nJUN26,C,40.0,3", "duplicate_series", 3, "3 here, and of 2.15"),
        ("Expiry,Strike\nJUN 2026,40\nJUN 2025,40\nFEB26,40", "expired_series", 3, "on 2025-06-20, before the cum"),
        ("Expiry,Strike\n2026-03-12,40", "expired_series", 2, "expired on 2026-03-12"),
        ("Strike,Adjusted Exercise Price\n40,36.00\n48,43.02", "table_differs", 3, "43.02, but the terms give 43.20"),
        ("Basispreis alt;Basispreis neu\n40;36,01", "table_differs", 2, "new strike is 36.01"),
        ("Strike,Lot size,New lot size\n40,100,112", "table_differs", 2, "new lot_size is 112, but the terms give 111"),
        ("Strike,New strike\n40,see below", "table_differs", 2, "'see below' is not a number"),
        ("Contract,Strike\nASL,40\nINGA,44", "other_code", 2, "the table has ASL, INGA, and no code of this notice"),
        ("Symbol,Strike\nTST C40,40\nASL C44,44", "other_code", 3, "the table has ASL C44"),
        ("ISIN,Strike\nNL0006034001,40\nNL0000334118,44", "other_code", 3, "NL0000334118 beside NL0006034001"),
        ("Strike,New exercise price as of 16 March\n40,37", "table_differs", 2, "new strike is 37"),
        ("Strike,New strke\n40,37", "table_differs", 2, "new strike is 37"),
        (hiding(3), "hidden_rows", 3, "hidden or filtered out, but was read"),
    ],
    ids=range(13),
)
def test_a_doubt_and_its_confirmation(tmp_path, content, name, line, words):
    (doubt,) = doubts(tmp_path, content)
    assert doubt.startswith(f"{line} {name}: row {line}")
    assert words in doubt
    assert doubts(tmp_path, content, confirmed=f"[{name}]") == []


@pytest.mark.parametrize(
    "content",
    [
        "Expiry,Type,Strike,Settle\nJUN26,C,40,2.15\nJUN26,C,40,2.150\nJUN26,C,40,-\nJUN26,P,40,3\nSEP26,C,40,3",
        "Expiry,Strike\n2026-03-13,40\nMAR 2026,40",
        "Old strike,New strike,New lot size\n40,36,111\n48,-,",
        "Product,Symbol,Strike\nOPTION,NL0006034001,40\nTest NV,TST C44,44",
        hiding(4),
    ],
    ids=range(5),
)
def test_no_doubt(tmp_path, content):
    assert doubts(tmp_path, content) == []


def test_a_month_expires_on_its_third_friday(tmp_path):
    dates = {"effective": "2026-03-24", "updated": "2026-03-23"}
    assert "expired on 2026-03-20" in doubts(tmp_path, "Expiry,Strike\nMAR 2026,40", **dates)[0]


def test_a_futures_new_price(tmp_path):
    (doubt,) = doubts(tmp_path, "Settlement,New price\n40.10,36.09\n40.20,36.81", "code: TS6, type: future")
    assert "row 3: the table's new settlement_price is 36.81, but the terms give 36.1800" in doubt


def test_new_figures_wait_for_the_price_and_are_then_compared(tmp_path):
    table = "Strike,New strike\n40,36.00"
    assert doubts(tmp_path, table, cum_price=None) == []
    (doubt,) = doubts(tmp_path, table, cum_price=None, later=follow_up(cum_price=50))
    assert "but the terms give 36.80" in doubt


def test_a_confirmation_does_not_cover_another_difference(tmp_path):
    table, confirmed = "Strike,New strike\n40,36.01", "[table_differs]"
    assert doubts(tmp_path, table, confirmed=confirmed, later=follow_up(notes="More")) == []
    assert len(doubts(tmp_path, table, confirmed=confirmed, later=follow_up(cum_price=50))) == 1
