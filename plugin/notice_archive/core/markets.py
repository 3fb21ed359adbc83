"""Markets: their currency, their policy and the days on which they trade."""

from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache

import holidays

# Before this year the markets kept national holidays, which no calendar here describes.
FIRST_CALENDAR_YEAR = 2002


@cache
def closing_days(calendar: str, year: int) -> frozenset[date]:
    return frozenset(holidays.financial_holidays(calendar, years=year))


@dataclass(frozen=True)
class Market:
    currency: str
    policy: str
    # XAMS is silently empty before 2019, and XETR before 2016. XECB has the same six days back to 2002.
    calendars: tuple[str, ...] = ("XECB",)
    closed: frozenset[str] = frozenset()  # "12-24" for each year, "2026-06-05" for one day
    earlier_policy: tuple[date, str] | None = None  # applies to events effective before the date

    def policy_on(self, effective: date) -> str:
        if self.earlier_policy and effective < self.earlier_policy[0]:
            return self.earlier_policy[1]
        return self.policy

    def trades_on(self, day: date) -> bool:
        written = day.isoformat()
        if day.weekday() >= 5 or written in self.closed or written[5:] in self.closed:
            return False
        return not any(day in closing_days(calendar, day.year) for calendar in self.calendars)

    def cum_date(self, effective: date) -> date | None:
        """The last trading day before `effective`, or None where the calendar cannot tell."""
        day = effective - timedelta(days=1)
        while day.year >= FIRST_CALENDAR_YEAR:
            if self.trades_on(day):
                return day
            day -= timedelta(days=1)
        return None


MARKETS = {
    "amsterdam": Market("EUR", "euronext"),
    "brussels": Market("EUR", "euronext"),
    "lisbon": Market("EUR", "euronext"),
    "paris": Market("EUR", "euronext"),
    "eurex": Market(
        "EUR",
        "eurex",
        calendars=("XECB", "XETR"),
        closed=frozenset({"12-24", "12-31"}),
        earlier_policy=(date(2025, 11, 14), "eurex-fractional"),
    ),
}
