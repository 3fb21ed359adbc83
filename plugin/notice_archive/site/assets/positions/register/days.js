// Days and expiries as ISO text, which sorts as the days do: register/days.py.

const FRIDAY = 5;
const DAYS_EARLY = 2;
const YEARS_OPEN = 5;

export const monthOf = (expiry) => expiry.slice(0, 7);
export const longestOpenFrom = (day) => `${Number(day.slice(0, 4)) + YEARS_OPEN}${day.slice(4)}`;

// A month alone expires on its third Friday.
export function expiryDay(expiry) {
  if (expiry !== monthOf(expiry)) return expiry;
  const weekdayOfFirst = new Date(`${expiry}-01`).getUTCDay();
  return `${expiry}-${15 + ((FRIDAY + 7 - weekdayOfFirst) % 7)}`;
}

// Equal for two ways to write one expiry: a month's standard expiry becomes that month, and any other stays.
export function expiryKey(expiry) {
  const daysEarly = Number(expiryDay(monthOf(expiry)).slice(8)) - Number(expiryDay(expiry).slice(8));
  return daysEarly >= 0 && daysEarly <= DAYS_EARLY ? monthOf(expiry) : expiry;
}

// The last day whose events count for a position. For a bare month, a notice's own day goes before the third Friday.
export function lastDay(period, expiry, listing) {
  const day = listing?.ownExpiries?.[expiry] ?? expiryDay(expiry);
  return day < period.until ? day : period.until;
}
