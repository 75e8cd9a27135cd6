import type { BandStep, Point } from "@/lib/front/result";

/** From `delay` to the next corner, the least cost lies within `costs`. */
export interface Corner {
  delay: number;
  costs: [lower: number, upper: number];
}

/** Room after the last tree, as a share of the chart, to show a gap that is still open there. */
const TAIL = 0.04;

/** The area between the trees and the lower bounds, over the delays of the trees. Empty if it is closed. */
export function bandCorners(points: Point[], band: BandStep[]): Corner[] {
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last || !band[0]) return [];
  const start = Math.max(first.delay, band[0].min);
  const tail = (last.delay - first.delay || last.delay) * TAIL;
  const end = Math.min(Math.max(last.delay, start) + tail, band.at(-1)!.max ?? Infinity);
  const steps = [...points.map((point) => point.delay), ...band.map((step) => step.min)];
  const delays = [start, ...new Set(steps.filter((delay) => delay > start && delay < end)), end];

  let [tree, step] = [0, 0];
  const corners = delays
    .sort((a, b) => a - b)
    .map((delay): Corner => {
      while ((points[tree + 1]?.delay ?? Infinity) <= delay) tree++;
      while ((band[step + 1]?.min ?? Infinity) <= delay) step++;
      return { delay, costs: [band[step]!.lowerBound, points[tree]!.cost] };
    });
  return corners.some(({ costs: [lower, upper] }) => lower < upper) ? corners : [];
}
