"""An evening's inputs. Unless a test says otherwise, the cum date is 13 March 2026."""

import os

import pytest

from notice_archive import load_archive
from notice_archive.site.printing.chromium import find_browser

from ..support import notice, notices, project

DAY = "2026-03-13"
TEST, OTHER, THIRD, FOURTH = "NL0006034001", "NL00EXAMPL19", "NL00EXAMPL50", "NL00EXAMPL68"
EURONEXT = """\
Name;ISIN;Symbol;Market;Currency;"Open Price";"High Price";"low Price";"last Price";"last Trade MIC Time";\
"Time Zone";Volume;Turnover;"Closing Price";"Closing Price DateTime"
"European Equities"
"{title}"
"All datapoints provided as of end of last active trading day."
"""

needs_a_browser = pytest.mark.skipif(not find_browser() and not os.environ.get("CI"), reason="needs Chromium")


def announcement(**keys):
    return notice(**{"issued": "2026-03-02", "cum_price": None} | keys)


def listed(isin=TEST, close="40.00", market="Euronext Amsterdam", currency="EUR", day="13/03/2026"):
    """A row of Euronext's list, whose last price is never the close."""
    return f'NAME;{isin};SYM;"{market}";{currency};1.10;99.10;1.10;77.70;" 17:29";CET;1200;53400.00;{close};{day}\n'


def euronext(*rows, title="13 Mar 2026"):
    return EURONEXT.format(title=title) + "".join(rows)


def evening(folder, *texts, closes=None, series=(), number="F/001"):
    """Runs `notices final` in an archive of `texts`. `series` is the text of a settlement file, or of several."""
    tables = [series] if isinstance(series, str) else series
    files = {f"series{index}.csv": text for index, text in enumerate(tables)}
    arguments = [f"--series={name}" for name in files]
    if closes:
        files["closes.csv"] = closes
        arguments.append("--closes=closes.csv")
    project(folder, *texts, files=files)
    return notices("final", number, "--on", DAY, *arguments)


def result(folder, number="F/001"):
    return load_archive(folder / "notices")[number].to_dict()


def written(folder):
    """The names of all that is in the notices folder, hidden or not, but the announcements."""
    paths = (folder / "notices").rglob("*")
    return sorted(path.name for path in paths if path.name != "2026" and not path.match("t?.yaml"))


def succeeds(*arguments):
    done = notices(*arguments)
    assert done.exit_code == 0, done.output
    return done.stdout
