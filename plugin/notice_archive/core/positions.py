"""What one open contract becomes."""

from dataclasses import dataclass
from decimal import Decimal

from .contracts import Contract
from .rounding import EXACT


@dataclass(frozen=True)
class Position:
    code: str
    contracts: int
    lot_size: Decimal


def positions(contract: Contract, adjusted_lot: Decimal) -> tuple[Position, ...]:
    """Standard contracts for as many whole old lots as fit, and an O-class contract for the rest."""
    code, old_lot = contract.new_code or contract.code, contract.lot_size
    if contract.o_class is None or old_lot is None or adjusted_lot == old_lot:
        return (Position(code, 1, adjusted_lot),)
    whole, rest = EXACT.divmod(adjusted_lot, old_lot)
    standard = (Position(code, int(whole), old_lot),) if whole else ()
    return (*standard, Position(contract.o_class, 1, rest)) if rest else standard
