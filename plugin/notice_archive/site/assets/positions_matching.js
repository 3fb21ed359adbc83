// Which of a notice's contracts a holding is: positions/matching.py.
import { compare, multiply, padded, parse, whole } from "./exact.js";
import { expires, unique } from "./positions_archive.js";

// A row that cannot be carried past an event. A reason is a key under positions.reason, with its values.
export class Unsettled extends Error {
  constructor(outcome, key, event, values = {}) {
    super(key);
    Object.assign(this, { outcome, event, reason: reason(key, event, values) });
  }
}

export const reason = (key, event, values = {}) => ({ key, values: { notice: event?.number, ...values } });
export const unclear = (...about) => new Unsettled("unclear", ...about);
export const label = (code, version) => (version === null ? code : `${code} v${version}`);
export const same = (a, b) => (a && padded(a)) === (b && padded(b));
const ascending = (amounts) => amounts.toSorted((a, b) => compare(parse(a), parse(b)));

export function contractFor({ code, version, strike, lot_size: lot }, event) {
  const listed = event.listed(code);
  let fitting = listed.filter(({ isOption }) => isOption === (strike !== null));
  if (!fitting.length) throw unclear(listed[0].isOption ? "is_option" : "is_future", event, { code });
  const hasStrike = ({ strikes }) => strike !== null && strikes.includes(padded(strike));
  const lepos = fitting.filter((each) => each.lepo && hasStrike(each));
  fitting = [...lepos, ...fitting.filter((each) => !each.lepo && (!lepos.length || hasStrike(each)))];
  if (version !== null) {
    const exact = fitting.filter((each) => each.version === version);
    fitting = exact.length ? exact : fitting.filter((each) => each.version === null && (!version || lot !== null));
  }
  if (!fitting.length) throw unclear("omitted", event, { code: label(code, version) });
  const alike = fitting.filter((each) => !lot || !each.lot_size || same(each.lot_size, lot));
  if (!alike.length) throw otherLot(event, fitting[0], [lot]);
  if (alike.length > 1) {
    throw unclear("which_version", event, { code, choices: alike.map((each) => `${each.version ?? 0}${each.lepo ? " LEPO" : ""}`).join(", ") });
  }
  return alike[0];
}

export function otherLot(event, contract, lots) {
  return unclear("other_lot", event, { code: contract.code, theirs: contract.lot_size, ours: ascending(lots).map((lot) => padded(lot)).join(" / ") });
}

// The listed series that the holding may have come from.
export function sources(contract, holding) {
  return contract.series.filter((row) => same(row.adjusted_strike, holding.strike) && [null, holding.put_call].includes(row.put_call)
    && (!row.expiry || expires(row.expiry) === expires(holding.expiry)));
}

// Only a row that names this very series gives its price.
export function priceOf(contract, holding, key) {
  const rows = contract.series.filter((row) => row[key] && row.expiry && row.put_call === holding.put_call
    && same(row.strike, holding.strike) && expires(row.expiry) === expires(holding.expiry));
  const prices = unique(rows.map((row) => padded(row[key])));
  return prices.length === 1 ? prices[0] : null;
}

// The lots that the last event before the day of the positions gave to a series like this one.
export function earlierLots(holding, past) {
  const { code, version } = holding;
  const isOClass = past.some((event) => event.made(code).some((each) => each.o_class === code));
  const contracts = (past.findLast(({ method }) => method !== "none")?.made(code) ?? [])
    .filter((each) => isOClass || (version === null && sources(each, holding).some(({ expiry }) => expiry)));
  const parts = contracts.flatMap(({ positions }) => positions)
    .filter((held) => held.code === code && (version === null || [null, version].includes(held.version)));
  return unique(parts.map((held) => padded(held.lot_size)));
}

export function mayBeLepo(strike, contract, event) {
  if (compare(parse(strike), whole(1n)) > 0 || contract.strikes.includes(padded(strike))) return false;
  const usual = event.cum_price ?? ascending(contract.strikes)[0];
  return !usual || compare(parse(usual), multiply(whole(20n), parse(strike))) >= 0;
}
