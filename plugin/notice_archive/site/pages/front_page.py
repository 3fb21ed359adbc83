"""The front page: what takes effect soon, what is still awaited, and what was issued last."""

from functools import partial
from itertools import islice

from markupsafe import Markup

from ..summary import Summary
from .rendering import Page, Renderer

RECENT = 15
LATEST_EFFECTIVE = 30
MOST_AWAITED = 15  # of the overdue events, and of those without a date; search has the others


def front_page(summaries: list[Summary], renderer: Renderer, address: str, introduction: str = "") -> Page:
    """`summaries` has the last issued first.

    A build has no clock, so the page is as of the latest notice. It also holds, hidden, the rows that another day
    would show, and `assets/search/upcoming.js` picks by the reader's date.
    """
    as_of = summaries[0].issued if summaries else ""
    current = [summary for summary in summaries if summary.is_current]
    undated = [summary for summary in current if not summary.effective]
    dated = sorted((summary for summary in current if summary.effective), key=lambda each: (each.day, each.slug))
    ahead = sum(summary.day >= as_of for summary in dated)

    pending = [summary for summary in reversed(dated) if summary.status == "pending"]
    not_yet_due = sum(summary.day >= as_of for summary in pending)
    most_pending = not_yet_due + MOST_AWAITED

    language = renderer.language
    body = partial(
        renderer.body,
        "front.html",
        address,
        introduction=Markup(introduction),
        as_of=as_of,
        upcoming=dated[-max(ahead, LATEST_EFFECTIVE) :],
        is_any_upcoming=ahead > 0,
        pending=pending[:most_pending],
        is_any_overdue=len(pending) > not_yet_due,
        more_pending=len(pending[most_pending:]),
        undated=undated[:MOST_AWAITED],
        more_undated=len(undated[MOST_AWAITED:]),
        recent=list(islice((summary for summary in summaries if summary.is_latest), RECENT)),
    )
    return Page(language.code, address, "", language.say("front.title"), language.say("front.lead"), body)
