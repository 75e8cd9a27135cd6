import { fromUnits, toUnits } from "@/lib/model/units";
import { COST_BY_DELAY, type Axes } from "./axes";
import type { Stretch } from "./band";
import type { Point } from "./result";

/** The way from a ledger's two whole figures back to the planner's. */
export interface Scale {
  axes: Axes;
  swept: Ruler;
  /** A ledger's lower bound, as a bound on the goal. */
  bound(lower: number): Pick<Point, "lowerBound" | "upperBound">;
  /** The way back, from a bound on the goal. */
  lower(bound: number): number;
  /** A stretch whose `upper` and `lower` have the goal's own proportions, for measuring its gap. */
  proportioned(stretch: Stretch): Stretch;
}

/** The way between a figure's whole units and what is shown for them. */
export interface Ruler {
  /** The most places that are shown. */
  decimals: number;
  fromUnits(units: number): number;
  toUnits(figure: number): number;
}

export function decimalRuler(decimals: number): Ruler {
  return {
    decimals,
    fromUnits: (units) => fromUnits(units, decimals),
    toUnits: (figure) => toUnits(figure, decimals),
  };
}

/** The scale of cost against delay. */
export function costScale(decimals: { cost: number; delay: number }): Scale {
  return {
    axes: COST_BY_DELAY,
    swept: decimalRuler(decimals.delay),
    // Every figure is a whole number of units, so a bound between two of them holds for the lower one too.
    bound: (lower) => ({ lowerBound: fromUnits(Math.floor(lower), decimals.cost) }),
    lower: (bound) => toUnits(bound, decimals.cost),
    proportioned: (stretch) => stretch,
  };
}
