import { boundOf, COST_BY_DELAY, FIGURES, figuresOf, type Axes, type Rated } from "./axes";
import { perGain } from "./gains";
import type { Answer, BandStep, Point } from "./result";

/**
 * Names one design of a sweep for good, such as "12.5_900". A sweep keeps the first design that it finds with these
 * figures, and one that has been beaten never returns.
 */
export function keyOf(point: Rated): string {
  return FIGURES.map((figure) => point[figure])
    .join("_")
    .replace(/_+$/, "");
}

/** The figures in a key; undefined if the text is none. */
export function figuresIn(key: string): Rated | undefined {
  const parts = key.split("_").map((part) => (part === "" ? undefined : Number(part)));
  const [delay = NaN, cost = NaN] = parts;
  const figures = { delay, cost, ...perGain((gain) => parts[FIGURES.indexOf(gain)]) };
  return figuresOf(figures).every(([, value]) => Number.isFinite(value)) && keyOf(figures) === key
    ? figures
    : undefined;
}

/** A design that may have left the front, with what the band now proves of it. */
export function withProof(design: Answer, band: BandStep[], { swept, goal }: Axes = COST_BY_DELAY): Point {
  // A bound holds for all tighter budgets too, so the first step serves a design that is faster than the range.
  const step = band.findLast(({ min }) => min <= design[swept]) ?? band[0]!;
  const bound = boundOf(step);
  return {
    ...design,
    proven: bound === design[goal],
    [goal === "cost" ? "lowerBound" : "upperBound"]: bound,
  };
}

/** The share by which a design within the same budget could at most be better than this one. */
export function ownGap(point: Point, { goal }: Axes): number {
  const [found, bound] = [point[goal]!, boundOf(point)];
  return found === bound ? 0 : Math.abs(found - bound) / Math.max(found, bound);
}
