// Answers as the CSV file that `notices positions` writes.
import { padded } from "./exact.js";
import { unique } from "./positions_archive.js";
import { NO_HOLDING } from "./positions_rows.js";

const COLUMNS = "line,account,outcome,bookable,market,code,version,expiry,put_call,strike,quantity,lot_size,basket,cash,currency,"
  + "notices,caveats,reason,old_code,old_version,old_strike,old_quantity";

// A spreadsheet runs a cell that starts with one of these. One set up for semicolons starts a cell there too.
const safe = (text) => (text ?? "").replace(/(^|;)(?=[\s"]*[=+\-@])/g, "$1'");
const quoted = (cell) => (/[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);

export const oldStrike = ({ strike }) => strike && padded(strike, 2);
export const reasonOf = ({ reasons }, site) => unique(reasons.map(({ key, values }) => site.say(`positions.reason.${key}`, values))).join(" ");

export function asCsv(answers, site) {
  const lines = answers.flatMap((answer) => {
    const { row, outcome, after } = answer;
    const old = { ...row.holding, strike: oldStrike(row.holding) };
    const parts = after.length ? after : [outcome === "unaffected" ? old : NO_HOLDING];
    return parts.map((part, at) => [
      row.line, safe(row.account), outcome, answer.bookable, safe(row.market),
      safe(part.code), part.version, part.expiry, part.put_call, part.strike, part.quantity, part.lot_size,
      safe(part.basket.map(({ quantity, asset, name }) => `${quantity} ${asset} (${name})`).join(" + ")),
      at ? null : answer.cash, answer.currency, safe(answer.events.map(({ number }) => number).join("; ")),
      answer.caveats.join(" "), safe(reasonOf(answer, site)), safe(old.code), old.version, old.strike, old.quantity,
    ].map((cell) => quoted(String(cell ?? ""))).join(","));
  });
  return `${[COLUMNS, ...lines].join("\r\n")}\r\n`;
}
