import type { Figures } from "./dominance";
import { GAINS, type Gain, type Gains } from "./gains";

/** Which of a point's figures is bounded in a sweep, and which is made best. */
export interface Axes {
  swept: "delay" | "cost";
  goal: "cost" | Gain;
}

export type Figure = Axes[keyof Axes];

/** The figures of a point, without its tree. */
export interface Rated extends Gains {
  delay: number;
  cost: number;
}

export const FIGURES: Figure[] = ["delay", "cost", ...GAINS];

/** Those that this point has. */
export function figuresOf(point: Rated): [Figure, number][] {
  return FIGURES.flatMap((figure) => (point[figure] === undefined ? [] : [[figure, point[figure]]]));
}

export const COST_BY_DELAY: Axes = { swept: "delay", goal: "cost" };

/** The best that the goal could be: a `lowerBound` on cost, or an `upperBound` on any other. */
export function boundOf({ lowerBound, upperBound }: { lowerBound?: number; upperBound?: number }): number {
  return upperBound ?? lowerBound!;
}

/** A point as two figures that are both better small, for dominance and the like. */
export function asMinimised(point: Rated, { swept, goal }: Axes): Figures {
  return { delay: point[swept], cost: goal === "cost" ? point.cost : -point[goal]! };
}
