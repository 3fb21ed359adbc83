// One holding through one event, or back again: positions/applying.py.
import { equalisation, priceAt } from "./adjust.js";
import { equal, isZero, multiply, padded, parse, places, round, whole } from "./exact.js";
import { mayBeLepo, priceOf, reason, same, sources, unclear } from "./positions_matching.js";

const inCash = (event, amount = whole(0n)) => round(amount, event.rounding.equalisation_step);

function pays({ method, isOption, lot_size: before, adjusted_lot_size: after }, event) {
  return event.equalisation && isOption && method === "ratio" && event.ratio && after
    && !equal(multiply(parse(after), parse(event.ratio)), parse(before));
}

// Null if nothing changes. The event has its figures.
export function apply(holding, contract, event) {
  const { method } = contract;
  const noPrice = { cash: null, remark: reason("no_price", event) };
  const moves = method === "ratio" && !contract.lepo;
  let strike = holding.strike && !moves ? padded(holding.strike, places(contract.rounding.price_step)) : holding.strike;
  if (method === "none") {
    return { after: [{ ...holding, strike, code: contract.new_code, lot_size: contract.lot_size ?? holding.lot_size }], cash: inCash(event) };
  }
  if (method === "fair_value") {
    if (!strike) return { after: [], cash: null, remark: reason("future_closed", event) };
    const value = priceOf(contract, holding, "settlement_value");
    if (value === null) return { after: [], ...noPrice };
    return { after: [], cash: inCash(event, [parse(value), parse(contract.lot_size), whole(holding.quantity)].reduce(multiply)) };
  }
  if (holding.basket.length) throw unclear("basket", event, { code: holding.code });
  if (method === "ratio" && same(event.ratio, "1") && event.status === "final" && !contract.new_code) return null;
  if (strike && moves) {
    strike = priceAt(contract, event.ratio, strike);
    if (isZero(strike) || mayBeLepo(holding.strike, contract, event)) throw unclear("low_strike", event, { strike: padded(holding.strike, 2) });
  }
  const version = contract.adjusted_version ?? (method !== "ratio" || !strike ? holding.version : null);
  const after = contract.positions.map(({ code, contracts, lot_size: lot }) => (
    { ...holding, code, version, strike, quantity: BigInt(contracts) * holding.quantity, lot_size: lot, basket: contract.basket }));
  if (!pays(contract, event)) return { after, cash: inCash(event) };
  const price = priceOf(contract, holding, "settlement_price");
  if (price === null) return { after, ...noPrice };
  return { after, cash: equalisation(event, contract, event.ratio, contract.adjusted_lot_size, price, -holding.quantity) };
}

// A ratio cannot be worked backwards through its rounding, so only a listed series finds its way back.
export function undo(holding, event) {
  const made = event.made(holding.code).filter(({ isOption }) => isOption === (holding.strike !== null));
  if (made.length && made.every((each) => each.method === "none" && !each.new_code)) return null;
  const ways = made.filter((each) => holding.version === null || [null, holding.version].includes(each.adjusted_version))
    .flatMap((each) => [...new Set(each.isOption ? sources(each, holding).map((row) => row.strike) : [null])].map((strike) => [each, strike]));
  const [contract, strike] = ways.length === 1 ? ways[0] : [];
  const [part, ...others] = contract?.positions ?? [];
  if (part?.contracts !== 1 || others.length || (holding.lot_size && !same(holding.lot_size, part.lot_size))) {
    throw unclear("no_way_back", event, { day: event.reversed });
  }
  return {
    after: [{ ...holding, code: contract.code, version: contract.version, strike, lot_size: contract.lot_size }],
    cash: pays(contract, event) ? null : inCash(event),
    remark: reason("undone", event),
  };
}
