"""States and moves: what the register is made of."""

from dataclasses import dataclass, field
from decimal import Decimal
from enum import IntEnum
from typing import Literal, NamedTuple

from ..results.records.record_types import BasketRecord
from .events import Company, Event
from .listings import Listing

MoveKind = Literal[
    "adjust",  # by the ratio or the package method
    "rename",  # to another code, with the same terms
    "close_out",
    "undo",  # back to the state before a reversed event
    "keep",  # the event leaves the series as they are
    "pending",
    "unclear",
    "other_share",  # an event on another share lists the code: unclear, unless a row's ISIN shows whose it is
]


class Reason(NamedTuple):
    """A key of `positions.reasons`, with its values beside the notice's number and the position's code."""

    key: str
    values: tuple[tuple[str, str], ...] = ()

    @classmethod
    def of(cls, key: str, **values: str) -> "Reason":
        return cls(key, tuple(values.items()))


class Rank(IntEnum):
    """Of the states that fit a row, only those with the lowest rank count."""

    CORRECTED = 0  # series in the terms of a result that was corrected afterwards
    USUAL = 1
    IMPLIED = 2  # series that may have been listed since the last event, of which no notice tells


class Identity(NamedTuple):
    """By what a later notice is known to be about the same share."""

    isins: frozenset[str]  # empty while no notice has given one
    stems: frozenset[str]  # of its names

    def joined(self, other: "Identity") -> "Identity":
        return Identity(self.isins | other.isins, self.stems | other.stems)


class Origin(NamedTuple):
    """The event that made a state, and what its series were before."""

    event: Event
    listing: Listing
    version: int | None
    lot: Decimal | None


@dataclass(eq=False, slots=True)
class State:
    """Series of one code that have the same terms for a stretch of days.

    A position that was open at the close of a day is in this state if `since` <= that day < `end`.
    """

    code: str
    market: str | None
    type: str
    company: Company
    identities: tuple[Identity, ...]  # of its share, and then of each other share in its basket
    row_isins: frozenset[str] | None  # those that a position in it may carry; None if any may be right
    lot: Decimal | None = None  # None if no notice gives it
    version: int | None = None
    is_version_stated: bool = False  # if not, the version is the lowest that these series can have
    lepo: bool = False
    basket: tuple[BasketRecord, ...] = ()
    is_standard: bool = False  # new series keep joining it
    is_o_class: bool = False
    standard_lot: Decimal | None = None  # of new series under this code, if it gains any and a notice has given it
    known_from: str | None = None  # for a state that no move made: the day of the event that first lists it
    since: str | None = None
    end: str | None = None
    last_expiry: str | None = None  # the last day on which it can be open, as listed or as assumed
    strikes: str = ""  # all of them, as `strike_list` writes them; empty if they are not known
    origin: Origin | None = None
    adjustment: Origin | None = None  # the origin of its terms, which a mere change of code is not
    rank: Rank = Rank.USUAL
    is_shown: bool = True  # False if it only repeats another state, or if its terms are not known
    first_day: str | None = None  # as published: standard series have none, though `since` limits them
    last_day: str | None = None
    moves: list["Move"] = field(default_factory=list)  # in order; only the last can end it

    @property
    def is_option(self) -> bool:
        return self.type == "option"

    @property
    def share(self) -> str:
        """Equal for the states of one share."""
        return min(self.identities[0].isins or self.identities[0].stems)

    @property
    def successors(self) -> list["State"]:
        """The states that follow it for good."""
        return [each.state for move in self.moves if not move.undone and move.kind != "undo" for each in move.into]

    @property
    def is_bookable(self) -> bool:
        """Whether the notice that made it is. The terms of standard series hold unless their notice is made up."""
        if self.origin:
            return self.origin.event.is_bookable
        return not any(move.event.is_fictional for move in self.moves if move.listing)

    def is_open_on(self, day: str) -> bool:
        return (self.since is None or self.since <= day) and (self.end is None or day < self.end)


class Successor(NamedTuple):
    contracts: int  # for each old one
    state: State


@dataclass(eq=False, slots=True)
class Move:
    """What one event makes of one state, or why that is pending or unclear."""

    kind: MoveKind
    event: Event
    day: str
    undone: str | None  # a position that is still open on this day never keeps the move
    listing: Listing | None = None  # the notice's entry for the state's code, if it has one
    into: tuple[Successor, ...] = ()
    reason: Reason | None = None
    is_standing: bool = False  # it holds for a position of any day, also one after `day`

    @classmethod
    def by(
        cls,
        event: Event,
        kind: MoveKind,
        listing: Listing | None = None,
        into: tuple[Successor, ...] = (),
        reason: Reason | None = None,
    ) -> "Move":
        return cls(kind, event, event.day, event.undone, listing, into, reason, is_standing=not event.is_dated)
