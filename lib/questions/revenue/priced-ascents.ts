import { ascend } from "@/lib/engine/dual/ascent";
import type { Dual } from "@/lib/engine/dual/dual";
import { fixByReducedCost } from "@/lib/engine/dual/fixing";
import { Domain } from "@/lib/engine/graph/domain";
import type { Primal, SearchNode } from "@/lib/engine/search/node";
import { CLOSED, type Outcome, type PlugIn } from "@/lib/engine/search/plug-in";
import type { Stage } from "@/lib/engine/search/stages";
import type { LossModel } from "./losses";
import { REVENUE_PARAMETERS as PARAMETERS } from "./parameters";

/** Bounds the loss by ascents. Ahead of an LP it also closes arcs, and starts again whenever the graph shrinks. */
export class PricedAscents implements PlugIn {
  constructor(
    private readonly node: SearchNode<Primal>,
    private readonly model: LossModel,
  ) {}

  *turn({ shares }: Stage): Generator<void, Outcome> {
    const { node, model } = this;
    while (node.duals.length === 0) {
      const { graph } = node.domain;
      const dual = yield* pricedAscent(node.domain, graph.totals(model.spending), model.budget);
      node.task.raise(dual.bound);
      node.duals = [dual];
      if (shares.lp === 0) break;
      const fixed = fixByReducedCost(dual, node.task.cutoff());
      if (!fixed) return CLOSED;
      node.domain = fixed;
      if (fixed.openCount() < PARAMETERS.shrink * graph.arcCount && !node.enter(fixed.compact()))
        return CLOSED;
    }
    return undefined;
  }
}

/**
 * Puts a price on spending: a tree within the budget loses at least its loss + price × (spending - budget),
 * and an ascent bounds that. The price is found by golden-section search on its logarithm.
 */
function* pricedAscent(domain: Domain, spending: Float64Array, budget: number): Generator<void, Dual> {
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
