"""The register, arranged for a code's page: the shares that the code has served, with their states and moves."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from ....register.events import Event
from ....register.groups import Groups
from ....register.register import Register
from ....register.states import Move, Rank, State
from ...summary import Summary


class MoveFrom(NamedTuple):
    """A move, with a state that it starts from."""

    source: State
    move: Move


@dataclass
class Use:
    """One code on one market and share. A takeover that keeps the code stays within it."""

    states: list[State]  # oldest first
    current: list[State]  # those that say what a contract is, or else what it last was
    changes: list[MoveFrom]  # into its states and out of them, oldest first


class Codes:
    """A build has no clock. The day of the archive's newest notice, `as_of`, is the last that is surely past."""

    def __init__(self, register: Register, summaries: list[Summary]) -> None:
        """`summaries` has the last issued first."""
        self.register = register
        self.as_of = summaries[0].issued if summaries else ""
        self.by_slug = {summary.slug: summary for summary in summaries}
        self.notices: dict[str, list[Summary]] = defaultdict(list)  # those that name each code
        for summary in summaries:
            for code in summary.codes:
                self.notices[code].append(summary)
        self.uses = lru_cache(maxsize=1)(self._uses)  # each language asks in turn

    @cached_property
    def made_by(self) -> dict[State, MoveFrom]:
        made: dict[State, MoveFrom] = {}
        for source in self.register.states:
            for move in source.moves:
                if move.kind == "undo":
                    continue
                for _, state in move.into:
                    made.setdefault(state, MoveFrom(source, move))
        return made

    def _uses(self, code: str) -> list[Use]:
        """The latest first."""
        states = [state for state in self.register.states_of(code) if state.rank != Rank.CORRECTED]
        return [Use(own, self._current(own), self._changes(own)) for own in _by_share(states)]

    def event_behind(self, state: State) -> Event | None:
        """The event that made a state. Another name or code does not make an earlier estimate official."""
        events = []
        while change := self.made_by.get(state):
            events.append(change.move.event)
            if change.move.kind not in ("rename", "keep"):
                break
            state = change.source
        unbookable = [event for event in events if not event.is_bookable]
        if unbookable:
            return unbookable[-1]
        return events[0] if events else None

    def _current(self, states: list[State]) -> list[State]:
        """Those that may be open, and then those of the last change that have expired or gone since.

        One that is about to end comes after those that last, because a page is mostly read once it has ended.
        """
        current = [state for state in states if self._may_be_open(state)]
        current.sort(key=lambda state: (state.end is not None, state.is_standard and not state.is_shown))
        shown = [state for state in states if state.is_shown and not _goes_on(state)]
        last_day = max(map(_last_changed, shown), default="")
        last = [state for state in shown if _last_changed(state) == last_day and state not in current]
        return current + last

    def _may_be_open(self, state: State) -> bool:
        if state.end and state.end <= self.as_of:
            return False
        return not (can_expire(state) and state.last_expiry and state.last_expiry < self.as_of)

    def _changes(self, states: list[State]) -> list[MoveFrom]:
        changes = [self.made_by[state] for state in states if state in self.made_by]
        changes += (MoveFrom(state, move) for state in states for move in moves_to_tell(state))
        return sorted(changes, key=lambda change: (not change.move.event.is_dated, change.move.day))


def can_expire(state: State) -> bool:
    """Whether its terms go when its last series expires. Standard terms live on in new series."""
    has_standard_terms = state.lot == state.standard_lot and not state.version and not state.basket
    return state.is_shown and state.last_expiry is not None and (state.end is not None or not has_standard_terms)


def ending(state: State) -> Move | None:
    """The move that ends a state. There is none if it is open, or if its series had expired by then."""
    if state.end is None or not state.moves:
        return None
    move = state.moves[-1]
    return None if _comes_too_late(move, state) else move


def moves_to_tell(state: State) -> Iterator[Move]:
    """Without those that only guard a position of another share, or of days on which no such series is known."""
    for move in state.moves:
        is_too_early = move.kind == "unclear" and move.event.day < (state.known_from or "")
        if move.kind != "other_share" and not is_too_early and not _comes_too_late(move, state):
            yield move


def _comes_too_late(move: Move, state: State) -> bool:
    is_open_question = move.kind in ("unclear", "pending") and not move.into
    return is_open_question and state.last_expiry is not None and state.last_expiry < move.day


def _goes_on(state: State) -> bool:
    return any(later.is_shown and later.code == state.code for later in state.successors)


def _last_changed(state: State) -> str:
    move = ending(state)
    return move.day if move else state.first_day or state.known_from or ""


def _by_share(states: list[State]) -> list[list[State]]:
    """States on one market go together if an ISIN, a name or a move connects them. The latest group comes first."""
    if len({(state.market, state.company.name) for state in states}) == 1:  # spares a tenth of a page's time
        return [states]
    groups = Groups()
    for state in states:
        later = [each for each in state.successors if each.code == state.code]
        first, *others = (key for each in (state, *later) for key in _keys(each))
        for key in others:
            groups.join(first, key)
    by_group: dict[str, list[State]] = defaultdict(list)
    for state in reversed(states):
        by_group[groups.of(_keys(state)[0])].insert(0, state)
    return list(by_group.values())


def _keys(state: State) -> list[str]:
    identity = state.identities[0]
    return [f"{state.market} {key}" for key in (state.company.name, *identity.isins, *identity.stems)]
