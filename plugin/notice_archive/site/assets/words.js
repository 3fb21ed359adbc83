// Full-text search through Pagefind. A hit's `load()` fetches what its row shows.
import { fold } from "./identifiers.js";

const DAY = 86_400_000;
const engines = new Map();

async function engineFor(site) {
  const basePath = new URL(site.link(`${site.language}/pagefind/pagefind.js`)).pathname.replace(/pagefind\.js$/, "");
  if (!engines.has(basePath)) {
    const { createInstance } = await import(`${basePath}pagefind.js`);
    engines.set(basePath, createInstance({ basePath, baseUrl: "/", noWorker: true }));
  }
  return engines.get(basePath);
}

// `span` is the archive's first and last effective date.
export async function searchWords(site, state, span) {
  const filters = Object.fromEntries(["market", "event", "status"].filter((key) => state[key]).map((key) => [key, state[key]]));
  if (state.from || state.to) {
    const days = daysBetween(state.from > span.first ? state.from : span.first, state.to && state.to < span.last ? state.to : span.last);
    if (!days.length) return [];
    filters.effective = { any: days };
  }
  const [key, direction] = (state.sort || (state.q ? "" : "issued-desc")).split("-");
  const engine = await engineFor(site);
  const { results } = await engine.search(state.q || null, { filters, sort: key ? { [key]: direction } : {} });
  if (results.length && state.q && !resembles(await results[0].data(), state.q)) return [];
  return results.map((result) => ({ load: async () => toHit(await result.data()) }));
}

function daysBetween(first, last) {
  const days = [];
  for (let time = Date.parse(first); time <= Date.parse(last); time += DAY) days.push(new Date(time).toISOString().slice(0, 10));
  return days;
}

// For a word that it does not know, Pagefind settles for any start of it: "asymmetric" would find "as".
// So each word must share all but a short ending with a word of the best hit.
function resembles({ content, meta }, query) {
  const wordsOf = (text) => text.split(/\s+/).flatMap((word) => [word, ...word.split(/[-/'’.]/)]).map(fold);
  const words = wordsOf(`${content} ${meta.number ?? ""}`);
  return query.split(/[\s/'’-]+/).map(fold).every((term) => {
    const stem = /\d/.test(term) ? term : term.slice(0, Math.max(4, term.length - 4));
    return words.some((word) => word.startsWith(stem));
  });
}

function toHit({ url, meta, filters, content }) {
  if (meta.address) return { address: meta.address, title: meta.title, text: content.slice(meta.title.length).replace(/^\W+/, "") };
  const isSecond = (kind) => kind === "consolidation" || kind === "split";
  return {
    slug: url.match(/n-([^/]*)\.html/)[1],
    number: meta.number,
    company: meta.title,
    kinds: filters.event.toSorted((a, b) => isSecond(a) - isSecond(b)),
    effective: filters.effective?.[0],
    status: filters.status[0],
    ratio: meta.ratio,
    fictional: Boolean(filters.fictional),
    caveats: Boolean(filters.caveats),
    reversed: Boolean(filters.reversed),
  };
}
