"""An ordinary file gives the result of a clean one."""

import json

import pytest
import yaml

from notice_archive import load_archive

from ..support import adjusted, notice, write

TEXT = notice(company="Société €uro NV", conditions="Één voorwaarde.")


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_encodings_and_line_ends(tmp_path, encoding, line_end):
    result = adjusted(tmp_path, TEXT.replace("\n", line_end).encode(encoding))
    assert (result["company"], result["conditions"]) == ("Société €uro NV", {"und": "Één voorwaarde."})
    assert result["ratio"] == "0.90000000"


@pytest.mark.parametrize("name", ["a.yml", "A.YAML", "a.json", "a.Json"])
def test_file_names(tmp_path, name):
    text = json.dumps(yaml.safe_load(notice()), default=str, indent="\t") if "j" in name.lower() else notice()
    assert str(load_archive(write(tmp_path, {name: text.encode()}))["T/1"].ratio) == "0.90000000"


def test_json_numbers_have_decimal_points_whatever_the_strings_have(tmp_path):
    data = yaml.safe_load(notice()) | {"$schema": "x", "company": "A 🌷", "cum_price": 1.255}
    data["event"]["cash"] = "0,10"
    result = adjusted(tmp_path, json.dumps(data, default=str), "a.json")
    assert (result["cum_price"], result["company"]) == ("1.255", "A 🌷")


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        (" ", "\xa0"),
        ("cum_price", "Cum Price"),
        ("lot_size", "LOT-SIZE"),
        ("special_dividend", "Special Dividend"),
        ("special_dividend", "SPECIAL-DIVIDEND"),
        ("amsterdam", "Amsterdam"),
        ("4.00", "4,00"),
        ("4.00", "'4,00'"),
        ("4.00", "€ 4.00"),
        ("4.00", "€4,-"),
        ("4.00", "EUR 4.00"),
        ("4.00", "4 eur"),
        ("4.00", "4.0E+00"),
        ("4.00", "“4.00”"),
        ("[40, 48]", "[40,48]"),
        ("[40, 48]", "['40,00', 48.0000]"),
        ("2026-03-16", "16 March 2026"),
        ("2026-03-16", "16 maart 2026"),
        ("2026-03-16", "Monday 16 March 2026"),
        ("2026-03-16", "March 16th, 2026"),
        ("2026-03-16", "16-03-2026"),
        ("2026-03-16", "16.3.2026"),
        ("2026-03-16", "16/03/2026"),
        ("2026-03-16", "3/16/2026"),
        ("2026-03-16", "16-mrt-26"),
        ("2026-03-16", "2026-03-16T00:00:00"),
        ("NL0006034001", "nl 0006 0340 01"),
        ("TST", "tst"),
        ("number:", "---\nformat: 1\nnew_isin:\nnumber:"),
    ],
)
def test_spellings(tmp_path, clean, typed):
    assert adjusted(tmp_path, notice().replace(clean, typed)) == adjusted(tmp_path, notice())


@pytest.mark.parametrize("code", ["ON", "NO", "0700", "1E3", "6AN"])
def test_yaml_does_not_retype_a_code(tmp_path, code):
    result = adjusted(tmp_path, notice(number="12:13", contracts=f"[{{code: {code}, lot_size: 100}}]"))
    assert (result["number"], result["contracts"][0]["code"]) == ("12:13", code)


@pytest.mark.parametrize(
    ("cash", "price", "read"),
    [
        ("9,18", "1.250", "1250.00"),
        ("9,18", "12,505", "12.505"),
        ("9,18", "1.250,50", "1250.50"),
        ("9.18", "1,250.50", "1250.50"),
        ("0.10", "1.250", "1.25"),
        ("1", "2.955", "2.955"),
        ("9,18", "44.60", "44.60"),
    ],
)
def test_the_file_settles_what_a_separator_means(tmp_path, cash, price, read):
    text = notice(event=f"{{kind: special_dividend, cash: {cash}}}", cum_price=price)
    assert adjusted(tmp_path, text)["cum_price"] == read


def test_a_tight_list_of_rising_numbers_is_read_as_written(tmp_path):
    result = adjusted(tmp_path, notice().replace("[40, 48]", "[9,18]"))
    assert [row["strike"] for row in result["contracts"][0]["series"]] == ["9.00", "18.00"]


def test_aliases_and_merges(tmp_path):
    contracts = "[&a {code: A, lot_size: 100, strikes: [40]}, {<<: *a, code: B}]"
    found = adjusted(tmp_path, notice(contracts=contracts))["contracts"]
    assert [(c["code"], c["series"][0]["adjusted_strike"]) for c in found] == [("A", "36.00"), ("B", "36.00")]


def test_lock_and_backup_files_are_ignored(tmp_path):
    litter = ["~$a.xlsx", ".~lock.a.csv#", "a.yaml~", "a.yaml.bak", ".a.yaml.swp", "#a.yaml#", "._a.yaml", "Thumbs.db"]
    write(tmp_path, dict.fromkeys([*litter, ".DS_Store", ".git/x"], "x") | {"a.yaml": notice()})
    assert list(load_archive(tmp_path)) == ["T/1"]


def test_a_decimal_comma_among_the_strikes_settles_a_lot_size(tmp_path):
    text = notice(
        event="{kind: special_dividend, cash: 4}", contracts="[{code: A, lot_size: 1.000, strikes: ['40,50']}]"
    )
    assert adjusted(tmp_path, text)["contracts"][0]["adjusted_lot_size"] == "1111"  # 1000 / 0.9
