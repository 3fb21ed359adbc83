"""What happens to which share: the company, its event, the close and the method."""

from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from ...core.adjustment import CLOSE_OUTS, Method
from ...events.bids import Bid, take_bid
from ...events.event import EventTerms
from ...events.fields import Estimates, EventFields
from ...events.kinds import KINDS
from ...events.observed import NamedShare, Quote, Session, ShareOnDay, Written, take_quote
from ...events.reading import take_terms
from ...text.overlay import Overlay
from ..format.notice_file import NoticeFile
from ..notice import Notice, Texts
from .published import has_new_ratio
from .subjects import EstimatesMade, EventOnDay, Observed
from .venue import Venue

_NO_EVENT, _NO_ESTIMATES = EventFields.blank(), Estimates.blank()


class Issuer(NamedTuple):
    company: str
    new_name: str | None
    isin: str | None
    new_isin: str | None
    bid: Bid

    @property
    def share(self) -> NamedShare:
        return NamedShare.of(self.company, self.isin, self.new_isin)


class Happening(NamedTuple):
    event: EventTerms
    close: Quote | None
    method: Method | None
    price_note: Texts | None
    subject: EventOnDay  # what the figures of others are stated of
    observed: Observed  # the close, then the event's own rate and prices


def take_issuer(
    file: NoticeFile, before: Notice | None, company: str | None, kind: str | None, overlay: Overlay
) -> Issuer:
    """In a takeover the new name and ISIN are the offeror's, so they go when the offeror does."""
    bid = take_bid(file.event, file.new_isin, overlay)
    offer_ends = bool(before and before.event.offeror and before.event.kind != kind)
    isin = overlay.take("isin", file.isin)
    new_isin = overlay.take("new_isin", file.new_isin, bid, ends=offer_ends)
    new_name = overlay.take("new_name", file.new_name, bid, ends=offer_ends)
    if ("new_isin",) not in overlay.problems.unread:
        overlay.need("isin", isin or new_isin, "give the ISIN of the shares")
    return Issuer(company or "", new_name, isin, new_isin, bid)


def take_happening(
    file: NoticeFile, before: Notice | None, kind: str, issuer: Issuer, venue: Venue, overlay: Overlay
) -> Happening:
    estimates, indicative = file.indicative or _NO_ESTIMATES, overlay.within("indicative")
    # A ratio that is newly announced is not to be judged by an earlier estimate.
    estimates_end = file.stage == "final" or has_new_ratio(file, before)
    session = Session(venue.dates.cum_date, venue.currency, estimates_end)
    event = take_terms(kind, issuer.bid, file.event or _NO_EVENT, estimates, session, overlay)
    close = take_quote(
        Written(overlay, "cum_price", file.cum_price),
        Written(indicative, "price", estimates.price),
        event.offeror_share or issuer.share,
        session,
    )
    method = _take_method(file, kind, before, overlay)
    observed = (close.seen if close else None, *event.observed)
    guesses = tuple(seen for seen in observed if seen and seen.is_estimate)
    return Happening(
        event=event,
        close=close,
        method=method,
        price_note=indicative.take("note", estimates.note, EstimatesMade(venue.dates.expected, guesses)),
        subject=EventOnDay(ShareOnDay(issuer.share, session.currency, session.day), event.announced, method),
        observed=observed,
    )


def take_close_out_price(file: NoticeFile, happening: Happening, overlay: Overlay) -> Decimal | None:
    """It holds for one event on one day, under either method of closing out."""
    is_closed_out = happening.method in CLOSE_OUTS
    if file.close_out_price and not is_closed_out:
        message = "only a close-out has a close_out_price: add 'method: intrinsic_value' or 'method: fair_value'"
        overlay.report("close_out_price", f"{message}, or remove it")
    own = overlay.amount("close_out_price", file.close_out_price, happening.event.currency)
    return overlay.take("close_out_price", own, replace(happening.subject, method=None), ends=not is_closed_out)


def _take_method(file: NoticeFile, name: str, before: Notice | None, overlay: Overlay) -> Method | None:
    kind, stated = KINDS[name], overlay.take("method", file.method)
    # A published ratio shows that the ratio method applies. That stays so when the figure itself lapses.
    has_ratio = file.published and file.published.ratio
    had_ratio = before and (before.method, before.event.kind) == ("ratio", name) and overlay.before("published.ratio")
    if has_ratio or had_ratio:
        return stated or "ratio"
    method = kind.methods_meant.get(stated, stated) if stated else kind.method
    return overlay.need("method", method, f"a {name} has no default, so name one, like 'method: fair_value'")
