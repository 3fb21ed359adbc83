"""A notice's fields -> the core's terms, and the core's objections -> their lines."""

from decimal import Decimal

from ..core.adjustment import ImpossibleTerms, Terms
from ..core.contracts import Contract, Series
from ..core.policies import Policy
from ..core.rounding import Rounding, padded
from ..problems import Problem
from . import checks
from .notice_file import ContractFields, RoundingFields
from .reading import Statement


def core_terms(statement: Statement, policy: Policy) -> Terms:
    fields = statement.fields
    assert fields.event and fields.contracts
    rounding = fields.rounding or RoundingFields()
    decimals = policy.ratio_decimals if rounding.ratio_decimals is None else rounding.ratio_decimals
    method = checks.method_of(fields)
    equalisation = policy.equalisation if fields.equalisation is None else fields.equalisation
    return Terms(
        event=fields.event.to_core(),
        contracts=tuple(_contract(statement, contract, rounding, policy) for contract in fields.contracts),
        ratio_rounding=Rounding.to_places(decimals),
        method=method,
        equalisation=equalisation and method == "ratio",
        price=fields.indicative.price if fields.indicative else fields.cum_price,
        stated_ratio=fields.published.ratio if fields.published else None,
    )


def _contract(statement: Statement, contract: ContractFields, notice: RoundingFields, policy: Policy) -> Contract:
    assert contract.code and contract.lot_size
    kind = contract.type or "option"
    lot_step, price_step = policy.steps(kind)
    for steps in filter(None, (notice, contract.rounding)):
        lot_step, price_step = steps.lot_step or lot_step, steps.price_step or price_step
    source = statement.series.get(contract.code)
    return Contract(
        code=contract.code,
        type=kind,
        lot_size=Decimal(padded(contract.lot_size)),
        lot_rounding=Rounding.to_step(lot_step),
        price_rounding=Rounding.to_step(price_step),
        o_class=contract.o_class,
        flex=bool(contract.flex),
        series=tuple(
            Series(row.get("strike"), row.get("expiry"), row.get("put_call"), row.get("settlement_price"))
            for row in (source.rows if source else ())
        ),
    )


def locate(statement: Statement, error: ImpossibleTerms) -> Problem:
    document = statement.document
    if error.subject == "series":
        return statement.series[error.code].problem(error.row, "strike", str(error))
    if error.subject == "lot_size":
        return document.problem(checks.contract_location(statement, error.code, "lot_size"), str(error))
    price = ("indicative", "price") if statement.fields.indicative else ("cum_price",)
    own_price = error.subject == "price" and price[0] in document.data
    return document.problem(price if own_price else ("event",), str(error))
