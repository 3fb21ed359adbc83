"""A notice's standard paragraphs, generated from its data."""

from collections.abc import Iterator
from decimal import Decimal

from ...results.record_types import ChangeRecord, ContractRecord, Record
from ..language import Language


def event_paragraph(record: Record, language: Language) -> str:
    return " ".join((*_event(record, language), *_identity(record, language)))


def _event(record: Record, language: Language) -> Iterator[str]:
    event, currency, say = record["event"], record["currency"], language.say
    cash_currency = event["cash_currency"] or currency
    values = {"company": record["company"]}
    if event["cash"]:
        values["cash"] = language.money(event["cash"], cash_currency)
        values["share"] = say(f"per.{(event['shares'] and event['cash_per']) or 'share'}")
    if shares := event["shares"]:
        values |= {"old": language.count("count.shares", shares["old"]), "new": language.number(shares["new"])}
    if (rights := event["rights"]) and event["subscription_price"]:
        values["held"] = language.count("count.shares", rights["held"])
        values["new"] = language.count("count.new_shares", rights["new"])
        values["price"] = language.money(event["subscription_price"], currency)
    if distributed := event["distributed"]:
        values["name"] = distributed["name"] + (f" ({distributed['isin']})" if distributed["isin"] else "")
        values["shares"] = language.count("count.shares", distributed["per_share"])

    if offeror := event["offeror"]:
        paid = "mixed" if shares and event["cash"] else "shares" if shares else "cash"
        offered = language.count("count.shares", shares["new"]) if shares else ""
        yield say(f"event.takeover_{paid}", **values, offeror=offeror["name"], offered=offered)
        return
    if not (event["kind"] == "name_change" and record["new_name"]):
        yield say(f"event.{event['kind']}", **values)
    if shares and event["cash"]:
        yield say("event.shares_too", **values)
    if event["ordinary_dividend"]:
        yield say("event.ordinary_dividend", cash=language.money(event["ordinary_dividend"], cash_currency))
    if event["fx_rate"]:
        yield say("event.fx_rate", currency=currency, rate=language.money(event["fx_rate"], cash_currency))
    if event["missed_dividend"]:
        yield say("event.missed_dividend", cash=language.money(event["missed_dividend"], currency))


def _identity(record: Record, language: Language) -> Iterator[str]:
    event = record["event"]
    if record["new_name"]:
        yield language.say("event.new_name", company=record["company"], name=record["new_name"])
    if record["method"] == "ratio" and event["offeror"]:
        yield language.say("event.onto_offeror", offeror=event["offeror"]["name"])
    elif record["method"] == "ratio" and event["shares"] and event["kind"] != "bonus_issue":
        yield language.say("event.onto_new_shares")
    if record["new_isin"] and record["new_isin"] != record["isin"]:
        yield language.say("event.new_isin", isin=record["new_isin"])


def outcome(record: Record, contract: ContractRecord, language: Language) -> str:
    """What one open contract becomes; before the ratio is known, what it may become."""
    code, old, new = contract["code"], contract["lot_size"], contract["adjusted_lot_size"]
    values = {"code": code, "old": language.number(old)}
    if record["method"] != "ratio":
        return language.say(f"position.{record['method']}", **values)
    if new is None:
        key = "position.pending_o_class" if contract["o_class"] else "position.pending"
        return language.say(key, o_class=contract["o_class"], **values)
    if Decimal(new) == Decimal(old):
        key = "position.same_o_class" if contract["o_class"] else "position.same"
        return language.say(key, o_class=contract["o_class"], **values)
    if not contract["o_class"]:
        return language.say("position.resized", new=language.number(new), **values)
    parts = [
        language.count("position.part", held["contracts"], code=held["code"], lot=language.number(held["lot_size"]))
        for held in contract["positions"]
    ]
    return language.say("position.becomes", parts=language.series(parts), **values)


def rounding_note(record: Record, contract: ContractRecord, language: Language) -> str | None:
    if record["method"] != "ratio":
        return None
    lot_step, price_step = contract["rounding"]["lot_step"], contract["rounding"]["price_step"]
    key = "rounding.option" if contract["type"] == "option" else "rounding.future"
    return language.say(key, lot_step=language.number(lot_step), price_step=language.number(price_step))


def trading_paragraphs(record: Record, language: Language) -> list[str]:
    """Orders and further series. Flex contracts have no order book."""
    if record["method"] == "none" or record["status"] == "cancelled":
        return []
    paragraphs = []
    days = {"cum_date": language.day(record["cum_date"]), "effective": language.day(record["effective"])}
    if codes := [contract["code"] for contract in record["contracts"] if not contract["flex"]]:
        key = "orders.closed_out" if record["method"] == "fair_value" else "orders.cancelled"
        paragraphs.append(language.say(key, codes=language.series(codes), **days))
    o_classes = [
        code
        for contract in record["contracts"]
        if (code := contract["o_class"])
        and (record["basis"] is None or any(held["code"] == code for held in contract["positions"]))
    ]
    if o_classes:
        paragraphs.append(language.say("orders.no_new_series", codes=language.series(o_classes)))
    return paragraphs


def change_row(change: ChangeRecord, record: Record, language: Language) -> tuple[str, str, str]:
    """What changed, from what, to what."""
    field, old, new = change["field"], change["old"], change["new"]
    label = language.messages[f"field.{field}"] + (f" ({change['contract']})" if change["contract"] else "")
    if old is None and new is None:
        return label, "", language.messages["changes.revised" if record.get(field, True) else "changes.removed"]
    return label, _value(field, old, language), _value(field, new, language)


def _value(field: str, value: str | None, language: Language) -> str:
    named = {"event.kind": "kind", "event.cash_per": "per", "method": "method", "type": "type"}
    if value is None:
        return "–"
    if field in named:
        return language.messages[f"{named[field]}.{value}"]
    if field in ("effective", "cum_date"):
        return language.day(value)
    if field in ("equalisation", "flex"):
        return language.messages[f"flag.{value}"]
    if field == "market":
        return language.market(value)
    return language.number(value) if value.replace(".", "", 1).isdigit() else value
