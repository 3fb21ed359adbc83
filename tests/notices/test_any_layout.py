"""A table reads back as the same rows, in whichever layout, encoding, separator and language it is written."""

import csv
import io
from datetime import date
from decimal import Decimal
from pathlib import Path
from tempfile import TemporaryDirectory

from babel.dates import format_date
from hypothesis import given
from hypothesis import strategies as st

from ..support import adjusted, write
from ..text.tables.workbooks import workbook
from .test_series_files import naming

KEYS = ("code", "expiry", "side", "strike", "price", "lot", "other")
TITLES = {
    "en": ("Product", "Expiry", "Put/Call", "Exercise Price", "Settlement", "Lot size", "Volume"),
    "nl": ("Contract", "Afloopdatum", "Soort", "Uitoefenprijs", "Afrekenprijs", "Contractgrootte", "Omzet"),
    "fr": ("Code", "Échéance", "Type", "Prix d'exercice", "Cours de compensation", "Quotité", "Quantité"),
    "de": ("Produkt", "Fälligkeit", "Typ", "Ausübungspreis", "Abrechnungspreis", "Kontraktgröße", "Umsatz"),
    "pt": ("Código", "Vencimento", "Tipo", "Preço de exercício", "Preço de liquidação", "Lote", "Negócios"),
}
cents = st.integers(1, 999_999).map(lambda number: Decimal(number).scaleb(-2))
months = st.builds(date, st.integers(2026, 2030), st.integers(1, 12), st.just(1))
# An expiry and a strike, with the prices of the call and the put.
ladders = st.lists(st.tuples(months, cents, st.none() | cents, st.none() | cents), min_size=1, max_size=5)


@st.composite
def files(draw, ladder):
    def one(*choices):
        return draw(st.sampled_from(choices))

    language, is_workbook, mark = one(*TITLES), one(False, True), one(".", ",")
    titles = dict(zip(KEYS, map(one(str, str.upper, str.lower), TITLES[language]), strict=True))
    titles["price"] += one("", " (EUR)", " €")
    month_form, nothing = one("MMMM y", "MMM-yy", "yMM", "MM/y", *["cell"] * is_workbook), one("", "-", "n/a")
    as_number, layout = is_workbook and one(False, True), one("long", "side by side", "grouped")

    def amount(value):
        return nothing if value is None else float(value) if as_number else str(value).replace(".", mark)

    rows = []
    has_codes = one(False, True)
    for month, strike, call, put in ladder:
        expiry = month if month_form == "cell" else format_date(month, month_form, language)
        row = {"code": "TST", "expiry": expiry, "strike": amount(strike), "lot": 100, "other": 7}
        row |= {"Call": amount(call), "Put": amount(put)}
        rows += [row | {"side": side, "price": row[side]} for side in ("Call", "Put")] if layout == "long" else [row]
        if has_codes and one(False, True):
            rows.append(rows[-1] | {"code": "ASL", "lot": 10})

    keys = ["expiry", "strike", *["code"] * has_codes, *one([], ["lot"], ["other"], ["lot", "other"])]
    keys = draw(st.permutations(keys + (["side", "price"] if layout == "long" else ["Call", "Put"])))
    if layout == "grouped":
        header = [
            [key if key not in titles else "" for key in keys],
            [titles.get(key, titles["price"]) for key in keys],
        ]
    else:
        form = one("{} {}", "{1} {0}", "{1} ({0})")
        header = [[titles.get(key) or form.format(key, titles["price"]) for key in keys]]
    lines = [*one([], [["Series"]], [["Close of 13 March 2026"], []]), *header]
    lines += ([row[key] for key in keys] for row in rows)
    lines = [[""] * indent + line for indent in [one(0, 1)] for line in lines]

    if is_workbook:
        return "s.xlsx", workbook(show_months, Notes=[["None"]], Data=lines)
    text, delimiter = io.StringIO(), one(*",;\t|")
    text.write(one("", f"sep={delimiter}\n"))
    style = {"lineterminator": one("\n", "\r\n"), "quoting": one(csv.QUOTE_MINIMAL, csv.QUOTE_ALL)}
    csv.writer(text, delimiter=delimiter, **style).writerows(lines)
    return "s.csv", text.getvalue().encode(one("utf-8", "utf-8-sig", "utf-16", "cp1252"))


def show_months(book):
    for row in book["Data"].iter_rows():
        for cell in row:
            if cell.is_date:
                cell.number_format = "mmm-yy"


@given(ladders, st.data())
def test_a_table_reads_back_as_it_was_written(ladder, data):
    name, content = data.draw(files(ladder))
    with TemporaryDirectory() as folder:
        (contract,) = adjusted(write(Path(folder), {name: content}), naming(name))["contracts"]
    assert [(r["expiry"], r["put_call"], r["strike"], r["settlement_price"]) for r in contract["series"]] == [
        (f"{month:%Y-%m}", side, str(strike), price and str(price))
        for month, strike, *prices in ladder
        for side, price in zip(("call", "put"), prices, strict=True)
    ]
