// Search results, as the rows of templates/parts/notices.html.
import { element } from "./site.js";

const EXCERPT = 140;
const FIELDS = [
  "slug", "number", "company", "kinds", "market", "issued", "effective", "status", "ratio", "fictional", "caveats", "reversed",
  "outdated", "lots", "moreLots", "others",
]; // in the order of search/rows.py

export const hitOf = (row) => Object.fromEntries(FIELDS.map((field, index) => [field, row[index]]));

export function hitTable(site) {
  const headings = ["number", "company", "contracts", "issued", "effective", "status", "ratio"]
    .map((key) => element("th", key === "ratio" ? { class: "n" } : {}, site.say(`field.${key}`)));
  return element("table", { class: "na-list" }, element("thead", {}, element("tr", {}, headings)), element("tbody"));
}

export function hitRow(hit, site) {
  const cell = (attributes, ...children) => element("td", attributes, ...children);
  if (hit.address) {
    const text = hit.text.length > EXCERPT ? `${hit.text.slice(0, EXCERPT).replace(/\s\S*$/, "")}…` : hit.text;
    return element("tr", {},
      cell({}, site.say("search.page")),
      cell({ class: "na-name" }, element("a", { href: site.link(hit.address) }, hit.title)),
      cell({ colspan: 5 }, text));
  }
  const badge = (kind, key) => element("span", { class: `na-badge na-${kind}` }, site.say(key));
  const kind = site.say(`kind.${hit.kinds[0]}`);
  const isCurrent = hit.status !== "superseded" && hit.status !== "cancelled";
  const ratio = hit.ratio ? element(isCurrent ? "span" : "s", {}, site.number(hit.ratio)) : "–";
  const standing = hit.reversed ? badge("cancelled", "reversed.badge")
    : hit.caveats ? badge("indicative", "caveats.status") : badge(hit.status, `status.${hit.status}`);
  const link = ([slug, number]) => element("a", { href: site.link(`${site.language}/notices/${slug}/`) }, number);
  const { lots, moreLots, others } = hit;
  const lotLine = ([change, codes, method]) => element("span", {}, site.number(change), " ",
    element("small", {}, [codes, method && site.say(`lots.${method}`)].filter(Boolean).join(": ")), " ");
  return element("tr", isCurrent ? {} : { class: "na-off" },
    cell({}, link([hit.slug, hit.number]), others.length > 0 && element("small", { class: "na-earlier" },
      site.say(hit.outdated ? "list.newest" : "list.earlier"), others.flatMap((other) => [" ", link(other)]))),
    cell({ class: "na-about" }, element("span", { class: "na-name" }, hit.company),
      hit.fictional && [" ", badge("fictional", "fictional.badge")], " ",
      element("small", {}, hit.kinds[1] ? site.say(`kind.with_${hit.kinds[1]}`, { kind }) : kind)),
    cell({ class: "na-lots" }, lots.map(lotLine), moreLots > 0 && element("small", {}, site.say("lots.more", { count: moreLots }))),
    cell({ "data-label": site.say("field.issued") }, site.day(hit.issued)),
    cell({ "data-label": site.say("field.effective") }, site.day(hit.effective)),
    cell({}, standing),
    cell({ class: "n", "data-label": site.say("field.ratio") }, ratio));
}
