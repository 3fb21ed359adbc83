"""The reader on a vocabulary of its own: it knows nothing of series."""

from datetime import date
from pathlib import Path

import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from notice_archive import NoticeError
from notice_archive.text.tables.reader import read_tables
from notice_archive.text.tables.vocabulary import Vocabulary

from .workbooks import edited, merged, workbook

FRUIT = Vocabulary(
    names={"fruit": "fruit, variété", "price": "price, prix d'achat", "picked": "picked, harvest date"},
    loose_names={"picked": "day"},
    qualifiers={"new": "new, neuer", "": "old, of"},
    is_enough=lambda headings: any(heading.name == "price" for heading in headings),
    needs="one column must be named price",
)


def tables(content, most_rows=10):
    path = Path("t.xlsx" if isinstance(content, bytes) else "t.csv")
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_tables(path, FRUIT, most_rows)


def cells(content, name="price", *marks):
    (table,) = tables(content)
    return table.texts(table.column(name, marks))


def refused(content, **options):
    with pytest.raises(NoticeError) as caught:
        table = tables(content, **options)[0]
        table.texts(table.column("price"))
    return str(caught.value)


@pytest.mark.parametrize(
    ("title", "marks", "currency"),
    [
        ("PRIX D’ACHAT", "", ""),
        ("old_price", "", ""),
        ("Price 13/03/2026", "", ""),
        ("Price (avg)", "", ""),
        ("NeuerPrice", "new", ""),
        ("Price (NEW)", "new", ""),
        ("Price (EUR), new", "new", "EUR"),
        ("Price [in JPY]", "", "JPY"),
        ("Prix d'achat en euros", "", "euros"),
        ("price_usd", "", "usd"),
        ("Price (GBp)", "", "GBp"),
        ("Price (p)", "", "p"),
        ("£ price", "", "£"),
        ("Price US$", "", "$"),
        ("Price (cts)", "", "cts"),
    ],
)
def test_a_heading(title, marks, currency):
    heading = FRUIT.heading(title)
    assert (heading.name, heading.marks, heading.currency) == ("price", set(marks.split()), currency)


@pytest.mark.parametrize("title", ["", "EUR", "New", "Price change", "Price (day before)"])
def test_an_unknown_heading(title):
    assert FRUIT.heading(title) is None


@pytest.mark.parametrize(
    "content",
    [
        "Price\nas of 13 March\n\nFruit;Price\nfig;1\n",
        "Price;7\nShop;8\nFruit;Price\nfig;1\n",
        "Fruit|Price\n---|---\nfig|1\nFruit|Price\n",
        "Fruit,Price\n,EUR\nfig,1\n",
        workbook(merged("A1:B1"), A=[["Price"], ["Fruit", "Price"], ["fig", 1]]),
        workbook(merged("A1:B1", "A2:B3"), A=[["Price"], [1]]),
    ],
    ids=range(6),
)
def test_what_is_no_row(content):
    assert cells(content) == ["1"]


@pytest.mark.parametrize(
    "content",
    [
        "Fruit,Price,\n,Old,New\nfig,1,2\n",
        ",Old,,New,\nFruit,Stock,Price,Stock,Price\nfig,5,1,6,2\n",
        workbook(merged("A1:A2", "B1:C1"), A=[["Fruit", "Price"], [None, "Old", "New"], ["fig", 1, 2]]),
    ],
    ids=range(3),
)
def test_a_header_of_two_rows(content):
    assert [cells(content, "fruit"), cells(content), cells(content, "price", "new")] == [["fig"], ["1"], ["2"]]


def test_an_amount_with_a_currency_is_no_second_row_of_the_header():
    assert cells("Price\n€ 1,50\nEUR 2") == ["€ 1,50", "EUR 2"]


def test_no_value():
    assert cells("fruit;price\nNA;-\nfig;n/a\nfig;N/A\nfig;–\nfig;n.v.t.\nfig;k.A.\nfig\nfig;-1") == [*[""] * 7, "-1"]
    assert cells("fruit;price\nNA;-", "fruit") == ["NA"]


def test_a_loose_name_yields_to_a_sure_one_and_must_fit():
    assert cells("price,day,picked\n1,Monday,2026", "picked") == ["2026"]
    (table,) = tables("price,day\n1,Monday")
    assert table.column("picked").title == "day"
    assert table.column("picked", fits=str.isdigit) is None


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("fruit\nfig", "t.csv:1: no header in the first 50 rows: one column must be named price"),
        ("price\n1\n2\n3", "t.csv:4: the table has more than the limit of 2 rows"),
        ("price,old price\n1,2", "column B, 'old price', is a second price column"),
        ("price (EUR),price (USD)\n1,1", "is a second price column"),
        ("price,new harvst date\n1,2", "did you mean new picked?"),
    ],
)
def test_refusals(content, expected):
    assert expected in refused(content, most_rows=2)


def test_an_older_kind_of_workbook_is_named_as_such():
    with pytest.raises(NoticeError, match=r"save it as \.xlsx"):
        read_tables(Path("t.XLS"), FRUIT, 10)


def test_a_number_has_fifteen_digits():
    content = workbook(A=[["price"], [7], [1234567.12345678], [100], [1e-7]])
    content = edited(content, b"<v>7</v>", b"<f>A1+0.05</f><v>2.1499999999999995</v>")
    assert cells(content) == ["2.15", "1234567.12345678", "100", "1e-07"]


@pytest.mark.parametrize("state", ["hidden", "veryHidden"])
def test_a_hidden_sheet_is_passed_over(state):
    def hide(book):
        book["Old"].sheet_state = state

    assert cells(workbook(hide, Old=[["price"], [1]], New=[["price"], [2]])) == ["2"]
    assert "hidden sheets, such as 'Old', are not read" in refused(workbook(hide, Old=[["price"], [1]], New=[["x"]]))


def test_hidden_rows_are_read_and_known():
    def hide(book):
        book["B"].row_dimensions[3].hidden = True

    first, second = tables(workbook(hide, A=[["price"], [1], [2]], B=[["price"], [3], [4]]))
    assert (first.hidden_rows, second.hidden_rows) == (set(), {3})
    assert second.texts(second.column("price")) == ["3", "4"]


def test_a_merged_cell_fills_its_range():
    content = workbook(merged("A2:A3"), A=[["fruit", "price"], ["fig", 1], [None, 2], [None, 3]])
    assert cells(content, "fruit") == ["fig", "fig", ""]
    assert cells(edited(content, b"A2:A3", b"A2:A1048576"), "fruit") == ["fig"] * 3


@pytest.mark.parametrize("in_1904", [False, True])
@pytest.mark.parametrize(
    ("style", "expected"),
    [
        ("mmm-yy", "2026-11"),
        ("[$-413]mmmm\\ yyyy;@", "2026-11"),
        ('mmmm "de" yyyy', "2026-11"),
        ("YYYY-MM", "2026-11"),
        ("d-mmm-yy", "2026-11-01"),
        ("mm-dd-yy", "2026-11-01"),
    ],
)
def test_a_date_that_shows_as_a_month_is_a_month(style, expected, in_1904):
    def show(book):
        book["A"]["B2"].number_format = book["A"]["C9"].number_format = style
        if in_1904:
            book.epoch = CALENDAR_MAC_1904

    assert cells(workbook(show, A=[["price", "picked"], [1, date(2026, 11, 1)]]), "picked") == [expected]


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        (b'<c r="A3" t="e"><f>B1</f><v>#SPILL!</v></c>', ["1", "#SPILL!"]),
        (b'<c r="A3"><f t="shared" si="0"/></c>', ["1", "(formula without a value)"]),
        (b'<c r="A3" t="str"><f>""</f><v></v></c>', ["1"]),
        (b"<c><f>1+1</f>\n<v>2</v></c>", ["1", "2"]),
    ],
)
def test_a_formula_is_its_result(cell, expected):
    assert cells(edited(workbook(A=[["price"], [1], [7]]), b'<c r="A3" t="n"><v>7</v></c>', cell)) == expected
