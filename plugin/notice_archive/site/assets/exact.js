// Exact arithmetic. A number is a pair of BigInts, { n, d }, with d above zero.

export function parse(text) {
  const [whole, decimals = ""] = text.split(".");
  return { n: BigInt(whole + decimals), d: 10n ** BigInt(decimals.length) };
}

// 1,250 is a thousand times more to some readers than to others. So is 1.250, on a page with decimal commas.
export const isAmbiguous = (text, decimalMark) => /^[1-9]\d{0,2}[.,]\d{3}$/.test(text.trim())
  && (text.includes(",") || decimalMark === ",");

// What a member typed, as a plain decimal; null unless it is a number above zero.
export function typed(text) {
  const plain = text.trim().replace(",", ".").replace(/^\./, "0.").replace(/\.$/, "");
  return /^\d{1,15}(\.\d{1,15})?$/.test(plain) && /[1-9]/.test(plain) ? plain : null;
}

export const add = (a, b) => ({ n: a.n * b.d + b.n * a.d, d: a.d * b.d });
export const subtract = (a, b) => ({ n: a.n * b.d - b.n * a.d, d: a.d * b.d });
export const multiply = (a, b) => ({ n: a.n * b.n, d: a.d * b.d });
export const divide = (a, b) => ({ n: a.n * b.d, d: a.d * b.n });
export const equal = (a, b) => a.n * b.d === b.n * a.d;
export const whole = (n) => ({ n, d: 1n });
export const isZero = (text) => !/[1-9]/.test(text);

// To the nearest multiple of `step`, an exact half away from zero; written with the step's decimals.
export function round(value, step) {
  const unit = parse(step);
  const size = value.n < 0n ? -value.n : value.n;
  const divisor = value.d * unit.n;
  const steps = (2n * size * unit.d + divisor) / (2n * divisor);
  return write((value.n < 0n ? -steps : steps) * unit.n, places(step));
}

export const places = (text) => (text.split(".")[1] ?? "").length;

// `digits` units of the last decimal place.
export function write(digits, decimals) {
  const text = (digits < 0n ? -digits : digits).toString().padStart(decimals + 1, "0");
  const cut = text.length - decimals;
  return (digits < 0n ? "-" : "") + text.slice(0, cut) + (decimals ? `.${text.slice(cut)}` : "");
}

export const compare = (a, b) => Math.sign(Number(subtract(a, b).n));

// With at least `decimals` decimals, and no zero at the end past those.
export function padded(text, decimals = 0) {
  const [units, rest = ""] = text.split(".");
  const kept = rest.replace(/0+$/, "").padEnd(decimals, "0");
  return kept ? `${units}.${kept}` : units;
}

export const sum = (a, b) => round(add(parse(a), parse(b)), write(1n, Math.max(places(a), places(b))));
