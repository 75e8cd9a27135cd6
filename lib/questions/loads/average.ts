import { costScale, type Scale } from "@/lib/front/scale";
import { divide, floorToUnits, formatDecimal, type Decimal } from "@/lib/model/decimal";
import { MAX_TOTAL, totalOf } from "@/lib/model/instance";
import { parseFigure } from "@/lib/model/units";
import type { Problem } from "../kind";
import type { RuledInstance } from "../trees/rules";

const LEAST_PLACES = 6;

/** The way between a sum of demand times delay, in whole units, and the mean that is shown for it. */
export interface Mean {
  /** Enough for different sums to be shown differently. */
  places: number;
  shown(sum: number): number;
  /** The greatest sum whose shown mean is at most this. */
  sumWithin(mean: Decimal): number;
}

export function meanOf({ instance, decimals }: Problem<RuledInstance>): Mean {
  const demand = BigInt(Math.max(1, totalOf(instance.loads!.demand)));
  const places = Math.max(LEAST_PLACES, decimals.delay + String(demand - 1n).length);
  const shown = (sum: number): number => {
    const weighted = { digits: BigInt(sum), places: decimals.delay };
    return Number(formatDecimal(divide(weighted, { digits: demand, places: 0 }, places)));
  };
  function sumWithin(mean: Decimal): number {
    const most = Number(formatDecimal({ digits: floorToUnits(mean, places), places }));
    // Rounding moves a mean by less than the step from one sum to the next.
    const exact = floorToUnits({ digits: mean.digits * demand, places: mean.places }, decimals.delay);
    let sum = Math.min(Number(exact) + 1, MAX_TOTAL);
    while (shown(sum) > most) sum--;
    return sum;
  }
  return { places, shown, sumWithin };
}

/** Cost against the worst delay, or against the average. */
export function scaleWithLoads(problem: Problem<RuledInstance>): Scale {
  const scale = costScale(problem.decimals);
  if (!problem.instance.loads?.isAverage) return scale;
  const { places, shown, sumWithin } = meanOf(problem);
  const toUnits = (mean: number): number => (mean < 0 ? -1 : sumWithin(parseFigure(String(mean), "A delay")));
  return { ...scale, swept: { decimals: places, fromUnits: shown, toUnits } };
}
