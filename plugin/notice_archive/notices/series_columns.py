"""The columns of a table of series: their names in five languages, and which of them holds what."""

import re
from collections.abc import Callable, Collection
from contextlib import suppress

from ..text.dates import read_expiry
from ..text.tables.header import Column
from ..text.tables.table import Table
from ..text.tables.vocabulary import Heading, Vocabulary

_SIDES = {
    "call": "call, calls, c, option d'achat, options d'achat, kaufoption, opção de compra, opções de compra",
    "put": "put, puts, p, option de vente, options de vente, verkaufsoption, opção de venda, opções de venda",
}
SIDE_WORDS = {word: side for side, words in _SIDES.items() for word in words.split(", ")}
# Only in a cell. As headings, these are the bid and the offer.
SIDE_WORDS |= {"achat": "call", "kauf": "call", "compra": "call", "vente": "put", "verkauf": "put", "venda": "put"}
Layout = dict[str, Column]  # by the key of a row, with new_ before another system's adjusted figures


def _lists_series(headings: Collection[Heading]) -> bool:
    return any(h.name in ("strike", "settlement_price") and "new" not in h.marks for h in headings)


SERIES = Vocabulary(
    names={
        "strike": "strike, strikes, strike price, strike prices, exercise price, exercise prices, uitoefenprijs, "
        "uitoefenprijzen, uitoefenkoers, prix d'exercice, prix exercice, Basispreis, Ausübungspreis, Ausuebungspreis, "
        "preço de exercício, preço exercício",
        "expiry": "expiry, expiry date, expiry month, expiration, expiration date, maturity, contract month, "
        "expiratie, expiratiedatum, expiratiemaand, afloopdatum, afloopmaand, vervaldatum, échéance, date d'échéance, "
        "mois d'échéance, Verfall, Verfalltag, Verfallstag, Verfallmonat, Verfallsmonat, Verfalldatum, Verfallsdatum, "
        "Fälligkeit, Faelligkeit, vencimento, data de vencimento, mês de vencimento",
        "put_call": "put/call, call/put, puts/calls, calls/puts, P/C, C/P, put or call, call or put, "
        "option type, optietype",
        "settlement_price": "settlement price, settlement prices, settlement, settlements, settle, "
        "daily settlement price, afrekenprijs, afrekenkoers, afwikkelingsprijs, afwikkelprijs, verrekenprijs, "
        "settlementprijs, settlementkoers, cours de compensation, prix de compensation, cours de règlement, "
        "prix de règlement, Abrechnungspreis, Abrechnungskurs, Settlementpreis, preço de liquidação, "
        "preço de compensação",
        "published_strike": "published strike, published exercise price, gepubliceerde uitoefenprijs",
        "published_settlement_price": "published settlement price, gepubliceerde afrekenprijs",
        "published_equalisation": "published equalisation",
        "lot_size": "lot size, contract size, contractgrootte, contractomvang, lotgrootte, taille du contrat, "
        "taille du lot, quotité, Kontraktgröße, Kontraktgroesse, Losgröße, dimensão do contrato, tamanho do contrato, "
        "tamanho do lote",
    },
    loose_names={
        "code": "code, contract, contract code, contract symbol, symbol, product, product code, product ID, class, "
        "class code, class symbol, option class, option code, trading code, ticker, root, symbool, klasse, fondscode, "
        "contrat, code contrat, code du contrat, produit, code produit, classe, symbole, mnémonique, mnémo, Kontrakt, "
        "Kontraktcode, Produkt, Produktcode, Produkt-ID, Produktkürzel, Kürzel, código, contrato, código do contrato, "
        "produto, código do produto, símbolo, instrument, instrument code, instrumento",
        "strike": "previous strike, previous strike price, previous exercise price, exercise, exercice, ex price",
        "expiry": "month, delivery, delivery month, expiration month, maturity date, maturity month, exp, exp date, "
        "maand, afloop, looptijd, mois, maturité, date d'expiration, Monat, Laufzeit, Kontraktmonat, "
        "mês, maturidade",
        "put_call": "type, kind, right, call/put flag, put/call indicator, contract type, instrument type, soort, "
        "call of put, type d'option, sens, Typ, Art, Optionstyp, Optionsart, tipo, tipo de opção",
        "settlement_price": "settl, settl price, settle price, sett price, DSP, compensation, Abrechnung, liquidação, "
        "preço de referência",
        "lot_size": "lot, size, previous lot size, previous contract size, trading unit, unit of trading, multiplier, "
        "contract multiplier, shares per contract, taille, Handelseinheit, Größe, lote, multiplicador",
        "version": "version, version number, version no, series version, contract version, ver, vers, versie, "
        "versienummer, numéro de version, Versionsnummer, versão",
        "currency": "currency, ccy, valuta, munt, devise, Währung, moeda, divisa",
        "equalisation": "equalisation, equalization, equalisation payment, equalization payment",
        # The empty name is that of a column which is headed by a qualifier alone: Call, or New.
        "price": ", price, premium, prijs, koers, premie, prix, cours, prime, Preis, Kurs, Prämie, preço, prémio",
    },
    qualifiers={
        **_SIDES,
        "new": "new, adjusted, adj, after, after adjustment, post, ex, revised, nieuw, nieuwe, aangepast, aangepaste, "
        "na, na aanpassing, nouveau, nouvelle, ajusté, ajustée, après, après ajustement, neu, neue, neuer, angepasst, "
        "angepasste, angepasster, nach Anpassung, novo, nova, ajustado, ajustada, após ajuste",
        "": "old, original, current, existing, unadjusted, before, before adjustment, pre, cum, oud, oude, huidig, "
        "huidige, voor, voor aanpassing, ancien, ancienne, actuel, actuelle, avant, avant ajustement, alt, alte, "
        "alter, bisherige, bisheriger, vor Anpassung, antigo, antiga, atual, antes do ajuste, "
        "daily, official, rounded, täglicher, diário, of, du, da, shares, per share, YYYYMM, YYYYMMDD, DD/MM/YYYY",
    },
    is_enough=_lists_series,
    needs="one column must be named strike (Exercise Price, Uitoefenprijs) or settlement_price",
)


def _is_expiry(text: str) -> bool:
    with suppress(ValueError):
        return bool(read_expiry(text))
    return False


_AMOUNT = re.compile(r"\W*(?:[A-Z]{3} ?)?\d[\d.,' ]*(?:[A-Z]{3}|[€£$p])?").fullmatch
_FITS: dict[str, Callable[[str], object]] = {
    "expiry": _is_expiry,
    "put_call": lambda text: text.lower() in SIDE_WORDS,
    "version": re.compile(r"[vV]?\d\d?([.,]0+)?").fullmatch,
    "currency": re.compile(r"[A-Za-z]{3}|[€£$]").fullmatch,
}
_OF_THE_SERIES = ("strike", "expiry", "put_call", "version", "lot_size", "currency")
_OF_ONE_SIDE = ("settlement_price", "published_settlement_price", "published_equalisation")
_ADJUSTED = ("strike", "settlement_price", "lot_size", "version")


def layouts(table: Table, is_option: bool) -> dict[str | None, Layout]:
    """The columns of the calls and of the puts where these stand side by side, or else one layout under None."""
    common = _layout(table)
    sides = {side: own for side in _SIDES if is_option and (own := _layout(table, side))}
    if is_option and not any("settlement_price" in layout for layout in (common, *sides.values())):
        prices = {side: table.column("price", [side], _AMOUNT) for side in _SIDES}
        # Whole numbers under Call and Put are more likely volumes.
        if any(re.search(r"[.,]\d", text) for column in prices.values() if column for text in table.texts(column)):
            for side in _SIDES:
                for column in table.columns("price", [side])[:1]:
                    sides.setdefault(side, {})["settlement_price"] = prices[side] or column
    # A group's name runs on to the right, so "Calls" may have reached the strikes in the middle.
    for layout in sides.values():
        common = {key: column for key, column in layout.items() if key.removeprefix("new_") in _OF_THE_SERIES} | common
    if not sides:
        return {None: _with_bare_prices(table, common, is_option)}
    return {side: common | own for side, own in sides.items()}


def _layout(table: Table, *side: str) -> Layout:
    wanted = {name: (name, side) for name in (*_OF_THE_SERIES, *_OF_ONE_SIDE, "published_strike")}
    wanted |= {f"new_{name}": (name, (*side, "new")) for name in _ADJUSTED}
    wanted["new_equalisation"] = ("equalisation", side)
    found = {key: table.column(name, marks, _FITS.get(name, _AMOUNT)) for key, (name, marks) in wanted.items()}
    return {key: column for key, column in found.items() if column}


def _with_bare_prices(table: Table, layout: Layout, is_option: bool) -> Layout:
    """New, or New price, is the price that gets adjusted: an option's strike, or a future's settlement price."""
    figure, other = ("strike", "settlement_price") if is_option else ("settlement_price", "strike")
    if other in layout or f"new_{figure}" in layout or not (new := table.column("price", ["new"], _AMOUNT)):
        return layout
    old = layout.get(figure) or table.column("price", fits=_AMOUNT)
    return layout | {figure: old, f"new_{figure}": new} if old else layout
