"""Follows companies through changes of name and ISIN, and multiplies the ratios of each of their shares."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Literal, NamedTuple

from ...core.rounding import Rounding, plain
from ...text.names import name_key
from ..summary import Summary

_CUMULATIVE = Rounding.to_places(8)


class Step(NamedTuple):
    """A notice on a company's timeline. It has a cumulative ratio, or else the reason why its ratio does not count."""

    notice: Summary
    cumulative: str | None = None
    is_indicative: bool = False
    reason: Literal["counted", "other_share", "fictional"] | None = None


@dataclass
class ShareClass:
    """The notices that ISINs connect, oldest first. One company can have several classes under one name."""

    notices: list[Summary]

    @cached_property
    def isins(self) -> list[str]:
        """Newest first."""
        return list(dict.fromkeys(isin for notice in _last_word_first(self.notices) for isin in notice.own_isins[::-1]))

    @cached_property
    def events(self) -> list[Summary]:
        """One notice for each event that has a ratio. An event that two markets adjust for is still one event."""
        by_day: dict[str, list[Summary]] = defaultdict(list)
        known = (notice for notice in _real(self.notices) if notice.ratio and notice.status in ("final", "indicative"))
        for notice in sorted(known, key=lambda notice: (notice.status != "final", notice.has_caveats)):
            if not any(_is_same_event(notice, other) for other in by_day[notice.day]):
                by_day[notice.day].append(notice)
        return [notice for notices in by_day.values() for notice in notices]


def _is_same_event(one: Summary, other: Summary) -> bool:
    """Of one share on one day. Markets differ in what they call an event, and in the currency of its terms."""
    return one.kinds[0] == other.kinds[0] or (one.terms is not None and one.terms == other.terms)


@dataclass
class Company:
    notices: list[Summary]  # by effective date, oldest first

    @cached_property
    def shares(self) -> list[ShareClass]:
        return [ShareClass(notices) for notices in _connected(self.notices, _isins)]

    @cached_property
    def names(self) -> list[str]:
        """Newest first."""
        return list(dict.fromkeys(name for notice in _last_word_first(self.notices) for name in _names(notice)))

    @cached_property
    def isins(self) -> list[str]:
        return ShareClass(self.notices).isins

    @property
    def name(self) -> str:
        return self.names[0]

    @property
    def fictional(self) -> bool:
        return all(notice.fictional for notice in self.notices)

    @property
    def address_isin(self) -> str | None:
        """An ISIN whose page is sure to be this company's."""
        return next((notice.own_isins[0] for notice in self.notices[::-1] if notice.own_isins), None)

    def share_with(self, isin: str) -> ShareClass:
        starting = (share for share in self.shares if any(notice.own_isins[:1] == [isin] for notice in share.notices))
        return next(starting, None) or next(
            share for share in self.shares if any(isin in n.own_isins for n in share.notices)
        )

    def timeline(self, share: ShareClass) -> list[Step]:
        """Newest first, with the cumulative ratio of one share."""
        counted, own = ({notice.slug for notice in notices} for notices in (share.events, share.notices))
        steps, product, is_indicative = [], Fraction(1), False
        for notice in self.notices:
            if notice.ratio and notice.slug in counted:
                product *= Fraction(notice.ratio)
                is_indicative |= notice.status == "indicative" or not {"doubt", "conditional"}.isdisjoint(
                    notice.caveats
                )
                steps.append(Step(notice, plain(_CUMULATIVE.apply(product)), is_indicative))
            elif notice.slug not in own:
                steps.append(Step(notice, reason="other_share"))
            elif notice.fictional and not self.fictional:
                steps.append(Step(notice, reason="fictional"))
            else:
                steps.append(Step(notice, reason=None if notice.status == "pending" else "counted"))
        return steps[::-1]


def companies_of(summaries: list[Summary]) -> list[Company]:
    """Notices are about one company if an ISIN or a whole name connects them. Sorted by name."""

    def links(notice: Summary) -> list[str]:
        return [*_isins(notice), *(f"{name_key(name)} {notice.fictional}" for name in _names(notice)[::-1])]

    in_order = sorted(summaries, key=lambda notice: (notice.day, notice.first, notice.position))
    companies = map(Company, _connected(in_order, links))
    return sorted(companies, key=lambda company: (name_key(company.name), company.isins))


def _connected(notices: list[Summary], links: Callable[[Summary], list[str]]) -> Iterable[list[Summary]]:
    """Groups by shared links. A notice goes with its first link, and the others join their groups to that."""
    parents: dict[str, str] = {}

    def find(key: str) -> str:
        while (parent := parents.setdefault(key, key)) != key:
            parents[key] = parents[parent]
            key = parent
        return key

    linked = [(notice, links(notice) or [notice.slug]) for notice in notices]
    real = {key for notice, keys in linked if not notice.fictional for key in keys}
    for notice, keys in linked:
        # A superseded notice may have named the wrong company, and a made-up one says nothing about a real one.
        if notice.status != "superseded" and not (notice.fictional and real.intersection(keys)):
            for key in keys[1:]:
                parents[find(key)] = find(keys[0])
    groups = defaultdict(list)
    for notice, keys in linked:
        groups[find(keys[0])].append(notice)
    return groups.values()


def _isins(notice: Summary) -> list[str]:
    return notice.own_isins


def _names(notice: Summary) -> list[str]:
    renames = notice.new_name and notice.is_current and notice.effective and notice.kinds[0] != "takeover"
    return [notice.new_name, notice.company] if notice.new_name and renames else [notice.company]


def _real(notices: list[Summary]) -> list[Summary]:
    """Made-up notices count only where all are made up."""
    return [notice for notice in notices if not notice.fictional] or notices


def _last_word_first(notices: list[Summary]) -> list[Summary]:
    return sorted(_real(notices), key=lambda notice: notice.is_current)[::-1]
