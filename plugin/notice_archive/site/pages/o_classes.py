"""Follows each O-class from the notice that created it through later adjustments."""

from dataclasses import dataclass
from decimal import Decimal

from ..summary import Summary
from .companies import Company


@dataclass
class OClass:
    code: str
    standard: str
    anchor: str  # of the contract that it comes from
    created: Summary
    first_lot: str
    lot: str
    adjusted: Summary | None = None  # the last notice to change its lot size since

    @property
    def last(self) -> Summary:
        return self.adjusted or self.created


def o_classes_of(companies: list[Company]) -> list[OClass]:
    found = [each for company in companies for share in company.shares for each in _o_classes(share.notices)]
    return sorted(found, key=lambda o_class: (o_class.code, o_class.created.day, o_class.created.slug))


def _o_classes(notices: list[Summary]) -> list[OClass]:
    found = []
    live: dict[tuple[object, ...], OClass] = {}
    for notice in notices:
        for lot in notice.lots if notice.status in ("final", "indicative") else ():
            key = notice.market, notice.fictional, lot.code
            if (old := live.get(key)) and lot.old:
                if Decimal(lot.old) != Decimal(old.lot):  # the code has been given to another contract
                    del live[key]
                elif lot.new and lot.method == "ratio" and not lot.o_class_lot:
                    old.lot, old.adjusted = lot.new, notice
            if lot.o_class and lot.o_class_lot:
                new = OClass(lot.o_class, lot.code, lot.anchor, notice, lot.o_class_lot, lot.o_class_lot)
                live[notice.market, notice.fictional, lot.o_class] = new
                found.append(new)
    return found
