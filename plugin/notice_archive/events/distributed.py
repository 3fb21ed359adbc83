"""The companies whose shares a demerger hands out."""

from itertools import count
from typing import NamedTuple

from ..text.numbers import Money
from ..text.overlay import Overlay
from ..text.yaml_tree import KeyPath
from .event import DistributedCompany, KindAndBid
from .fields import DistributedFields, Estimates, EventFields
from .observed import NamedShare, Session, Written, take_quote


class _Company(NamedTuple):
    slot: int  # stays the same along the chain: the company's terms are stated under it
    own: DistributedFields = DistributedFields.blank()
    key_path: KeyPath = ("distributed",)


def take_distributed(
    kind: KindAndBid, own: EventFields, estimates: Estimates, session: Session, notice: Overlay
) -> tuple[DistributedCompany, ...]:
    event, indicative = notice.within("event"), notice.within("indicative")
    before: dict[int, NamedShare] = event.take("distributed", None, kind) or {}
    companies = _companies(own.distributed, before, event)

    guessed = estimates.distributed_price
    guesses: list[Money | None] = [*guessed] if isinstance(guessed, list) else [guessed] if guessed else []
    if guesses and len(guesses) != len(companies):
        message = f"indicative.distributed_price needs a price for each distributed company: {len(companies)} in all"
        indicative.report("distributed_price", message)
    guesses += [None] * len(companies)

    found, shares = [], {}
    for (slot, given, key_path), guess in zip(companies, guesses, strict=False):
        company = event.within(f"distributed[{slot}]", *key_path)
        name = company.need("name", company.take("name", given.name), "name the company")
        isin = company.take("isin", given.isin)
        per_share = company.need("per_share", company.take("per_share", given.per_share), "how many for one share?")
        # Another name is another share, unless the file gives the same ISIN with it.
        is_same = slot in before and _names(given, before[slot])
        shares[slot] = NamedShare.of(name, isin if is_same else given.isin)
        estimate = Written(indicative.within(f"distributed_price[{slot}]", "distributed_price"), "", guess)
        price = take_quote(Written(company, "price", given.price), estimate, shares[slot], session)
        found.append(DistributedCompany(name, isin, per_share, price))
    if len({company.name for company in found}) < len(found):
        event.report("distributed", "event.distributed names a company twice: keep one")
    event.take("distributed", shares or None, kind)
    return tuple(found)


def _names(given: DistributedFields, share: NamedShare) -> bool:
    return NamedShare.of(given.name or share.name, given.isin) == share


def _companies(
    own: DistributedFields | list[DistributedFields] | None, before: dict[int, NamedShare], event: Overlay
) -> list[_Company]:
    """One company changes just that one. A list is the whole list."""
    if own is None:
        return [_Company(slot) for slot in before]
    listed = own if isinstance(own, list) else [own]
    unused = (slot for slot in count() if not event.before(f"distributed[{slot}].name") and slot not in before)
    waiting, companies = dict(before), []
    for index, given in enumerate(listed):
        slot = next((slot for slot, share in waiting.items() if _names(given, share)), None)
        if slot is None:
            slot = next(iter(before)) if len(before) == len(listed) == 1 else next(unused)
        waiting.pop(slot, None)
        companies.append(_Company(slot, given, ("distributed", index) if own is listed else ("distributed",)))
    if not waiting or (own is listed and all(given.name and given.per_share for given in listed)):
        return companies
    if own is not listed and (listed[0].name or listed[0].isin) and companies[0].slot in before:
        return [_Company(slot) if slot in waiting else companies[0] for slot in before]
    names = " and ".join(share.name for share in before.values())
    event.unreadable("distributed", f"event.distributed was {names}: name one of them, or list all that apply in full")
    return companies
