// What the calculator shows. Every figure is labelled as a what-if where it stands.
import { lotAt, positions, priceAt, seriesAt } from "./adjust.js";
import { equal, isZero, multiply, parse, round, whole } from "./exact.js";
import { element } from "./site.js";

const MOST_ROWS = 200;
const RESULTS = ["adjusted_strike", "adjusted_settlement_price", "equalisation"];
const COLUMNS = ["expiry", "put_call", "strike", "adjusted_strike", "settlement_price", ...RESULTS.slice(1)];

const pair = (term, ...values) => element("div", {}, element("dt", {}, term), values.map((v) => element("dd", {}, v)));

export function figures(result, ratio, site) {
  const lots = new Map();
  for (const contract of result.contracts) {
    const change = `${site.number(contract.lot_size)} → ${site.number(lotAt(contract, ratio))} `;
    lots.set(change, [...(lots.get(change) ?? []), contract.code]);
  }
  return element("dl", { class: "na-figures" },
    pair(site.say("calculator.ratio"), site.number(ratio)),
    pair(site.say("calculator.lot_size"), ...[...lots].map(([text, codes]) => [text, element("small", {}, codes.join(", "))])));
}

export function position(result, contract, ratio, { strike, quantity, side }, site) {
  const line = (code, contracts, lot, at) => site.say(at ? "calculator.holding_strike" : "calculator.holding", {
    side: site.say(`calculator.${side}`), count: contracts * quantity, code, lot: site.number(lot), strike: at && site.number(at),
  });
  const newStrike = strike && priceAt(contract, ratio, strike);
  const after = positions(contract, lotAt(contract, ratio)).map((p) => line(p.code, p.contracts, p.lot_size, newStrike));
  const payments = (strike ? rowsAt(contract, strike) : []).slice(0, MOST_ROWS)
    .map((row) => seriesAt(result, contract, ratio, row))
    .filter((row) => row.equalisation && !isZero(row.equalisation))
    .map((row) => {
      const total = round(multiply(parse(row.equalisation.replace("-", "")), whole(quantity)), "0.01");
      const pays = row.equalisation.startsWith("-") === (side === "short");
      const series = ["expiry", "put_call", "strike"].map((key) => cell(key, row[key], site)).join(" ").trim();
      const amount = `${result.currency} ${site.number(total)}`;
      return element("li", {}, site.say(pays ? "calculator.you_pay" : "calculator.you_receive", { series, amount }));
    });
  return element("div", {},
    element("dl", { class: "na-facts" },
      pair(site.say("calculator.before"), line(contract.code, 1n, contract.lot_size, strike)),
      pair(site.say("calculator.after"), ...after)),
    payments.length > 0 && element("ul", {}, payments));
}

export function seriesTable(result, contract, ratio, strike, site) {
  const isLong = contract.series.length > MOST_ROWS;
  const all = isLong && strike ? rowsAt(contract, strike) : contract.series;
  const rows = all.slice(0, MOST_ROWS).map((row) => seriesAt(result, contract, ratio, row));
  if (!rows.length) return null;
  const keys = COLUMNS.filter((key) => rows.some((row) => row[key] !== null));
  const align = (key) => (key === "expiry" || key === "put_call" ? { class: "w" } : {});
  const heading = (key) => site.say(`column.${key}`)
    + (RESULTS.includes(key) ? ` (${site.say("calculator.badge").toLowerCase()})` : "");
  const table = element("table", { class: "na-table" },
    element("thead", {}, element("tr", {}, keys.map((key) => element("th", align(key), heading(key))))),
    element("tbody", {}, rows.map((row) => element("tr", {}, keys.map((key) => element("td", align(key), cell(key, row[key], site)))))));
  return element("div", {},
    element("div", { class: "na-scroll", role: "region", tabindex: 0, "aria-label": site.say("calculator.table", contract) }, table),
    all.length > rows.length
      && element("p", { class: "na-muted" }, site.say("calculator.more_rows", { count: rows.length, total: all.length })));
}

function rowsAt(contract, strike) {
  return contract.series.filter((row) => equal(parse(row.strike), parse(strike)));
}

function cell(key, value, site) {
  if (value === null) return "";
  if (key === "expiry") return site.expiry(value);
  return key === "put_call" ? site.say(`put_call.${value}`) : site.number(value);
}
