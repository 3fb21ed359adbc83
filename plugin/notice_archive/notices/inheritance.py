"""A follow-up's terms: those of the notice that it follows, overlaid with its own."""

from dataclasses import replace
from typing import Any, TypeVar

from pydantic import BaseModel

from ..text.validation import Fault
from ..text.yaml_tree import normal_key
from .notice_file import ContractFields, NoticeFile, Row
from .reading import SeriesSource, Statement

M = TypeVar("M", bound=BaseModel)

# These describe one notice, not the event.
_NOT_INHERITED = dict.fromkeys(("format", "number", "stage", "follows", "remove", "issued", "notes", "document"))
_MERGED_BY_KEY = ("event", "distributed", "rounding")
_DECIDE_THE_RATIO = ("event", "method", "policy", "rounding", "market", "currency")


def inherit(before: Statement, own: Statement) -> Statement:
    """`own`, filled in from `before`. Its own contracts come in `before`'s order, new ones last."""
    given = own.fields
    base = _without_removed(before.fields.model_copy(update=_NOT_INHERITED), own)
    stale: dict[str, Any] = {}
    if given.cum_price or given.indicative:
        stale |= {"cum_price": None, "indicative": None}
    if given.published and given.published.ratio:  # an announced ratio is not to be judged by an earlier guess
        stale["indicative"] = None
    moved = given.effective not in (None, base.effective)
    if moved:  # the inherited price is the close of a day that is no longer the cum date
        stale |= {"cum_price": None, "cum_date": None}
    if given.event and base.event and given.event.kind not in (None, base.event.kind):
        stale["event"] = None
    merged = _overlay(base.model_copy(update=stale), given)

    contracts = {contract.code: contract for contract in base.contracts or ()}
    series = {code: source for code, source in before.series.items() if code in contracts}
    if moved:
        series = {code: replace(source, date_has_moved=True) for code, source in series.items()}
    if (base.method == "fair_value") != (merged.method == "fair_value"):
        series = {}  # a day's settlement prices are not close-out values, nor the other way round
    if moved or _figures_change(before.fields, merged):
        # What was published about the old terms says nothing about the new ones.
        merged = merged.model_copy(update={"published": given.published})
        contracts = {code: c.model_copy(update={"published_lot_size": None}) for code, c in contracts.items()}
        series = {code: _unpublished(source) for code, source in series.items()}
    for contract in given.contracts or ():
        old = contracts.get(contract.code, ContractFields())
        if contract.code in own.series:
            old = old.model_copy(update={"strikes": None, "series": None, "illustrative": None})
        if contract.lot_size not in (None, old.lot_size):
            old = old.model_copy(update={"published_lot_size": None})
        contracts[contract.code] = _overlay(old, contract)
    merged = merged.model_copy(update={"contracts": list(contracts.values())})
    return replace(own, fields=merged, series=series | own.series)


def without_published(statement: Statement) -> Statement:
    contracts = [c.model_copy(update={"published_lot_size": None}) for c in statement.fields.contracts or ()]
    fields = statement.fields.model_copy(update={"published": None, "contracts": contracts})
    return replace(statement, fields=fields, series={c: _unpublished(s) for c, s in statement.series.items()})


def _overlay(base: M, own: M) -> M:
    update = {}
    for key in own.model_fields_set:
        value, old = getattr(own, key), getattr(base, key)
        if value is not None:
            update[key] = _overlay(old, value) if old and key in _MERGED_BY_KEY else value
    return base.model_copy(update=update)


def _figures_change(before: NoticeFile, after: NoticeFile) -> bool:
    old, new = (fields.published.ratio if fields.published else None for fields in (before, after))
    return (
        any(_plain(getattr(before, key)) != _plain(getattr(after, key)) for key in _DECIDE_THE_RATIO)
        or before.cum_price not in (None, after.cum_price)
        or old not in (None, new)
    )


def _plain(value: Any) -> Any:
    """A model's figures alone: a mended name changes no ratio."""
    if isinstance(value, BaseModel):
        return {key: _plain(item) for key, item in value if key not in ("name", "isin")}
    return value


def _unpublished(source: SeriesSource) -> SeriesSource:
    blank: Row = {"published_strike": None, "published_settlement_price": None}
    return replace(source, rows=[row | blank for row in source.rows])


def _without_removed(fields: NoticeFile, own: Statement) -> NoticeFile:
    for index, name in enumerate(own.fields.remove or ()):
        try:
            fields = _without(fields, name.split("."))
        except LookupError:
            own.report(
                Fault(
                    ("remove", index),
                    f"remove: {name} is not something that this notice inherits: name a key, like "
                    "event.ordinary_dividend, contracts.ASL or contracts.ASL.o_class",
                )
            )
    return fields


def _without(value: Any, path: list[str]) -> Any:
    step, *rest = path
    if isinstance(value, list) and all(isinstance(item, ContractFields) for item in value):
        index = {contract.code: index for index, contract in enumerate(value)}[step.upper()]
        return [*value[:index], *([_without(value[index], rest)] if rest else []), *value[index + 1 :]]
    key = normal_key(step)
    if not isinstance(value, BaseModel) or dict(value)[key] is None or key in ("code", "strikes", "series"):
        raise LookupError(step)
    if not rest and type(value).model_fields[key].is_required():
        raise LookupError(step)
    return value.model_copy(update={key: _without(getattr(value, key), rest) if rest else None})
