"""What became of a row that names a series. `assets/positions/register/answers.js` does the same."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache, partial

from ..register.days import MONTHS_OPEN, months_later
from ..register.states import State
from .agreeing import agreed
from .applying import Arithmetic
from .archives import PositionsArchive
from .following import Following, Period
from .holding import Answer, Row
from .matching import likeliest
from .reading.columns import MARKET_NAMES
from .reasons import say


class SeriesAnswers:
    def __init__(self, archive: PositionsArchive, period: Period) -> None:
        self._register, self._period = archive.register, period
        self._arithmetic_of = cache(partial(Arithmetic, rows_of=archive.rows_of))
        self._open_states = cache(self._find_open_states)
        self._unlisted_states = cache(archive.register.unlisted_states)

    def of(self, row: Row) -> Answer:
        holding = row.holding
        last_day = self._period.last_day(holding.expiry or "")
        markets = self._open_states(holding.code, row.market, row.isin, last_day)
        states = [state for on_market in markets for state in likeliest(on_market, holding)]
        if not states:
            return (
                self._not_yet(row, last_day)
                or self._no_longer(row, last_day)
                or self._unlisted(row)
                or self._elsewhere(row)
            )
        answers = [self._follow(row, state) for state in states]
        return agreed(states, answers) if len(states) > 1 else answers[0]

    def _follow(self, row: Row, state: State) -> Answer:
        return Following(row, self._period, self._arithmetic_of).answer(state)

    def _find_open_states(
        self, code: str, market: str | None, isin: str | None, last_day: str
    ) -> Sequence[Sequence[State]]:
        """By market. A state of which the archive first tells after the row's last day is no rival to others."""
        states = [each for each in self._register.states_of(code) if each.is_open_on(self._period.as_of)]
        states = [state for state in states if _may_hold(state, market, isin)]
        states = [state for state in states if (state.known_from or "") <= last_day] or states
        by_market = defaultdict(list)
        for state in states:
            by_market[state.market].append(state)
        return list(by_market.values())

    def _not_yet(self, row: Row, last_day: str) -> Answer | None:
        """For a code that only a later event makes."""
        for state in self._register.states_of(row.holding.code):
            event = state.origin.event if state.origin else None
            if event and self._period.as_of < event.day <= last_day and _may_hold(state, row.market, row.isin):
                return Answer(row, "unclear", say("not_yet", notice=event.number, code=state.code), (event.number,))
        return None

    def _no_longer(self, row: Row, last_day: str) -> Answer | None:
        """For a code that an earlier event ended. Books that still have it have missed that event."""
        as_of, states = self._period.as_of, self._register.states_of(row.holding.code)
        in_use_on = {state.market for state in states if state.is_open_on(as_of)}
        for state in reversed(states):
            if state.market in in_use_on or not _may_hold(state, row.market, row.isin):
                continue
            if state.end and state.end <= min(as_of, last_day) and as_of <= months_later(state.end, MONTHS_OPEN):
                notice = state.moves[-1].event.number
                reason = say("no_longer", notice=notice, code=state.code, day=state.end)
                return Answer(row, "unclear", reason, (notice,))
        return None

    def _unlisted(self, row: Row) -> Answer | None:
        """For a code that no notice lists, on a share that has events."""
        share = self._register.shares.get(row.isin or "")
        for state in self._unlisted_states(share) if share else ():
            if _may_hold(state, row.market, row.isin) and (answer := self._follow(row, state)).notices:
                return answer
        return None

    def _elsewhere(self, row: Row) -> Answer:
        """The row's market or ISIN rules out each state of its code. That counts only if the archive knows it."""
        code, states = row.holding.code, self._register.states_of(row.holding.code)
        is_known_market = row.market in (None, *MARKET_NAMES) or any(state.market == row.market for state in states)
        is_known_share = row.isin_is_sure or row.isin in self._register.shares
        reason = None
        for state in states:
            notices = self._follow(row, state).notices[:1] if state.is_open_on(self._period.as_of) else ()
            if not notices:
                continue
            about = {"notice": notices[0], "code": code}
            if not is_known_market:
                reason = say("unknown_market", market=row.market, choices=state.market, **about)
                return Answer(row, "unclear", reason, notices)
            if _may_hold(state, row.market, None) and not is_known_share:
                return Answer(row, "unclear", say("own_isin", **about), notices)
            reason = reason or say("other_contract", **about)
        return Answer(row, "unaffected", reason)


def _may_hold(state: State, market: str | None, isin: str | None) -> bool:
    is_on_market = market is None or state.market in (None, market)
    return is_on_market and (isin is None or state.row_isins is None or isin in state.row_isins)
