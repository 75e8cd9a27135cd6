import { totalOf } from "@/lib/model/instance";
import { checkLoadBound } from "../../debug/loads";
import { ascend } from "../../dual/ascent";
import { Domain } from "../../graph/domain";
import { leastDelays } from "../../graph/least-delays";
import { LoadBound } from "../../loads/bound";
import { MOST_ITEMS } from "../../loads/knapsack";
import type { LoadTerms } from "../../loads/network";
import { LoadPrices } from "../../loads/prices";
import type { Parameters } from "../../parameters";
import type { SearchNode } from "../node";
import { CLOSED, type Outcome, type PlugIn } from "../plug-in";
import type { Stage } from "../stages";

/** Bounds a node with loads by cost shares, and builds trees along their paths. */
export class LoadShares implements PlugIn {
  private readonly terms: LoadTerms;
  private readonly tuning: Parameters["loads"];
  private bound: LoadBound | undefined;
  /** The step falls by this whenever the bound fails to rise. */
  private damping = 1;

  static holds({ task }: SearchNode): boolean {
    return task.loads !== undefined;
  }

  constructor(private readonly node: SearchNode) {
    this.terms = node.task.loads!;
    this.tuning = node.tools.parameters.loads;
  }

  *turn({ rounds = 0, isFirst }: Stage): Generator<void, Outcome> {
    const { node, tuning } = this;
    const { terminals, arcCount } = node.domain.graph;
    const fits =
      terminals.length * arcCount <= node.tools.parameters.shares.memory && terminals.length < MOST_ITEMS;
    if (isFirst && !fits && !this.raise("the bound without shares", this.withoutShares())) return CLOSED;
    if (!fits || rounds === 0) return undefined;

    const bound = (this.bound ??= new LoadBound(
      this.terms,
      node.domain.graph,
      this.startingPrices(),
      tuning,
    ));
    node.warmStart.loads.prices = bound.prices;
    if (isFirst && !this.certify(bound)) return CLOSED;
    for (let done = 0; done < rounds; done += tuning.rounds) {
      const before = node.loadDual?.bound ?? 0;
      const width = 1 - before / (1 + node.task.cutoff());
      const { perWidth, least, most, damping } = tuning.step;
      const step = this.damping * Math.max(least, Math.min(most, perWidth * width));
      for (let round = 0; round < tuning.rounds; round++) {
        if (!bound.improve(node.domain, step)) return CLOSED;
        yield;
      }
      if (!this.certify(bound)) return CLOSED;
      if (node.loadDual!.bound <= before)
        this.damping = Math.max(damping.least, this.damping * damping.factor);
      node.primal.followUse(bound.prices.shares.arcUse());
      if (node.loadDual!.bound > node.task.cutoff()) return CLOSED;
    }
    return undefined;
  }

  private startingPrices(): LoadPrices {
    const { prices } = this.node.warmStart.loads;
    const { network } = this.terms;
    return prices?.network === network ? prices.copy() : LoadPrices.first(network, this.tuning);
  }

  /** False if no tree below the cutoff is left. */
  private certify(bound: LoadBound): boolean {
    const { node } = this;
    const dual = bound.certify(node.domain);
    if (dual.bound > (node.loadDual?.bound ?? -Infinity)) node.loadDual = dual;
    return this.raise("cost shares", dual.bound);
  }

  private raise(step: string, lower: number): boolean {
    const { domain, task } = this.node;
    checkLoadBound(step, domain, this.terms, lower);
    task.raise(lower);
    return lower <= task.cutoff();
  }

  /** Where the shares would not fit in memory: a bound on the tree, and each demand's cheapest way. */
  private withoutShares(): number {
    const { graph } = this.node.domain;
    const { fixed, price, demand } = this.terms.network;
    const domain = new Domain(graph.withCosts(fixed));
    if (!domain.propagate()) return Infinity;
    const least = leastDelays(graph.withDelays(price, 0));
    return ascend(domain).bound + totalOf(graph.terminals.map((node) => demand[node]! * least[node]!));
  }
}
