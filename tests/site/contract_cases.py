"""Notices that give each kind of past to some code. Each figure is worked out beside its notice."""

from stdnum import isin

from ..support import follow_up, notice


def _on(company, number, effective, contracts, **keys):
    """A notice on a share of its own. Unless `keys` say otherwise, its ratio is 36/40 = 0.9."""
    stem = f"NL0{company.upper():0<8}"
    share = {"company": f"{company} NV", "isin": stem + isin.calc_check_digit(stem), "issued": effective}
    return notice(**share | {"number": number, "effective": effective, "contracts": f"[{contracts}]"} | keys)


SPLIT = {"event": "{kind: split, shares: {old: 1, new: 4}}", "cum_price": None}
CLOSE_OUT = {"event": "{kind: delisting}", "method": "fair_value", "cum_price": None}
RENAME = {"event": "{kind: name_change}", "cum_price": None}
# Announced early, which an event that needs no price can be. Its ratio is 0.9 too.
EARLY = {"event": "{kind: split, shares: {old: 9, new: 10}}", "cum_price": None, "issued": "2026-01-05"}
GUESS = {"cum_price": None, "indicative": "{price: 40}"}

CASES = [
    # 100 / 0.9 = 111, and then 111 x 4 = 444. A strike of 48 becomes 43.20, and then 10.80.
    _on("Twice", "TW/1", "2026-01-12", "{code: TW, lot_size: 100, strikes: [40, 48]}", market="eurex"),
    _on(
        "Twice",
        "TW/2",
        "2026-02-16",
        "{code: TW, version: 0, lot_size: 100}, {code: TW, version: 1, lot_size: 111}",
        market="eurex",
        **SPLIT,
    ),
    # 40.00 and 40.01 both become 10.00.
    _on("Close", "CL/1", "2026-01-12", "{code: CL, lot_size: 100, strikes: [40, 40.01, 44]}", **SPLIT),
    # Two events each give standard series a lot of 111, and the split takes them all together.
    _on("Merge", "ME/1", "2026-01-12", "{code: ME, lot_size: 100}"),
    _on("Merge", "ME/2", "2026-05-18", "{code: ME, lot_size: 100}"),
    _on("Merge", "ME/3", "2026-06-01", "{code: ME, lot_size: 111}", **SPLIT),
    _on("Gone", "GO/1", "2026-01-12", "{code: GO, lot_size: 100}", **CLOSE_OUT),
    _on("Later", "LA/1", "2026-06-15", "{code: LA, lot_size: 100, o_class: LAO}", **EARLY),
    _on("Guess", "GU/1", "2026-01-12", "{code: GU, lot_size: 100}", **GUESS),
    _on("Guess", "GU/2", "2026-02-16", "{code: GU, lot_size: 111, new_code: GUN}", new_name="Guessed NV", **RENAME),
    _on("Left", "LE/1", "2026-01-12", "{code: LE, lot_size: 100, o_class: LEO}"),
    _on("Left", "LE/2", "2026-05-18", "{code: LE, lot_size: 100}", **SPLIT),
    _on("Off", "OF/1", "2026-02-16", "{code: OF, lot_size: 100, o_class: OFO}", **EARLY),
    follow_up("OF/2", "OF/1", issued="2026-01-06", stage="cancellation"),
    _on("Typo", "TY/1", "2026-02-16", "{code: TY, lot_size: 100, o_class: TYX}", **EARLY),
    follow_up("TY/2", "TY/1", issued="2026-01-06", stage="correction", contracts="[{code: TY, o_class: TYO}]"),
    _on("Back", "BA/1", "2026-01-12", "{code: BA, lot_size: 100, new_code: BAN}"),
    follow_up("BA/2", "BA/1", issued="2026-01-19", stage="cancellation", reversed="2026-01-20"),
    # 100 / (39.99 / 40) is 100 again.
    _on(
        "Same",
        "SA/1",
        "2026-01-12",
        "{code: SA, lot_size: 100, o_class: SAO}",
        event="{kind: special_dividend, cash: 0.01}",
    ),
    _on(
        "Odd",
        "OD/1",
        "2026-06-01",
        "{code: CON, lot_size: 100, o_class: '2'}, {code: '100', lot_size: 100}",
    ),
    # With these the list of O-classes has a second page, at the address of the code 2.
    _on("Many", "MA/1", "2026-01-12", ", ".join(f"{{code: M{n}, lot_size: 100, o_class: M{n}O}}" for n in range(100))),
]
