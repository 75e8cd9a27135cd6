import * as z from "zod";
import type { Result } from "@/lib/front/result";
import type { SweepRequest } from "@/lib/options/request";

/** Whole fronts by case name, as [delay, cost] rising in delay. */
export const expectedFrontsSchema = z.record(
  z.string(),
  z.object({ front: z.array(z.tuple([z.number(), z.number()])) }),
);

export type Front = [delay: number, cost: number][];

export interface Comparison {
  /** `agrees`: the run was cut short, and nothing that it says contradicts the expected front. */
  verdict: "matches" | "agrees" | "mismatch" | "beats";
  detail?: string;
}

export function compareFront(result: Result, whole: Front, request: SweepRequest = {}): Comparison {
  const bestWithin = (bound: number): number => whole.findLast(([delay]) => delay <= bound)?.[1] ?? Infinity;

  const overbound = result.points.find((point) => point.lowerBound! > bestWithin(point.delay));
  if (overbound) {
    const { delay, lowerBound } = overbound;
    return { verdict: "mismatch", detail: `bound ${lowerBound} at ${delay}, expected ${bestWithin(delay)}` };
  }

  // Only a point that no tree of ours is as good as counts as missed: it may have been beaten.
  const reaches = ([delay, cost]: Front[number]): boolean =>
    result.points.some((point) => point.cost <= cost && (request.at !== undefined || point.delay <= delay));
  const missed =
    result.status === "partial" ? undefined : inRange(whole, request).find((step) => !reaches(step));
  if (missed) return { verdict: "mismatch", detail: `misses (${missed.join(", ")})` };

  const better = result.points.find((point) => point.cost < bestWithin(point.delay));
  if (better) return { verdict: "beats", detail: `found (${better.delay}, ${better.cost})` };
  if (result.status === "partial") return { verdict: "agrees" };

  const spare = result.points.length - inRange(whole, request).length;
  return spare === 0 ? { verdict: "matches" } : { verdict: "mismatch", detail: `${spare} points too many` };
}

/** The best point for every bound that the request asks about. */
function inRange(whole: Front, { at, minDelay = 0, maxDelay = Infinity }: SweepRequest): Front {
  const [min, max] = [Number(at ?? minDelay), Number(at ?? maxDelay)];
  return whole.filter(([delay], index) => delay <= max && (whole[index + 1]?.[0] ?? Infinity) > min);
}
