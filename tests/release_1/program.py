"""A program written against release 1. It uses every public name and argument, and prints what it gets."""

import sys
from dataclasses import fields
from datetime import date
from decimal import Decimal
from pathlib import Path

from notice_archive import Contract, NoticeError, Position, Problem, Result, Series, adjust_file, load_archive

ARCHIVE = Path(sys.argv[1])
CONFIG = ARCHIVE / "mkdocs.yml"
ONE = Decimal(1)
FIELDS = {
    Position: {"code": "A", "contracts": 1, "lot_size": ONE},
    Series: {
        "strike": ONE,
        "expiry": "2026-06",
        "put_call": "call",
        "adjusted_strike": ONE,
        "settlement_price": None,
        "adjusted_settlement_price": None,
        "equalisation": None,
    },
    Contract: {"code": "A", "lot_size": ONE, "adjusted_lot_size": None, "positions": (), "series": ()},
    Problem: {"path": "a.yaml", "line": 3, "message": "wrong"},
}


def values(thing):
    return [getattr(thing, name) for name in FIELDS[type(thing)]]


def show(result):
    assert isinstance(result, Result) and isinstance(result.effective, date)
    print(result.number, result.slug, result.status, result.latest, result.effective, result.cum_date)
    print(" ", repr(result.cum_price), repr(result.ratio), result.to_dict()["digest"])
    for contract in result.contracts:
        print(" ", values(contract)[:3], [values(position) for position in contract.positions])
        for series in contract.series:
            print("   ", *values(series))


for kind, given in FIELDS.items():
    assert kind(*given.values()) == kind(**given) and hash(kind(**given)) == hash(kind(**given))
    assert [field.name for field in fields(kind)][: len(given)] == list(given)

archive = load_archive(ARCHIVE / "notices")
assert archive.keys() == load_archive(folder=str(ARCHIVE / "notices"), config=CONFIG).keys()
for number in sorted(archive):
    show(archive[number])

PENDING = ARCHIVE / "notices/examples/ex-2026-003-a.yaml"
show(adjust_file(PENDING))
show(adjust_file(str(PENDING), price="15,40"))
show(adjust_file(path=PENDING, price=Decimal("15.40"), config=str(CONFIG)))
show(adjust_file(ARCHIVE / "notices/examples/ex-2026-005-a.yaml", price="50"))
show(adjust_file(ARCHIVE / "notices/forms/split.yaml", price="50"))
show(adjust_file(ARCHIVE / "notices/forms/other-noted.yaml", price="50"))

asml = archive["CA/2012/281/A"]
print(asml.contracts[0].positions[0], asml.contracts[0].positions == (Position("ALO", 1, Decimal(97)),))
print(Result(asml.to_dict()).ratio)

try:
    adjust_file(PENDING, price=15.4)
except TypeError:
    print("a float is refused")
try:
    adjust_file(ARCHIVE / "notices/forms/early-close.yaml", price="1")
except NoticeError as error:
    print([Path(problem.path).name for problem in error.problems])
print(NoticeError([Problem("b.yaml", 1, "second"), Problem.at("a.yaml", 2, "first")]))
