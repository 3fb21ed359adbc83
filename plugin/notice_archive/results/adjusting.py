"""A chain of files -> adjusted notices."""

from dataclasses import dataclass, field, replace
from decimal import Decimal
from pathlib import Path

from ..config.settings import Settings
from ..core.adjustment import Adjustment, ImpossibleTerms, Terms, adjust
from ..notices import checks
from ..notices.core_terms import core_terms, locate
from ..notices.inheritance import inherit, without_published
from ..notices.notice import Basis, Comparison, Notice
from ..notices.notice_file import Indicative
from ..notices.reading import Statement, read_statement
from ..problems import Problem
from ..text.source import Source
from ..text.validation import Fault
from .comparison import compare

# A fault in one of these leaves the arithmetic unknown, so nothing more can be said about it.
_ARITHMETIC = frozenset(
    "follows remove market policy effective event method contracts cum_price indicative rounding published".split()
)


@dataclass
class Resolved:
    notices: list[Notice] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)


def resolve_chain(documents: list[Source], settings: Settings, root: Path, what_if: Decimal | None = None) -> Resolved:
    """`what_if` is an unofficial price to use for the last notice."""
    resolved = Resolved()
    before: Statement | None = None
    for document in documents:
        statement = read_statement(document, before, settings, root)
        for fault in checks.own_faults(statement.fields):
            statement.report(fault)
        if not resolved.problems:  # after a faulty notice, what a follow-up inherits is not known
            if before:
                _check_order(before, statement)
                statement = inherit(before, statement)
            elif statement.fields.remove:
                statement.report(Fault(("remove",), "remove needs an earlier notice in the archive to inherit from"))
            if what_if and document is documents[-1]:
                statement = _at_price(statement, what_if)
            if notice := _resolve(statement, settings, is_orphan=not before and bool(document.follows)):
                resolved.notices.append(notice)
            before = statement
        resolved.problems += statement.problems
    return resolved


def _check_order(before: Statement, own: Statement) -> None:
    earlier, later = before.fields, own.fields
    if earlier.issued and later.issued and later.issued < earlier.issued:
        message = f"issued {later.issued} is before {earlier.number}, which it follows, of {earlier.issued}"
        own.report(Fault(("issued",), f"{message}: check the dates"))
    if earlier.stage == "cancellation":
        message = f"{earlier.number} cancelled the event, so nothing can follow it: announce the event anew"
        own.report(Fault(("follows",), message))


def _at_price(statement: Statement, price: Decimal) -> Statement:
    update = {"cum_price": None, "indicative": Indicative.model_construct(price=price, note=None)}
    document = replace(statement.document, data=statement.document.data | {"indicative": {"price": str(price)}})
    statement = replace(statement, document=document, fields=statement.fields.model_copy(update=update))
    event = statement.fields.event
    return without_published(statement) if event and event.kind and event.has_arithmetic else statement


def _resolve(statement: Statement, settings: Settings, *, is_orphan: bool) -> Notice | None:
    fields = statement.fields
    faults = list(checks.terms_faults(statement, settings, is_orphan=is_orphan))
    market = settings.all_markets.get(fields.market or "")
    for fault in (*faults, *(checks.calendar_faults(fields, market) if market else ())):
        statement.report(fault)
    if any(not at or at[0] in _ARITHMETIC for at in (*statement.unread, *(fault.location for fault in faults))):
        return None
    contracts = fields.contracts or []
    row_problems = [problem for contract in contracts for problem in checks.row_problems(statement, contract)]
    statement.problems += row_problems
    if row_problems or not all(contract.code for contract in contracts):
        return None

    assert market and fields.effective
    policy = fields.policy or market.policy_on(fields.effective)
    terms = core_terms(statement, settings.all_policies[policy])
    try:
        adjustment = adjust(terms)
    except ImpossibleTerms as error:
        statement.problems.append(locate(statement, error))
        return None
    basis = _basis(statement, terms, adjustment)
    comparisons = compare(statement, adjustment)
    if statement.problems:
        return None
    return _notice(statement, settings, policy, terms, adjustment, basis, comparisons)


def _basis(statement: Statement, terms: Terms, adjustment: Adjustment) -> Basis | None:
    fields = statement.fields
    basis: Basis | None
    if terms.method != "ratio" or (adjustment.formula and not adjustment.formula.needs_price):
        basis = "terms"
    elif adjustment.ratio is None:
        basis = None
    elif adjustment.exact_ratio is None:
        basis = "published_ratio"
    else:
        basis = "indicative_price" if fields.indicative else "official_price"

    if basis == "published_ratio" and adjustment.ratio != terms.stated_ratio:
        message = f"published.ratio has more than the policy's {terms.ratio_rounding.places} decimals"
        statement.report(Fault(("published", "ratio"), f"{message}: set rounding.ratio_decimals"))
    # A Final Notice from the back catalogue may state a reconstructed price, but never inherit a guess.
    inherits_guess = basis == "indicative_price" and not statement.document.data.get("indicative")
    if fields.stage == "final" and (basis is None or inherits_guess):
        statement.report(Fault.missing(("cum_price",), "a Final Notice gives the official close on the cum date"))
    return basis


def _notice(
    statement: Statement,
    settings: Settings,
    policy: str,
    terms: Terms,
    adjustment: Adjustment,
    basis: Basis | None,
    comparisons: tuple[Comparison, ...],
) -> Notice:
    fields, series = statement.fields, statement.series
    assert fields.number and fields.issued and fields.effective and fields.market and fields.company and fields.event
    market = settings.all_markets[fields.market]
    cum_date = fields.cum_date or market.cum_date(fields.effective)
    assert cum_date
    early = (
        code
        for code, source in series.items()
        if source.issued
        and source.issued < cum_date
        and not source.came_with_close
        and any(row.get("settlement_price") is not None for row in source.rows)
    )
    stated = {
        code: [
            row.get("settlement_price") if (value := row.get("published_settlement_price")) is None else value
            for row in source.rows
        ]
        for code, source in (series.items() if terms.method == "fair_value" else ())
    }
    return Notice(
        path=statement.document.path,
        number=fields.number,
        slug=statement.document.slug,
        stage=fields.stage or "announcement",
        issued=fields.issued,
        effective=fields.effective,
        cum_date=cum_date,
        market=fields.market,
        policy=policy,
        company=fields.company,
        currency=fields.currency or market.currency,
        event=fields.event,
        fields=fields.model_copy(update={"contracts": None}),  # they are in `terms`
        terms=terms,
        adjustment=adjustment,
        basis=basis,
        comparisons=comparisons,
        illustrative=frozenset(c.code for c in fields.contracts or () if c.code and c.illustrative),
        early_prices=frozenset(early),
        stated_values=stated,
        original=statement.original,
    )
