// Answers and faults as parts of the page.
import { sum } from "./exact.js";
import { unique } from "./positions_archive.js";
import { oldStrike, reasonOf } from "./positions_csv.js";
import { label } from "./positions_matching.js";
import { columnLetters } from "./positions_table.js";
import { element } from "./site.js";

const SHOWN = 500;
// What needs attention comes first.
const BADGES = { unclear: "na-cancelled", pending: "na-pending", closed_out: "na-final", adjusted: "na-final", unaffected: "" };
const OUTCOMES = Object.keys(BADGES);

const signed = (amount, site) => site.number(String(amount)).replace("-", "−");
const money = (currency, amount, site) => `${currency}\u00a0${signed(amount, site)}`;

export function faultList(faults, site) {
  const sentence = ({ key, values, line, column }) => {
    const what = site.say(`positions.fault.${key}`, { ...values, text: values.text?.slice(0, 60) });
    if (!line) return what;
    const name = column && `${columnLetters(column.position)} (${column.title})`;
    return site.say(column ? "positions.fault.at" : "positions.fault.on", { line, column: name, what });
  };
  return element("div", { class: "na-note na-stop" }, element("p", {}, site.say("positions.fault.title")),
    element("ul", {}, faults.map((fault) => element("li", {}, sentence(fault)))));
}

// The counts, and the cash in each currency. What may be booked is never added to what may not.
export function totals(answers, site) {
  const figure = (key, text) => element("div", {}, element("dt", {}, site.say(`positions.${key}`)), element("dd", {}, text));
  const count = (key, some) => some.length > 0 && figure(key, String(some.length));
  const moving = answers.filter(({ currency }) => currency);
  const cash = [["cash_bookable", true], ["cash_other", false]].flatMap(([key, isBookable]) => {
    const known = moving.filter((each) => each.bookable === isBookable && each.cash !== null);
    const total = (currency) => known.filter((each) => each.currency === currency).map((each) => each.cash).reduce(sum);
    return unique(known.map(({ currency }) => currency)).sort().map((currency) => figure(key, money(currency, total(currency), site)));
  });
  return element("div", { class: "na-card" },
    element("dl", { class: "na-figures" },
      OUTCOMES.map((outcome) => count(`outcome.${outcome}`, answers.filter((each) => each.outcome === outcome))),
      cash, count("cash_unknown", moving.filter((each) => each.cash === null))),
    cash.length > 0 && element("p", { class: "na-muted" }, site.say("positions.cash_sign")),
    answers.some(({ outcome }) => outcome === "unaffected") && element("p", { class: "na-muted" }, site.say("positions.meaning")));
}

export function answerTable(answers, site) {
  const rank = ({ outcome, bookable, cash }) => OUTCOMES.indexOf(outcome) * 4 + bookable * 2 + (cash !== null);
  const shown = answers.toSorted((a, b) => rank(a) - rank(b)).slice(0, SHOWN);
  const heading = (key) => element("th", { scope: "col", class: key === "cash" ? "n" : "" }, site.say(`positions.${key}`));
  return [
    answers.length > SHOWN && element("p", { class: "na-note" }, site.say("positions.shown", { count: SHOWN, total: answers.length })),
    element("table", { class: "na-list", "aria-label": site.say("positions.result") },
      element("thead", {}, element("tr", {}, ["line", "outcome", "before", "after", "cash", "notices"].map(heading))),
      element("tbody", {}, shown.map((answer) => answerRow(answer, site)))),
  ].filter(Boolean);
}

function answerRow(answer, site) {
  const { row, outcome, caveats, currency, cash } = answer;
  const why = caveats.map((caveat) => site.say(`positions.caveat.${caveat}`)).join(", ");
  const badge = element("span", { class: `na-badge ${why ? "na-indicative" : BADGES[outcome]}` }, site.say(`positions.outcome.${outcome}`));
  return element("tr", { "data-outcome": outcome },
    element("td", { "data-label": site.say("positions.line") }, String(row.line)),
    element("td", {}, badge),
    element("td", { class: "na-name" }, described({ ...row.holding, strike: oldStrike(row.holding) }, site), row.account && element("small", {}, row.account)),
    element("td", { class: "na-after" }, answer.after.map((part) => newPosition(part, site)),
      answer.reasons.length > 0 && element("small", {}, reasonOf(answer, site)),
      why && element("small", { class: "na-warning" }, site.say("positions.not_bookable", { why }))),
    element("td", { class: "n", "data-label": site.say("positions.cash") }, currency && (cash === null ? site.say("positions.unknown") : money(currency, cash, site))),
    element("td", { class: "na-notices" }, answer.events.map(({ slug, number }) => element("a", { href: site.link(`${site.language}/notices/${slug}/`) }, number))));
}

function described({ quantity, code, version, expiry, put_call: side, strike }, site) {
  const count = quantity !== null && `${signed(quantity, site)} ×`;
  return [count, label(code, version), expiry && site.expiry(expiry), side && site.say(`put_call.${side}`), strike && site.number(strike)].filter(Boolean).join(" ");
}

function newPosition(holding, site) {
  const part = ({ asset, quantity, name }) => {
    if (asset === "cash") return money(name, quantity, site);
    return asset === "rights" ? site.say("positions.rights", { n: site.number(quantity), name }) : `${site.number(quantity)} × ${name}`;
  };
  const lot = holding.lot_size && `, ${site.say("positions.lot", { lot: site.number(holding.lot_size) })}`;
  return element("span", { class: "na-part" }, described(holding, site), lot,
    holding.basket.length > 0 && element("small", {}, site.say("positions.delivers", { basket: holding.basket.map(part).join(" + ") })));
}
