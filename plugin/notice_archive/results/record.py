"""Results as plain data. Pages, CSV and the command line all show these same strings."""

from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache, partial
from itertools import pairwise
from typing import Any, cast

from pydantic import BaseModel

from ..config.settings import Settings
from ..core.adjustment import AdjustedContract
from ..core.events import Asset
from ..core.formula import Constant, Expression, Operation, Symbol
from ..core.rounding import padded, plain, plain_or_none
from ..notices.notice import Notice, Result, results_of
from ..text.values import read_link
from . import addresses
from . import record_types as types
from .changes import changes
from .digest import digest

_AMOUNTS = ("cash", "ordinary_dividend", "subscription_price", "missed_dividend", "price")
_ENTRY_KEYS = [key for key in types.Entry.__annotations__ if key in types.Record.__annotations__]


def records_of(chain: tuple[Notice, ...], settings: Settings) -> list[types.Record]:
    records = [_record(result, settings) for result in results_of(chain)]
    for before, after in pairwise(records):
        after["changes"] = changes(before, after)
    return records


def record_of(result: Result, settings: Settings) -> types.Record:
    return records_of(result.chain, settings)[result.position]


def entry_of(record: types.Record, settings: Settings) -> types.Entry:
    entry = {key: cast(dict[str, Any], record)[key] for key in _ENTRY_KEYS}
    codes = (code for contract in record["contracts"] for code in (contract["code"], contract["o_class"]) if code)
    url = settings.site_url + addresses.result_file(record["slug"])
    return cast(types.Entry, entry | {"kind": record["event"]["kind"], "codes": list(codes), "url": url})


def _record(result: Result, settings: Settings) -> types.Record:
    notice = result.notice
    fields, terms, ratio = notice.fields, notice.terms, notice.adjustment.ratio
    record: types.Record = {
        "schema_version": 1,
        "number": notice.number,
        "slug": notice.slug,
        "status": result.status,
        "basis": notice.basis,
        "stage": notice.stage,
        "follows": result.chain[result.position - 1].number if result.position else fields.follows,
        "latest": result.chain[-1].slug,
        "fictional": bool(fields.fictional),
        "market": notice.market,
        "policy": notice.policy,
        "issued": notice.issued.isoformat(),
        "effective": notice.effective.isoformat(),
        "cum_date": notice.cum_date.isoformat(),
        "company": notice.company,
        "new_name": fields.new_name,
        "isin": fields.isin,
        "new_isin": fields.new_isin,
        "currency": notice.currency,
        "event": cast(types.EventRecord, _event(notice.event)),
        "method": terms.method,
        "cum_price": _price(notice),
        "ratio": plain_or_none(ratio),
        "equalisation": terms.equalisation,
        "rounding": {"ratio_decimals": terms.ratio_rounding.places, "ties": "away_from_zero"},
        "working": _working(notice),
        "contracts": [_contract(notice, contract) for contract in notice.adjustment.contracts],
        "published": _published(notice),
        "chain": [
            {"number": link.number, "slug": link.slug, "stage": link.stage, "issued": link.issued.isoformat()}
            for link in result.chain
        ],
        "changes": [],
        "price_note": fields.indicative.note if fields.indicative else None,
        "background": fields.background or None,
        "conditions": fields.conditions or None,
        "reference": fields.reference or None,
        "notes": fields.notes or None,
        "document": _document(notice, settings),
        "pages": {code: settings.site_url + addresses.notice_page(code, notice.slug) for code in settings.languages},
        "digest": "",
    }
    record["digest"] = digest(record)
    return record


def _price(notice: Notice) -> str | None:
    """A guess that no figure rests on is left out: beside `final` it would pass for the official close."""
    unused_guess = notice.fields.indicative and notice.basis != "indicative_price"
    return None if unused_guess or notice.terms.price is None else padded(notice.terms.price, 2)


def _event(model: BaseModel) -> dict[str, Any]:
    return {
        key: _event(value)
        if isinstance(value, BaseModel)
        else padded(value, 2 if key in _AMOUNTS else 0)
        if isinstance(value, Decimal)
        else value
        for key, value in model.__dict__.items()
    }


def _document(notice: Notice, settings: Settings) -> str | None:
    if notice.original:
        return settings.site_url + addresses.original_file(notice.slug, notice.original.suffix)
    return read_link(notice.fields.document) if notice.fields.document else None


@lru_cache(maxsize=65536)
def _given(value: Decimal | None, places: int) -> str | None:
    return None if value is None else padded(value, places)


def _contract(notice: Notice, adjusted: AdjustedContract) -> types.ContractRecord:
    contract = adjusted.contract
    places = contract.price_rounding.places
    price_places = 2 if contract.type == "option" else places
    # What the ratio gave has its rounding's places already; what was left alone is as it was typed.
    new: Callable[[Decimal | None], str | None]
    new = plain_or_none if notice.terms.method == "ratio" else partial(_given, places=places)
    values = notice.stated_values.get(contract.code) or [None] * len(adjusted.series)
    return {
        "code": contract.code,
        "type": contract.type,
        "flex": contract.flex,
        "o_class": contract.o_class,
        "lot_size": plain(contract.lot_size),
        "adjusted_lot_size": plain_or_none(adjusted.lot_size),
        "rounding": {
            "lot_step": plain(contract.lot_rounding.step),
            "price_step": plain(contract.price_rounding.step),
        },
        "positions": [
            {"code": held.code, "contracts": held.contracts, "lot_size": plain(held.lot_size)}
            for held in adjusted.positions
        ],
        "basket": [
            {
                "asset": asset,
                "name": _asset_name(notice, asset),
                "quantity": padded(count, 2 * (asset == "cash")),
            }
            for asset, count in adjusted.basket.items()
        ],
        "illustrative": contract.code in notice.illustrative,
        "provisional_prices": contract.code in notice.early_prices,
        "collisions": [
            {"adjusted_strike": padded(new, places), "strikes": [padded(strike, places) for strike in old]}
            for new, old in adjusted.collisions().items()
        ],
        "series": [
            {
                "strike": _given(strike, places),
                "expiry": expiry,
                "put_call": put_call,
                "adjusted_strike": new(new_strike),
                "settlement_price": _given(price, price_places),
                "adjusted_settlement_price": new(new_price),
                "equalisation": plain_or_none(payment),
                "equalisation_payer": None if not payment else "long" if payment > 0 else "short",
                "settlement_value": _given(value, price_places),
            }
            for (strike, expiry, put_call, price, new_strike, new_price, payment), value in zip(
                adjusted.series, values, strict=True
            )
        ],
    }


def _asset_name(notice: Notice, asset: Asset) -> str:
    event = notice.event
    if asset == "cash":
        return event.cash_currency or notice.currency
    issuer = {"distributed_shares": event.distributed, "offeror_shares": event.offeror}.get(asset)
    return (issuer.name if issuer else notice.fields.new_name) or notice.company


def _working(notice: Notice) -> types.WorkingRecord | None:
    formula, exact = notice.adjustment.formula, notice.adjustment.exact_ratio
    if formula is None:
        return None
    a, b, c, d = map(str, formula.coefficients)
    symbols: dict[str, str | None] = {}
    for symbol in formula.symbols:
        if isinstance(symbol.value, Expression):
            symbols[symbol.letter] = _written(symbol.value)
        else:
            symbols[symbol.letter] = _price(notice) if symbol.value is None else padded(symbol.value)
    return {
        "formula": _written(formula.numerator / formula.denominator),
        "symbols": symbols,
        "needs_price": formula.needs_price,
        "coefficients": {"a": a, "b": b, "c": c, "d": d},
        "capped_at_one": formula.capped_at_one,
        "exact_ratio": None if exact is None else f"{exact.numerator}/{exact.denominator}",
    }


def _written(expression: Expression, nested: bool = False) -> str:
    if isinstance(expression, Operation):
        text = f"{_written(expression.left, True)} {expression.sign} {_written(expression.right, True)}"
        return f"({text})" if nested else text
    assert isinstance(expression, Symbol | Constant)
    return expression.letter if isinstance(expression, Symbol) else str(expression.value)


def _published(notice: Notice) -> types.PublishedRecord | None:
    published = notice.fields.published
    if not published and not notice.comparisons:
        return None
    ratio = published.ratio if published else None
    comparisons: list[types.ComparisonRecord] = []
    for comparison in notice.comparisons:
        computed = plain(comparison.computed)
        comparisons.append(
            {
                "figure": comparison.figure,
                "contract": comparison.code,
                "row": comparison.row,
                "published": padded(comparison.published, len(computed.partition(".")[2])),
                "computed": computed,
                "agrees": comparison.agrees,
            }
        )
    return {
        "source": published.source if published else None,
        "url": published.url if published else None,
        "ratio": _given(ratio, notice.terms.ratio_rounding.places),
        "difference": published.difference if published else None,
        "comparisons": comparisons,
    }
