// Rows to try, made from the archive's own newest notices.
import { shiftDay } from "./positions_archive.js";
import { fetchJson } from "./site.js";

const EVENTS = 5;

// Null if the archive has no notice to make them from.
export async function example(site) {
  const { notices } = await fetchJson(site.link("api/v1/latest.json"));
  const standing = notices.filter(({ slug, latest, status, method }) => slug === latest && status !== "cancelled" && method !== "none");
  const records = await Promise.all(standing.slice(0, EVENTS).map(({ slug }) => fetchJson(site.link(`api/v1/notices/${slug}.json`))));
  const rows = records.flatMap((record, at) => rowFor(record, at % 2 ? -3 : 10));
  if (!rows.length) return null;
  const header = ["code", "expiry", "put_call", "strike", "quantity", "version", "market"];
  return { asOf: records.map((record) => record.cum_date).sort()[0], text: [header, ...rows].map((cells) => `${cells.join(",")}\n`).join("") };
}

function rowFor({ contracts, effective, market }, quantity) {
  const contract = contracts.find(({ method, type, series }) => method !== "none" && (type !== "option" || series.length));
  if (!contract) return [];
  const { expiry, put_call: side, strike } = contract.series[Math.floor(contract.series.length / 2)] ?? {};
  // A fourth decimal keeps 1.125 from being read as a thousand and more.
  const option = strike ? [side ?? "call", strike.replace(/\.\d{3}$/, "$&0")] : ["", ""];
  return [[contract.code, expiry ?? shiftDay(effective, 60).slice(0, 7), ...option, quantity, contract.version ?? "", market]];
}
