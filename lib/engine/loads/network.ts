import { totalOf, type Instance } from "@/lib/model/instance";
import type { Loads } from "@/lib/model/loads";
import { bypassChains } from "../graph/chains";
import { Domain } from "../graph/domain";
import { Graph, ROOT } from "../graph/graph";
import { leastDelays } from "../graph/least-delays";
import { untimed } from "../graph/reduce";
import { PARAMETERS } from "../parameters";
import { Tariff } from "./tariff";

export interface LoadedInstance extends Instance {
  loads: Loads;
  /** The terminals whose paths count, each with its own delay limit or Infinity. The others need only be reached. */
  served: Map<number, number>;
  limits: { amount: Float64Array; limit: number }[];
}

/** A further figure of the arcs, with the most that it may add up to at each node, and the least that it does. */
export interface Resource {
  amount: Float64Array;
  most: Float64Array;
  least: Float64Array;
}

/** The loads of one search. */
export interface LoadTerms {
  network: LoadedNetwork;
  /** The most that the demands times the delays may add up to. */
  budget: number;
}

/**
 * A graph with what its arcs can carry, and at what cost. A detour that is cheaper and faster may still be full, so only
 * dead ends and chains are taken out. All searches on it keep its numbering, and so can share their prices.
 */
export class LoadedNetwork {
  readonly graph: Graph;
  readonly tariff: Tariff;
  readonly isAverage: boolean;
  /** By node. */
  readonly demand: Float64Array;
  readonly fanOut: Float64Array;
  readonly earliest: Float64Array;
  /** By arc. No capacity is above the total demand. */
  readonly price: Float64Array;
  readonly length: Float64Array;
  readonly capacity: Float64Array;
  /** What an arc costs at the least, without the price of its load. */
  readonly fixed: Float64Array;
  /** The size of what is at stake on an arc. It is above 0 even on a free one, which may be fought over when it is full. */
  readonly stake: Float64Array;
  readonly resources: Resource[];
  readonly totalDemand: number;
  /** The least sum of the demands times the delays. */
  readonly leastSum: number;
  readonly hasCapacities: boolean;
  readonly hasFanOuts: boolean;
  readonly hasDues: boolean;
  readonly costsByLoad: boolean;

  constructor(private readonly instance: LoadedInstance) {
    const { loads, served, limits } = instance;
    const graph = (this.graph = withoutChains(Graph.of(instance), loads));
    const { site, outStart, terminals, cost } = graph;
    this.isAverage = loads.isAverage;
    this.demand = Float64Array.from(site, (each, node) => (node === ROOT ? 0 : (loads.demand[each] ?? 0)));
    this.fanOut = Float64Array.from(site, (each, node) =>
      loads.fanOut[each]! < outStart[node + 1]! - outStart[node]! ? loads.fanOut[each]! : Infinity,
    );
    this.earliest = leastDelays(graph);
    this.totalDemand = totalOf(this.demand);
    this.leastSum = totalOf(terminals.map((node) => this.demand[node]! * this.earliest[node]! || 0));

    this.tariff = new Tariff(loads.cables, this.totalDemand);
    this.price = graph.totals(loads.price);
    this.length = loads.cables ? graph.totals(loads.cables.length) : new Float64Array(graph.arcCount);
    this.capacity = cost.map((_, arc) =>
      graph.links([arc]).reduce((least, link) => Math.min(least, loads.capacity[link]!), this.totalDemand),
    );
    this.hasCapacities = this.capacity.some((most) => most < this.totalDemand);
    if (this.hasCapacities) this.tightenCapacities();
    this.hasDues = [...served.values()].some(Number.isFinite);
    this.hasFanOuts = this.fanOut.some(Number.isFinite);
    this.costsByLoad = cost.some((own, arc) => this.costOf(arc, this.totalDemand) > own);

    const leastLoad = terminals.reduce(
      (least, node) => Math.min(least, this.demand[node]!),
      this.totalDemand,
    );
    const cable = this.tariff.priceOf(leastLoad);
    this.fixed = cost.map((own, arc) => own + this.length[arc]! * cable);
    const meanLoad = this.totalDemand / Math.max(1, terminals.length);
    const usual = (totalOf(this.fixed) + meanLoad * totalOf(this.price)) / graph.arcCount || 1;
    const usualCable = this.tariff.priceOf(Math.max(meanLoad, this.totalDemand / 8));
    this.stake = cost.map((own, arc) => own + this.length[arc]! * usualCable + usual / 20);

    this.resources = limits.map(({ amount: perLink, limit }) => {
      const amount = graph.totals(perLink);
      const most = Float64Array.from(site, (each) => (served.has(each) ? limit : Infinity));
      return { amount, most, least: leastDelays(graph.withDelays(amount, Infinity)) };
    });
  }

  /** Whether all that a tree must keep can be put as rows on its arcs, and its cost is theirs. */
  get isLinear(): boolean {
    return !this.costsByLoad && !this.isAverage && this.resources.length === 0;
  }

  costOf(arc: number, load: number): number {
    const length = this.length[arc]!;
    const cables = length > 0 ? length * this.tariff.priceOf(load) : 0;
    return this.graph.cost[arc]! + this.price[arc]! * load + cables;
  }

  /** The graph with a deadline at each terminal, or without time if none has one. Nothing if it plainly holds no tree. */
  within(bound: number): { graph: Graph; loads: LoadTerms } | undefined {
    const { graph, instance, isAverage, demand, capacity } = this;
    const total = totalOf(instance.delay);
    const budget = isAverage && bound < this.totalDemand * total ? bound : Infinity;
    if (this.leastSum > budget) return undefined;
    // Where the budget is tight, no terminal can be much later than its fastest path.
    const spare = budget - this.leastSum;
    const isTight = spare < PARAMETERS.loads.tightBudget * this.leastSum;
    const deadlines = Float64Array.from(graph.site, (site, node) => {
      const due = instance.served.get(site);
      const own = !isAverage
        ? bound
        : isTight && demand[node]! > 0
          ? this.earliest[node]! + Math.floor(spare / demand[node]!)
          : Infinity;
      return due === undefined ? total : Math.min(total, due, own);
    });
    const horizon = graph.terminals.reduce((latest, node) => Math.max(latest, deadlines[node]!), 0);
    const lead = deadlines.map((deadline) => Math.max(0, horizon - deadline));
    const isTimed = graph.terminals.some((node) => deadlines[node]! < total);
    const domain = new Domain(
      isTimed ? new Graph({ ...graph.nodes, lead }, graph.arcs(), horizon, true) : untimed(graph),
    );
    for (let node = 1; node < graph.nodeCount; node++) domain.limitArrival(node, 0, horizon - lead[node]!);
    graph.head.forEach((node, arc) => {
      const isOver = ({ amount, most, least }: Resource): boolean =>
        least[graph.tail[arc]!]! + amount[arc]! > most[node]!;
      if (capacity[arc]! < demand[node]! || this.resources.some(isOver)) domain.close(arc);
    });
    if (!domain.propagate()) return undefined;
    return { graph: domain.frozen(), loads: { network: this, budget } };
  }

  /** An arc carries no more than can reach its tail, less what stays there. */
  private tightenCapacities(): void {
    const { graph, capacity, demand } = this;
    const inflow = new Float64Array(graph.nodeCount);
    graph.head.forEach((node, arc) => (inflow[node] = Math.max(inflow[node]!, capacity[arc]!)));
    graph.tail.forEach((node, arc) => {
      if (node !== ROOT) capacity[arc] = Math.min(capacity[arc]!, inflow[node]! - demand[node]!);
    });
  }
}

function withoutChains(graph: Graph, { fanOut }: Loads): Graph {
  const arcs = graph.arcs((arc) => fanOut[graph.site[graph.tail[arc]!]!] !== 0);
  return new Graph(graph.nodes, bypassChains(graph.nodes, arcs), graph.bound);
}
