"""What a notice must satisfy once it has inherited its terms. Each rule yields its faults."""

from collections.abc import Iterator

from ..config.settings import Settings
from ..core.adjustment import Method
from ..core.markets import FIRST_CALENDAR_YEAR, Market
from ..events.kinds import event_faults
from ..problems import Problem, quoted, suggestion
from ..text.validation import Fault
from ..text.yaml_tree import Location
from .notice_file import ContractFields, NoticeFile
from .reading import Statement

_REQUIRED = {
    "market": "name it, like 'market: amsterdam'",
    "effective": "give the first day on which the shares trade without the entitlement",
    "company": "give the company's name",
    "event": "say what happens, starting with its kind",
    "contracts": "list each contract's code and lot_size",
}


def method_of(fields: NoticeFile) -> Method:
    """`ratio` unless the notice says otherwise, or has neither arithmetic nor a published ratio."""
    method = fields.method or "ratio"
    if method == "ratio" and fields.event and fields.event.kind and not fields.event.has_arithmetic:
        return "ratio" if fields.published and fields.published.ratio else "none"
    return method


def own_faults(fields: NoticeFile) -> Iterator[Fault]:
    """Faults in what a file says by itself, whatever it inherits."""
    if not fields.number:
        yield Fault.missing(("number",), "give the notice's number, like CA/2012/281/A")
    if not fields.issued:
        yield Fault.missing(("issued",), "give the day on which the notice was issued")
    if fields.cum_price and fields.indicative:
        yield Fault(("indicative",), "cum_price is the official price: remove indicative, or cum_price if it is not")
    codes = set()
    for index, contract in enumerate(fields.contracts or ()):
        if not contract.code:
            yield Fault.missing(("contracts", index, "code"), "each contract needs one")
        elif contract.code in codes:
            yield Fault(("contracts", index, "code"), f"contract {contract.code} is listed twice: keep one")
        codes.add(contract.code)


def terms_faults(statement: Statement, settings: Settings, *, is_orphan: bool) -> Iterator[Fault]:
    """`is_orphan` says that the notice follows one that the archive lacks."""
    fields = statement.fields
    missing = [key for key in _REQUIRED if not getattr(fields, key)]
    if is_orphan and (lacking := [key for key in missing if (key,) not in statement.unread]):
        yield Fault(
            ("follows",),
            f"follows {fields.follows}, which is not in the archive: correct the number, add that notice, "
            f"or state {', '.join(lacking)} here",
        )
        return
    for key in missing:
        yield Fault.missing((key,), _REQUIRED[key])
    if not fields.isin and not fields.new_isin and ("new_isin",) not in statement.unread:
        yield Fault.missing(("isin",), "give the ISIN of the shares")
    for key, name, known in (
        ("market", fields.market, settings.all_markets),
        ("policy", fields.policy, settings.all_policies),
    ):
        if name and name not in known:
            advice = suggestion(name, known)
            yield Fault((key,), f"{key} {quoted(name)} is not known: {advice} (or add it in mkdocs.yml)")
    if fields.event:
        market = settings.all_markets.get(fields.market or "")
        yield from event_faults(
            fields.event, method_of(fields), fields.currency or (market.currency if market else None)
        )
    yield from _contract_faults(statement)


def contract_location(statement: Statement, code: str | None, key: str) -> Location:
    """Where the notice's own file speaks of a contract; an inherited one is not in it."""
    written = statement.document.data.get("contracts")
    for index, contract in enumerate(written if isinstance(written, list) else ()):
        if isinstance(contract, dict) and str(contract.get("code")).strip("“”‘’").upper() == code:
            return "contracts", index, key
    return ("contracts",)


def _contract_faults(statement: Statement) -> Iterator[Fault]:
    contracts = [contract for contract in statement.fields.contracts or () if contract.code]
    taken = {contract.code for contract in contracts}
    for contract in contracts:
        if contract.lot_size is None:
            at = contract_location(statement, contract.code, "lot_size")
            yield Fault(at, f"contracts.lot_size is missing: how many shares is one {contract.code} contract?")
        if contract.o_class and contract.o_class in taken:
            at = contract_location(statement, contract.code, "o_class")
            yield Fault(at, f"o_class {contract.o_class} is already a code in this notice: an O-class needs its own")
        taken.add(contract.o_class)


def row_problems(statement: Statement, contract: ContractFields) -> Iterator[Problem]:
    source = statement.series.get(contract.code or "")
    is_option = contract.type in (None, "option")
    for index, row in enumerate(source.rows if source else ()):
        assert source
        if is_option and row.get("strike") is None:
            message = f"strike is missing: add it, or give {contract.code} 'type: future'"
            yield source.problem(index, "strike", message)
        elif not is_option and (row.get("strike") or row.get("put_call") or row.get("published_strike")):
            yield source.problem(index, "strike", f"{contract.code} is a future, which has no strike or put_call")
        elif not is_option and row.get("settlement_price") is None:
            yield source.problem(index, "settlement_price", "settlement_price is missing: a future needs one")


def calendar_faults(fields: NoticeFile, market: Market) -> Iterator[Fault]:
    effective, cum_date = fields.effective, fields.cum_date
    if effective is None:
        return
    if not market.trades_on(effective):
        why = "a weekend day" if effective.weekday() >= 5 else "a holiday"
        message = f"effective: {fields.market} is closed on {effective}, {why}: give a trading day"
        yield Fault(("effective",), message)
    if cum_date and cum_date >= effective:
        yield Fault(("cum_date",), f"cum_date {cum_date} must come before the effective date, {effective}")
    if not cum_date and not market.cum_date(effective):
        yield Fault(("effective",), f"the trading calendar starts in {FIRST_CALENDAR_YEAR}: add cum_date")
