import type { Figures } from "./dominance";
import type { BoundRange } from "./result";

export const MOST_COMPARED = 8;

export interface ComparedFront {
  /** Rising in delay and falling in cost. */
  points: Figures[];
  provenRanges: BoundRange[];
  /** It is proven that no tree is faster than the first point; with no points, that there is no tree. */
  noneFaster: boolean;
}

/** The delay budgets from `from` up to but not including `to`, and who is cheapest in them. */
export interface Lead {
  from: number;
  /** Null means no end. */
  to: number | null;
  /** Positions of the cheapest fronts; several in a tie. */
  leaders: number[];
  /** No tree that a sweep has yet to find could change the leaders. */
  proven: boolean;
}

export function cheapestWithin<Point extends Figures>(
  points: readonly Point[],
  budget: number,
): Point | undefined {
  return points.findLast(({ delay }) => delay <= budget);
}

/** Whether what a front says, be it a cost or that no tree is so fast, is proven for all budgets from `from` to `to`. */
export function isSettled(front: ComparedFront, from: number, to: number | null): boolean {
  if (!cheapestWithin(front.points, from)) return front.noneFaster;
  return front.provenRanges.some(
    ({ min, max }) => min <= from && (max === null || (to !== null && to <= max)),
  );
}

/** Who is cheapest at each delay budget for which some front has a tree, rising in delay. */
export function findLeads(fronts: readonly ComparedFront[]): Lead[] {
  const steps = [...new Set(fronts.flatMap(({ points }) => points.map(({ delay }) => delay)))].sort(
    (a, b) => a - b,
  );
  const leads: Lead[] = [];
  steps.forEach((from, step) => {
    const to = steps[step + 1] ?? null;
    const costs = fronts.map(({ points }) => cheapestWithin(points, from)?.cost ?? Infinity);
    const least = Math.min(...costs);
    const leaders = costs.flatMap((cost, position) => (cost === least ? position : []));
    const proven = fronts.every((front) => isSettled(front, from, to));
    const last = leads.at(-1);
    if (last?.proven === proven && String(last.leaders) === String(leaders)) last.to = to;
    else leads.push({ from, to, leaders, proven });
  });
  return leads;
}
