// Which contract a row's code stands for: positions/identity.py.
import { inOrder, overlap, unique } from "./positions_archive.js";

export function isAhead(event, asOf, horizon) {
  if (!event.effective) return event.day <= horizon && asOf < horizon;
  return [event.day, event.reversed].some((day) => day && asOf < day && day <= horizon);
}

// Whether the code is free for another contract afterwards.
function ends(event, code) {
  const listed = event.listed(code);
  const isGone = (each) => each.method === "fair_value" || (each.new_code && each.new_code !== code);
  return listed.length && event.effective && !event.reversed && listed.every(isGone);
}

export async function usesOf(code, market, isin, asOf, horizon, archive) {
  const named = (await archive.naming(code)).filter((event) => !market || !event.market || event.market === market);
  const lineages = lineagesOf(named).filter(({ share, events }) => !isin || share.includes(isin) || events.some((event) => !event.isin));
  const uses = unique(lineages.map((each) => each.market)).flatMap((place) => {
    const here = lineages.filter((each) => each.market === place).map((each) => useOf(each, asOf, horizon, code)).filter(Boolean);
    const ahead = here.filter(({ first }) => first).sort((a, b) => inOrder(a.first.day, b.first.day));
    if (ahead.length) return ends(ahead[0].first, code) ? ahead.filter(({ first }) => first.day === ahead[0].first.day) : ahead;
    return here.sort((a, b) => inOrder(a.past.at(-1).day, b.past.at(-1).day)).slice(-1).filter(({ past }) => !ends(past.at(-1), code));
  });
  return uses.length || !isin ? uses : [{ market, share: [isin], isin, past: [] }];
}

function lineagesOf(events) {
  const lineages = [];
  for (const event of events.toSorted((a, b) => !a.market - !b.market)) {
    let same = lineages.filter(({ market, share }) => (!event.market || event.market === market) && overlap(event.about, share));
    if (!same.length) lineages.push(...(same = [{ market: event.market, share: [], events: [] }]));
    for (const lineage of same) {
      lineage.share.push(...event.shareAfter);
      lineage.events.push(event);
    }
  }
  return lineages;
}

function useOf({ market, events }, asOf, horizon, code) {
  const past = events.filter((event) => (!event.reversed || event.reversed > asOf) && event.effective && event.effective <= asOf
    && (event.listed(code).length || event.made(code).length));
  const first = events.find((event) => isAhead(event, asOf, horizon));
  const known = first ?? past.at(-1);
  const share = unique([...past.flatMap((event) => event.shareAfter), ...(first?.shareBefore ?? [])]);
  return known && { market, share, isin: known.isin ?? known.new_isin, past, first };
}
