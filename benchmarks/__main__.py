"""Builds the same notices with this plugin, stock MkDocs and Hugo, and prints the figures."""

import argparse
import compileall
import json
import shutil
import subprocess
from collections import defaultdict
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import notice_archive
from notice_archive.site.search.word_index import pagefind_command

from . import peers
from .generate import generate, generate_long, generate_market, generate_positions
from .measure import peak_memory, seconds, tool
from .one_file import one_file
from .search_cost import search_bytes
from .serve_loop import serve_loop
from .settlement_file import settlement_file
from .small_build import small_build

BUILD = (tool("mkdocs"), "build", "--strict")
# Before the first event, so that every row has the whole archive ahead of it.
POSITIONS = (tool("notices"), "positions", "positions.csv", "--as-of", "2006-01-02")
POSITION_ROWS = 100_000


def measure(folder: Path, notices: int, rounds: int, with_stock: bool, earlier: Path | None) -> dict[str, str]:
    ours, stock, hugo = folder / "ours", folder / "stock", folder / "hugo"
    generate(ours, notices)
    generate_long(folder / "long", notices)
    memory = peak_memory(ours, BUILD)
    generate_positions(ours / "positions.csv", POSITION_ROWS)
    earlier_build = ("env", f"PYTHONPATH={earlier}", *BUILD, "--site-dir")
    earlier_memory = peak_memory(ours, (*earlier_build, str(folder / "earlier"))) if earlier else 0
    positions_memory = peak_memory(ours, POSITIONS, status=1)  # some rows are unclear
    peers.prepare(ours, stock, hugo)
    pagefind = [pagefind_command(f"records/{code}", f"site/{code}/pagefind", code) for code in ("en", "nl")]
    times: dict[str, list[float]] = defaultdict(list)
    for turn in range(rounds):  # taking turns, so that a slow spell of the machine hits all alike
        for project in (ours, hugo):  # moved, not deleted: a file system is slow for a while after a mass delete
            if (project / "site").exists():
                shutil.move(project / "site", folder / f"{project.name}-{turn}")
        times["ours"].append(seconds(ours, BUILD))
        if earlier:
            times["earlier"].append(seconds(ours, (*earlier_build, str(folder / f"earlier-{turn}"))))
        times["check"].append(seconds(ours, (tool("notices"), "check", "--strict")))
        times["positions"].append(seconds(ours, POSITIONS, status=1))
        times["hugo"].append(seconds(hugo, (tool("hugo"), "--quiet", "-d", "site"), *pagefind))
    if with_stock:
        times["stock"].append(seconds(stock, (tool("mkdocs"), "build", "--quiet")))

    def timing(name: str) -> str:
        runs = times[name]
        spread = f" ({min(runs):.1f}–{max(runs):.1f})" if runs[1:] else ""
        return f"{median(runs):.1f} s{spread}" if runs else "not run"

    site = ours / "site"
    entries = json.loads((site / "api/v1/index.json").read_bytes())["notices"]
    first = next(entry for entry in entries if entry["number"].endswith("/00001/A"))
    identifiers = [first["number"], first["isin"], first["codes"][0]]
    words = [first["company"], "special dividend", "reverse split", "return of capital"]
    cost = search_bytes(site, identifiers + words)
    page = site / "en/notices" / first["slug"] / "index.html"
    in_archive, alone = one_file(ours)
    return {
        "`mkdocs build` with this plugin": timing("ours"),
        **({"`mkdocs build` with the earlier commit": timing("earlier")} if earlier else {}),
        "Stock MkDocs + Material": timing("stock"),
        "Hugo + Pagefind": timing("hugo"),
        "An edit shows under `mkdocs serve`": f"{serve_loop(ours):.1f} s",
        "`notices adjust` on one file": f"{in_archive:.2f} s",
        "`notices adjust` in an archive of one": f"{alone:.2f} s",
        "`notices check`": timing("check"),
        f"`notices positions`, {POSITION_ROWS:,} rows": f"{timing('positions')}, {positions_memory / 1e6:.0f} MB",
        "Peak memory, all processes": f"{memory / 1e6:.0f} MB",
        "First search for an identifier, worst of 3": f"{max(map(cost.__getitem__, identifiers)) / 1e3:.0f} KB",
        "First search for words, worst of 4": f"{max(map(cost.__getitem__, words)) / 1e3:.0f} KB",
        "One notice's page": f"{page.stat().st_size:,} bytes",
        "A build of one notice, with a series for each of those notices": f"{seconds(folder / 'long', BUILD):.1f} s",
        "The site": size_of(site),
        **({"The earlier commit's site": size_of(folder / "earlier")} if earlier else {}),
        **({"The earlier commit's peak memory": f"{earlier_memory / 1e6:.0f} MB"} if earlier else {}),
    }


def size_of(site: Path) -> str:
    sizes = [path.stat().st_size for path in site.rglob("*") if path.is_file()]
    return f"{sum(sizes) / 1e6:.0f} MB, {len(sizes):,} files"


def market_file(folder: Path, rounds: int) -> str:
    """Ten times the rows should take at most twelve times as long."""
    times: dict[int, list[float]] = {5_000: [], 50_000: []}
    for rows in times:
        generate_market(folder / str(rows), rows)
    for _ in range(rounds):
        for rows, runs in times.items():
            runs.append(seconds(folder / str(rows), (tool("notices"), "check")))
    small, large = map(median, times.values())
    return (
        f"`notices check` with a market file of 5,000 rows: {small:.2f} s; "
        f"of 50,000 rows: {large:.2f} s, or {large / small:.1f} times as long."
    )


def plugin_at(commit: str, folder: Path) -> Path:
    archive = folder / "earlier.zip"
    subprocess.run(["git", "archive", "--output", archive, commit, "plugin"], check=True)
    shutil.unpack_archive(archive, folder)
    return folder / "plugin"


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument(
        "--sizes", type=int, nargs="*", default=[1_000, 10_000], help="none: only the market files and the small build"
    )
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument(
        "--stock-up-to", type=int, default=1_000, help="the largest size for stock MkDocs, which is slow"
    )
    parser.add_argument("--beside", metavar="COMMIT", help="also build with the plugin as it was at this commit")
    arguments = parser.parse_args()
    if arguments.sizes and not shutil.which(tool("hugo")):
        parser.error("Hugo 0.146 or newer must be on PATH: conda-forge has it, as `hugo`")
    columns = []
    with TemporaryDirectory(prefix="notice-bench-") as scratch:
        earlier = plugin_at(arguments.beside, Path(scratch)) if arguments.beside else None
        for source in filter(None, (Path(notice_archive.__file__).parent, earlier)):
            compileall.compile_dir(source, quiet=1)  # as an installed package is
        for size in arguments.sizes:
            print(f"Measuring {size:,} notices...", flush=True)
            with_stock = size <= arguments.stock_up_to
            columns.append(measure(Path(scratch, str(size)), size, arguments.rounds, with_stock, earlier))
        print(f"\n{market_file(Path(scratch, 'market'), arguments.rounds)}")
        print(settlement_file(Path(scratch, "settlement"), arguments.rounds))
        print(small_build(Path(scratch, "small"), max(9, arguments.rounds)))
    if columns:
        print(f"\n| Figure | {' | '.join(f'{size:,} notices' for size in arguments.sizes)} |")
        print("|---" + "|--:" * len(columns) + "|")
        for name in columns[0]:
            print(f"| {name} | {' | '.join(column[name] for column in columns)} |")


main()
