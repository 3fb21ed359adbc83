// Full-text search through Pagefind. A hit's `load()` fetches what its row shows.
import { hitOf } from "./hits.js";
import { fold, plainSpelling } from "./letters.js";

const DAY = 86_400_000;
const EMPTY_WASM = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0);
const engines = new Map();
let failures = 0;

// Pagefind is WebAssembly, which a content security policy forbids unless it says otherwise.
export const isBlocked = () => WebAssembly.compile(EMPTY_WASM).then(() => false, () => true);

async function startEngine(basePath) {
  // A browser remembers that a module failed to load, so each new try needs a new address.
  const pagefind = await import(`${basePath}pagefind.js${failures ? `?try=${failures}` : ""}`);
  return { pagefind, instance: pagefind.createInstance({ basePath, baseUrl: "/", noWorker: true }) };
}

// An engine that has failed in any way is not used again. search/word_index.py makes Pagefind count its `faults`.
async function withEngine(site, work) {
  const basePath = new URL(site.link(`${site.language}/pagefind/pagefind.js`)).pathname.replace(/pagefind\.js$/, "");
  if (!engines.has(basePath)) engines.set(basePath, startEngine(basePath));
  try {
    const { pagefind, instance } = await engines.get(basePath);
    const answer = await work(instance);
    if (pagefind.faults) throw new Error("A part of the word index did not load.");
    return answer;
  } catch (error) {
    engines.delete(basePath);
    failures += 1;
    throw error;
  }
}

// `span` is the archive's first and last effective date.
export async function searchWords(site, state, span) {
  const filters = Object.fromEntries(["market", "event", "status"].filter((key) => state[key]).map((key) => [key, state[key]]));
  if (state.status !== "superseded") filters.not = { outdated: "yes" }; // an event shows once, by its newest notice
  if (state.from || state.to) {
    const days = daysBetween(state.from > span.first ? state.from : span.first, state.to && state.to < span.last ? state.to : span.last);
    if (!days.length) return [];
    filters.effective = { any: days };
  }
  const [key, direction] = (state.sort || (state.q ? "" : "issued-desc")).split("-");
  // A phrase in quotes has to stand in the text as it is.
  const words = state.q.startsWith('"') ? state.q : plainSpelling(state.q);
  const { results } = await withEngine(site, (engine) => engine.search(words || null, { filters, sort: key ? { [key]: direction } : {} }));
  const dataOf = (result) => withEngine(site, () => result.data());
  if (results.length && state.q && !resembles(await dataOf(results[0]), state.q)) return [];
  return results.map((result) => ({ load: async () => toHit(await dataOf(result)) }));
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

function toHit({ meta, content, anchors }) {
  if (meta.address) return { address: meta.address, title: meta.title, text: content.slice(meta.title.length).replace(/^\W+/, "") };
  return hitOf(JSON.parse(anchors[0].id));
}
