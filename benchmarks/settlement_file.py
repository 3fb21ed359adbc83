"""How long `notices final` takes with a settlement file for a whole market, at two sizes."""

import shutil
from collections.abc import Iterator
from itertools import count, islice, product
from pathlib import Path
from statistics import median

from stdnum import isin

from .measure import peak_memory, seconds, tool

_SIZES = (50_000, 500_000)
_EVENTS = 3
_EXPIRIES = [f"{month} {year}" for year in (2027, 2028) for month in ("JUN", "JUL", "AUG", "SEP", "DEC")]
_STRIKES = range(20, 70)
_FINAL = (tool("notices"), "final", "F/1", "--on", "2027-05-21", "--closes", "closes.csv", "--series", "market.csv")
_ANNOUNCEMENT = """\
number: A/{index}
issued: 2027-04-23
effective: 2027-05-24
market: amsterdam
company: Company {index} NV
isin: {isin}
event: {{kind: special_dividend, cash: 2.50}}
contracts: [{{code: X{index}, lot_size: 100, o_class: O{index}}}]
"""


def settlement_file(folder: Path, rounds: int) -> str:
    """An evening of three events with 1,000 series each. Ten times the rows should take at most ten times as long."""
    times: dict[int, list[float]] = {rows: [] for rows in _SIZES}
    for rows in _SIZES:
        _generate(folder / str(rows), rows, "Product")
    for _ in range(rounds):
        for rows, runs in times.items():
            runs.append(seconds(folder / str(rows), _FINAL))
            shutil.rmtree(folder / str(rows) / "notices/2027")
    memory = peak_memory(folder / str(_SIZES[1]), _FINAL)
    _generate(folder / "unknown", _SIZES[1], "Listed as")  # then no row can be dropped while the file is read
    unknown_memory = peak_memory(folder / "unknown", _FINAL)
    small, large = map(median, times.values())
    return (
        f"`notices final` with a settlement file of {_SIZES[0]:,} rows: {small:.2f} s; of {_SIZES[1]:,} rows: "
        f"{large:.2f} s, or {large / small:.1f} times as long, in {memory / 1e6:.0f} MB; "
        f"in {unknown_memory / 1e6:.0f} MB if the codes have an unknown heading."
    )


def _generate(folder: Path, rows: int, code_heading: str) -> None:
    (folder / "notices").mkdir(parents=True)
    (folder / "mkdocs.yml").write_text("site_name: Benchmark\nplugins: [notice-archive]\n")
    closes = ["ISIN;Close\n"]
    for index in range(_EVENTS):
        share = isin.from_natid("NL", str(index + 1))
        (folder / f"notices/a-{index}.yaml").write_text(_ANNOUNCEMENT.format(index=index, isin=share))
        closes.append(f"{share};44,60\n")
    (folder / "closes.csv").write_text("".join(closes))
    with (folder / "market.csv").open("w") as file:
        file.write(f"Trade date;{code_heading};Expiry;Type;Strike;Contract size;Settlement;Open interest\n")
        file.writelines(islice(_rows(), rows))


def _rows() -> Iterator[str]:
    for index in count():
        for expiry, side, strike in product(_EXPIRIES, "CP", _STRIKES):
            intrinsic = max(45 - strike if side == "C" else strike - 45, 0)
            price = f"{intrinsic},{(index + strike) % 90 + 10}"
            yield f"21/05/2027;X{index};{expiry};{side};{strike},00;100;{price};{index * strike}\n"
