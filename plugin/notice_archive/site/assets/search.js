// The search page: identifiers first and exactly, then words. The address holds the whole state.
import { lookUp, shapeOf } from "./identifiers.js";
import { hitRow, hitTable } from "./hits.js";
import { fold } from "./letters.js";
import { element, recall, remember } from "./site.js";
import { isBlocked, searchWords } from "./words.js";

const PAGE = 20;
const FILTERS = ["market", "event", "status", "from", "to"];

export async function start(widget, site) {
  // own_query.js gives the address back on load.
  if (document.readyState !== "complete") await new Promise((done) => addEventListener("load", done));
  const form = widget.querySelector("form");
  const status = widget.querySelector("[role=status]");
  const results = widget.querySelector("[data-results]");
  let latest = 0;

  async function run() {
    const turn = ++latest;
    const state = Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, value.trim()]));
    state.words = new URLSearchParams(location.search).has("words");
    widget.setAttribute("aria-busy", true);
    status.textContent = site.say("search.busy");
    let shown;
    try {
      const found = await find(site, state, widget.dataset);
      shown = { message: found.message, nodes: [await listing(found, site, status), found.offerWords && wordsButton()] };
    } catch {
      shown = { message: site.say("search.failed"), nodes: [] };
    }
    if (turn !== latest) return;
    status.textContent = shown.message;
    results.replaceChildren(...shown.nodes.filter(Boolean));
    widget.setAttribute("aria-busy", false);
  }

  function wordsButton() {
    const button = element("button", { type: "button" }, site.say("search.words_too"));
    button.addEventListener("click", () => {
      remember({ words: "1" }, "pushState");
      form.elements.q.focus();
      run();
    });
    return element("p", {}, button);
  }

  function submit(method) {
    const values = Object.fromEntries(new FormData(form));
    const isNewQuery = values.q !== (new URLSearchParams(location.search).get("q") ?? "");
    remember(isNewQuery ? { ...values, words: "" } : values, method);
    run();
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submit("pushState");
  });
  form.addEventListener("change", ({ target }) => target.name !== "q" && submit("replaceState"));
  const restore = () => {
    recall(form);
    return run();
  };
  addEventListener("popstate", () => widget.isConnected && restore());
  await restore();
}

async function find(site, state, span) {
  const query = state.q;
  const isFiltered = FILTERS.some((name) => state[name]);
  if (!query && !isFiltered && !state.sort) return { hits: [], message: site.say("search.prompt") };

  const { exact, named } = await lookUp(query);
  const known = [...exact, ...named];
  // An event shows once, by its newest notice, unless an earlier one is asked for by its number or its status.
  const isAskedFor = (hit) => !hit.outdated || state.status === "superseded" || fold(hit.number) === fold(query);
  const first = known.filter((hit) => isAskedFor(hit) && passes(hit, state));
  const shape = shapeOf(query);
  const nothing = site.say(isFiltered ? "search.nothing_filtered" : "search.nothing");
  // An identifier never goes to the word index unasked: that would match its first letters too.
  if ((exact.length || shape) && !state.words) {
    const none = known.length ? nothing : site.say("search.unknown", { query });
    const message = first.length ? site.say("search.found_exact", { query, count: first.length }) : none;
    return { hits: sorted(first, state.sort), message, offerWords: shape !== "number" };
  }

  const rest = await searchWords(site, state, span).catch(() => null);
  if (!rest) return { hits: sorted(first, state.sort), message: site.say(await isBlocked() ? "search.blocked" : "search.failed") };
  // With an order chosen, the date alone decides. The word index has the named notices as well.
  const hits = state.sort && rest.length ? rest : [...sorted(first, state.sort), ...rest];
  const count = Math.max(first.length, rest.length);
  return { hits, message: count ? site.say("search.found", { count }) : nothing };
}

function passes(hit, { market, event, status, from, to }) {
  return (!market || hit.market === market) && (!event || hit.kinds.includes(event))
    && (!status || hit.status === status) && (!from || hit.effective >= from) && (!to || hit.effective <= to);
}

function sorted(hits, order) {
  const [key, direction] = order.split("-");
  const day = (hit) => hit[key] ?? "9999"; // a date that is to be announced comes after all others
  return key ? hits.toSorted((a, b) => day(a).localeCompare(day(b)) * (direction === "asc" ? 1 : -1)) : hits;
}

// The first rows, and a button for more. A notice that was found twice shows once.
async function listing({ hits, message }, site, status) {
  if (!hits.length) return null;
  const table = hitTable(site);
  const more = element("button", { type: "button" }, site.say("search.more"));
  const waiting = [...hits];
  const seen = new Set();
  async function extend() {
    const rows = [];
    try {
      while (waiting.length && rows.length < PAGE) {
        const loaded = await Promise.all(waiting.slice(0, PAGE - rows.length).map((next) => next.load?.() ?? next));
        waiting.splice(0, loaded.length); // only now, so that a row that failed to load is tried again
        for (const hit of loaded) {
          if (!seen.has(hit.slug ?? hit.address)) rows.push(hitRow(hit, site));
          seen.add(hit.slug ?? hit.address);
        }
      }
    } finally {
      table.tBodies[0].append(...rows);
      more.hidden = !waiting.length;
    }
    return rows[0];
  }
  let isExtending = false;
  more.addEventListener("click", async () => {
    if (isExtending) return;
    isExtending = true;
    const [said, row] = await extend().then((first) => [message, first], () => [site.say("search.failed")]);
    isExtending = false;
    if (more.isConnected) status.textContent = said;
    row?.querySelector("a").focus();
  });
  await extend();
  return element("div", {}, table, more);
}
