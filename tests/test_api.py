import subprocess
import sys
from decimal import Decimal

import pytest

import notice_archive
from notice_archive import adjust_file

from .support import ROOT, notice, write

ASML = ROOT / "notices/2012/ca-2012-281-a.yaml"


def test_the_public_names():
    assert set(notice_archive.__all__) == {
        *("Contract", "NoticeError", "Position", "Problem", "Result", "Series", "adjust_file", "load_archive"),
        *("BasketPart", "AdjustedPosition", "AdjustedPositions", "OpenPosition", "adjust_positions"),
    }


@pytest.mark.slow
def test_adjusting_does_not_import_mkdocs():
    code = "import sys, notice_archive as n; print(n.adjust_file(sys.argv[1]).ratio, 'mkdocs' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code, ASML], text=True) == "1.03139 False\n"


@pytest.mark.parametrize("price", ["20", "20,00", Decimal("2E+1")])
def test_a_what_if_price_is_never_final(tmp_path, price):
    write(tmp_path, {"a.yaml": notice(stage="final", published="{ratio: 0.9}")})
    result = adjust_file("a.yaml", price=price)
    assert (result.status, result.ratio, result.to_dict()["published"]) == ("indicative", Decimal("0.8"), None)
    assert result.contracts[0].series[0].adjusted_strike == Decimal("32.00")


def test_a_float_is_refused():
    with pytest.raises(TypeError):
        adjust_file(ASML, price=44.6)
