import { splitOnArc } from "@/lib/engine/branching/rules";
import { ascend } from "@/lib/engine/dual/ascent";
import type { Dual } from "@/lib/engine/dual/dual";
import { Domain } from "@/lib/engine/graph/domain";
import { REVENUE_PARAMETERS as PARAMETERS } from "./parameters";

/**
 * Puts a price on spending: a tree within the budget loses at least its loss + price × (spending - budget),
 * and an ascent bounds that. The price is found by golden-section search on its logarithm.
 */
export function* pricedAscent(domain: Domain, spending: Float64Array, budget: number): Generator<void, Dual> {
  const { graph } = domain;
  const at = (exponent: number): Dual => {
    const price = 2 ** exponent;
    const dual = ascend(
      new Domain(graph.withCosts(graph.cost.map((loss, arc) => loss + price * spending[arc]!)), domain),
    );
    const bound = dual.bound - price * budget - 1e-9 * (dual.bound + price * budget);
    return { ...dual, domain, bound };
  };
  const usual = Math.log2((1 + graph.cost.reduce((sum, loss) => sum + loss, 0)) / (1 + budget));
  const golden = (Math.sqrt(5) - 1) / 2;
  let [outer, far] = [usual - 10, usual + 1];
  let exponent = outer + golden * (far - outer);
  let best = at(exponent);
  for (let step = 0; step < PARAMETERS.priceSteps; step++) {
    yield;
    const trial = outer + far - exponent;
    const dual = at(trial);
    if (dual.bound > best.bound) [far, exponent, best] = [exponent, trial, dual];
    else [outer, far] = [far, trial];
  }
  return best;
}

/**
 * Splits on whether the site with most revenue in doubt is served. A site that is not served is not passed either,
 * unless it may be late.
 */
export function branchOnSite(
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
