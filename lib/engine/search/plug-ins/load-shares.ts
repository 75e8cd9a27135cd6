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
  private firstStep = 0;
  private rounds = 0;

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

    if (!this.bound && !this.begin()) return CLOSED;
    const bound = this.bound!;
    for (let done = 0; done < rounds; done += tuning.rounds) {
      for (let round = 0; round < tuning.rounds; round++) {
        const step = this.firstStep / (1 + (this.rounds++ / tuning.step.halvedAfter) ** 1.5);
        if (!bound.improve(node.domain, step)) return CLOSED;
        yield;
      }
      if (!this.certify(bound)) return CLOSED;
    }
    return undefined;
  }

  /** Goes on from the latest prices, in the smaller steps the better they fit. False if no tree below the cutoff is left. */
  private begin(): boolean {
    const { node, terms, tuning } = this;
    const known = node.warmStart.loads.prices;
    const isWarm = known?.network === terms.network;
    const prices = isWarm ? known.copy() : LoadPrices.first(terms.network, tuning);
    node.warmStart.loads.prices = prices;
    this.bound = new LoadBound(terms, node.domain.graph, prices, tuning);
    if (!this.certify(this.bound)) return false;
    const width = 1 - node.loadDual!.bound / (1 + node.task.cutoff());
    const { cold, perWidth, least, most } = tuning.step;
    this.firstStep = isWarm ? Math.max(least, Math.min(most, perWidth * width)) : cold;
    return true;
  }

  /** Raises the bound and builds a tree. False if no tree below the cutoff is left. */
  private certify(bound: LoadBound): boolean {
    const { node } = this;
    const dual = bound.certify(node.domain);
    if (dual.bound > (node.loadDual?.bound ?? -Infinity)) node.loadDual = dual;
    if (!this.raise("cost shares", dual.bound)) return false;
    node.primal.followUse(bound.prices.shares.arcUse());
    return dual.bound <= node.task.cutoff();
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
