// One row through every later event on its contract, in order: positions/journey.py.
import { padded, sum } from "./exact.js";
import { apply, undo } from "./positions_applying.js";
import { inOrder, overlap, unique } from "./positions_archive.js";
import { contractFor, earlierLots, otherLot, reason, unclear, Unsettled } from "./positions_matching.js";

export async function timeline(archive, asOf, code, market, share) {
  const events = unique([...await archive.naming(code), ...await archive.about(share)])
    .filter((event) => overlap(event.about, share) && (!market || !event.market || event.market === market));
  // On one day, undoing comes first, and a mere change of name or code last.
  const step = (day, event, isUndoing) => ({ day, event, isUndoing, order: `${day}${Number(!isUndoing)}${Number(event.method === "none")}${event.slug}` });
  return events.flatMap((event) => {
    if (!event.effective || event.day > asOf) return step(event.day, event, false);
    return event.reversed && event.reversed > asOf ? step(event.reversed, event, true) : [];
  }).sort((a, b) => inOrder(a.order, b.order));
}

export function answerOf(row, outcome, reasons = [], events = []) {
  return { row, outcome, reasons, events, after: [], cash: null, currency: null, caveats: [], bookable: false };
}

const moves = (event, code) => event.listed(code).some(({ method }) => method !== "none");
const pending = (event) => new Unsettled("pending", event.effective ? "no_figures" : "no_date", event);

export async function journey(row, use, horizon, stepsOf) {
  const [applied, voided, after] = [[], [], []];
  let passed = []; // why the last event that named it changed nothing
  const isVoid = (event) => event.reversed && event.reversed <= horizon;
  const events = () => unique(applied.toSorted((a, b) => inOrder(a.order, b.order)).map(({ event }) => event));
  const leftAlone = (event) => {
    passed = [reason("left_alone", event)];
    return null;
  };

  function changeOf(holding, step, steps) {
    const [{ event }, { code }] = [step, holding];
    const [listed, isMade] = [event.listed(code), event.made(code).length > 0];
    const others = steps.map((each) => each.event).filter((each) => each.effective === step.day && each !== event && moves(each, code) && !isVoid(each));
    if (step.isUndoing) return isMade || listed.length ? undo(holding, event) : null;
    if (!listed.length) {
      const isCovered = others.length || applied.some((each) => each.day === step.day && each.event.made(code).length);
      if (event.method === "none" || (isCovered && event.effective)) return null;
      if (!event.effective || !event.contracts.length) throw pending(event);
      throw unclear(isMade ? "not_yet" : "omitted", event, { code });
    }
    if (!moves(event, code) && !listed.some((each) => each.new_code)) return leftAlone(event);
    if (event.awaits.length) throw pending(event);

    const contract = contractFor(holding, event);
    if (contract.method === "none" && !contract.new_code) return leftAlone(event);
    if (contract.method === "package" && !contract.basket.length) throw pending(event);
    const other = voided.find(({ reversed }) => step.day < reversed) ?? (moves(event, code) && others[0]);
    if (other) throw unclear("order", event, { other: other.number, code });
    const lots = !holding.lot_size && contract.lot_size ? earlierLots(holding, use.past) : [];
    if (lots.length && !lots.includes(padded(contract.lot_size))) throw otherLot(event, contract, lots);
    const ours = applied.length ? applied[0].event.currency : holding.strike && row.currency;
    if (ours && ours !== event.currency) throw unclear("other_currency", event, { theirs: event.currency, ours });
    return apply(holding, contract, event) ?? leftAlone(event);
  }

  // Each part that an event makes goes on by itself.
  async function carry(holding, share, last) {
    const steps = await stepsOf(holding.code, use.market, share);
    const step = steps.find(({ order }) => order > last);
    if (!step || step.day > horizon) return after.push(holding);
    const { event } = step;
    const isListed = event.listed(holding.code).length > 0;
    if (!step.isUndoing && isVoid(event)) {
      if (isListed) {
        voided.push(event);
        passed = [reason("reversed", event)];
      }
      return carry(holding, share, step.order);
    }
    const change = changeOf(holding, step, steps);
    if (change) applied.push({ ...step, ...change });
    const known = change || isListed || event.method === "none" ? unique([...share, ...event.shareAfter]) : share;
    for (const part of change?.after ?? [holding]) await carry(part, known, step.order);
  }

  try {
    await carry(row.holding, use.share, "");
  } catch (stop) {
    if (!(stop instanceof Unsettled)) throw stop;
    return answerOf(row, stop.outcome, [stop.reason], unique([...events(), stop.event]));
  }
  if (!applied.length) return answerOf(row, "unaffected", passed);
  const [amounts, caveats] = [applied.map(({ cash }) => cash), unique(events().flatMap((event) => event.caveats))];
  return {
    ...answerOf(row, after.length ? "adjusted" : "closed_out", applied.map(({ remark }) => remark).filter(Boolean), events()),
    after,
    cash: amounts.includes(null) ? null : amounts.reduce(sum),
    currency: events()[0].currency,
    caveats,
    bookable: !caveats.length,
  };
}
