"""One row through every later event on its contract, in order."""

from decimal import Decimal

from ..core.rounding import EXACT
from .applying import Change, apply, undo
from .event import Event
from .holding import Answer, Holding, Row
from .identity import Use
from .matching import contract_for, earlier_lots, other_lot
from .reasons import Unsettled, say, unclear
from .timeline import Step, Timeline


class Journey:
    def __init__(self, row: Row, use: Use, horizon: str, timeline: Timeline) -> None:
        self._row, self._use, self._horizon, self._timeline = row, use, horizon, timeline
        self._applied: list[tuple[Step, Change]] = []
        self._passed: str | None = None  # why the last event that named it changed nothing
        self._void: list[Event] = []  # made and undone again while the position was open

    def answer(self) -> Answer:
        try:
            after = self._carry()
        except Unsettled as stop:
            notices = dict.fromkeys([*(event.number for event in self._events()), *stop.notices])
            return Answer(self._row, stop.outcome, stop.reason, tuple(notices))
        if not self._applied:
            return Answer(self._row, "unaffected", self._passed)
        events, changes = self._events(), [change for _, change in self._applied]
        cash: Decimal | None = Decimal(0)
        for change in changes:
            cash = None if cash is None or change.cash is None else EXACT.add(cash, change.cash)
        return Answer(
            self._row,
            "adjusted" if after else "closed_out",
            " ".join(dict.fromkeys(change.remark for change in changes if change.remark)) or None,
            tuple(event.number for event in events),
            tuple(after),
            cash,
            events[0].record["currency"],
            tuple(dict.fromkeys(caveat for event in events for caveat in event.caveats)),
        )

    def _events(self) -> list[Event]:
        return list(
            dict.fromkeys([event for _, event in sorted({(step.order, step.event) for step, _ in self._applied})])
        )

    def _is_void(self, event: Event) -> bool:
        return event.reversed is not None and event.reversed <= self._horizon

    def _carry(self) -> list[Holding]:
        """Each part that an event makes goes on by itself."""
        waiting, done = [(self._row.holding, self._use.share, "")], []
        while waiting:
            holding, share, last = waiting.pop()
            for step in self._timeline(holding.code, self._use.market, share):
                if step.order > last and step.day <= self._horizon:
                    break
            else:
                done.append(holding)
                continue
            event, parts = step.event, [holding]
            if not step.is_undoing and self._is_void(event):
                if holding.code in event.listed:
                    self._void.append(event)
                    self._passed = say("reversed", notice=event.number)
            else:
                if change := self._change(holding, step):
                    self._applied.append((step, change))
                    parts = change.after
                is_ours = change or event.method == "none" or holding.code in event.listed
                if is_ours and not event.share_after <= share:
                    share |= event.share_after
            for part in reversed(parts):
                waiting.append((part, share, step.order))
        return done

    def _change(self, holding: Holding, step: Step) -> Change | None:
        event, code = step.event, holding.code
        # An exchange may give options and futures a notice each.
        others = step.alongside and [other for other in step.alongside if not self._is_void(other)]
        if step.is_undoing:
            return undo(holding, event) if code in event.made or code in event.listed else None
        if code not in event.listed:
            is_covered = others or any(s.day == step.day and code in s.event.made for s, _ in self._applied)
            if event.method == "none" or (is_covered and event.effective):
                return None
            if not event.effective or not event.listed:
                raise _pending(event)
            raise unclear("not_yet" if code in event.made else "omitted", event.number, code=code)
        if code not in event.changed:
            self._passed = say("left_alone", notice=event.number)
            return None
        if event.record["awaits"]:
            raise _pending(event)

        contract = contract_for(holding, event)
        if contract.record["method"] == "none" and not contract.record["new_code"]:
            self._passed = say("left_alone", notice=event.number)
            return None
        if contract.record["method"] == "package" and not contract.record["basket"]:
            raise _pending(event)
        at_once = self._void and [void for void in self._void if step.day < (void.reversed or "")]
        for other in at_once or (others if code in event.moved else ()):
            raise unclear("order", event.number, other=other.number, code=code)
        if holding.lot_size is None and contract.lot and self._use.past:
            lots = earlier_lots(holding, self._use.past)
            if lots and contract.lot not in lots:
                raise other_lot(holding, event, contract, list(lots))
        ours = self._applied[0][0].event.record["currency"] if self._applied else holding.strike and self._row.currency
        if ours and ours != event.record["currency"]:
            raise unclear("other_currency", event.number, theirs=event.record["currency"], ours=ours)
        change = apply(holding, contract, event)
        if not change:
            self._passed = say("left_alone", notice=event.number)
        return change


def _pending(event: Event) -> Unsettled:
    return Unsettled(
        "pending", say("no_figures" if event.effective else "no_date", notice=event.number), [event.number]
    )
