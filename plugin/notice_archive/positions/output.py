"""Answers as JSON and as CSV."""

import csv
import io
from collections import Counter
from collections.abc import Sequence
from decimal import Decimal
from typing import Any, get_args

from ..core.rounding import EXACT, padded, plain, plain_or_none
from ..results.result_csv import text_cell
from .holding import Answer, Holding, Outcome

# The new position has the names that a file of positions has, so the result can be read again.
COLUMNS = (
    "line", "account", "outcome", "bookable", "market", "code", "version", "expiry", "put_call", "strike", "quantity",
    "lot_size", "basket", "cash", "currency", "notices", "caveats", "reason",
    "old_code", "old_version", "old_strike", "old_quantity",
)  # fmt: skip


def strike_text(holding: Holding, *, is_new: bool) -> str | None:
    """A new strike keeps the decimals of its rounding."""
    strike = holding.strike
    return None if strike is None else plain(strike) if is_new else padded(strike, 2)


def _holding(holding: Holding, *, is_new: bool) -> dict[str, Any]:
    data: dict[str, Any] = {
        "code": holding.code,
        "version": holding.version,
        "expiry": holding.expiry,
        "put_call": holding.put_call,
        "strike": strike_text(holding, is_new=is_new),
        "quantity": holding.quantity,
    }
    if is_new:
        data["lot_size"] = plain_or_none(holding.lot_size)
    if holding.basket:
        data["basket"] = [dict(part) for part in holding.basket]
    return data


def as_data(answers: Sequence[Answer]) -> dict[str, Any]:
    positions = [
        {
            "line": answer.row.line,
            "account": answer.row.account,
            "outcome": answer.outcome,
            "bookable": answer.bookable,
            "caveats": list(answer.caveats),
            "notices": list(answer.notices),
            "reason": answer.reason,
            "before": _holding(answer.row.holding, is_new=False),
            "after": [_holding(part, is_new=True) for part in answer.after],
            "cash": plain_or_none(answer.cash),
            "currency": answer.currency,
        }
        for answer in answers
    ]
    return {"positions": positions, "counts": counts(answers), "cash": cash_totals(answers)}


def counts(answers: Sequence[Answer]) -> dict[str, int]:
    found = Counter(answer.outcome for answer in answers)
    return {outcome: found[outcome] for outcome in get_args(Outcome)}


def cash_totals(answers: Sequence[Answer]) -> list[dict[str, Any]]:
    """By currency. What may be booked is never added to what may not; `unknown` counts the rows with no amount."""
    totals: dict[str, dict[str, Any]] = {}
    for answer in answers:
        if answer.currency:
            total = totals.setdefault(answer.currency, {"bookable": None, "not_bookable": None, "unknown": 0})
            key = "bookable" if answer.bookable else "not_bookable"
            if answer.cash is None:
                total["unknown"] += 1
            else:
                total[key] = answer.cash if total[key] is None else EXACT.add(total[key], answer.cash)
    return [
        {"currency": currency} | {k: plain(v) if isinstance(v, Decimal) else v for k, v in totals[currency].items()}
        for currency in sorted(totals)
    ]


def basket_text(holding: Holding) -> str:
    return " + ".join(f"{part['quantity']} {part['asset']} ({part['name']})" for part in holding.basket)


def as_csv(answers: Sequence[Answer]) -> str:
    """An unaffected row keeps its position. A row's cash stands once, so that the column adds up."""
    text = io.StringIO()
    writer, safe = csv.writer(text), text_cell
    writer.writerow(COLUMNS)
    for answer in answers:
        row, old = answer.row, answer.row.holding
        start = (row.line, safe(row.account), answer.outcome, str(answer.bookable).lower(), safe(row.market))
        about = (answer.currency, safe("; ".join(answer.notices)), " ".join(answer.caveats), safe(answer.reason))
        end = (safe(old.code), old.version, strike_text(old, is_new=False), old.quantity)
        cash = plain_or_none(answer.cash)
        for part in answer.after or [old if answer.outcome == "unaffected" else Holding("")]:
            series = (
                safe(part.code),
                part.version,
                part.expiry,
                part.put_call,
                strike_text(part, is_new=part is not old),
            )
            size = (part.quantity, plain_or_none(part.lot_size), safe(basket_text(part)))
            writer.writerow((*start, *series, *size, cash, *about, *end))
            cash = None
    return text.getvalue()
