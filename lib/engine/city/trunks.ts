import FlatQueue from "flatqueue";
import { totalOf } from "@/lib/model/instance";
import { ROOT, type Graph } from "../graph/graph";
import { lightestPaths } from "../graph/least-delays";
import type { Commodity } from "../steiner/commodities";
import { SteinerNetwork, type Edges } from "../steiner/network";
import { tally } from "../work";
import type { CityParameters } from "./parameters";

const countSettledNodes = tally(160, "cost shares");
const countPairedArcs = tally(150, "cost shares");

/** A price is a sum of up to 100,000 rounded terms, so only this much of it is counted. */
const SAFE_SHARE = 1 - 1e-9;
/** The urgency is sought by this factor at a time, until it is known from both sides. */
const STRIDE = 1.6;

/** A terminal, with a multiplier on delay. */
interface Buyer {
  terminal: number;
  urgency: number;
}

/** The terminal's path pays at least `price` in slack, less the urgency for each unit of time that the bound leaves it to spare. */
export interface Trunk extends Buyer {
  price: number;
}

/**
 * What time adds to a lower bound that has ignored it. Under a dual of the plain Steiner problem, a tree also pays the
 * slack of its arcs, and a far terminal cannot be reached in time without much of that. Each of a few such terminals buys
 * its path, with a multiplier on delay, and takes the slack that it needs away from those after it.
 */
export class Trunks {
  /** The graph without directions, which only adds trees. */
  readonly network: SteinerNetwork;
  /** No tree is faster. */
  readonly floor: number;
  /** How much later than need be each arc of the network reaches its head. */
  private readonly loss: Float64Array;
  private readonly earliest: Float64Array;
  /** The terminals that may get a trunk, from the farthest. */
  private readonly far: Buyer[];
  /** The last search: each node's distance to the terminal, the time lost and the next arc on that way, and those it has passed. */
  private readonly distance: Float64Array;
  private readonly lost: Float64Array;
  private readonly onward: Int32Array;
  private readonly moat: number[] = [];
  private readonly heap = new FlatQueue<number>();

  /** @param graph Reaches all its terminals, and none of them has a lead. */
  constructor(
    graph: Graph,
    private readonly tuning: CityParameters["trunks"],
  ) {
    const { distance: earliest, entry } = lightestPaths(graph, graph.delay, [ROOT], "from");
    const { tail, head, edge, edges } = (this.network = undirected(graph, earliest));
    this.earliest = earliest;
    // Only an arc that the graph lacks can seem to gain time.
    this.loss = this.network.cost.map((_, arc) =>
      Math.max(
        0,
        earliest[tail[arc]!]! + graph.delay[edges.route[edge[arc]!] as number]! - earliest[head[arc]!]!,
      ),
    );
    this.distance = new Float64Array(graph.nodeCount).fill(Infinity);
    this.lost = new Float64Array(graph.nodeCount);
    this.onward = new Int32Array(graph.nodeCount);

    const terminals = graph.terminals.toSorted((a, b) => earliest[b]! - earliest[a]!);
    this.floor = earliest[terminals[0] ?? ROOT]!;
    const isPassed = new Uint8Array(graph.nodeCount);
    const worth = terminals.map((terminal) => {
      let node = terminal;
      for (; node !== ROOT && !isPassed[node]; node = graph.tail[entry[node]!]!) isPassed[node] = 1;
      return (
        (earliest[terminal]! - earliest[node]!) * (earliest[terminal]! / this.floor) ** tuning.lateness || 0
      );
    });
    const chosen = [...worth.keys()].sort((a, b) => worth[b]! - worth[a]!).slice(0, tuning.count);
    const urgency = (tuning.urgency * totalOf(graph.cost)) / totalOf(graph.delay);
    this.far = chosen
      .sort((a, b) => a - b)
      .map((at) => ({ terminal: terminals[at]!, urgency: urgency > 0 && urgency < Infinity ? urgency : 1 }));
  }

  /** The slack that every tree within a bound pays, by trunks that were bought together at any bound. */
  gainOf(trunks: Trunk[], bound: number): number {
    const gain = ({ terminal, urgency, price }: Trunk): number =>
      Math.max(0, SAFE_SHARE * price - urgency * (bound - this.earliest[terminal]!));
    return trunks.reduce((sum, trunk) => sum + gain(trunk), 0);
  }

  /**
   * A set of trunks for each of some rising bounds. A terminal without one gets none at the later bounds either.
   * @param least A trunk that gains no more than this at its bound is left out.
   */
  buy(slack: Float64Array, bounds: number[], least: number): Trunk[][] {
    let { far } = this;
    return bounds.map((bound) => {
      const trunks = [...this.inTurn(far, slack, bound, least, 1)];
      far = trunks;
      return trunks;
    });
  }

  /** The same as flows for the LP, with so many times the urgency. */
  asCommodities(slack: Float64Array, bound: number, least: number, haste: number): Commodity[] {
    const { distance, onward, moat, loss } = this;
    return Array.from(this.inTurn(this.far, slack, bound, least, haste), ({ terminal, urgency, price }) => {
      const arcs: number[] = [];
      for (let node = ROOT; node !== terminal; node = this.network.head[onward[node]!]!)
        arcs.push(onward[node]!);
      const potentials = moat.map((node) => price - distance[node]!);
      return { nodes: [...moat], potentials, arcs, flows: arcs.map(() => 1), haste: { urgency, loss } };
    });
  }

  /** While it waits with a trunk, the last search is that trunk's. */
  private *inTurn(
    buyers: Buyer[],
    given: Float64Array,
    bound: number,
    least: number,
    haste: number,
  ): Generator<Trunk> {
    const { start, tail } = this.network;
    const { distance, loss } = this;
    const slack = given.slice();
    for (const buyer of buyers) {
      const { terminal } = buyer;
      const urgency = haste * this.bestUrgency(buyer, slack, bound, least);
      if (urgency === 0) continue;
      const price = this.search(terminal, slack, urgency);
      for (const node of this.moat)
        for (let arc = start[node]!; arc < start[node + 1]!; arc++) {
          const paid = Math.min(price, distance[tail[arc]!]!) - distance[node]! - urgency * loss[arc]!;
          if (paid > 0) slack[arc] = Math.max(0, slack[arc]! - paid);
        }
      yield { terminal, urgency, price };
    }
  }

  /** The urgency at which a terminal gains most; 0 if that is no more than `least`. */
  private bestUrgency(
    { terminal, urgency }: Buyer,
    slack: Float64Array,
    bound: number,
    least: number,
  ): number {
    const spare = bound - this.earliest[terminal]!;
    // The slack of a path in time is the most that can be gained.
    let [best, most, chosen, low, high] = [least, Infinity, 0, 0, Infinity];
    for (let step = 0; step < this.tuning.steps && best < (1 - this.tuning.precision) * most; step++) {
      const price = this.search(terminal, slack, urgency);
      const lost = this.lost[ROOT]!;
      if (price - urgency * spare > best) [best, chosen] = [price - urgency * spare, urgency];
      if (lost > spare) low = urgency;
      else [high, most] = [urgency, Math.min(most, price - urgency * lost)];
      urgency = high === Infinity ? STRIDE * low : low === 0 ? high / STRIDE : Math.sqrt(low * high);
    }
    return chosen;
  }

  /** Dijkstra's search back from a terminal, as far as the root. Returns the root's distance. */
  private search(terminal: number, slack: Float64Array, urgency: number): number {
    const { start, tail } = this.network;
    const { distance, lost, onward, loss, moat, heap } = this;
    distance.fill(Infinity);
    moat.length = lost[terminal] = 0;
    heap.clear();
    heap.push(terminal, (distance[terminal] = 0));
    for (;;) {
      const length = heap.peekValue()!;
      const node = heap.pop()!;
      if (node === ROOT) break;
      if (length > distance[node]!) continue;
      moat.push(node);
      for (let arc = start[node]!; arc < start[node + 1]!; arc++) {
        const further = length + slack[arc]! + urgency * loss[arc]!;
        const from = tail[arc]!;
        if (further >= distance[from]!) continue;
        lost[from] = lost[node]! + loss[arc]!;
        onward[from] = arc;
        heap.push(from, (distance[from] = further));
      }
    }
    countSettledNodes(moat.length + distance.length / 400);
    return distance[ROOT]!;
  }
}

/** An edge for each arc that the root reaches, or for two opposite ones that are alike. Its route is that arc's number. */
function undirected(graph: Graph, earliest: Float64Array): SteinerNetwork {
  const { tail, head, cost, delay, nodeCount, arcCount } = graph;
  const edges: Edges = { ends: [], cost: [], route: [] };
  const latestBetween = new Map<number, number>();
  for (let arc = 0; arc < arcCount; arc++) {
    if (earliest[tail[arc]!] === Infinity) continue;
    const pair = Math.min(tail[arc]!, head[arc]!) * nodeCount + Math.max(tail[arc]!, head[arc]!);
    const twin = latestBetween.get(pair);
    if (twin !== undefined && cost[twin] === cost[arc] && delay[twin] === delay[arc]) continue;
    latestBetween.set(pair, arc);
    edges.ends.push(tail[arc]!, head[arc]!);
    edges.cost.push(cost[arc]!);
    edges.route.push(arc);
  }
  countPairedArcs(arcCount);
  return new SteinerNetwork(
    graph.terminal.map((role, node) => (node === ROOT ? 1 : role)),
    edges,
  );
}
