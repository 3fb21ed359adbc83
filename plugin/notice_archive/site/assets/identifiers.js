// Exact look-up of numbers, ISINs, codes and company names. search/identifier_index.py writes the shards.
import { hitOf } from "./hits.js";
import { fold } from "./letters.js";
import { fetchJson } from "./site.js";

const SHARDS = 127;

export async function lookUp(query) {
  const key = fold(query);
  if (!key) return { exact: [], named: [] };
  const shard = [...key].reduce((value, letter) => (value * 31 + letter.charCodeAt(0)) % SHARDS, 0);
  const { exact = [], name = [] } = (await fetchJson(new URL(`identifiers/${shard}.json`, import.meta.url)))[key] ?? {};
  return { exact: exact.map(hitOf), named: name.map(hitOf) };
}

// "number" for what can only be a notice number or an ISIN, "code" for what may be a contract code.
export function shapeOf(query) {
  const digits = query.replace(/\D/g, "").length;
  const hasLetter = /[a-z]/i.test(query);
  const isOneWord = !/\s/.test(query);
  if (digits >= 5 && hasLetter && (isOneWord || !/[a-z]{4}/i.test(query))) return "number";
  if (digits > 0 && isOneWord && (query.includes("/") || (hasLetter && query.length > 6))) return "number";
  if (isOneWord && hasLetter && (digits > 0 || /^[A-Z]{1,4}$/.test(query))) return "code";
  return null;
}
