// Filters a series table by strike or expiry, unfolds a very long one, and copies it for a spreadsheet.
import { element, field, select } from "./site.js";
import { keepHeaderInView } from "./table_header.js";

const LONG = 10;

export function start(widget, site) {
  const table = widget.querySelector("table");
  const headings = [...table.tHead.rows[0].cells];
  const rows = [...table.tBodies[0].rows].map((row) => ({ row, cells: [...row.cells].map((c) => c.textContent) }));
  const column = (key) => headings.findIndex((heading) => heading.dataset.column === key);
  const strikeColumns = [column("strike"), column("adjusted_strike")].filter((index) => index >= 0);
  const expiries = [...new Set(rows.map(({ cells }) => cells[column("expiry")]))].filter(Boolean);

  const strike = element("input", { type: "search", inputmode: "decimal", size: 8 });
  const expiry = select("expiry", [["", site.say("table.all")], ...expiries.map((text) => [text, text])]);
  const copy = element("button", { type: "button" }, site.say("table.copy"));
  const status = element("span", { role: "status", class: "na-muted" });
  const isLong = rows.length > LONG;
  const tools = element("div", { class: "na-tools" },
    isLong && strikeColumns.length > 0 && field(site.say("column.strike"), strike),
    isLong && expiries.length > 1 && field(site.say("column.expiry"), expiry),
    copy, status);
  widget[isLong ? "prepend" : "append"](tools);

  keepHeaderInView(table);
  const unfold = () => widget.removeAttribute("data-folded");
  widget.querySelector(".na-unfold")?.addEventListener("click", () => {
    unfold();
    table.parentElement.focus({ preventScroll: true });
  });

  tools.addEventListener("input", () => {
    unfold();
    const typed = site.number(strike.value.trim().replace(",", "."));
    // 4 finds 4.00 and 4.50 but not 44.00, unless nothing else would show.
    const matches = (test) => ({ cells }) => strikeColumns.some((index) => test(cells[index]));
    const whole = matches((text) => text.startsWith(typed + site.number(".")) || text === typed);
    const hasStrike = !typed ? () => true : rows.some(whole) ? whole : matches((text) => text.startsWith(typed));
    for (const entry of rows) {
      const hidden = !hasStrike(entry) || (expiry.value !== "" && entry.cells[column("expiry")] !== expiry.value);
      if (entry.row.hidden !== hidden) entry.row.hidden = hidden;
    }
    status.textContent = site.say("table.shown", { count: shown().length, total: rows.length });
  });

  const shown = () => rows.filter(({ row }) => !row.hidden).map(({ cells }) => cells);
  copy.addEventListener("click", async () => {
    const lines = [headings.map((heading) => heading.textContent), ...shown()];
    const copied = await toClipboard(lines.map((cells) => `${cells.join("\t")}\n`).join(""));
    status.textContent = site.say(copied ? "table.copied" : "table.not_copied", { count: lines.length - 1 });
  });
}

async function toClipboard(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // An intranet site without HTTPS has no navigator.clipboard.
    const fill = (event) => {
      event.clipboardData.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill, { once: true });
    return document.execCommand("copy");
  }
}
