import type { Figures } from "@/lib/front/dominance";
import type { Front } from "../compare";

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function geometricMean(values: number[]): number {
  return Math.exp(sum(values.map(Math.log)) / values.length);
}

/**
 * By what share the points cost more than the exact front, as a mean over every whole bound from its first
 * delay to its last. Infinite if some bound has no tree.
 */
export function meanExcess(points: Figures[], exact: Front): number {
  const [first, last] = [exact[0]![0], exact.at(-1)![0]];
  let total = 0;
  for (let bound = first; bound <= last; bound++) {
    const found = points.findLast(({ delay }) => delay <= bound)?.cost ?? Infinity;
    total += found / exact.findLast(([delay]) => delay <= bound)![1] - 1;
  }
  return total / (last - first + 1);
}
