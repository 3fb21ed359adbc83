"""Days and expiries as ISO text, which sorts as the days do."""

from datetime import date, timedelta
from functools import cache

from ..core.contracts import last_day

MONTHS_OPEN = 5 * 12  # assumed for series whose expiry is not listed: the longest that stock options run
_DAYS_EARLY = 2  # Good Friday brings an expiry forward by a day, and by two where the Thursday is a holiday as well


def next_day(day: str) -> str:
    return (date.fromisoformat(day) + timedelta(days=1)).isoformat()


def previous_day(day: str) -> str:
    return (date.fromisoformat(day) - timedelta(days=1)).isoformat()


def months_later(day: str, months: int) -> str:
    """The same day of a later month. It serves only to compare with, so it may be a 30 February."""
    year, month = divmod(int(day[:4]) * 12 + int(day[5:7]) - 1 + months, 12)
    return f"{year}-{month + 1:02}{day[7:]}"


@cache
def expiry_day(expiry: str) -> str:
    """The day of an expiry. A month alone expires on its third Friday."""
    return last_day(expiry).isoformat()


@cache
def expiry_key(expiry: str) -> str:
    """Equal for two ways to write one expiry: a month's standard expiry becomes that month, and any other stays."""
    month = expiry[:7]
    days_early = int(expiry_day(month)[8:]) - int(expiry_day(expiry)[8:])
    return month if 0 <= days_early <= _DAYS_EARLY else expiry
