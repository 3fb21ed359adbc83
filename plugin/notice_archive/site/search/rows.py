"""What the search page needs to show a notice's row. `assets/hits.js` reads it."""

from ..summary import Summary

_MOST_LOTS = 4


def details(summary: Summary) -> tuple[object, ...]:
    """What only the row shows: lot sizes, how many more there are, and the chain's other notices."""
    changes = summary.lot_changes
    others = summary.earlier if summary.is_latest else ((summary.latest, summary.latest_number),)
    return changes[:_MOST_LOTS], len(changes[_MOST_LOTS:]), others


def row(summary: Summary) -> tuple[object, ...]:
    return (
        *(summary.slug, summary.number, summary.company, summary.kinds, summary.market, summary.issued),
        *(summary.effective, summary.status, summary.ratio, summary.fictional, summary.has_caveats),
        *(bool(summary.reversed), not summary.is_latest, details(summary)),
    )
