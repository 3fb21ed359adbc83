// Rows and the archive -> what became of each row: positions/answers.py.
import { expires, openArchive, remembered, unique } from "./positions_archive.js";
import { isAhead, usesOf } from "./positions_identity.js";
import { answerOf, journey, timeline } from "./positions_journey.js";
import { reason } from "./positions_matching.js";
import { isCode } from "./positions_rows.js";

export async function answersFor(rows, asOf, until, site, markets) {
  const archive = await openArchive(site, unique(rows.map(({ holding }) => holding.code)).filter(isCode));
  const usesFor = remembered((code, market, isin, horizon) => usesOf(code, market, isin, asOf, horizon, archive));
  const stepsOf = remembered((...about) => timeline(archive, asOf, ...about));
  const unclear = (row, key, event, values) => answerOf(row, "unclear", [reason(key, event, { code: row.holding.code, ...values })], [event]);

  async function answer(row) {
    const { code, expiry } = row.holding;
    if (!expiry) return withoutExpiry(row, code);
    const [horizon] = [expires(expiry), until].sort();
    const uses = horizon > asOf ? await usesFor(code, row.market, row.isin, horizon) : [];
    const found = await Promise.all(uses.map((use) => journey(row, use, horizon, stepsOf)));
    const touched = found.filter(({ outcome }) => outcome !== "unaffected");
    if (touched.length && uses.length > 1) {
      const places = unique(uses.map(({ market }) => market).filter(Boolean)).sort();
      const [key, choices] = places.length > 1 ? ["which_market", places] : ["which_share", uses.map(({ isin }) => isin ?? "?")];
      return answerOf(row, "unclear", [reason(key, null, { code, choices: choices.join(", ") })], unique(touched.flatMap(({ events }) => events)));
    }
    return touched[0] ?? found.find(({ reasons }) => reasons.length) ?? untouched(row, code, horizon, uses.some(({ first }) => first));
  }

  // Says why a notice that names the code does not count, unless the row may be at fault.
  async function untouched(row, code, horizon, isKnown) {
    const named = await archive.naming(code);
    const later = named.filter((each) => each.listed(code).length && isAhead(each, asOf, until));
    const event = later.find((each) => isAhead(each, asOf, horizon));
    if (isKnown || !later.length) return answerOf(row, "unaffected");
    if (!event) return answerOf(row, "unaffected", [reason("expired", later[0])]);
    if (row.market && !Object.hasOwn(markets, row.market) && named.every(({ market }) => market !== row.market)) {
      return unclear(row, "unknown_market", event, { market: row.market, choices: event.market });
    }
    if (!row.isinIsSure && [null, event.market].includes(row.market)) return unclear(row, "own_isin", event);
    return answerOf(row, "unaffected", [reason("other_contract", event, { code })]);
  }

  // An option's code is often its share's ticker too. A future's is not.
  async function withoutExpiry(row, code) {
    const named = isCode(code) ? await archive.naming(code) : [];
    const event = named.find((each) => each.listed(code).some(({ isOption }) => !isOption) && isAhead(each, asOf, until));
    return event ? unclear(row, "needs_expiry", event) : answerOf(row, "unaffected", [reason("no_derivative")]);
  }

  const answers = [];
  for (const row of rows) {
    if (answers.push(await answer(row)) % 2000 === 0) await new Promise((resolve) => setTimeout(resolve)); // lets the page respond
  }
  return answers;
}
