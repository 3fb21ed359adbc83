"""What becomes of contracts and orders, in sentences that are generated from a notice's data."""

from collections.abc import Iterator
from decimal import Decimal

from ...results.record_types import ContractRecord, Record
from ..language import Language


def outcome(contract: ContractRecord, language: Language) -> str:
    """What one open contract becomes; before the ratio is known, what it may become."""
    return " ".join((*_identity(contract, language), _lot(contract, language)))


def _identity(contract: ContractRecord, language: Language) -> Iterator[str]:
    if contract["new_code"] not in (None, contract["code"]):
        yield language.say("position.new_code", code=contract["code"], new_code=contract["new_code"])
    if contract["lepo"] and contract["method"] == "ratio":
        yield language.say("position.lepo")
    if contract["adjusted_version"] not in (None, contract["version"]):
        yield language.say("position.version", old=contract["version"], new=contract["adjusted_version"])


def _lot(contract: ContractRecord, language: Language) -> str:
    code, old, new, method = contract["code"], contract["lot_size"], contract["adjusted_lot_size"], contract["method"]
    if old is None or method is None:
        return language.say("position.left_alone" if method == "none" else "position.unknown", code=code)
    values = {"code": code, "old": language.number(old), "o_class": contract["o_class"]}
    if method == "none" and contract["new_code"]:
        return language.say("position.same_lot", **values)
    if method == "package" and not contract["basket"]:
        return language.say("position.unknown", **values)
    if method != "ratio":
        return language.say(f"position.{method}", **values)
    if new is None:
        return language.say("position.pending_o_class" if contract["o_class"] else "position.pending", **values)
    if not contract["new_code"] and Decimal(new) == Decimal(old):
        return language.say("position.same_o_class" if contract["o_class"] else "position.same", **values)
    if not contract["new_code"] and not contract["o_class"]:
        return language.say("position.resized", new=language.number(new), **values)
    parts = [
        language.count("position.part", held["contracts"], code=held["code"], lot=language.number(held["lot_size"]))
        for held in contract["positions"]
    ]
    return language.say("position.becomes", parts=language.series(parts), **values)


def rounding_note(record: Record, contract: ContractRecord, language: Language) -> str | None:
    if contract["method"] != "ratio" or not record["policy"]:
        return None
    lot_step, price_step = contract["rounding"]["lot_step"], contract["rounding"]["price_step"]
    kind = "lepo" if contract["lepo"] else "option" if contract["type"] == "option" else "future"
    return language.say(f"rounding.{kind}", lot_step=language.number(lot_step), price_step=language.number(price_step))


def trading_paragraphs(record: Record, language: Language) -> list[str]:
    """Orders and further series. Flex contracts have no order book."""
    touched = [contract for contract in record["contracts"] if contract["method"] != "none"]
    if record["status"] == "cancelled" or not record["effective"]:
        return []
    paragraphs = []
    days = {"cum_date": language.day(record["cum_date"]), "effective": language.day(record["effective"])}
    if codes := list(dict.fromkeys(contract["code"] for contract in touched if not contract["flex"])):
        key = "orders.closed_out" if record["method"] == "fair_value" else "orders.cancelled"
        paragraphs.append(language.say(key, codes=language.series(codes), **days))
    o_classes = dict.fromkeys(
        code
        for contract in touched
        if (code := contract["o_class"])
        and (record["basis"] is None or any(held["code"] == code for held in contract["positions"]))
    )
    if o_classes:
        paragraphs.append(language.say("orders.no_new_series", codes=language.series(list(o_classes))))
    if versioned := dict.fromkeys(c["code"] for c in touched if c["adjusted_version"] not in (None, c["version"])):
        paragraphs.append(language.say("orders.new_version", codes=language.series(list(versioned))))
    return paragraphs
