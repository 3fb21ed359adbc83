"""Past a limit the refusal is clear, and comes within a small memory cap."""

import io
import subprocess
import sys
import zipfile

import pytest

from ..notices.test_series_files import naming, workbook
from ..support import notice, write

CAPPED = (
    "import resource; resource.setrlimit(resource.RLIMIT_AS, (700_000_000,) * 2);"
    "from notice_archive.cli import main; main(['check', 'notices'])"
)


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


CASES = {
    "limit of 5 MB": lambda: {"a.yaml": b"#" * 5_000_001},
    "limit of 16 levels": lambda: {"a.yaml": "a: " + "[" * 1_000_000},
    "nested deeper": lambda: {"a.json": "[" * 1_000_000},
    "limit of 500,000 values": lambda: {"a.yaml": alias_bomb()},
    "limit of 200 aliases": lambda: {"a.yaml": "a: &a x\nb: [" + "*a, " * 201 + "]"},
    "limit of 50,000 rows": lambda: {"a.yaml": naming("s.csv"), "s.csv": b"strike\n" + b"1\n" * 4_000_000},
    "limit of 50,000 items": lambda: {"a.yaml": notice().replace("40, 48", "1, " * 50_001)},
    "at most 30 digits": lambda: {"a.yaml": notice(cum_price="9" * 1_000_000)},
    "has an exponent": lambda: {"a.json": '{"number": "A", "cum_price": 1e999999999}'},
    "limit of 20,000 characters": lambda: {"a.yaml": notice(notes="x" * 20_001)},
    "limit of 50 MB": lambda: edited_workbook(b"<sheetData>", b"<sheetData>" + b" " * 60_000_000),
    "limit of 2,000,000 cells": lambda: edited_workbook(b'r="A2"', b'r="XFD1048576"'),
}


@pytest.mark.skipif(sys.platform != "linux", reason="the cap is Linux's")
@pytest.mark.parametrize("expected", CASES)
def test_refusal_under_a_memory_cap(tmp_path, expected):
    write(tmp_path / "notices", CASES[expected]())
    done = subprocess.run([sys.executable, "-c", CAPPED], capture_output=True, text=True, timeout=300)
    assert (done.returncode, done.stderr) == (1, "")
    assert expected in done.stdout
    assert len(done.stdout) < 1000
