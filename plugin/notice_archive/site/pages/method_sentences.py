"""How contracts are adjusted and figures rounded, in sentences that are generated from a notice's data."""

from collections.abc import Iterator
from decimal import Decimal
from functools import lru_cache

from ...results.records.record_types import ContractRecord, Record
from ..exchanges import exchange_name, share_exchange
from ..language import Language


def method_paragraph(record: Record, language: Language) -> str:
    """The method, the price that a ratio takes, and where the official figures will be found."""
    return " ".join((_method(record, language), *_ratio_source(record, language)))


def _method(record: Record, language: Language) -> str:
    """It speaks of options and of futures only if the notice adjusts them."""
    method = record["method"] or "unknown"
    is_undated = not record["effective"] and method not in ("none", "unknown")
    key = f"how.undated_{method}" if is_undated else f"how.{method}"
    touched = (contract for contract in record["contracts"] if contract["method"] != "none")
    products = {"options" if contract["type"] == "option" else "futures" for contract in touched}
    if len(products) == 1:
        key = language.variant(key, products.pop())
    return language.say(key, cum_date=language.day(record["cum_date"]))


def _ratio_source(record: Record, language: Language) -> Iterator[str]:
    if record["method"] != "ratio":
        return
    if record["working"] and record["working"]["needs_price"]:
        if record["event"]["offeror"]:
            yield language.say("how.offeror_close")
        elif mic := share_exchange(record):
            yield language.say("how.close/exchange", exchange=exchange_name(mic))
        else:
            yield language.say("how.close")
    lacks_official_figures = record["estimates"] or not record["ratio"]
    if lacks_official_figures and record["status"] in ("pending", "indicative") and not is_past_final_notice(record):
        yield language.say("how.final_notice")


def is_past_final_notice(record: Record) -> bool:
    """Whether this notice is a Final Notice, or comes after one."""
    for link in record["chain"]:
        if link["stage"] == "final":
            return True
        if link["slug"] == record["slug"]:
            break
    return False


def ratio_rounding(record: Record, language: Language) -> str | None:
    """A policy that the site defines is not named, since its key would mean nothing to a reader."""
    policy = record["policy"]
    if record["method"] != "ratio" or not policy:
        return None
    name = language.messages.get(f"policy.{policy}")
    key = "ratio.rounding" if name else "ratio.rounding/own"
    return language.count(key, record["rounding"]["ratio_decimals"], policy=name or policy)


def contract_rounding(record: Record, contract: ContractRecord, language: Language) -> str | None:
    if contract["method"] != "ratio" or not record["policy"]:
        return None
    lot_step, price_step = contract["rounding"]["lot_step"], contract["rounding"]["price_step"]
    kind = "lepo" if contract["lepo"] else "option" if contract["type"] == "option" else "future"
    return language.say(
        f"rounding.{kind}/words",
        lot=_step_in_words(lot_step, language),
        price=_step_in_words(price_step, language),
        lot_step=language.number(lot_step),
        price_step=language.number(price_step),
    )


def payment_units(record: Record, language: Language) -> str:
    """The currency and the rounding of an equalisation payment."""
    step = _step_in_words(record["rounding"]["equalisation_step"], language)
    return language.say("equalisation.units", currency=record["currency"], step=step)


@lru_cache(maxsize=256)
def _step_in_words(step: str, language: Language) -> str:
    """What follows "rounded to": a whole number, 2 decimals, or a multiple of 0.05."""
    value = Decimal(step).normalize()
    if value == 1:
        return language.say("step.whole")
    if value < 1 and value.as_tuple().digits == (1,):
        return language.count("step.decimals", -value.adjusted())
    return language.say("step.multiple", step=language.number(step))
