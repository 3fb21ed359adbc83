// What became of a row that names a series: positions/series_answers.py. All reasoning about shares, order and
// omissions is in the states and moves, which the build has worked out.
import { agreed } from "./agreeing.js";
import { lastDay, longestOpenFrom } from "./days.js";
import { once, openRegister } from "./files.js";
import { Following } from "./following.js";
import { listedSeries } from "./listed_series.js";
import { isOpenOn, likeliest, mayHold } from "./matching.js";
import { answerOf, reason, unique } from "./reasons.js";

const ROWS_BETWEEN_PAUSES = 2000;

// `markets` has the names by which a file may call a market that the package knows.
export async function answersFor(rows, asOf, until, site, markets) {
  const register = await openRegister(site);
  const listed = once(async (listing, event) => {
    const isClosedOut = !["ratio", "package", "none"].includes(listing.method);
    return listedSeries(await register.rowsOf(event, listing), isClosedOut ? "settlement_value" : "settlement_price");
  });
  register.listed = (move) => listed(move.listing, move.event);
  await Promise.all(unique(rows.map((row) => row.holding.code)).map(register.statesOf));

  const answers = [];
  for (const row of rows) {
    answers.push(await answer(row, { asOf, until }, register, markets));
    if (answers.length % ROWS_BETWEEN_PAUSES === 0) await new Promise((resolve) => setTimeout(resolve));
  }
  return answers;
}

// What the archive knows that bears on a row which is no series.
export async function factsFor(asOf, until, site) {
  const register = await openRegister(site);
  const isAhead = (event) => event.day <= until && (asOf < event.day || !event.isDated);
  return {
    knowsCode: register.knowsCode,
    shareEvents: async (isin) => (await register.shareOf(isin)).events.filter(isAhead),
  };
}

async function answer(row, period, register, markets) {
  const follow = (state) => new Following(row, period, register).answer(state);
  const all = await register.statesOf(row.holding.code);
  const last = lastDay(period, row.holding.expiry);
  const states = openByMarket(all, row, period.asOf, last).flatMap((some) => likeliest(some, row.holding));
  if (states.length) {
    const answers = await Promise.all(states.map(follow));
    return states.length > 1 ? agreed(states, answers) : answers[0];
  }

  const own = all.filter((state) => mayHold(state, row.market, row.isin));
  const maker = own.map((state) => state.origin?.event).find((event) => event?.day > period.asOf && event.day <= last);
  if (maker) return answerOf(row, "unclear", [reason("not_yet", maker, { code: row.holding.code })], [maker]);

  const open = all.filter((state) => isOpenOn(state, period.asOf));
  const inUseOn = new Set(open.map((state) => state.market));
  const ended = own.findLast((state) => !inUseOn.has(state.market) && hasEndedLately(state, period.asOf, last));
  if (ended) {
    const { event } = ended.moves.at(-1);
    return answerOf(row, "unclear", [reason("no_longer", event, { code: ended.code, day: ended.end })], [event]);
  }

  for (const state of (await register.shareOf(row.isin)).unlisted) {
    const unlisted = mayHold(state, row.market, row.isin) && await follow(state);
    if (unlisted && unlisted.events.length) return unlisted;
  }
  const known = {
    market: !row.market || Object.hasOwn(markets, row.market) || all.some((state) => state.market === row.market),
    share: row.isinIsSure || register.knowsShare(row.isin),
  };
  return elsewhere(row, open, known, follow);
}

// A state of which the archive first tells after the row's last day is no rival to others.
function openByMarket(all, row, asOf, last) {
  const open = all.filter((state) => isOpenOn(state, asOf) && mayHold(state, row.market, row.isin));
  const known = open.filter((state) => (state.knownFrom ?? "") <= last);
  const states = known.length ? known : open;
  return unique(states.map((state) => state.market)).map((market) => states.filter((state) => state.market === market));
}

// Before the day of the positions, while the row was open, and so lately that one of its series could still run.
function hasEndedLately({ end }, asOf, last) {
  return Boolean(end) && end <= asOf && end <= last && asOf <= longestOpenFrom(end);
}

// The row's market or ISIN rules out each state of its code. That counts only if the archive knows it.
async function elsewhere(row, open, known, follow) {
  const { code } = row.holding;
  const reasons = [];
  for (const state of open) {
    const [event] = (await follow(state)).events;
    if (!event) continue;
    if (!known.market) {
      const values = { code, market: row.market, choices: state.market };
      return answerOf(row, "unclear", [reason("unknown_market", event, values)], [event]);
    }
    if (mayHold(state, row.market, null) && !known.share) {
      return answerOf(row, "unclear", [reason("own_isin", event, { code })], [event]);
    }
    reasons.push(reason("other_contract", event, { code }));
  }
  return answerOf(row, "unaffected", reasons.slice(0, 1));
}
