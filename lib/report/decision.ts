import { COST_BY_DELAY } from "@/lib/front/axes";
import { bestFor, sameFigures } from "@/lib/front/choice";
import { withProof } from "@/lib/front/identity";
import { kneeOf } from "@/lib/front/knee";
import type { Point } from "@/lib/front/result";
import type { Sweep } from "./sweep";

/** The pinned tree: a point of the front, or once it is beaten a point beside it, with a bound of its own. */
export function decidedPoint({ points, decision, band, axes }: Sweep): Point | undefined {
  if (!decision) return undefined;
  return points.find((point) => sameFigures(point, decision)) ?? withProof(decision, band, axes);
}

/** The point of the front that has taken a tree's place, if any has. */
export function betterThan(
  tree: Omit<Point, "proven">,
  { points, axes = COST_BY_DELAY }: Sweep,
): Point | undefined {
  const best = bestFor(points, axes, axes.swept, tree[axes.swept]);
  return best && !sameFigures(best, tree) ? best : undefined;
}

export function flagsOf(sweep: Sweep): Map<Point, string> {
  const [knee, decided] = [kneeOf(sweep.points, sweep.axes), decidedPoint(sweep)];
  const flags = new Map<Point, string>();
  if (knee) flags.set(knee, "Knee");
  if (decided) flags.set(decided, decided === knee ? "Decision, knee" : "Decision");
  return flags;
}
