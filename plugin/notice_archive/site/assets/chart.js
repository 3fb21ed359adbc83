// The adjusted lot size against the closing price. Prices and lots are counted in whole ticks;
// only finished pixel positions become ordinary numbers.
import { lotAt, ratioAt } from "./adjust.js";
import { isZero, parse, places, write } from "./exact.js";
import { element } from "./site.js";
import { labelOf } from "./what_if.js";

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [360, 190, 66, 16, 22, 26];
const MOST_STEPS = 40;
const SAMPLES = 60n;

export function chart(result, contract, price, site) {
  const decimals = Math.max(places(price), parse(price).n < parse(price).d ? 4 : 2);
  const here = (parse(price).n * 10n ** BigInt(decimals)) / parse(price).d;
  const lot = (ticks) => {
    const ratio = ratioAt(result, write(ticks, decimals));
    return ratio && !isZero(ratio) ? lotAt(contract, ratio, write(ticks, decimals)) : null;
  };
  let [low, high] = [here - here / 5n, here + here / 5n];
  while (lot(low) === null) low += (here - low + 1n) / 2n;
  while (lot(high) === null) high -= (high - here + 1n) / 2n;
  if (low === high) return null;

  // The lot moves one way as the price rises, so bisection finds where it steps.
  const lastLike = (from, limit) => {
    let [same, other] = [from, limit];
    if (lot(limit) === lot(from)) return limit;
    while ((other - same) ** 2n > 1n) {
      const middle = (same + other) / 2n;
      if (lot(middle) === lot(from)) same = middle;
      else other = middle;
    }
    return same;
  };
  const starts = [low];
  while (starts.length <= MOST_STEPS && lot(starts.at(-1)) !== lot(high)) starts.push(lastLike(starts.at(-1), high) + 1n);
  const isStepped = starts.length <= MOST_STEPS;

  const ends = [lot(low), lot(high)].sort((a, b) => (parse(a).n < parse(b).n ? -1 : 1));
  const [least, most] = ends.map((text) => parse(text).n);
  const x = (ticks) => LEFT + Number(((ticks - low) * BigInt(WIDTH - LEFT - RIGHT)) / (high - low));
  const tall = BigInt(HEIGHT - TOP - BOTTOM - 12);
  const y = (text) => HEIGHT - BOTTOM - 12 - Number(most === least ? tall / 2n : ((parse(text).n - least) * tall) / (most - least));
  const samples = Array.from({ length: Number(SAMPLES) }, (_, i) => low + ((high - low) * BigInt(i + 1)) / SAMPLES);
  const path = isStepped
    ? `${starts.slice(1).map((ticks) => `H${x(ticks)}V${y(lot(ticks))}`).join("")}H${x(high)}`
    : samples.map((ticks) => `L${x(ticks)} ${y(lot(ticks))}`).join("");

  const money = (ticks) => site.number(write(ticks, decimals));
  const label = (text, left, top, anchor) => shape("text", { x: left, y: top, "text-anchor": anchor }, text);
  const title = site.say("calculator.chart", { code: labelOf(contract) });
  const picture = shape("svg", { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": title },
    shape("path", { class: "na-axis", d: `M${LEFT} ${TOP - 6}V${HEIGHT - BOTTOM}H${WIDTH - RIGHT}` }),
    ...(isStepped ? starts.slice(1) : []).map((ticks) => shape("path", { class: "na-axis", d: `M${x(ticks)} ${HEIGHT - BOTTOM}v-5` })),
    shape("path", { class: "na-line", d: `M${LEFT} ${y(lot(low))}${path}` }),
    shape("path", { class: "na-here", d: `M${x(here)} ${TOP - 4}V${HEIGHT - BOTTOM}` }),
    shape("circle", { cx: x(here), cy: y(lot(here)), r: 4 }),
    ...[...new Set(ends)].map((text) => label(site.number(text), LEFT - 6, y(text) + 4, "end")),
    label(money(low), LEFT, HEIGHT - 8, "start"),
    label(money(high), WIDTH - RIGHT, HEIGHT - 8, "end"),
    label(`${money(here)}: ${site.number(lot(here))}`, x(here), 12, "middle"));
  const range = { lot: site.number(lot(here)), from: money(lastLike(here, low)), to: money(lastLike(here, high)) };
  return element("div", { class: "na-chart" },
    element("p", {}, element("b", {}, title)), picture,
    isStepped && element("p", { class: "na-muted" }, site.say("calculator.range", range)));
}

function shape(name, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, value);
  node.append(...children);
  return node;
}
