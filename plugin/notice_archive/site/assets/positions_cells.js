// The values in the rows of a table of positions, as positions/cells.py and series_names.py read them.
import { isZero, padded } from "./exact.js";
import { Fault, lookUp } from "./positions_table.js";
import { currencyLabel, expiryOf, isinOf, numberReader } from "./positions_values.js";

export const textOf = (line, column) => (column && line.cells[column.position]) || "";

function refuse(key, text) {
  throw new Fault(key, { text });
}

export function cellsOf({ columns: all, lines }, words) {
  const named = (name) => all.filter((column) => column.name === name);
  const putCall = (text) => lookUp(words.putCall, text.toLowerCase());
  const sign = (text) => lookUp(words.signs, text.toLowerCase());
  const fits = { put_call: putCall, side: sign, quantity: (text) => /\d/.test(text) };
  const distinct = (column) => [...new Set(lines.map((line) => textOf(line, column)))].filter(Boolean);
  const isFit = (texts, key) => texts.some(fits[key]) && !(key === "side" && texts.some(putCall));
  const areSides = (texts) => texts.every(sign) && texts.join("").length > 1;
  // Under whatever heading they stand, long and short decide a figure's sign.
  const sourcesOf = (key) => words.sources[key]
    .map((name) => named(name).filter((column) => !words.vague.includes(name) || isFit(distinct(column), key)))
    .find((found) => found.length) ?? all.filter((column) => key === "side" && !column.name && areSides(distinct(column)));
  const columns = Object.fromEntries(Object.keys(words.sources).map((key) => [key, sourcesOf(key)]));
  if (![columns.quantity, columns.long, columns.short].flat().length) throw new Fault("header");
  const numeric = ["strike", "quantity", "long", "short", "lot_size"].flatMap((key) => columns[key]);
  const number = numberReader(numeric.flatMap(distinct));

  function quantity(text) {
    const { amount } = number(text.replace(/^\((.*)\)$|^(.*)-$/, "-$1$2"), true);
    return amount.includes(".") ? refuse("quantity", text) : BigInt(amount);
  }
  const readers = {
    expiry: (text) => expiryOf(text, words.months) ?? refuse("expiry", text),
    put_call: putCall,
    strike(text) {
      const strike = number(text, false);
      if (strike.amount.startsWith("-")) refuse("number", text);
      return isZero(strike.amount) ? null : strike; // exports give a future a strike of zero
    },
    lot_size(text) {
      const { amount } = number(text, true);
      return amount.startsWith("-") || isZero(amount) ? refuse("number", text) : amount;
    },
    side: (text) => BigInt(sign(text) ?? refuse("side", text)),
    version: (text) => Number((text.match(/^v?(\d\d?)([.,]0+)?$/i) ?? refuse("version", text))[1]),
    market(text) {
      const key = text.toLowerCase().replace(/[\s_-]+/g, "-");
      return lookUp(words.markets, key) ?? key;
    },
    isin: (text) => isinOf(text) ?? refuse("isin", text),
    currency: currencyLabel,
    account: String,
    quantity,
    long: quantity,
    short: quantity,
  };

  // Several columns for one value must agree, but a day says more than its month.
  function value(line, key) {
    let found = null;
    for (const column of columns[key].filter((each) => textOf(line, each))) {
      const [text, year] = [textOf(line, column), key === "expiry" && textOf(line, columns.year[0])];
      let own;
      try {
        own = readers[key](year && /^(\d\d?|\p{L}+\.?)$/u.test(text) ? `${text}/${year}` : text);
      } catch (fault) {
        throw Object.assign(fault, { line: line.number, column });
      }
      const isSame = key === "strike" ? JSON.stringify(own) === JSON.stringify(found) : own === found;
      if (found === null || (key === "expiry" && own.startsWith(found))) found = own;
      else if (!isSame && key !== "account" && !(key === "expiry" && found.startsWith(own))) throw contradiction(line, column);
    }
    return found;
  }
  return { columns, value, naming: words.naming.flatMap(named), ...seriesNames(words) };
}

export const contradiction = (line, column) => new Fault("differs", { text: textOf(line, column) }, line.number, column);

function seriesNames(words) {
  const plain = (text) => text.slice(0, 200).toUpperCase().trim().replace(/\s+/g, " ");
  const forms = words.forms.map((form) => new RegExp(`^(?:${form})$`));
  const alike = new RegExp(words.likeASeries);
  function seriesName(text) {
    for (const form of forms) {
      const parts = plain(text).match(form)?.groups;
      const expiry = parts && expiryOf(parts.expiry ?? `20${parts.day}`, words.months);
      if (!expiry) continue;
      if (!parts.side) return { code: parts.code, expiry, put_call: null, strike: null };
      const digits = parts.strike?.replace(",", ".") ?? parts.thousandths.replace(/\d{3}$/, ".$&");
      const strike = padded(digits.replace(/^0+(?=\d)/, ""));
      if (!isZero(strike)) return { code: parts.code, expiry, put_call: parts.side[0] === "C" ? "call" : "put", strike };
    }
    return null;
  }
  return { seriesName, isLikeASeries: (text) => alike.test(plain(text)) };
}
