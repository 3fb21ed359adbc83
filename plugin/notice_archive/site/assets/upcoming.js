// A build has no clock, so which events are still to come is decided here.

export function start(widget) {
  const now = new Date();
  const today = new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())).toISOString().slice(0, 10);
  const rows = [...widget.querySelectorAll("[data-effective]")];
  for (const row of rows) row.hidden = row.dataset.effective < today;
  const none = rows.every((row) => row.hidden);
  widget.querySelector("table").hidden = none;
  widget.querySelector("[data-none]").hidden = !none;
  widget.querySelector("[data-as-of]").hidden = true;
}
