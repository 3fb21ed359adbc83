import io
from datetime import date

import pytest
from openpyxl import Workbook

from ..support import adjusted, notice, problems, write

EXPECTED = [("2012-12", "call", "49.51", "1.25"), ("2012-12", "put", "1250.00", "0.05")]
CLEAN = "expiry,put_call,strike,settlement_price\n2012-12,call,49.51,1.25\n2012-12,put,1250,0.05\n"


def naming(name):
    return notice(contracts=f"[{{code: TST, lot_size: 100, series: {name}}}]")


def rows_of(folder, content, name="s.csv"):
    series = adjusted(write(folder, {name: content}), naming(name))["contracts"][0]["series"]
    return [(row["expiry"], row["put_call"], row["strike"], row["settlement_price"]) for row in series]


def workbook(**sheets):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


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
        ("code,strike\nTST,1\nXYZ,2\n", "other contracts besides TST"),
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
