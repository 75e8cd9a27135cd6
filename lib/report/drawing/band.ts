import { boundOf, COST_BY_DELAY } from "@/lib/front/axes";
import type { BandStep, Point } from "@/lib/front/result";

/** From `x` to the next corner, the best that can be had lies between a certified bound and a tree. */
export interface Corner {
  x: number;
  ys: [bound: number, tree: number];
}

/** Room after the last tree, as a share of the chart, to show a gap that is still open there. */
const TAIL = 0.04;

/** The area between the trees and the bounds, as far as the trees reach. Empty if it is closed. */
export function bandCorners(points: Point[], band: BandStep[], { swept, goal } = COST_BY_DELAY): Corner[] {
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last || !band[0]) return [];
  const start = Math.max(first[swept], band[0].min);
  const tail = (last[swept] - first[swept] || last[swept]) * TAIL;
  const end = Math.min(Math.max(last[swept], start) + tail, band.at(-1)!.max ?? Infinity);
  const steps = [...points.map((point) => point[swept]), ...band.map((step) => step.min)];
  const xs = [start, ...new Set(steps.filter((x) => x > start && x < end)), end];

  let [tree, step] = [0, 0];
  const corners = xs
    .sort((a, b) => a - b)
    .map((x): Corner => {
      while ((points[tree + 1]?.[swept] ?? Infinity) <= x) tree++;
      while ((band[step + 1]?.min ?? Infinity) <= x) step++;
      return { x, ys: [boundOf(band[step]!), points[tree]![goal]!] };
    });
  return corners.some(({ ys: [bound, found] }) => bound !== found) ? corners : [];
}
