import { boundOf } from "@/lib/front/axes";
import { formatGap, isProven, stretchesOf } from "@/lib/front/band";
import { UNBOUNDED } from "@/lib/front/events";
import { Ledger } from "@/lib/front/ledger";
import type { BoundRange } from "@/lib/front/result";
import { formatFigure } from "@/lib/model/units";
import type { Claim } from "./claim";
import type { Problem } from "./kind";
import { toBand } from "./report";

/**
 * A band's bounds cannot be confirmed. But its points can refute them, and the two together settle the status, the gap
 * and the proven ranges.
 *
 * @param pointsHold Whether the points have passed their own checks. If not, little that follows from them means much.
 */
export function bandFaults(problem: Problem, claim: Claim, pointsHold: boolean): string[] {
  const { status, points, band } = claim;
  if (!band || band.length + points.length === 0 || status === "infeasible") return [];
  const scale = problem.question.scale(problem);
  const { swept, goal } = scale.axes;
  const key = goal === "cost" ? "lowerBound" : "upperBound";
  if (band.length === 0 || band.some((step) => step[key] === undefined))
    return [`The band lacks its steps, or a step its ${key}.`];
  const unitsOf = (bound: number | null): number => (bound === null ? UNBOUNDED : scale.swept.toUnits(bound));
  const show = (bound: number): string =>
    `${swept} ${formatFigure(scale.swept.fromUnits(Math.max(0, bound)))}`;
  const steps = band.map((step) => ({
    min: unitsOf(step.min),
    max: unitsOf(step.max),
    lower: scale.lower(step[key]!),
  }));
  const designs = points.map((point) => ({
    delay: unitsOf(point[swept]),
    cost: scale.lower(point[goal] ?? 0),
    links: [],
  }));

  const refuted = steps.flatMap(({ min, max, lower }) => {
    const index = designs.findIndex(({ delay, cost }) => delay <= max && cost < lower);
    return index < 0 ? [] : [`Point ${index + 1} is better than the band from ${show(min)} allows.`];
  });
  if (refuted.length > 0 || !pointsHold) return refuted;
  const broken = steps.find(({ min, max, lower }, at) => {
    const before = steps[at - 1];
    return max < min || (before && (min !== before.max + 1 || lower > before.lower));
  });
  if (broken) return [`The band has a hole, or its steps are out of order, at ${show(broken.min)}.`];

  const ledger = new Ledger([
    ...designs.map((design) => ({ type: "design" as const, ...design })),
    ...steps.map(({ max, lower }) => ({ type: "bound" as const, delay: max, cost: lower })),
  ]);
  const range = { min: steps[0]!.min, max: steps.at(-1)!.max };
  const faults = designs.flatMap(({ delay }, index) => {
    if (delay > range.max) return [`Point ${index + 1} lies beyond the band.`];
    // Below the band's start, a stronger bound than its first may be known.
    const excess = scale.lower(boundOf(points[index]!)) - ledger.lower(delay);
    const agrees = delay < range.min ? excess >= 0 : excess === 0;
    return agrees ? [] : [`The bound of point ${index + 1} is not that of the band at ${show(delay)}.`];
  });

  const stretches = stretchesOf(ledger, range, range.min);
  const { gap, provenRanges } = toBand(scale, stretches);
  const open = stretches.find((stretch) => !isProven(stretch));
  if (status === "complete" && open)
    faults.push(`The result says complete, but no point meets the band at ${show(open.min)}.`);
  if (claim.gap !== undefined && Math.abs(claim.gap - gap) > 1e-9)
    faults.push(`The points and the band give a gap of ${formatGap(gap)}, not ${formatGap(claim.gap)}.`);
  const spell = (ranges: BoundRange[]): string => ranges.map(({ min, max }) => `${min} ${max}`).join();
  if (claim.provenRanges && spell(claim.provenRanges) !== spell(provenRanges))
    faults.push("The proven ranges are not those in which the points meet the band.");
  return faults;
}
