// Pasted text or a CSV file -> a header's columns and the lines below, as text/tables/ reads them.

// Input that cannot be read. `key` names a message under positions.fault.
export class Fault extends Error {
  constructor(key, values = {}, line = null, column = null) {
    super(key);
    Object.assign(this, { key, values, line, column });
  }
}

const SIGN = "[€£$]";
const UNIT = "eur(?:os?)?|usd|gb[px]|chf|sek|dkk|nok|pence|(?:euro)?cents?|cts?";
const CURRENCY = new RegExp(`[([]\\s*(?:(?:in|en|em)\\s)?(p|${UNIT}|${SIGN})\\s*[)\\]]|(?:\\b(?:in|en|em)\\s)?(${SIGN}|\\b(?:${UNIT})\\b)`, "i");
const AMOUNTS = ["quantity", "position", "amount", "long", "short"];

export const withoutAccents = (text) => text.normalize("NFD").replace(/[\u0300-\u036f]/g, "");
export const lookUp = (words, word) => (Object.hasOwn(words, word) ? words[word] : null);

// As Excel and Notepad save it: UTF-16 with a mark, UTF-8, or else Windows-1252.
export function decode(bytes) {
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

export function readTable(typed, words) {
  const text = typed.replace(/\r\r?\n?/g, "\n").replace(/[\f\xa0\u2000-\u200a\u202f]/g, " ").replace(/[\xad\u200b\u200e\u200f\ufeff]|\x1a$/g, "");
  if (/[\0-\x08\x0b-\x1f]/.test(text)) throw new Fault("not_text");
  const declared = text.match(/^"?sep=([^\n"])"?[,;\t]*\n/i);
  const marks = declared ? [declared[1]] : [...";\t,|"].filter((mark) => text.includes(mark));
  const [best] = marks.map((mark) => findHeader(linesOf(text, mark), mark, words)).filter(Boolean)
    .sort((a, b) => b.known - a.known || b.columns.length - a.columns.length);
  if (!best) throw new Fault("header");

  const noValue = new Set(words.noValue);
  const [title, lines] = [best.cells.join("\n"), []];
  for (const { number, cells } of linesOf(text, best.mark)) {
    if (number <= best.number || cells.every((cell) => noValue.has(cell)) || cells.join("\n") === title) continue;
    if (lines.push({ number, cells: cells.map((cell) => (noValue.has(cell) ? "" : cell)) }) > words.mostRows) throw new Fault("limit");
    if (best.mark === "," && isSplit(cells, best.columns)) throw new Fault("cells", {}, number);
  }
  if (!lines.length) throw new Fault("empty");
  return { columns: best.columns, lines };
}

// An unquoted decimal comma pushes the cells after it to the right.
function isSplit(cells, columns) {
  const isDigits = (cell) => /^\d+$/.test(cell ?? "");
  return cells.slice(columns.findLastIndex(({ title }) => title) + 1).some(Boolean)
    || (cells.length > columns.length && cells.some((cell, at) => isDigits(cell) && isDigits(cells[at + 1])));
}

function* linesOf(text, mark) {
  const escaped = `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const cell = new RegExp(` *(?:"([^"]*(?:""[^"]*)*)("?))?([^${escaped}\\n]*)(${escaped}|\\n|$)`, "y");
  let [number, breaks, cells] = [1, 0, []];
  while (cell.lastIndex < text.length || cells.length) {
    const [, quoted = "", closing, rest, end] = cell.exec(text);
    const more = quoted.split("\n").slice(1);
    if (more.length && (!closing || more.some((part) => part.includes(mark)))) throw new Fault("quote", {}, number);
    breaks += more.length;
    cells.push((quoted.replaceAll('""', '"') + rest).trim());
    if (end !== mark) {
      yield { number, cells };
      [number, breaks, cells] = [number + breaks + 1, 0, []];
    }
  }
}

// The header names the most columns: a title above it may be a column's name too.
function findHeader(lines, mark, words) {
  let best = null;
  for (const { number, cells } of lines) {
    if (number > words.headerWithin) break;
    const columns = cells.map((title, position) => columnOf(title, position, words));
    const names = new Set(columns.map(({ name }) => name).filter(Boolean));
    const isEnough = [words.naming, AMOUNTS].every((some) => some.some((name) => names.has(name)));
    if (isEnough && (!best || names.size >= best.known)) best = { number, cells, columns, mark, known: names.size };
    else if (best && cells.some((each) => /\d/.test(each))) break;
  }
  return best;
}

function columnOf(title, position, words) {
  const nameOf = (text) => lookUp(words.headings, withoutAccents(text.toLowerCase().replaceAll("ß", "ss")).replace(/[^a-z]/g, ""));
  const currency = title.match(CURRENCY);
  const remark = title.match(/[([]\s*(?:in )?([A-Za-z]{3})\s*[)\]]\s*$/);
  const name = currency ? nameOf(title.replace(CURRENCY, "")) : nameOf(title) ?? (remark && nameOf(title.slice(0, remark.index)));
  const code = /^[A-Z]{3}$/.test(remark?.[1]) ? remark[1] : "";
  return { position, title, name, currency: currency ? currency[1] ?? currency[2] : code };
}

export function columnLetters(index) {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}
