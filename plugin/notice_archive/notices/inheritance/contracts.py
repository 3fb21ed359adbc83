"""A file's contracts, laid over those before it."""

from collections import defaultdict
from decimal import Decimal
from typing import NamedTuple

from ...core.adjustment import CLOSE_OUTS, Method
from ...core.contracts import ContractTerms
from ...core.currencies import PENCE
from ...core.policies import Policy
from ...core.rounding import Rounding, padded
from ...events.observed import Seen, ShareOnDay
from ...text.overlay import Overlay, Subject
from ..format.notice_file import NoticeFile, Steps
from ..notice import Figure, ListedContract, Published
from ..series.series_list import SeriesList
from .entries import PUBLISHED_COLUMNS
from .entry import ContractEntry
from .happening import Happening
from .lepos import likely_lepo_strike
from .prices import check_close_out_columns, repeating_older_prices, take_fair_values, take_volatilities
from .product_terms import with_product_terms
from .subjects import (
    CloseOut,
    KindOfPrices,
    LotInputs,
    Observed,
    Observing,
    PaymentInputs,
    PriceInputs,
    RatioInputs,
    SameSeries,
    Series,
    SeriesOnDay,
)
from .tables import with_tables
from .venue import RoundingRules, Venue

_NO_STEPS = Steps.blank()
_PUBLISHED_KEYS = ("published_lot_size", *(f"series.published_{figure}" for figure in PUBLISHED_COLUMNS))


class Context(NamedTuple):
    """What a contract takes from its notice, and what its prices and published figures were stated of."""

    method: Method | None
    currency: str | None
    policy: Policy
    lists_lepos: bool
    steps: tuple[Decimal | None, Decimal | None]  # the notice's own lot step and price step
    session: ShareOnDay  # the share, day and currency that settlement prices belong to
    prices_are_firm: bool  # this file was written on or after that day, or gives its close
    ratio_inputs: RatioInputs
    payment: Rounding | None  # of an equalisation payment, if there is one
    observed: Observed


def contract_context(
    file: NoticeFile,
    venue: Venue,
    happening: Happening,
    rounding: RoundingRules,
    published: Published,
    close_out_price: Decimal | None,
    notice: Overlay,
) -> Context:
    cum_date, written = venue.dates.cum_date, notice.day
    stated = [None if value is None else Seen(value, False) for value in (published.ratio, close_out_price)]
    return Context(
        method=happening.method,
        currency=venue.currency,
        policy=venue.policy,
        lists_lepos=bool(venue.market and venue.market.lists_lepos),
        steps=(rounding.lot_step, rounding.price_step),
        session=happening.subject.session,
        prices_are_firm=bool(file.cum_price or (cum_date and written and written >= cum_date)),
        ratio_inputs=RatioInputs(happening.subject, rounding.ratio_decimals),
        payment=rounding.payment if rounding.has_equalisation else None,
        observed=(*stated, *happening.observed),
    )


def take_contracts(own: list[ContractEntry], context: Context, notice: Overlay) -> tuple[ListedContract, ...]:
    """Entries merge on code, version and `lepo`. Inherited ones keep their order, and new ones come last."""
    has_ratio = context.method == "ratio"
    dealt = with_tables(own, context.currency, context.lists_lepos and has_ratio, notice)
    entries = with_product_terms(own, dealt, has_ratio, notice)
    stale = repeating_older_prices(entries, context.session, notice) if context.prices_are_firm else set()
    found = [_contract(entry, context, entry.key in stale, notice) for entry in entries]
    # Among the entries of one code, a program that looks for the code must meet the standard series first.
    by_code = defaultdict(list)
    for contract in sorted(found, key=lambda contract: (contract.terms.lepo, contract.terms.version or 0)):
        by_code[contract.terms.code].append(contract)
    return tuple(by_code[contract.terms.code].pop(0) for contract in found)


def _contract(entry: ContractEntry, context: Context, is_stale: bool, notice: Overlay) -> ListedContract:
    overlay, own = entry.within(notice), entry.fields
    overlay.take("code", entry.key)
    rows = _take_rows(entry, context, overlay)
    terms = _take_terms(entry, rows.series if rows else (), context, overlay)
    series, method = terms.series, "none" if terms.is_left_alone else context.method
    is_denied = overlay.take("lepo", own.lepo) is False
    if rows and method == "ratio" and context.lists_lepos and not terms.lepo:
        _refuse_lepo_strike(rows, terms.code, context.currency, is_denied, overlay)

    close_out = CloseOut(series, context.ratio_inputs.terms)
    values = take_fair_values(entry.rows, close_out, overlay) if method == "fair_value" else ()
    gives_firm_prices = entry.rows is not None and context.prices_are_firm and not is_stale
    are_firm = overlay.take("series.firm", gives_firm_prices or None, SeriesOnDay(series, context.session))
    has_prices = any(row.settlement_price is not None for row in series) or any(v is not None for v in values)
    listed = SameSeries(frozenset(series if own.illustrative or overlay.before("illustrative") else ()))
    published_lot_size, published_rows = _take_published(entry, terms, context, overlay)
    return ListedContract(
        terms=terms,
        name=overlay.take("name", own.name),
        place=entry.place,
        rows=rows,
        is_illustrative=bool(overlay.take("illustrative", own.illustrative, listed)),
        # An intrinsic value owes nothing to the day's prices.
        has_provisional_prices=has_prices and not are_firm and method != "intrinsic_value",
        settlement_values=values,
        volatilities=take_volatilities(entry.rows, close_out, overlay) if method in CLOSE_OUTS else (),
        published_lot_size=published_lot_size,
        published_rows=published_rows,
    )


def _take_rows(entry: ContractEntry, context: Context, overlay: Overlay) -> SeriesList | None:
    if entry.rows:
        check_close_out_columns(entry.rows, context.method, overlay)
    rows = overlay.take("series", entry.rows, KindOfPrices(context.method == "fair_value"))
    in_pence = context.currency == PENCE
    if rows and rows.series and overlay.take("series.in_pence", in_pence if entry.rows else None) != in_pence:
        message = f"the series of {entry.code} were in another currency: state them again, in {context.currency}"
        overlay.report("series", message)
    return rows


def _take_terms(entry: ContractEntry, series: Series, context: Context, overlay: Overlay) -> ContractTerms:
    code, own = entry.code, entry.fields
    kind = overlay.take("type", own.type) or "option"
    lot_size = overlay.take("lot_size", own.lot_size)
    if own.method not in (None, "none", context.method):
        message = f"{code} cannot have the {own.method} method in a notice that has {context.method}"
        overlay.report("method", f"{message}: only 'method: none' may differ")
    is_left_alone = overlay.take("method", own.method) == "none"
    if not is_left_alone:
        overlay.need("lot_size", lot_size, f"how many shares is one {code} contract?")
    elif own.method and context.method != "none" and (own.o_class or own.new_code):
        overlay.report("method", f"{code} is left alone, so it gets no o_class or new_code: remove one of them")

    rounding, steps = overlay.within("rounding"), own.rounding or _NO_STEPS
    lot_step, price_step = context.policy.steps(kind, context.currency)
    lot_step = rounding.take("lot_step", steps.lot_step) or context.steps[0] or lot_step
    price_step = rounding.take("price_step", steps.price_step) or context.steps[1] or price_step
    return ContractTerms(
        code=code,
        type=kind,
        lot_size=Decimal(padded(lot_size)) if lot_size else None,
        lot_rounding=Rounding.to_step(lot_step),
        price_rounding=Rounding.to_step(price_step),
        o_class=overlay.take("o_class", own.o_class),
        flex=bool(overlay.take("flex", own.flex)),
        series=series,
        version=overlay.take("version", own.version),
        lepo=entry.is_lepo,
        new_code=overlay.take("new_code", own.new_code),
        is_left_alone=is_left_alone,
    )


def _refuse_lepo_strike(rows: SeriesList, code: str, currency: str | None, is_denied: bool, overlay: Overlay) -> None:
    strikes = [row.strike for row in rows.series]
    if strike := likely_lepo_strike(list(filter(None, strikes)), currency, is_denied):
        message = (
            f"a strike of {strike} is that of a LEPO, which keeps it: give it an entry of its own, like "
            f"'{{code: {code}, lepo: true, lot_size: 100, strikes: [{strike}]}}'"
        )
        if not is_denied:
            message += ", or add 'lepo: false' if it is none"
        overlay.problems.add_found("contracts", [rows.problem(strikes.index(strike), "strike", message)])


def _take_published(
    entry: ContractEntry, terms: ContractTerms, context: Context, overlay: Overlay
) -> tuple[Decimal | None, dict[Figure, SeriesList]]:
    """Another system's lot size and columns. Each holds while all that goes into our figure does."""
    states_some = entry.fields.published_lot_size or (entry.rows and entry.rows.published)
    if not (states_some or any(map(overlay.before, _PUBLISHED_KEYS))):
        return None, {}
    series, ratio = terms.series, context.ratio_inputs
    for_lot = LotInputs(
        ratio, terms.is_left_alone, terms.lot_size, terms.lot_rounding.step, series[:1] if terms.lepo else ()
    )
    for_price = PriceInputs(ratio, terms.is_left_alone, series, terms.price_rounding.step)
    subjects: dict[Figure, Subject] = {
        "strike": for_price,
        "equalisation": PaymentInputs(for_lot, series, context.payment),
    }
    if context.method != "fair_value":  # there it is the value itself
        subjects["settlement_price"] = for_price
    columns = {}
    for figure, of in subjects.items():
        own = entry.rows if entry.rows and figure in entry.rows.published else None
        if listed := overlay.take(f"series.published_{figure}", own, Observing(of, context.observed)):
            columns[figure] = listed
    lot_size = overlay.take("published_lot_size", entry.fields.published_lot_size, Observing(for_lot, context.observed))
    return lot_size, columns
