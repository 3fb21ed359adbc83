// Numbers, expiries and ISINs as people type them, by the rules of text/.
import { compare, padded, parse } from "./exact.js";
import { Fault, lookUp, withoutAccents } from "./positions_table.js";

const LABEL = "[Ee][Uu][Rr][Oo]|[Pp]ence|[A-Za-z]{3}|[€£$p]";
const AMOUNT = new RegExp(`^([-+]?) ?(${LABEL})? ?([-+]?)([0-9.,' ]*[0-9])(?:[.,]--?)? ?(${LABEL})?$`);
const SPELLINGS = [".,", ",."].map(([mark, group]) => new RegExp(`^(\\d*|[1-9]\\d{0,2}([${group}' ])\\d{3}(?:\\2\\d{3})*)(?:[${mark}](\\d+))?$`));

export function currencyLabel(text) {
  if (text === "GBp" || text === "p") return "GBX";
  return lookUp({ "€": "EUR", EURO: "EUR", "£": "GBP", PENCE: "GBX" }, text.toUpperCase()) ?? text.toUpperCase();
}

// What a text is with a decimal point, and with a decimal comma.
function readings(text) {
  const match = text.length <= 60 && text.replaceAll("−", "-").replaceAll("’", "'").replace(/\s+/g, " ").match(AMOUNT);
  if (!match || (match[1] && match[3]) || (match[2] && match[5])) return {};
  const [point, comma] = SPELLINGS.map((spelling) => {
    const parts = match[4].trim().match(spelling);
    const size = parts && padded(`${BigInt(parts[1].replace(/\D/g, ""))}.${parts[3] ?? ""}`);
    return size && size !== "0" && (match[1] || match[3]) === "-" ? `-${size}` : size;
  });
  return { point, comma, label: currencyLabel(match[2] ?? match[5] ?? "") };
}

// Whether 1.250 has decimals is decided by all of a table's numbers. A count often runs into the thousands.
export function numberReader(texts) {
  const sure = texts.map(readings).filter(({ point, comma }) => !point !== !comma);
  const marks = [...new Set(sure.map(({ point }) => (point ? "." : ",")))].join("");
  return (text, isCount) => {
    const { point, comma, label } = readings(text);
    if ((!point && !comma) || (isCount && label)) throw new Fault("number", { text });
    if (!point || !comma || point === comma) return { amount: point ?? comma, label };
    const amount = { ",": comma, ".": point }[marks];
    const [small, large] = [point, comma].sort((a, b) => compare(parse(a.replace("-", "")), parse(b.replace("-", ""))));
    if (!amount || (isCount && amount === small && large.endsWith("000"))) throw new Fault("ambiguous", { text });
    return { amount, label };
  };
}

// 2026-06 for a month and 2026-06-19 for a day; null if it is neither, or can be read in two ways.
export function expiryOf(typed, months) {
  const text = withoutAccents(typed.slice(0, 60).toLowerCase()).split(/\s+/).filter((word) => word && word !== "de").join(" ");
  const month = text.match(/^(?<y>\d{4})(?:[-/. ]|(?=\d\d$))(?<m>\d\d?)$/) ?? text.match(/^(?<m>\d\d?)[-/.](?<y>\d{4})$/)
    ?? text.match(/^(?<m>[a-z]+)[-./' ]*(?<y>\d{4}|\d\d)$/);
  const bare = text.replace(/[t ]0?0:00(:00(\.0+)?)?(z|\+00:00)?$| 12:00(:00)? am$/, "");
  const found = month ?? [
    /^(?<y>\d{4})(?<mark>[-/.])(?<m>\d\d?)\k<mark>(?<d>\d\d?)$/,
    /^(?<y>\d{4})(?<m>\d\d)(?<d>\d\d)$/,
    /^(?<d>\d\d?)(?<either>[-/.])(?<m>\d\d?)\k<either>(?<y>\d{4})$/,
    /^(?<d>\d\d?)(?:st|nd|rd|th|er)?[-./ ]*(?<m>[a-z]+)[-.,/ ]*(?<y>\d{4}|\d\d)$/,
    /^(?<m>[a-z]+)\.? (?<d>\d\d?)(?:st|nd|rd|th)?,? (?<y>\d{4})$/,
  ].map((form) => bare.match(form)).find(Boolean);
  if (!found) return null;
  const { y, either } = found.groups;
  const year = y.length === 4 ? Number(y) : 1970 + ((Number(y) + 30) % 100);
  let [m, d] = [Number(found.groups.m) || lookUp(months, found.groups.m), Number(found.groups.d ?? 1)];
  if (either === "/" && m !== d && Math.max(m, d) <= 12) return null;
  if (either === "/" && m > 12) [m, d] = [d, m];
  const day = new Date(Date.UTC(year, m - 1, d));
  const exists = year >= 1970 && year < 2100 && day.getUTCMonth() === m - 1 && day.getUTCDate() === d;
  return exists ? day.toISOString().slice(0, month ? 7 : 10) : null;
}

export function isinOf(text) {
  const isin = text.toUpperCase().replace(/[- ]/g, "");
  if (!/^[A-Z]{2}[A-Z0-9]{9}\d$/.test(isin)) return null;
  const digits = [...[...isin].map((sign) => parseInt(sign, 36)).join("")].reverse();
  const total = digits.reduce((all, digit, at) => all + (at % 2 ? [0, 2, 4, 6, 8, 1, 3, 5, 7, 9][digit] : Number(digit)), 0);
  return total % 10 ? null : isin;
}
