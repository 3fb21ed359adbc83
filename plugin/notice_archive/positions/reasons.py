"""Why a row has its outcome. The page has the same sentences, as the messages `positions.reason.*`."""

from functools import lru_cache
from typing import Literal

from ..register.events import Event

REASONS = {
    "made_by": "{notice} adjusted {code} on {day}, and no later notice changes this position.",
    "expired": "It expires before {notice} takes effect.",
    "left_alone": "{notice} leaves it as it is.",
    "reversed": "The adjustment was made and undone again: see {notice}.",
    "other_contract": "{notice} names {code}, but on another market or for another share.",
    "undone": "{notice} undoes the adjustment that made this position.",
    "no_price": "{notice} has no price for this series, so the cash is not known.",
    "future_closed": "{notice} closes this future. The cash depends on the price at which it was last settled.",
    "no_date": "{notice} has no effective date yet.",
    "no_figures": "{notice} has no figures yet.",
    "which_market": "{code} is a code on more than one market: add a market column, with one of {choices}.",
    "which_share": "{code} is a code for more than one share: add an isin column, with one of {choices}.",
    "which_terms": "{code} had series with different terms on that day ({choices}): add a version or lot_size column.",
    "same_terms": "{code} may be a series that {notice} adjusted, or one that was listed since: ask the publisher.",
    "unknown_market": "The market {market} is not known, and {notice} names {code}: write {choices} if that is meant.",
    "own_isin": "{notice} names {code} for another ISIN: give the share's ISIN, in a column named underlying isin.",
    "other_share": "{notice} lists {code} too, for {other}: add an isin column, or ask the publisher whether that is "
    "the same share.",
    "is_option": "{code} is an option in {notice}: add put_call and strike.",
    "is_future": "{code} is a future in {notice}: remove put_call and strike, or add the row's market.",
    "omitted": "{notice} is about the same share, but does not list {code}: add the row's market if that is another, "
    "or ask the publisher to add the contract.",
    "not_yet": "{code} only comes into being with {notice}: check the day of the positions, or add the row's market.",
    "no_longer": "Going by {notice}, {code} has had no series since {day}: check the code and the day of the "
    "positions, or add the row's market or isin.",
    "other_lot": "{notice} gives {code} a lot of {theirs}, but this position has {ours}: check its version and "
    "lot_size, or ask the publisher to add the contract.",
    "unknown_lot": "{other} never gave the new lot size of {code}, so {notice} cannot be applied: ask the publisher.",
    "unknown_method": "{notice} has a method that this version does not know: upgrade mkdocs-notice-archive.",
    "other_currency": "{notice} is in {theirs}, but this position is in {ours}: give the row in {theirs}.",
    "low_strike": "A strike of {strike} may be that of a LEPO, which {notice} does not list: check the strike, "
    "or ask the publisher to add the series.",
    "far_strike": "A strike of {strike} is far from the prices in {notice}: check its decimal mark, and that it is in "
    "{currency}.",
    "basket": "{code} delivers a basket, and {notice} does not say what that becomes: ask the publisher.",
    "order": "{notice} and {other} both bear on {code} at the same time, in no known order: ask the publisher.",
    "no_way_back": "{notice} undoes an adjustment, but does not tell what this position was before it: "
    "give the positions of {day} instead.",
    "corrected": "{notice} corrects {other}, which had taken effect, so this position may have the terms of either: "
    "give the positions of {day} instead, or ask the publisher.",
}


class Unsettled(Exception):
    """A row that cannot be carried past an event."""

    def __init__(self, outcome: Literal["pending", "unclear"], reason: str, event: Event) -> None:
        super().__init__(reason)
        self.outcome, self.reason, self.event = outcome, reason, event


@lru_cache(maxsize=4096)
def say(key: str, **values: str | None) -> str:
    return REASONS[key].format_map(values)


def unclear(key: str, event: Event, **values: str | None) -> Unsettled:
    return Unsettled("unclear", say(key, notice=event.number, **values), event)
