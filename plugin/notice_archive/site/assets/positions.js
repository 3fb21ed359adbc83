// The positions page: its form, and what happens when it is sent. The rows are neither stored nor sent anywhere.
import { answersFor } from "./positions_answers.js";
import { asCsv } from "./positions_csv.js";
import { example } from "./positions_example.js";
import { readRows } from "./positions_rows.js";
import { decode, Fault } from "./positions_table.js";
import { answerTable, faultList, totals } from "./positions_view.js";
import { element, field, remember } from "./site.js";

const LAST_DAY = "9999-12-31";

export function start(widget, site) {
  const words = JSON.parse(widget.dataset.reading);
  const say = (key) => site.say(`positions.${key}`);
  const note = (key, kind = "na-note na-stop") => element("p", { class: kind }, say(key));

  // The rows have no name, so that no way of sending the form can put them in an address.
  const rows = element("textarea", { rows: 8, wrap: "off", spellcheck: "false", autocomplete: "off", "aria-describedby": "positions-columns" });
  const file = element("input", { type: "file", accept: ".csv,.tsv,.txt,text/csv" });
  const asOf = element("input", { type: "date", name: "as_of", max: LAST_DAY, required: "" });
  const until = element("input", { type: "date", name: "until", max: LAST_DAY });
  const tryOut = element("button", { type: "button" }, say("example"));
  const form = element("form", {},
    field(say("rows"), rows),
    element("p", { class: "na-muted", id: "positions-columns" }, say("columns")),
    element("div", { class: "na-fields" }, field(say("file"), file), field(say("as_of"), asOf), field(say("until"), until)),
    element("div", { class: "na-tools" }, element("button", { type: "submit" }, say("submit")), tryOut));
  const [status, detail] = [element("div", { role: "status" }), element("div")];
  widget.replaceChildren(form, status, detail);
  for (const day of [asOf, until]) day.value = new URLSearchParams(location.search).get(day.name) ?? "";

  // An answer goes as soon as its question changes, also one that is still on its way.
  let turn = 0;
  function show(short = [], long = []) {
    status.replaceChildren(...short);
    detail.replaceChildren(...long);
    return ++turn;
  }
  async function run(work) {
    const own = show([note("working", "na-muted")]);
    const parts = await work().catch((error) => [[error instanceof Fault ? faultList([error], site) : note("failed")]]);
    if (own === turn) show(...parts);
  }

  async function check() {
    const [chosen] = file.files;
    if ((chosen?.size ?? rows.value.length) > words.mostBytes) throw new Fault("limit");
    if (until.value && until.value < asOf.value) return [[note("fault.until")]];
    remember({ as_of: asOf.value, until: until.value });
    const read = readRows(chosen ? decode(new Uint8Array(await chosen.arrayBuffer())) : rows.value, words);
    if (read.faults.length) return [[faultList(read.faults, site)]];
    const answers = await answersFor(read.rows, asOf.value, until.value || LAST_DAY, site, words.markets);
    const save = element("button", { type: "button" }, say("download"));
    save.addEventListener("click", () => download(asCsv(answers, site), `positions-${asOf.value}.csv`));
    return [[element("h2", {}, say("result")), totals(answers, site)], [element("div", { class: "na-tools" }, save), ...answerTable(answers, site)]];
  }

  form.addEventListener("input", ({ target }) => {
    if (target === rows) file.value = "";
    if (target === file) rows.value = "";
    show();
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    run(check);
  });
  tryOut.addEventListener("click", () => run(async () => {
    const found = await example(site);
    if (!found) return [[note("no_example", "na-note")]];
    [rows.value, file.value, asOf.value, until.value] = [found.text, "", found.asOf, ""];
    return check();
  }));
}

function download(text, name) {
  const href = URL.createObjectURL(new Blob([text], { type: "text/csv;charset=utf-8" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
