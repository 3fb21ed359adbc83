// Text -> rows of positions, as positions/rows.py reads them. Amounts are decimal strings, and quantities BigInts.
import { cellsOf, contradiction, textOf } from "./positions_cells.js";
import { Fault, readTable } from "./positions_table.js";
import { currencyLabel } from "./positions_values.js";

const MOST_FAULTS = 20;
export const NO_HOLDING = { code: "", version: null, expiry: null, put_call: null, strike: null, quantity: null, lot_size: null, basket: [] };
export const isCode = (text) => /^[A-Za-z0-9]{1,12}$/.test(text);

// The rows count only if there are no faults.
export function readRows(text, words) {
  const [rows, faults] = [[], []];
  const attempt = (read) => {
    try {
      read();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      faults.push(error);
    }
  };
  attempt(() => {
    const table = readTable(text, words);
    const cells = cellsOf(table, words);
    for (const line of table.lines) {
      if (faults.length < MOST_FAULTS) attempt(() => rows.push(...rowsOf(line, cells)));
    }
  });
  return { rows, faults };
}

function rowsOf(line, cells) {
  const value = (key) => cells.value(line, key);
  const strike = value("strike");
  const stated = { expiry: value("expiry"), put_call: value("put_call"), strike: strike?.amount ?? null };
  const [series, isNamed] = seriesOf(line, cells, stated);
  const row = { line: line.number, market: value("market"), account: value("account"), isin: null, isinIsSure: true, currency: null };
  const holding = { ...NO_HOLDING, ...series };
  let quantities = [null];
  try {
    quantities = quantitiesOf(line, cells);
  } catch (fault) {
    if (series.expiry) throw fault; // cash has no quantity, and a fund may have half a unit
  }
  if (series.expiry) {
    Object.assign(holding, { version: value("version"), lot_size: value("lot_size") });
    row.isin = value("isin");
    row.isinIsSure = !(row.isin && isNamed) || cells.columns.isin[0].name !== "isin";
    row.currency = (strike && (strike.label || currencyLabel(cells.columns.strike[0].currency))) || value("currency");
  }
  return quantities.map((quantity) => ({ ...row, holding: { ...holding, quantity } }));
}

const byLength = (...expiries) => expiries.map((each) => each ?? "").sort((a, b) => a.length - b.length);

function differ(name, other) {
  const [month, day] = byLength(name.expiry, other.expiry);
  return !day.startsWith(month) || ["put_call", "strike"].some((key) => other[key] !== null && other[key] !== name[key]);
}

function seriesOf(line, cells, stated) {
  const filled = cells.naming.filter((column) => textOf(line, column));
  const first = filled[0] ?? cells.naming[0];
  const title = textOf(line, first);
  const names = filled.map((column) => [column, cells.seriesName(textOf(line, column))]).filter(([, name]) => name);
  for (const [column, name] of names) {
    if (differ(name, stated) || differ(name, names[0][1])) throw contradiction(line, column);
  }
  const isDerivative = Boolean(stated.expiry || stated.strike || stated.put_call);
  if (names.length) {
    // A description may start with the share's ticker, so the row's own code goes before it.
    const [[, name]] = names;
    const isOwn = isCode(title) && (isDerivative || first.name === "code");
    return [{ ...name, code: isOwn ? title.toUpperCase() : name.code, expiry: byLength(name.expiry, stated.expiry)[1] }, true];
  }
  const unread = isDerivative ? !isCode(title) && first : filled.find((column) => cells.isLikeASeries(textOf(line, column)));
  if (unread) throw new Fault(title ? "code" : "missing", { text: textOf(line, unread), name: "code" }, line.number, unread);
  if (isDerivative) {
    checkWhole(line, cells, stated);
    const isOther = (text) => isCode(text) && text.toUpperCase() !== title.toUpperCase();
    const rival = filled.find((column) => column.name === first.name && isOther(textOf(line, column)));
    if (rival) throw contradiction(line, rival);
  }
  return [{ ...stated, code: isCode(title) ? title.toUpperCase() : title }, false];
}

const missing = (line, cells, name) => new Fault("missing", { name }, line.number, cells.columns[name][0]);

function checkWhole(line, cells, stated) {
  if (stated.strike && !stated.put_call) {
    const [column] = cells.columns.put_call;
    const text = textOf(line, column);
    throw text ? new Fault("put_call", { text }, line.number, column) : missing(line, cells, "put_call");
  }
  if (stated.put_call && !stated.strike) throw missing(line, cells, "strike");
  if (!stated.expiry) throw missing(line, cells, "expiry");
}

// A long and a short position on one line stay two positions.
function quantitiesOf(line, cells) {
  const size = (count) => (count < 0n ? -count : count);
  const [net, long, short] = ["quantity", "long", "short"].map((key) => cells.value(line, key));
  if (long !== null || short !== null) {
    const both = [long ?? 0n, -size(short ?? 0n)];
    if (both[0] < 0n) throw contradiction(line, cells.columns.long[0]);
    if (net !== null && net !== both[0] + both[1]) throw contradiction(line, cells.columns.quantity[0]);
    return both.some(Boolean) ? both.filter(Boolean) : [0n];
  }
  if (net === null) throw missing(line, cells, "quantity");
  const sign = cells.value(line, "side");
  if (sign === 1n && net < 0n) throw contradiction(line, cells.columns.side[0]);
  return [sign ? sign * size(net) : net];
}
