"""All that happens to a share on a market, in order."""

from collections.abc import Callable
from typing import NamedTuple

from .archives import Archive
from .event import Event


class Step(NamedTuple):
    order: str
    day: str
    event: Event
    is_undoing: bool
    alongside: list[Event]  # the other events of that day that move the code


Timeline = Callable[[str, str | None, frozenset[str]], list[Step]]


def timeline(archive: Archive, as_of: str, code: str, market: str | None, share: frozenset[str]) -> list[Step]:
    """The steps after `as_of`, whether they name the code or not."""
    found = dict.fromkeys((*archive.naming(code), *archive.about(sorted(share))))
    events = [event for event in found if event.about & share and (not market or event.market in (None, market))]
    events.sort(key=lambda event: event.record["slug"])

    def step(day: str, event: Event, *, is_undoing: bool) -> Step:
        # On one day, undoing comes first, and a mere change of name or code last.
        order = f"{day}{not is_undoing:d}{event.method == 'none':d}{event.record['slug']}"
        alongside = [other for other in events if other.effective == day and other is not event and code in other.moved]
        return Step(order, day, event, is_undoing, alongside)

    steps = []
    for event in events:
        if not event.effective or event.day > as_of:
            steps.append(step(event.day, event, is_undoing=False))
        elif event.reversed and event.reversed > as_of:
            steps.append(step(event.reversed, event, is_undoing=True))
    return sorted(steps)
