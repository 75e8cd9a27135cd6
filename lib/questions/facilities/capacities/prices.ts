import { FACILITY_PARAMETERS as PARAMETERS } from "../parameters";
import type { Relaxation } from "./relaxation";

/** The best prices of an ascent, and what the relaxation did on the way. */
export interface Priced {
  lower: number;
  prices: Float64Array;
  /** How much of that bound this ascent gained. */
  gain: number;
  /** How often of late each facility was open, and each pair of the options taken. */
  openness: Float64Array;
  use: Float64Array;
  /** The pairs that it took when they came nearest to serving each customer once. */
  nearest: number[];
}

/**
 * Moves the prices along an average of subgradients, until the bound is above `target` or the rounds are over.
 * The relaxation is left solved at the best ones.
 */
export function raisePrices(
  relaxation: Relaxation,
  start: Float64Array,
  target: number,
  rounds: number,
): Priced {
  const { customer, settled } = relaxation.options;
  const { isOpen, taken, free } = relaxation;
  const { smoothing, patience, aim, stride: firstStride, shrink } = PARAMETERS.capacities;
  const prices = start.slice();
  const best: Priced = {
    lower: -Infinity,
    prices: start.slice(),
    gain: 0,
    openness: new Float64Array(isOpen.length),
    use: new Float64Array(customer.length),
    nearest: [],
  };
  const missing = new Float64Array(prices.length);
  const direction = new Float64Array(prices.length);
  let [first, fewest, stalled, weights] = [0, Infinity, 0, 0];
  let stride: number = firstStride;
  for (let round = 0; round < rounds; round++) {
    const lower = relaxation.solve(prices);
    if (round === 0) first = lower;
    if (lower > best.lower) {
      best.lower = lower;
      best.prices.set(prices);
      stalled = 0;
    } else if (++stalled % patience === 0) stride *= shrink;
    if (lower > target) return best;

    const weight = (round + 1) ** 2;
    weights += weight;
    for (const each of free) best.openness[each]! += weight * isOpen[each]!;
    for (let one = 0; one < prices.length; one++) missing[one] = settled[one]! < 0 ? 1 : 0;
    for (const place of taken) {
      missing[customer[place]!]!--;
      best.use[place]! += weight;
    }
    let [faults, norm] = [0, 1e-9];
    for (let one = 0; one < prices.length; one++) {
      faults += missing[one]! ** 2;
      direction[one] = missing[one]! + (1 - smoothing) * direction[one]!;
      norm += direction[one]! ** 2;
    }
    if (faults <= fewest) [fewest, best.nearest] = [faults, taken.slice()];
    if (faults === 0) break;
    const level = Math.min(target + 1, best.lower + aim * Math.abs(best.lower) + 1);
    const step = (stride * (level - lower)) / Math.max(norm, faults);
    for (let one = 0; one < prices.length; one++) prices[one]! += step * direction[one]!;
  }
  relaxation.solve(best.prices);
  const mean = (sum: number): number => sum / weights;
  return { ...best, gain: best.lower - first, openness: best.openness.map(mean), use: best.use.map(mean) };
}
