"""An event, as the newest notice of its chain gives it. This is all that the register reads of a result."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple

from ..results.records.record_types import Record
from .corrections import Correction, corrections_of, was_official
from .days import next_day
from .listings import Listing, amount, listing_of


class Company(NamedTuple):
    name: str
    isin: str | None


class Payment(NamedTuple):
    """How the event's cash is rounded, and whether a rounded lot is made up for."""

    step: Decimal
    is_per_position: bool
    has_equalisation: bool


@dataclass(eq=False, slots=True)  # not frozen, which would make it several times as slow to make and to pickle
class Event:
    """Days are ISO text. It is small, because each one travels between processes and is kept by all of them."""

    number: str
    slug: str
    digest: str
    status: str
    caveats: tuple[str, ...]
    is_pending: bool
    first_stage: str
    first_issued: str
    stands_alone: bool  # its one notice follows none, and none follows it
    market: str | None
    day: str  # the effective date; without one, the first day on which it could come
    is_dated: bool
    cum_date: str | None
    undone: str | None  # it took effect, and no longer stands as of this day
    is_reversed: bool  # the notice that undoes it says so, and says when
    corrections: tuple[Correction, ...]
    company: Company
    new_name: str | None
    new_isin: str | None  # of the same share, so never an offeror's
    offeror: Company | None
    kind: str
    terms: dict[str, str]  # those that are announced; prices and rates, which come later, are left out
    formula: str | None  # equal for two notices whose terms give the same ratio at each price
    method: str | None
    currency: str | None
    close: Decimal | None
    ratio: Decimal | None
    close_out_price: Decimal | None
    payment: Payment
    listings: tuple[Listing, ...]

    @property
    def is_off(self) -> bool:
        """Whether it was cancelled before it took effect."""
        return self.status == "cancelled" and not self.undone

    @property
    def is_fictional(self) -> bool:
        return "fictional" in self.caveats

    @property
    def is_bookable(self) -> bool:
        return self.status == "final" and not self.caveats

    @property
    def moves_contracts(self) -> bool:
        return self.method != "none"

    @property
    def relabels(self) -> bool:
        """Whether it gives the share another name or ISIN, or a contract another code."""
        return bool(self.new_name or self.new_isin) or any(listing.new_code for listing in self.listings)

    @property
    def isins(self) -> list[str]:
        """The share's own: before the event, and after it."""
        return [isin for isin in (self.company.isin, self.new_isin) if isin]

    @property
    def moved_codes(self) -> set[str]:
        return {listing.code for listing in self.listings if listing.method != "none"}

    @property
    def slugs(self) -> list[str]:
        """Of the results that it is made from."""
        return [*(correction.slug for correction in self.corrections), self.slug]

    @property
    def order(self) -> tuple[str, bool, str]:
        """On one day, a mere change of name or code comes last, unless `in_order` has cause to differ."""
        return self.day, not self.moves_contracts, self.slug

    def listings_of(self, code: str) -> list[Listing]:
        return [listing for listing in self.listings if listing.code == code]

    def leaves_alone(self, code: str) -> bool:
        """Whether it lists the code, and says that its terms stay."""
        return bool(self.listings_of(code)) and code not in self.moved_codes

    def makes(self, code: str) -> bool:
        """Whether a contract may have this code afterwards, which had another before."""
        return any(code in (listing.new_code, listing.o_class) for listing in self.listings)


def event_of(record: Record, earlier: Sequence[Record] = ()) -> Event:
    """`record` is a chain's newest. Of the `earlier` ones, only those that `may_have_stood` are needed."""
    terms: dict[str, Any] = dict(record["event"])
    is_takeover = terms["kind"] == "takeover"
    offeror = None
    if is_takeover:
        stated = terms["offeror"] or {}
        offeror = Company(stated.get("name") or "", stated.get("isin") or record["new_isin"])
    newer_fields: dict[str, Any] = dict(record)  # a site of release 2 lacks these
    rounding = record["rounding"]
    return Event(
        number=record["number"],
        slug=record["slug"],
        digest=record["digest"],
        status=record["status"],
        caveats=tuple(record["caveats"]),
        is_pending=bool(record["awaits"]),
        first_stage=record["chain"][0]["stage"],
        first_issued=record["chain"][0]["issued"],
        stands_alone=len(record["chain"]) == 1 and not record["follows"],
        market=record["market"],
        day=record["effective"] or next_day(record["issued"]),
        is_dated=record["effective"] is not None,
        cum_date=record["cum_date"],
        undone=record["reversed"] or _cancelled_late(record),
        is_reversed=record["reversed"] is not None,
        corrections=corrections_of(record, earlier),
        company=Company(record["company"], record["isin"]),
        new_name=None if is_takeover else record["new_name"],
        new_isin=None if is_takeover else record["new_isin"],
        offeror=offeror,
        kind=terms["kind"],
        terms=_announced(terms),
        formula=_formula(record),
        method=record["method"],
        currency=record["currency"],
        close=amount(record["cum_price"]),
        ratio=amount(record["ratio"]),
        close_out_price=amount(newer_fields.get("close_out_price")),
        payment=Payment(
            Decimal(rounding["equalisation_step"]), rounding["equalisation_per_position"], record["equalisation"]
        ),
        listings=tuple(listing_of(contract, place) for place, contract in enumerate(record["contracts"])),
    )


def _cancelled_late(record: Record) -> str | None:
    """The day from which an official result no longer stands, if it was cancelled only once it had taken effect."""
    effective = record["effective"]
    if record["stage"] == "cancellation" and effective and effective <= record["issued"] and was_official(record):
        return next_day(record["issued"])
    return None


def _announced(terms: dict[str, Any]) -> dict[str, str]:
    keys = ("cash", "shares", "rights", "subscription_price")
    announced = {key: str(terms[key]) for key in keys if terms[key]}
    if terms["distributions"]:
        announced["distributions"] = str([company["per_share"] for company in terms["distributions"]])
    return announced


def _formula(record: Record) -> str | None:
    """The exact ratio at one fixed price, which is the same under every policy."""
    if not record["working"]:
        return None
    coefficients = record["working"]["coefficients"]
    price = 10**40
    above = int(coefficients["a"]) * price + int(coefficients["b"])
    below = int(coefficients["c"]) * price + int(coefficients["d"])
    return str(Fraction(above, below))
