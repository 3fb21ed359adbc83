// The events for a code or a share, from api/v1/. Whatever is in doubt is an error, never "no notices".
import { padded } from "./exact.js";
import { fetchJson } from "./site.js";

const AT_ONCE = 6;

export function remembered(work) {
  const known = new Map();
  return (...values) => {
    const key = JSON.stringify(values);
    if (!known.has(key)) known.set(key, work(...values));
    return known.get(key);
  };
}

export const inOrder = (a, b) => (a < b ? -1 : Number(a > b));
export const unique = (items) => [...new Set(items)];
export const overlap = (some, others) => some.some((each) => others.includes(each));
export const shiftDay = (day, days) => new Date(Date.parse(day) + days * 86_400_000).toISOString().slice(0, 10);

// A month alone expires on its third Friday.
export const expires = (expiry) => (expiry.length > 7 ? expiry : `${expiry}-${15 + ((12 - new Date(`${expiry}-01`).getUTCDay()) % 7)}`);

// `codes` are those that will certainly be asked for.
export async function openArchive(site, codes) {
  const address = (name) => site.link(`api/v1/${name}.json`);
  const entriesOf = ({ notices, undated }) => [...notices, ...undated];
  entriesOf(await fetchJson(address("latest"))); // only where a list answers does a 404 mean "no notices"

  const event = remembered(async (slug) => {
    const record = await fetchJson(address(`notices/${slug}`));
    if (record.latest !== slug) throw new Error(`${slug} was followed up while it was read`);
    return eventOf(record);
  });
  const events = remembered(async (name) => {
    const response = await fetch(address(name), { cache: "no-cache" });
    if (response.status === 404 && !response.redirected) return [];
    if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
    const newest = entriesOf(await response.json()).filter(({ slug, latest }) => slug === latest);
    const counting = newest.filter(({ status, reversed }) => reversed || status !== "cancelled");
    const found = await Promise.all(counting.map(({ slug }) => event(slug)));
    return found.sort((a, b) => inOrder(a.day, b.day) || inOrder(a.slug, b.slug));
  });
  const naming = (code) => events(`codes/${code}`);
  const about = async (share) => (await Promise.all(share.filter((key) => !key.startsWith("name:")).map((key) => events(`isin/${key}`)))).flat();

  const waiting = [...codes];
  await Promise.all(Array.from({ length: AT_ONCE }, async () => {
    while (waiting.length) await naming(waiting.pop());
  }));
  return { naming, about };
}

// A record, with what positions/event.py adds to it.
function eventOf(record) {
  const name = `name:${record.company.toLowerCase()}`;
  const about = [record.isin ?? name, record.event.kind !== "takeover" && record.new_isin].filter(Boolean);
  const parts = record.contracts.flatMap(({ basket }) => basket.map(({ isin }) => isin));
  const contracts = record.contracts.map((each) => ({
    ...each,
    isOption: each.type === "option",
    strikes: unique(each.series.filter(({ strike }) => strike).map(({ strike }) => padded(strike))),
  }));
  const codesAfter = (each) => (each.positions.length ? each.positions.map(({ code }) => code) : [each.new_code ?? each.code]);
  return {
    ...record,
    day: record.effective ?? shiftDay(record.issued, 1),
    caveats: [...(record.status === "final" ? [] : [record.status]), ...record.caveats],
    about,
    shareBefore: [...about, name],
    shareAfter: [...about, name, record.new_isin, record.basket_isin, ...parts].filter(Boolean),
    listed: (code) => contracts.filter((each) => each.code === code),
    made: (code) => contracts.filter((each) => each.method !== "fair_value" && codesAfter(each).includes(code)),
  };
}
