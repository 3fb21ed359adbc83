"""Follows companies through changes of name and ISIN, and their O-classes through later adjustments."""

import re
import unicodedata
from collections import defaultdict
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache

from ...core.rounding import Rounding, plain
from ..summary import Summary

_LEGAL_FORMS = frozenset("NV BV SA SE AG PLC SPA SCA SGPS KGAA LTD INC OYJ AB ASA".split())
_CUMULATIVE = Rounding.to_places(8)
_FIRMNESS = {"final": 2, "indicative": 1}


def fold(text: str) -> str:
    """Capitals and digits alone, without accents. `assets/identifiers.js` folds a query the same way."""
    return re.sub(r"[^A-Z0-9]", "", unicodedata.normalize("NFKD", text).upper())


@cache
def name_words(name: str) -> tuple[str, ...]:
    """A name's folded words, less its legal form."""
    words = [word for word in map(fold, name.split()) if word]
    return tuple(words[:-1] if len(words) > 1 and words[-1] in _LEGAL_FORMS else words)


@dataclass(frozen=True)
class Step:
    """A notice on a company's timeline. Only the one that counts for its event has a cumulative ratio."""

    notice: Summary
    cumulative: str | None = None
    is_indicative: bool = False


@dataclass
class Company:
    notices: list[Summary]  # by effective date, oldest first
    names: list[str] = field(init=False)  # newest first
    isins: list[str] = field(init=False)

    def __post_init__(self) -> None:
        newest = sorted(self.notices, key=lambda notice: notice.is_current)[::-1]
        names = (
            name
            for notice in newest
            for name in (notice.new_name if _renames(notice) else None, notice.company)
            if name
        )
        self.names = list(dict.fromkeys(names))
        self.isins = list(dict.fromkeys(isin for notice in newest for isin in notice.own_isins[::-1]))

    @property
    def name(self) -> str:
        return self.names[0]

    @property
    def address_isin(self) -> str:
        """An ISIN whose page is sure to be this company's."""
        return self.notices[-1].own_isins[0]

    def timeline(self) -> list[Step]:
        """Newest first. An event that two markets each adjust for is still one event."""
        counted: dict[tuple[str, str], Summary] = {}
        for notice in self.notices:
            if notice.is_current and notice.ratio:
                rival = counted.setdefault((notice.effective, notice.terms), notice)
                if _FIRMNESS[notice.status] > _FIRMNESS[rival.status]:
                    counted[notice.effective, notice.terms] = notice
        steps, product, is_indicative = [], Fraction(1), False
        for notice in self.notices:
            if notice.ratio and counted.get((notice.effective, notice.terms)) is notice:
                product *= Fraction(notice.ratio)
                is_indicative |= notice.status == "indicative"
                steps.append(Step(notice, plain(_CUMULATIVE.apply(product)), is_indicative))
            else:
                steps.append(Step(notice))
        return steps[::-1]


def _renames(notice: Summary) -> bool:
    return notice.is_current and notice.kinds[0] != "takeover"


def companies_of(summaries: list[Summary]) -> list[Company]:
    """Notices are about one company if an ISIN or a name connects them. Sorted by name."""
    parents: dict[str, str] = {}

    def find(key: str) -> str:
        while (parent := parents.setdefault(key, key)) != key:
            parents[key] = parents[parent]
            key = parent
        return key

    for notice in summaries:
        if notice.status == "superseded":  # it may have named the wrong company
            continue
        names = (notice.company, notice.new_name if _renames(notice) else None)
        # The whole name counts: Unilever NV and Unilever plc were two companies.
        for link in (*notice.own_isins[1:], *(f"{fold(n)} {notice.fictional}" for n in names if n and fold(n))):
            parents[find(link)] = find(notice.own_isins[0])
    groups = defaultdict(list)
    for notice in sorted(summaries, key=lambda notice: (notice.effective, notice.first, notice.position)):
        groups[find(notice.own_isins[0])].append(notice)
    return sorted(map(Company, groups.values()), key=lambda company: (fold(company.name), company.isins))


@dataclass
class OClass:
    code: str
    standard: str
    created: Summary
    first_lot: str
    lot: str
    adjusted: Summary | None = None  # the last notice to change its lot size since
    is_indicative: bool = False


def o_classes_of(companies: list[Company]) -> list[OClass]:
    found = []
    for company in companies:
        live: dict[tuple[str, str], OClass] = {}
        for notice in filter(lambda notice: notice.is_current, company.notices):
            is_indicative = notice.status == "indicative"
            for lot in notice.lots:
                if (old := live.get((notice.market, lot.code))) and lot.new and notice.ratio and not lot.o_class_lot:
                    old.lot, old.adjusted, old.is_indicative = lot.new, notice, is_indicative
                if lot.o_class and lot.o_class_lot:
                    new = OClass(lot.o_class, lot.code, notice, lot.o_class_lot, lot.o_class_lot, None, is_indicative)
                    live[notice.market, lot.o_class] = new
                    found.append(new)
    return sorted(found, key=lambda o_class: (o_class.code, o_class.created.effective, o_class.created.slug))
