// The adjustment, from a result's coefficients and rounding. It knows no event kinds.
// Figures go in and come out as decimal strings.
import { add, divide, equal, multiply, parse, places, round, subtract, whole, write } from "./exact.js";

// Null where the event takes the whole price or more.
export function ratioAt(result, price) {
  const { a, b, c, d } = result.working.coefficients;
  const side = (slope, constant) => add(multiply(parse(slope), parse(price)), parse(constant));
  const [top, bottom] = [side(a, b), side(c, d)];
  if (top.n <= 0n || bottom.n <= 0n) return null;
  const exact = divide(top, bottom);
  const capped = result.working.capped_at_one && exact.n > exact.d ? whole(1n) : exact;
  return round(capped, write(1n, result.rounding.ratio_decimals));
}

export function lotAt(contract, ratio) {
  return round(divide(parse(contract.lot_size), parse(ratio)), contract.rounding.lot_step);
}

export function priceAt(contract, ratio, price) {
  return round(multiply(parse(price), parse(ratio)), contract.rounding.price_step);
}

// Positive: the long pays the short.
export function equalisation(contract, ratio, lot, settlementPrice) {
  const gained = subtract(multiply(parse(lot), parse(ratio)), parse(contract.lot_size));
  return round(multiply(parse(settlementPrice), gained), "0.01");
}

export function positions(contract, lot) {
  const [before, after] = [parse(contract.lot_size), parse(lot)];
  if (!contract.o_class || equal(before, after)) return [{ code: contract.code, contracts: 1n, lot_size: lot }];
  const times = divide(after, before);
  const contracts = times.n / times.d;
  const rest = subtract(after, multiply(whole(contracts), before));
  const unit = write(1n, Math.max(places(lot), places(contract.lot_size)));
  return [
    contracts > 0n && { code: contract.code, contracts, lot_size: contract.lot_size },
    rest.n > 0n && { code: contract.o_class, contracts: 1n, lot_size: round(rest, unit) },
  ].filter(Boolean);
}

export function seriesAt(result, contract, ratio, row) {
  const isOption = row.strike !== null;
  const pays = isOption && result.equalisation && row.settlement_price !== null;
  return {
    ...row,
    adjusted_strike: isOption ? priceAt(contract, ratio, row.strike) : null,
    adjusted_settlement_price: isOption ? null : priceAt(contract, ratio, row.settlement_price),
    equalisation: pays ? equalisation(contract, ratio, lotAt(contract, ratio), row.settlement_price) : null,
  };
}
