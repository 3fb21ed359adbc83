from datetime import date
from decimal import Decimal

import pytest

from ..support import adjusted, notice, problems, write
from ..text.tables.workbooks import edited, workbook

EXPECTED = [("2012-12", "call", "49.51", "1.25"), ("2012-12", "put", "1250.00", "0.05")]
CLEAN = "expiry,put_call,strike,settlement_price\n2012-12,call,49.51,1.25\n2012-12,put,1250,0.05\n"


def naming(name):
    return notice(contracts=f"[{{code: TST, lot_size: 100, series: {name}}}]")


def rows_of(folder, content, name="s.csv"):
    series = adjusted(write(folder, {name: content}), naming(name))["contracts"][0]["series"]
    return [(row["expiry"], row["put_call"], row["strike"], row["settlement_price"]) for row in series]


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.replace(",", ";"),
        CLEAN.replace(",", ", "),
        "Strikes\n\n" + CLEAN,
        CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        ("sep=;\n" + CLEAN.replace(",", ";")).encode("utf-8-sig"),
        "Series, after the close\n\n" + CLEAN.replace("25\n", "25\n,,,\n\n"),
        'Exercise Price,Note,Settlement Price (EUR),Expiry,C/P\n49.51,"a,\nb",1.25,DEC 2012,C\n"1,250",,0.05,Dec-12,P',
        "Lijst;;;\nUitoefenprijs;Afrekenprijs;Expiratie;Soort\n€ 49,51;1,25;dec 2012;C\n1.250;0,05;12-2012;P".encode(
            "cp1252"
        ),
        'strike,settlement price,expiry,put/call\n"49,51","1,250",201212,c\n"1 250,00","0,05",12/2012,p\n',
    ],
)
def test_text_tables(tmp_path, content):
    assert rows_of(tmp_path, content) == EXPECTED


@pytest.mark.parametrize(
    "content",
    [
        "Expiry,Call settlement,Strike,Put settlement\nJUN 2026,2.15,40,1.90",
        "Expiry,Call,Strike,Put\nJUN 2026,2.15,40,1.90",
        "Put price,Put volume,Strike,Expiry,Call volume,Call price\n1.90,7,40,JUN 2026,8,2.15",
        "Expiry,Settle (C),Strike,Settle (P)\nJUN 2026,2.15,40,1.90",
        ",Calls,,,Puts,\nExpiry,Bid,Settl.,Strike,Bid,Settl.\nJUN 2026,2.10,2.15,40,1.85,1.90",
        "Verfall;Abrechnungspreis Call;Basispreis;Abrechnungspreis Put\nJuni 2026;2,15;40;1,90",
        "Échéance;Type;Prix d'exercice;Cours de compensation\njuin 2026;Achat;40;2,15\njuin 2026;Vente;40;1,90",
        "Expiry,C/P,Strike,Call settlement,Put settlement\nJUN 2026,C,40,2.15,\nJUN 2026,P,40,,1.90",
    ],
)
def test_calls_and_puts(tmp_path, content):
    assert rows_of(tmp_path, content) == [("2026-06", "call", "40.00", "2.15"), ("2026-06", "put", "40.00", "1.90")]


@pytest.mark.parametrize(
    "content",
    [
        'Calls,Strike,Puts\n"1,200",40,75',
        "Strike,Price,Previous settlement,Session,Contracts\n40,2.15,2.10,1,12",
        "Strike,Version,Type,Month\n40,draft 2.1,American,front",
        "Strike,Settlement,Lot size\n40,-,standard",
    ],
)
def test_columns_that_give_no_figure(tmp_path, content):
    assert rows_of(tmp_path, content) == [(None, None, "40.00", None)]


@pytest.mark.parametrize("content", ["Strike (GBP),Settlement (p)\n40,215", "Strike,Ccy,Settlement\n40,GBP,215p"])
def test_pounds_in_a_table_are_converted_to_the_notices_pence(tmp_path, content):
    text = naming("s.csv") + "currency: GBX\n"
    (row,) = adjusted(write(tmp_path, {"s.csv": content}), text)["contracts"][0]["series"]
    assert (Decimal(row["strike"]), Decimal(row["settlement_price"])) == (4000, 215)


def test_a_ladder_of_sums_is_adjusted_as_excel_shows_it(tmp_path):
    content = edited(workbook(A=[["Strike"], [2.1], [7]]), b"<v>7</v>", b"<f>A2+0.05</f><v>2.1499999999999995</v>")
    text = naming("s.xlsx").replace("special_dividend, cash: 4.00", "split, shares: {old: 1, new: 2}")
    series = adjusted(write(tmp_path, {"s.xlsx": content}), text)["contracts"][0]["series"]
    assert [row["adjusted_strike"] for row in series] == ["1.05", "1.08"]


def test_a_workbook_as_it_looks(tmp_path):
    def arrange(book):
        book["TST"].sheet_state = "hidden"
        for cells in ("A1:A2", "B1:C1", "D1:D2", "E1:F1", "A3:A4"):
            book["Now"].merge_cells(cells)
        book["Now"]["A3"].number_format = "mmm-yy"

    rows = [["Expiry", "Calls", None, "Strike", "Puts"], [None, "Settlement", "Volume", None, "Volume", "Settlement"]]
    rows += [[date(2026, 11, 1), 2.15, 5, 40, 6, 1.9], [None, "n/a", 0, 44, 1, 4.5]]
    assert rows_of(tmp_path, workbook(arrange, TST=[["Strike"], [1]], Now=rows), "s.xlsx") == [
        ("2026-11", "call", "40.00", "2.15"),
        ("2026-11", "put", "40.00", "1.90"),
        ("2026-11", "call", "44.00", None),
        ("2026-11", "put", "44.00", "4.50"),
    ]


@pytest.mark.parametrize(
    ("content", "expiry"),
    [
        ("Strike,Type,Expiry Month,Expiry Year\n40,Call option,6,2026", "2026-06"),
        ("Strike,Type,Month,Year\n40,C,Jun,2026", "2026-06"),
        ("Strike,Type,Soort,Contract month,Expiry date\n40,C,Call,JUN26,2026-06-12", "2026-06-12"),
        ("Strike,Type,Expiry,Lot size,Contract size\n40,C,JUN26,100,100.00", "2026-06"),
    ],
)
def test_columns_that_go_together(tmp_path, content, expiry):
    assert rows_of(tmp_path, content) == [(expiry, "call", "40.00", None)]


def test_one_column_with_decimal_commas(tmp_path):
    assert [row[2] for row in rows_of(tmp_path, "Uitoefenprijs\n12,50\n15\n")] == ["12.50", "15.00"]


def test_a_workbook(tmp_path):
    rows = [["Series"], [], [None, "Expiry", "Put/Call", "Exercise Price", "Settlement"]]
    rows += [[None, date(2012, 12, 21), "Call", 49.51, 1.255], [], [None, "21-12-2012", "P", 1250, "0,05"]]
    assert rows_of(tmp_path, workbook(Notes=[["none"]], Data=rows), "s.XLSX") == [
        ("2012-12-21", "call", "49.51", "1.255"),
        ("2012-12-21", "put", "1250.00", "0.05"),
    ]


def test_the_sheet_named_for_the_contract_is_taken(tmp_path):
    assert rows_of(tmp_path, workbook(A=[["strike"], [1]], tst=[["strike"], [2]]), "s.xlsx")[0][2] == "2.00"


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("t\n\nexpiry;strike\n2012-12;40\n2012-12;4o\n", "s.csv:5: row 5, column B (strike): '4o' is not a number"),
        ("strike;expiry\n40;06/04/2021\n", "s.csv:2: row 2, column B (expiry): '06/04/2021' is ambiguous"),
        ("strike;settlement\n40;1.250\n", "s.csv:2: row 2, column B (settlement): '1.250' is ambiguous"),
        ("strike,settlement\n12,50,1,25\n", "s.csv:2: row 2 has more cells than the header"),
        ("strike,settlement,note\n12,50,1.25,\n", "s.csv:2: row 2 has more cells than the header"),
        ("strike,settlement\n40,1\n,2\n", "s.csv:3: row 3: strike is missing"),
        ('strike,note\n40,"open\n44,x\n', "s.csv:2: row 2 opens a quote"),
        ("strike,Exercise Price\n1,2\n", "s.csv:1: column B, 'Exercise Price', is a second strike column"),
        ("strike,setlement price\n1,2\n", "did you mean settlement_price?"),
        ("strike (USD)\n1\n", "is in USD, but the notice is in EUR"),
        ("strike;currency\n1;USD\n", "s.csv:2: row 2, column A (strike): 'USD 1' is in USD"),
        ("strike;settlement in cents\n1;5\n", "is in CENTS, but the notice is in EUR"),
        ("strike;settlement\n40,50;2.155\n", "row 2, column B (settlement): '2.155' is ambiguous"),
        ("settlement,strike,settlement\n1,40,2\n", "is a second settlement_price column"),
        ("settlement,strike,put settlement\n1,40,2\n", "column A, 'settlement', stands beside columns for calls"),
        ("code,strike\nTST,1\n,2\nXYZ,3\n", "s.csv:3: row 3, column A (code): the code is missing"),
        ("code,strike\nTST,1\nTST*,2\n", "s.csv:3: row 3, column A (code): 'TST*' may or may not be TST"),
        ("strike,lot size\n40,100\n38.46,104\n", "s.csv:3: row 3: the lot size is 104, but TST has 100"),
        ("strike,contract size\n38.46,104\n", "s.csv:2: row 2: the lot size is 104, but TST has 100"),
        ("strike,version\n40,0\n38.46,1\n", "s.csv:3: row 3: version 1 has a lot size of its own"),
        ("strike,version,lot\n40,0,100\n38,1,104\n37,1,105\n", "row 4: the lot size is 105, but version 1 of TST"),
        ("strike,expiry,maturity\n40,JUN26,2026-07-17\n", "column C, 'maturity', is a second expiry column"),
        ("new strike\n36\n", "s.csv:1: no header"),
        ("40\n44\n", "s.csv:1: no header"),
        ("strike\n", "s.csv:1: the table has no rows"),
    ],
)
def test_bad_tables(tmp_path, content, expected):
    (problem,) = problems(tmp_path, naming("s.csv"), files={"s.csv": content})
    assert expected in problem


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (workbook(A=[[], ["strike", "settlement"], [40, "#N/A"]]), "s.xlsx:3: row 3, column B (settlement): '#N/A'"),
        (workbook(A=[["strike", "settlement"], [40, "=1+1"]]), "formula without a value"),
        (workbook(A=[["strike"], [date(2026, 5, 12)]]), "row 2, column A (strike): '2026-05-12"),
        (workbook(A=[["strike"], [1]], B=[["strike"], [2]]), "several sheets"),
        (b"not a workbook", "cannot be opened as a workbook"),
    ],
    ids=range(5),
)
def test_bad_workbooks(tmp_path, content, expected):
    (problem,) = problems(tmp_path, naming("s.xlsx"), files={"s.xlsx": content})
    assert expected in problem
