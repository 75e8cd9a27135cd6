import { totalOf } from "@/lib/model/instance";
import type { Domain } from "../graph/domain";
import { ROOT, type Graph } from "../graph/graph";
import { leastDelays } from "../graph/least-delays";
import type { Parameters } from "../parameters";
import { Buyer, Scratch } from "../shares/buyer";
import { tally } from "../work";
import type { LoadedNetwork, LoadTerms } from "./network";
import type { LoadPrices, Tolls } from "./prices";

const countPricedArcs = tally(2.5, "cost shares");

/** A certificate: every tree of the domain costs at least `bound`. */
export interface LoadDual {
  domain: Domain;
  bound: number;
  /** What rounding may hide. It has been taken off the bound. */
  doubt: number;
  /** For each terminal, all that it pays for each arc, and for its cheapest path. */
  prices: Float64Array[];
  paid: number[];
  /** For each node, what its entry adds to the bound; and for each arc, how much more it would. */
  entry: Float64Array;
  slack: Float64Array;
  tolls: Tolls;
}

/**
 * Cost shares under loads: a Lagrangian relaxation in which each terminal buys a path, and each node buys an arc with
 * the terminals that pay most for it. A terminal pays the price of its own load, and the toll on its delay, by itself.
 */
export class LoadBound {
  private readonly network: LoadedNetwork;
  private readonly buyers: Buyer[];
  private readonly offer: Float64Array;
  private urgencyStep: number;
  private lastExcess = 0;

  constructor(
    private readonly terms: LoadTerms,
    private readonly graph: Graph,
    readonly prices: LoadPrices,
    private readonly tuning: Parameters["loads"],
  ) {
    this.network = terms.network;
    this.buyers = buyersOf(terms.network, graph);
    this.urgencyStep = tuning.urgencyStep.first;
    this.offer = new Float64Array(graph.arcCount);
    if (terms.budget === Infinity) prices.tolls.urgency = prices.settled.urgency = 0;
    else if (prices.tolls.urgency === 0) prices.tolls.urgency = prices.settled.urgency = this.usualUrgency();
  }

  /** One round. False if a terminal has no path left. */
  improve(domain: Domain, step: number): boolean {
    const { buyers, graph, prices, network, tuning } = this;
    const { budget } = this.terms;
    const closed = closedArcsOf(domain);
    let sum = 0;
    for (const [at, buyer] of buyers.entries()) {
      const node = graph.terminals[at]!;
      const offer = this.offerTo(node, prices.shares.prices[at]!, prices.tolls, closed, this.offer);
      if (buyer.buy(offer, graph.bound - graph.lead[node]!, tuning.grain * graph.bound) === Infinity)
        return false;
      if (budget < Infinity)
        for (const arc of buyer.arcs) sum += network.demand[node]! * network.graph.delay[arc]!;
    }
    prices.shift(
      buyers.map(({ arcs }) => arcs),
      step,
    );
    if (budget < Infinity) this.shiftUrgency((sum - budget) / (Math.max(sum, budget) - network.leastSum + 1));
    return true;
  }

  /** The right price of delay differs a thousandfold along a front, so its step grows for as long as it goes one way. */
  private shiftUrgency(excess: number): void {
    const { up, down, least, most } = this.tuning.urgencyStep;
    const step = this.urgencyStep * (excess * this.lastExcess >= 0 ? up : down);
    this.urgencyStep = Math.max(least, Math.min(most, step));
    this.lastExcess = excess;
    this.prices.shiftUrgency(this.urgencyStep * excess, 1e-4 * this.usualUrgency());
  }

  /** The bound of the settled prices. */
  certify(domain: Domain): LoadDual {
    const { buyers, graph, network } = this;
    const { shares, settled } = this.prices;
    const tolls = { leaving: settled.leaving.slice(), urgency: settled.urgency };
    const closed = closedArcsOf(domain);
    const prices = graph.terminals.map((node, at) =>
      this.offerTo(node, shares.settled[at]!, tolls, closed, new Float64Array(graph.arcCount)),
    );
    let doubt = 0;
    const paid = buyers.map((buyer, at) => {
      const deadline = graph.bound - graph.lead[graph.terminals[at]!]!;
      const price = buyer.buy(prices[at]!, deadline, 0);
      doubt += buyer.doubtOf(price, deadline);
      return price;
    });
    const { entry, slack, magnitude } = this.buyArcs(domain);
    const credit =
      (tolls.urgency > 0 ? tolls.urgency * this.terms.budget : 0) +
      (tolls.leaving[ROOT]! > 0 ? tolls.leaving[ROOT]! * network.fanOut[ROOT]! : 0);
    const total = totalOf(paid) + totalOf(entry) - credit;
    doubt += 1e-9 * (magnitude + credit);
    return {
      domain,
      bound: total === Infinity ? total : total - doubt || 0,
      doubt,
      prices,
      paid,
      entry,
      slack,
      tolls,
    };
  }

  /** A terminal takes its best arc, and any other node its best if that gains. */
  private buyArcs(domain: Domain): Pick<LoadDual, "entry" | "slack"> & { magnitude: number } {
    const { inStart, terminal, nodeCount, arcCount } = this.graph;
    const { settled } = this.prices.shares;
    const entry = new Float64Array(nodeCount);
    const slack = new Float64Array(arcCount).fill(Infinity);
    const shares = new Float64Array(settled.length);
    let magnitude = 0;
    for (let node = 1; node < nodeCount; node++) {
      let [least, largest] = [terminal[node] ? Infinity : 0, 0];
      for (let arc = inStart[node]!; arc < inStart[node + 1]!; arc++) {
        if (!domain.isOpen(arc)) continue;
        let sum = 0;
        for (let at = 0; at < shares.length; at++) sum += shares[at] = settled[at]![arc]!;
        least = Math.min(least, (slack[arc] = this.prices.marginOf(arc, shares)));
        largest = Math.max(largest, sum + this.prices.stake(arc));
      }
      for (let arc = inStart[node]!; arc < inStart[node + 1]!; arc++) slack[arc]! -= least;
      entry[node] = least;
      magnitude += largest + Math.abs(least);
    }
    countPricedArcs(2 * arcCount * shares.length);
    return { entry, slack, magnitude };
  }

  private offerTo(
    node: number,
    shares: Float64Array,
    tolls: Tolls,
    closed: number[],
    offer: Float64Array,
  ): Float64Array {
    const { price, graph } = this.network;
    const { delay } = graph;
    const demand = this.network.demand[node]!;
    const { urgency } = tolls;
    for (let arc = 0; arc < offer.length; arc++)
      offer[arc] = shares[arc]! + demand * (price[arc]! + urgency * delay[arc]!);
    for (const arc of closed) offer[arc] = Infinity;
    countPricedArcs(offer.length);
    return offer;
  }

  private usualUrgency(): number {
    const { stake, graph, totalDemand } = this.network;
    return totalOf(stake) / (1 + totalOf(graph.delay)) / Math.max(1, totalDemand);
  }
}

function closedArcsOf(domain: Domain): number[] {
  const closed: number[] = [];
  for (let arc = 0; arc < domain.graph.arcCount; arc++) if (!domain.isOpen(arc)) closed.push(arc);
  return closed;
}

/** By network, and then by whether time matters. What a buyer remembers serves the searches of all bounds. */
const knownBuyers = new WeakMap<LoadedNetwork, Map<boolean, Buyer[]>>();

function buyersOf(network: LoadedNetwork, graph: Graph): Buyer[] {
  const known = knownBuyers.get(network) ?? new Map<boolean, Buyer[]>();
  const isTimed = graph.delay.some((delay) => delay > 0);
  if (!known.has(isTimed)) {
    const scratch = new Scratch(leastDelays(graph));
    const urgency = totalOf(network.stake) / (1 + totalOf(graph.delay)) / graph.terminals.length;
    known.set(
      isTimed,
      graph.terminals.map((terminal) => new Buyer(graph, terminal, scratch, urgency)),
    );
  }
  knownBuyers.set(network, known);
  return known.get(isTimed)!;
}
