"""Where and when a notice applies, and how that exchange rounds."""

from datetime import date
from decimal import Decimal
from typing import NamedTuple

from ...config.settings import Settings
from ...core.adjustment import Method
from ...core.markets import Market
from ...core.policies import Policy
from ...core.rounding import Rounding
from ...text.overlay import Overlay
from ..format.notice_file import NoticeFile, RoundingFields
from ..notice import Dates
from .checks import known
from .dates import take_dates

_NO_ROUNDING = RoundingFields.blank()


class Venue(NamedTuple):
    market_name: str | None
    market: Market | None
    home: str | None
    dates: Dates
    policy_name: str | None
    policy: Policy
    currency: str | None


class RoundingRules(NamedTuple):
    """The policy's rules, with what the notice overrides."""

    ratio_decimals: int
    lot_step: Decimal | None  # the notice's own, for all of its contracts
    price_step: Decimal | None
    payment: Rounding
    has_equalisation: bool


def take_venue(file: NoticeFile, effective: date | None, settings: Settings, overlay: Overlay) -> Venue:
    """The policy and the currency are the market's, unless a notice stated them."""
    market_name = overlay.need("market", overlay.take("market", file.market), "name it, like 'market: amsterdam'")
    market = known("market", market_name, settings.all_markets, overlay)
    home = overlay.take("home", file.home)
    dates = take_dates(file, effective, market_name, market, home, overlay)
    policy_name = overlay.take("policy", file.policy)
    currency = overlay.take("currency", file.currency)
    if market:
        policy_name = policy_name or market.policy_on(dates.effective or dates.issued)
        currency = currency or market.currency
    policy = known("policy", policy_name, settings.all_policies, overlay) or Policy()
    return Venue(market_name, market, home, dates, policy_name, policy, currency)


def take_rounding(file: NoticeFile, venue: Venue, method: Method | None, overlay: Overlay) -> RoundingRules:
    rounding, own = overlay.within("rounding"), file.rounding or _NO_ROUNDING
    decimals = rounding.take("ratio_decimals", own.ratio_decimals)
    equalisation = overlay.take("equalisation", file.equalisation)
    if equalisation is None:
        equalisation = venue.policy.equalisation
    return RoundingRules(
        ratio_decimals=venue.policy.ratio_decimals if decimals is None else decimals,
        lot_step=rounding.take("lot_step", own.lot_step),
        price_step=rounding.take("price_step", own.price_step),
        payment=Rounding.to_step(venue.policy.payment_step(venue.currency)),
        has_equalisation=equalisation and method == "ratio",
    )
