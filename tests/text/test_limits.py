"""Past a limit the refusal is clear, and comes within a small memory cap."""

import io
import sys
import zipfile

import pytest

from ..notices.test_series_files import naming, workbook
from ..processes import check_with_memory
from ..support import adjusted, follow_up, notice, notices, problems, results, write


def edited_workbook(old, new):
    stream = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook(A=[["strike"], [40]]))) as source,
        zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as target,
    ):
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new))
    return {"a.yaml": naming("s.xlsx"), "s.xlsx": stream.getvalue()}


def alias_bomb():
    lines = ["a0: &a0 [x, x, x, x, x, x, x, x, x]"]
    return "\n".join(lines + [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]" for n in range(1, 15)])


def contracts(count, rows):
    return notice(contracts=f"[{', '.join(f'{{code: C{n}, lot_size: 100, {rows}}}' for n in range(count))}]")


def follow_ups(count):
    return {f"f{n}.yaml": follow_up(f"T/{n + 1}", f"T/{n}", stage="correction") for n in range(1, count + 1)}


TABLE = "strike\n" + "".join(f"{20 + n / 1000:.4f}\n" for n in range(50_000))
CASES = {
    "limit of 200,000 rows in all: give": lambda: {"a.yaml": contracts(500, "series: s.csv"), "s.csv": TABLE},
    "limit of 200,000 rows in all\n": lambda: {"a.yaml": contracts(9, f"strikes: [{'x, ' * 50_000}]")},
    "limit of 500 items": lambda: {"a.yaml": notice(), "b.yaml": follow_up(remove=f"[{'x, ' * 200_000}]")},
    "limit of 100 notices": lambda: {"a.yaml": notice()} | follow_ups(2000),
    "limit of 5 MB": lambda: {"a.yaml": b"#" * 5_000_001},
    "limit of 16 levels": lambda: {"a.yaml": "a: " + "[" * 1_000_000},
    "nested deeper": lambda: {"a.json": "[" * 1_000_000},
    "limit of 500,000 values": lambda: {"a.yaml": alias_bomb()},
    "limit of 200 aliases": lambda: {"a.yaml": "a: &a x\nb: [" + "*a, " * 201 + "]"},
    "limit of 50,000 rows": lambda: {"a.yaml": naming("s.csv"), "s.csv": b"strike\n" + b"1\n" * 4_000_000},
    "limit of 50,000 items": lambda: {"a.yaml": notice().replace("40, 48", "1, " * 50_001)},
    "limit of 300,000 rows": lambda: {"a.yaml": contracts(1, "series: s.csv"), "s.csv": TABLE} | follow_ups(99),
    "at most 30 digits": lambda: {"a.yaml": notice(cum_price="9" * 1_000_000)},
    "has an exponent": lambda: {"a.json": '{"number": "A", "cum_price": 1e999999999}'},
    "limit of 20,000 characters": lambda: {"a.yaml": notice(notes="x" * 20_001)},
    "limit of 50 MB": lambda: edited_workbook(b"<sheetData>", b"<sheetData>" + b" " * 60_000_000),
    "limit of 2,000,000 cells": lambda: edited_workbook(b'r="A2"', b'r="XFD1048576"'),
}


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="the cap is Linux's")
@pytest.mark.parametrize("expected", CASES)
def test_refusal_under_a_memory_cap(tmp_path, expected):
    write(tmp_path / "notices", CASES[expected]())
    done = check_with_memory(tmp_path, 700_000_000)
    assert (done.returncode, done.stderr) == (1, "")
    assert expected in done.stdout
    assert len(done.stdout) < 1000


MANY_FAULTS = {
    "unknown keys": lambda: {"a.yaml": notice() + "".join(f"k{n}: 1\n" for n in range(200_000))},
    "one key again and again": lambda: {"a.yaml": notice() + "k: 1\n" * 200_000},
    "bad cells": lambda: {"a.yaml": naming("s.csv"), "s.csv": "strike\n40\n" + "4x\n" * 40_000},
}


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="the cap is Linux's")
@pytest.mark.parametrize("kind", MANY_FAULTS)
def test_a_file_shows_a_hundred_problems_and_hides_none_of_another(tmp_path, kind):
    write(tmp_path / "notices", MANY_FAULTS[kind]() | {"z.yaml": notice(number="Z", isin="X")})
    done = check_with_memory(tmp_path, 700_000_000)
    lines = done.stdout.splitlines()
    assert (done.returncode, done.stderr, len(lines)) == (1, "", 103)
    assert "more problems than the limit of 100" in lines[100]
    assert lines[101].startswith("notices/z.yaml:")


def test_a_chain_may_have_a_hundred_notices(tmp_path):
    assert len(results(tmp_path, notice(), *follow_ups(99).values())) == 100
    write(tmp_path, {"last.yaml": follow_up("T/101", "T/100", stage="correction")})
    assert notices("adjust", "t1.yaml").output.startswith("last.yaml:3: the chain has more than the limit")


def test_a_long_cycle_is_told_briefly(tmp_path):
    found = problems(tmp_path, follow_up("T/1", "T/500"), files=follow_ups(499))
    assert (len(found), max(map(len, found)) < 200) == (100, True)


@pytest.mark.parametrize("strikes", ["100 110 120", "100 110", "95 100, 110", "20 100", "EUR 100 110.50", "5 100 900"])
def test_strikes_without_commas_are_not_one_number(tmp_path, strikes):
    (problem,) = problems(tmp_path, notice().replace("40, 48", strikes))
    assert problem.startswith("t1.yaml:8: contracts.strikes:")
    assert "put a comma between strikes" in problem


@pytest.mark.parametrize(
    ("strikes", "first"), [("1 250", "1250"), ("12 500, 13 000", "12500"), ("100 000, 105 000", "100000")]
)
def test_a_strike_may_have_a_space_between_its_thousands(tmp_path, strikes, first):
    result = adjusted(tmp_path, notice().replace("40, 48", strikes))
    assert result["contracts"][0]["series"][0]["strike"] == f"{first}.00"


@pytest.mark.parametrize("key", ["company", "new_name"])
@pytest.mark.parametrize("escape", [r"\u202E", r"\U0000202d", r"\u2067"])
def test_a_name_cannot_change_the_direction_of_the_text(tmp_path, key, escape):
    (problem,) = problems(tmp_path, notice(**{key: f'"Test {escape}VN"'}))
    assert f"{key}: holds U+{escape[-4:].upper()}, which changes the direction" in problem


def test_free_text_loses_an_escaped_change_of_direction(tmp_path):
    assert list(adjusted(tmp_path, notice(notes=r'"Pay \u202E01"'))["notes"].values()) == ["Pay 01"]
