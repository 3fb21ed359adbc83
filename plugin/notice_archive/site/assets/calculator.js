// The what-if calculator: its form, and its state in the address.
import { lotAt, priceAt, ratioAt } from "./adjust.js";
import { chart } from "./chart.js";
import { isZero, typed } from "./exact.js";
import { element, fetchJson, field, recall, remember, select } from "./site.js";
import { figures, position, seriesTable } from "./what_if.js";

export async function start(widget, site) {
  let result;
  try {
    result = await fetchJson(site.link(`api/v1/notices/${widget.dataset.slug}.json`));
  } catch {
    widget.replaceChildren(element("p", { class: "na-note" }, site.say("calculator.failed")));
    return;
  }
  const form = buildForm(result, site);
  const answer = element("div", { role: "status" });
  const detail = element("div", { class: "na-detail" });
  widget.replaceChildren(form, answer, detail);

  recall(form);
  for (const input of form.querySelectorAll("input")) input.value = site.number(input.value);
  const update = () => {
    const [short, long] = calculate(result, form, site);
    answer.replaceChildren(...short.filter(Boolean));
    detail.replaceChildren(...long.filter(Boolean));
  };
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", () => {
    update();
    // The address has decimal points in every language, and leaves out what is still at its default.
    const stateOf = (control) => (control.selectedIndex === 0 ? "" : control.value.trim().replace(",", "."));
    remember(Object.fromEntries([...form.elements].map((control) => [control.name, stateOf(control)])));
  });
  update();
}

function buildForm(result, site) {
  const input = (name, inputmode) => element("input", { name, inputmode, autocomplete: "off", size: 10 });
  const price = site.say(result.event.offeror ? "calculator.offeror_price" : "calculator.price", result);
  return element("form", { class: "na-fields" },
    result.working?.needs_price && field(price, input("price", "decimal")),
    field(site.say("field.contract"), select("contract", result.contracts.map(({ code }) => [code, code]))),
    field(site.say("column.strike"), input("strike", "decimal")),
    field(site.say("calculator.quantity"), input("quantity", "numeric")),
    field(site.say("calculator.side"), select("side", ["long", "short"].map((s) => [s, site.say(`calculator.${s}`)]))));
}

// Two lists of nodes: the answer, which a screen reader announces, and the chart and table.
function calculate(result, form, site) {
  const controls = form.elements;
  const contract = result.contracts.find(({ code }) => code === controls.contract.value);
  controls.strike.parentElement.hidden = contract.type !== "option";
  const note = (key, values, kind = "na-note") => element("p", { class: kind }, site.say(`calculator.${key}`, values));

  const faults = new Set();
  const read = (control, parse, fault) => {
    const text = control && !control.parentElement.hidden ? control.value.trim() : "";
    const value = text ? parse(text) : null;
    control?.setAttribute("aria-invalid", text !== "" && value === null);
    if (text && value === null) faults.add(fault);
    return value;
  };
  const price = read(controls.price, typed, "bad_number");
  const strike = read(controls.strike, typed, "bad_number");
  const quantity = read(controls.quantity, (text) => (/^0*[1-9]\d{0,11}$/.test(text) ? BigInt(text) : null), "bad_quantity");
  if (faults.size) return [[...faults].map((fault) => note(fault)), []];

  const ratio = price ? ratioAt(result, price) : result.ratio;
  if (!ratio) return [[price ? note("too_low") : note("enter_price", {}, "na-muted")], []];
  if (isZero(ratio) || result.contracts.some((each) => isZero(lotAt(each, ratio)))
    || (strike && isZero(priceAt(contract, ratio, strike)))) return [[note("rounds_to_zero")], []];

  const marked = result.working?.needs_price && (price ?? result.cum_price);
  const holding = (strike || quantity) && { strike, quantity: quantity ?? 1n, side: controls.side.value };
  const basis = price
    ? note("at_price", { price: `${result.currency} ${site.number(price)}` }, "na-muted")
    : controls.price && note("own_ratio", {}, "na-muted");
  return [
    [basis, price && figures(result, ratio, site), holding && position(result, contract, ratio, holding, site)],
    [marked && chart(result, contract, marked, site), price && seriesTable(result, contract, ratio, strike, site)],
  ];
}
