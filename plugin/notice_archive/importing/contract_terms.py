"""The contracts that a notice names, with their lot sizes and O-class codes."""

import re

from .draft import Gap, Terms, only
from .layout import Part

_CODE = r"(?=[0-9]*[A-Z])[A-Z0-9]{1,6}\b"
_CODES = rf"({_CODE}(?:(?:, and |, ?| and | & ){_CODE})*)"
_PRODUCTS = {
    "option": "Equity Options",
    "future": "(?:Single )?Stock Futures",
    "dividend_future": "Dividend Futures",
}


def read_contracts(part: Part) -> tuple[list[Terms], str | None]:
    """The contracts, and a note for the page where one takes the standard lot size without its being stated."""
    text = part.text
    contracts: dict[str, Terms] = {}
    for kind, product in _PRODUCTS.items():
        listed = re.findall(rf"{product}( \([^()]*flex ?\))?:? \(?{_CODES}", text)
        for has_flex, codes in listed[:1]:
            for code in _split(codes):
                contracts[code] = {"code": code, "type": None if kind == "option" else kind}
                contracts[code]["flex"] = _is_flex(code, part) if has_flex else None
    if not contracts:
        return [{"code": Gap(), "lot_size": Gap()}], None

    options = [code for code, contract in contracts.items() if contract["type"] is None]
    sizes = re.findall(rf"standard lot size(?: for contracts? {_CODES})? (?:\(|of )(\d[\d.,]*\d|\d)", text)
    general = [size for codes, size in sizes if not codes]
    borrowed = []
    for code, contract in contracts.items():
        own = [size for codes, size in sizes if code in _split(codes)]
        found = own or (general if code in options else [])
        if not found and contract["flex"] is True and len({size for _, size in sizes}) == 1:
            found = [sizes[0][1]]
            borrowed.append(code)
        contract["lot_size"] = only(size.replace(",", "") if re.fullmatch(r"\d+,000", size) else size for size in found)
    for code, o_class in _o_classes(part, options).items():
        contracts[code]["o_class"] = o_class
    note = f"The notice gives no lot size for {', '.join(borrowed)}: the standard one is assumed."
    return list(contracts.values()), note if borrowed else None


def _split(codes: str) -> list[str]:
    return re.findall(rf"\b{_CODE}", codes)


def _is_flex(code: str, part: Part) -> bool | Gap | None:
    """Where a list mixes both, the contracts with an order book are those whose orders are cancelled."""
    booked = re.search(rf"orders (?:for|in) (?:contracts? )?{_CODES}", part.joined("outstanding orders"))
    if not booked:
        return Gap("the source lists flex and other contracts together: true or false?")
    return None if code in _split(booked[1]) else True


def _o_classes(part: Part, options: list[str]) -> dict[str, str | Gap]:
    paragraph = part.joined("new contract", "new contracts") or part.text
    named = re.findall(rf"[Ff]or (?:contract )?({_CODE}),? the new contract will be ({_CODE})", paragraph)
    if named and all(code in options for code, _ in named):
        return dict(named)
    listed = re.search(rf"contract codes? {_CODES}", paragraph)
    if listed and len(codes := _split(listed[1])) == len(options):
        return dict(zip(options, codes, strict=True))
    if named or listed or re.search(r"new contract|o-class", part.text, re.I):
        return dict.fromkeys(
            options, Gap("the source speaks of new contracts: give this one's code, or remove the line")
        )
    return {}
