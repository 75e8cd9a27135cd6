import { formatFigure } from "@/lib/model/units";
import { formatGap } from "./band";
import type { Regret, Result } from "./result";

/** A design's price risk, with all that it takes to put it into words. */
export interface Risk extends Regret {
  /** By how many percent each link's cost may be off. */
  swing: number;
  /** At the listed prices, no design within the same delay budget costs less. */
  leastCost: number;
}

/** That of a result with `--price-swing`. */
export function riskOf({ points, band }: Pick<Result, "points" | "band">, swing?: number): Risk | undefined {
  const regret = points[0]?.regret;
  return regret && swing !== undefined
    ? { ...regret, swing, leastCost: band.at(-1)?.lowerBound ?? 0 }
    : undefined;
}

/**
 * The design never costs more than this share above the best one. The share is greatest at other prices than the
 * amount is, so it is taken of the least that the best design can cost at any of them. Nothing if that is 0.
 */
export function shareAtRisk({ swing, upperBound, leastCost }: Risk): number | undefined {
  const least = (leastCost * (100 - swing)) / 100;
  return least > 0 ? upperBound / least : undefined;
}

/** @param money Writes an amount. */
export function describeRisk(risk: Risk, money: (amount: number) => string = formatFigure): string {
  const { swing, amount, upperBound } = risk;
  const opening = `If every price is off by up to ${formatFigure(swing)}%`;
  if (upperBound === 0) return `${opening}, this design is still the best one.`;
  const share = shareAtRisk(risk);
  const most =
    share === undefined
      ? `${money(upperBound)} more than the best one`
      : `${formatGap(share)} more than the best one: at most ${money(upperBound)}`;
  const open =
    amount < upperBound ? ` The search was cut short; the worst case found is ${money(amount)}.` : "";
  return `${opening}, this design costs at most ${most}.${open}`;
}
