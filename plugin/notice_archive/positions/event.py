"""An event, as its chain's newest notice gives it."""

from collections import defaultdict
from datetime import date, timedelta
from decimal import Decimal
from functools import cache, cached_property

from ..core.rounding import Rounding
from ..notices.series_doubts import last_day
from ..results.record_types import ContractRecord, Record, SeriesRecord
from .holding import Holding


@cache
def expires(expiry: str) -> str:
    return last_day(expiry).isoformat()


class Contract:
    """One entry of a notice's contracts."""

    def __init__(self, record: ContractRecord) -> None:
        self.record = record
        self.lot = Decimal(record["lot_size"]) if record["lot_size"] else None
        self.is_option = record["type"] == "option"
        self.price_rounding = Rounding.to_step(Decimal(record["rounding"]["price_step"]))

    @cached_property
    def strikes(self) -> set[Decimal]:
        return {Decimal(strike) for strike in {row["strike"] for row in self.record["series"]} if strike}

    def price(self, holding: Holding, *, closing: bool) -> Decimal | None:
        """Only a row that names this very series gives its price."""
        rows = self._series.get((expires(holding.expiry or ""), holding.put_call), ())
        texts = (
            row["settlement_value" if closing else "settlement_price"] for row in rows if _is(row["strike"], holding)
        )
        prices = {Decimal(text) for text in texts if text}
        return prices.pop() if len(prices) == 1 else None

    def sources(self, holding: Holding) -> list[SeriesRecord]:
        """The listed series that the holding may have come from."""
        return [
            row
            for row in self.record["series"]
            if _is(row["adjusted_strike"], holding)
            and row["put_call"] in (None, holding.put_call)
            and (not row["expiry"] or expires(row["expiry"]) == expires(holding.expiry or ""))
        ]

    @cached_property
    def _series(self) -> dict[tuple[str, str | None], list[SeriesRecord]]:
        found = defaultdict(list)
        for row in self.record["series"]:
            if row["expiry"]:
                found[expires(row["expiry"]), row["put_call"]].append(row)
        return found


def _is(strike: str | None, holding: Holding) -> bool:
    return (Decimal(strike) if strike else None) == holding.strike


class Event:
    """Days are ISO text, which sorts as the days do."""

    def __init__(self, record: Record) -> None:
        self.record = record
        self.number, self.market, self.reversed = record["number"], record["market"], record["reversed"]
        self.effective, self.method = record["effective"], record["method"]
        # Without a date, it may come on any day after its notice.
        self.day = self.effective or (date.fromisoformat(record["issued"]) + timedelta(days=1)).isoformat()
        self.payment_rounding = Rounding.to_step(Decimal(record["rounding"]["equalisation_step"]))
        status = [] if record["status"] == "final" else [record["status"]]
        self.caveats: list[str] = [*status, *record["caveats"]]

        # A share is known by its ISINs, and by its company's name to a notice that gives no ISIN.
        name, is_takeover = f"name:{record['company'].lower()}", record["event"]["kind"] == "takeover"
        self.about = _filled(record["isin"] or name, None if is_takeover else record["new_isin"])
        parts = (part["isin"] for contract in record["contracts"] for part in contract["basket"])
        self.share_after = self.about | _filled(name, record["new_isin"], record["basket_isin"], *parts)
        self.share_before = self.about | {name}

        self.listed: dict[str, list[Contract]] = {}
        self.made: dict[str, list[Contract]] = {}  # by each code that a contract has afterwards
        for each in record["contracts"]:
            self.listed.setdefault(each["code"], []).append(contract := Contract(each))
            codes = [held["code"] for held in each["positions"]] or [each["new_code"] or each["code"]]
            for code in codes if each["method"] != "fair_value" else ():
                self.made.setdefault(code, []).append(contract)

    def ends(self, code: str) -> bool:
        """Whether the code is free for another contract afterwards."""
        listed = [contract.record for contract in self.listed.get(code, ())]
        gone = (each["method"] == "fair_value" or each["new_code"] not in (None, code) for each in listed)
        return bool(listed and self.effective) and all(gone) and not self.reversed


def _filled(*keys: str | None) -> frozenset[str]:
    return frozenset(filter(None, keys))
