import { headerKey } from "../columns";
import type { Network } from "../network";
import { quote } from "../wording";
import { kmOfRate } from "./header-meaning";

/** A column's unit. One that stood in the cells, as in `50 us`, survives only in the table reader's note. */
export function unitOfColumn(
  network: Network,
  header: string,
  quantity: "cost" | "delay",
): string | undefined {
  const opening = `The column ${quote(header)} is in `;
  const noted = network.notes.find((note) => note.startsWith(opening))?.slice(opening.length, -1);
  return TIME_WORDS.get(noted ?? "") ?? unitInHeader(header, quantity);
}

/** The unit that a header names, where it cannot be mistaken: `latency_min` is more likely a minimum than minutes. */
function unitInHeader(header: string, quantity: "cost" | "delay"): string | undefined {
  const key = headerKey(header);
  if (/\/|\bper\b/.test(`${header} ${key}`)) {
    const [amount = "", ...per] = header.split(/\/|[ _]per[ _]/i);
    return per.length === 1 && kmOfRate(header) ? unitInHeader(amount, quantity) : undefined;
  }
  const last = key.split(" ").at(-1)!;
  if (last === "km") return last;
  if (/^(length|distance|reach) m$/.test(key)) return "m";
  if (quantity === "delay") return TIME_WORDS.get(last);
  if (/\d|\b(m|mn|mio|millions?|thousands?)\b/.test(key)) return undefined;
  const money = /(?:^| )([km]?) ?(eur|usd|gbp|chf|jpy)$/.exec(key);
  return money ? money[1]!.replace("m", "M") + money[2]!.toUpperCase() : undefined;
}

export const TIME_WORDS = new Map(
  Object.entries({
    ns: ["ns", "nsec", "nanoseconds"],
    // The micro sign and the Greek letter look alike.
    µs: ["us", "\u00b5s", "\u03bcs", "usec", "microseconds"],
    ms: ["ms", "msec", "milliseconds"],
    s: ["s", "sec", "seconds"],
  }).flatMap(([unit, words]) => words.map((word) => [word, unit] as const)),
);

/** Each unit of time as a power of ten of a second. */
export const TIME_POWERS = new Map([
  ["ns", -9],
  ["µs", -6],
  ["ms", -3],
  ["s", 0],
]);
