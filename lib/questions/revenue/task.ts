import { splitOnArc } from "@/lib/engine/branching/rules";
import type { Domain } from "@/lib/engine/graph/domain";
import type { Task } from "@/lib/engine/task";
import type { Goal } from "@/lib/sweep/goal";
import type { RevenueInstance } from "./instance";
import type { LossModel } from "./losses";

/** Ties the search of a loss model to the goal. */
export function revenueTask(instance: RevenueInstance, model: LossModel, goal: Goal): Task {
  const { forgone } = model;
  const linkCount = instance.cost.length;
  const mayBeLate = new Set(instance.dues?.map(({ site }) => site));
  return {
    wide: false,
    narrow() {},
    separate: (domain, use) => model.separate(domain, use),
    branch: (domain, use) => branchOnSite(domain, use, linkCount, mayBeLate),
    settled: () => goal.isSettled(),
    cutoff: () => goal.cutoff() - forgone,
    offer: (links) =>
      (goal.record(links.filter((link) => link < linkCount))?.delay ?? Infinity) <= goal.bound,
    raise: (lower) => goal.raise(lower + forgone),
  };
}

/**
 * Splits on whether the site with most revenue in doubt is served. A site that is not served is not passed either,
 * unless it may be late.
 */
function branchOnSite(
  domain: Domain,
  use: Float64Array,
  linkCount: number,
  mayBeLate: Set<number>,
): [Domain, Domain] | undefined {
  const { inStart, tail, head, cost, route, site } = domain.graph;
  const stake = cost.map((loss, arc) =>
    Math.min(use[arc]!, 1 - use[arc]!) > 1e-4 ? loss * Math.min(use[arc]!, 1 - use[arc]!) : 0,
  );
  const lossArc = stake.reduce((best, value, arc) => (value > stake[best]! ? arc : best), 0);
  if (!(stake[lossArc]! > 0)) return undefined;
  const [unserved, served] = splitOnArc(domain, lossArc);
  for (let arc = inStart[head[lossArc]!]!; arc < inStart[head[lossArc]! + 1]!; arc++) {
    const link = route[arc]!;
    if (arc !== lossArc && typeof link === "number" && link >= linkCount && !mayBeLate.has(site[tail[arc]!]!))
      unserved.limitArrival(tail[arc]!, 0, -1);
  }
  return use[lossArc]! < 0.5 ? [served, unserved] : [unserved, served];
}
