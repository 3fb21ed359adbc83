// What every widget needs of the site: its addresses, its messages and its way of writing figures.

const loaded = new Map();

export async function fetchJson(url) {
  const response = await fetch(url, { cache: "no-cache" });
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  return response.json();
}

export async function siteOf(widget) {
  const { lang, dataset } = widget.closest("[data-root]");
  const root = new URL(dataset.root || ".", location.href);
  const file = new URL(`messages/${lang}.json`, import.meta.url);
  if (!loaded.has(lang)) loaded.set(lang, fetchJson(file));
  const { decimalMark, months, monthNames, messages } = await loaded.get(lang).catch((error) => {
    loaded.delete(lang); // with instant navigation, the next page would inherit the failure
    throw error;
  });

  const date = (iso, pattern) => {
    const [year, month, day] = iso.split("-").map(Number);
    const parts = { y: year, d: day, MMM: months[month - 1], MMMM: monthNames[month - 1], M: month };
    const padded = (token) => String(parts[token[0]]).padStart(2, "0");
    return pattern.replace(/'([^']*)'|y+|d+|M+/g, (token, quoted) => quoted ?? parts[token] ?? padded(token));
  };
  return {
    language: lang,
    link: (address) => new URL(address + (address.endsWith("/") ? dataset.index : ""), root).href,
    say: (key, values = {}) => messages[key].replace(/\{(\w+)\}/g, (_, name) => values[name]),
    number: (text) => text.replaceAll(".", decimalMark),
    day: (iso) => (iso ? date(iso, messages["format.day"]) : messages["format.no_day"]),
    expiry: (iso) => date(iso, messages[iso.length === 7 ? "format.expiry_month" : "format.expiry_day"]),
  };
}

// Children that are strings become text, never markup.
export function element(name, attributes = {}, ...children) {
  const node = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, value);
  node.append(...children.flat().filter(Boolean));
  return node;
}

export function field(label, control) {
  return element("label", {}, label, " ", control);
}

export function select(name, options) {
  return element("select", { name }, options.map(([value, text]) => element("option", { value }, text)));
}

// Puts `values` in the address, without the empty ones, and leaves other parameters alone.
export function remember(values, method = "replaceState") {
  const url = new URL(location.href);
  for (const [name, value] of Object.entries(values)) {
    if (value) url.searchParams.set(name, value);
    else url.searchParams.delete(name);
  }
  if (url.href !== location.href) history[method](history.state, "", url);
}

export function recall(form) {
  const parameters = new URLSearchParams(location.search);
  for (const control of form.querySelectorAll("[name]")) {
    control.value = parameters.get(control.name) ?? "";
    if (control.selectedIndex === -1) control.selectedIndex = 0;
  }
}
