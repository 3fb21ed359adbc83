"""What one file states, laid over the complete notice before it -> a complete notice.

Each `take` names what its value is stated of. That is compared after defaults apply, so restating one changes nothing.
"""

from datetime import date
from pathlib import Path

from ...config.settings import Settings
from ...core.events import Unknown
from ...core.rounding import Rounding
from ...events.reading import arithmetic_of
from ...text.overlay import FileProblems, Overlay
from ..format.carried_keys import STATED_OF, CarriedKeys, StatedOf
from ..format.notice_file import NoticeFile
from ..notice import Dates, Notice
from . import checks
from .baskets import take_basket
from .contracts import contract_context, take_contracts
from .entries import read_entries
from .happening import Happening, take_close_out_price, take_happening, take_issuer
from .published import take_published
from .subjects import ChosenMethod, EffectiveDay, RatioInputs
from .venue import take_rounding, take_venue

# A problem in one of these leaves the arithmetic unknown, so nothing more can be said about it.
_ARITHMETIC = frozenset(
    """follows remove market policy currency event method contracts cum_price close_out_price basket indicative
    rounding published""".split()
)
_NOTHING_CARRIED = CarriedKeys.blank()


def complete(
    file: NoticeFile, before: Notice | None, settings: Settings, root: Path, problems: FileProblems
) -> Notice | None:
    """None if its figures cannot be worked out. With other problems, the notice serves only to find more."""
    overlay = Overlay(problems, file.updated or file.issued, dict(before.stated) if before else {})
    if not checks.can_follow(file, before, overlay):
        return None
    when = overlay.take("effective", file.effective)
    overlay.need("effective", when, "give the first day without the entitlement, or TBA")
    company = overlay.need("company", overlay.take("company", file.company), "give the company's name")
    kind = checks.kind_of(file, overlay)
    overlay.is_outline = when == "TBA"  # from here on

    venue = take_venue(file, when if isinstance(when, date) else None, settings, overlay)
    issuer = take_issuer(file, before, company, kind, overlay)
    entries = read_entries(file.contracts or (), venue.currency, root, problems)
    if kind is None:
        return None
    happening = take_happening(file, before, kind, issuer, venue, overlay)
    rounding = take_rounding(file, venue, happening.method, overlay)
    ratio_inputs = RatioInputs(happening.subject, rounding.ratio_decimals)
    published = take_published(file, before, ratio_inputs, happening.observed, overlay)
    close_out_price = take_close_out_price(file, happening, overlay)
    context = contract_context(file, venue, happening, rounding, published, close_out_price, overlay)
    basket = take_basket(file, issuer, happening, overlay)
    arithmetic = arithmetic_of(happening.event, happening.method, overlay)
    open_terms = _open_terms(happening, bool(basket), overlay)

    notice = Notice(
        source=problems.source,
        number=file.number or "",
        stage=file.stage or "announcement",
        follows=before.number if before else file.follows,
        dates=venue.dates,
        fictional=bool(overlay.take("fictional", file.fictional)),
        market=venue.market_name,
        market_rules=venue.market,
        home=venue.home,
        policy=venue.policy_name,
        company=issuer.company,
        new_name=issuer.new_name,
        isin=issuer.isin,
        new_isin=issuer.new_isin,
        basket_isin=overlay.take("basket_isin", file.basket_isin, ChosenMethod(happening.method)),
        currency=venue.currency,
        event=happening.event,
        arithmetic=Unknown() if open_terms else arithmetic,
        method=happening.method,
        close=happening.close,
        close_out_price=close_out_price,
        basket=basket,
        open_terms=open_terms,
        price_note=happening.price_note,
        ratio_rounding=Rounding.to_places(rounding.ratio_decimals),
        payment_rounding=rounding.payment,
        has_equalisation=rounding.has_equalisation,
        pays_per_position=venue.policy.equalisation_per_position,
        contracts=take_contracts(entries, context, overlay),
        published=published,
        carried=_take_carried(file, venue.dates, overlay),
        document=checks.document_of(file, root, problems),
        confirmed=tuple(file.confirmed or ()),
        has_had_final=file.stage == "final" or bool(before and before.has_had_final),
        stated=overlay.stated,
    )
    checks.check_whole(notice, file, overlay)
    return notice if when is not None and _has_arithmetic(problems) else None


def _open_terms(happening: Happening, has_basket: bool, overlay: Overlay) -> dict[tuple[str, ...], str]:
    """Terms that have lapsed, where figures would come out without them. The notice waits for a word on each."""
    found: dict[tuple[str, ...], str] = {}
    for name in happening.event.left_open:
        found["event", name] = f"was stated of an earlier offeror, and does not hold for {happening.event.offeror}"
    if happening.method == "package" and overlay.before("basket") and not has_basket:
        found["basket",] = "was stated of other terms, or of another day"
    return found


def _take_carried(file: NoticeFile, dates: Dates, overlay: Overlay) -> CarriedKeys:
    """Each key that moves no figure, inherited as it declares."""
    values = {}
    for name, stated_of in STATED_OF.items():
        value = getattr(file, name)
        if stated_of is StatedOf.WHOLE_CHAIN:
            value = overlay.take(name, value)
        elif stated_of is StatedOf.EFFECTIVE_DAY:
            value = overlay.take(name, value, EffectiveDay(dates.effective))
        values[name] = value or None  # an empty text withdraws the inherited one
    return _NOTHING_CARRIED.model_copy(update=values)


def _has_arithmetic(problems: FileProblems) -> bool:
    """Whether each key that the figures rest on is sound. In a file that could not be read at all, none is."""
    if () in problems.unread:
        return False
    unsound = problems.faulty | {key_path[0] for key_path in problems.unread}
    return unsound.isdisjoint(_ARITHMETIC)
