import FlatQueue from "flatqueue";
import { Graph, ROOT, TERMINAL } from "@/lib/engine/graph/graph";
import { TreeBuilder } from "@/lib/engine/trees/builder";
import { Forest, NONE } from "@/lib/engine/trees/forest";
import { tally } from "@/lib/engine/work";
import type { Random } from "@/lib/model/random";
import type { RevenueInstance } from "./instance";
import { bestSubtree } from "./knapsack";
import { REVENUE_PARAMETERS as PARAMETERS } from "./parameters";

const countSpreadLinks = tally(280, "heuristics");

interface Candidate {
  /** The arc into each node, or `NONE`. */
  parent: Int32Array;
  revenue: number;
  cost: number;
}

/**
 * Searches for trees of high revenue. A move cuts branches off, spreads what is left over the whole network,
 * takes the best subtree that fits the budget, and lets the engine's key-path exchange make that cheaper.
 */
export class RevenueHeuristic {
  /** Its terminals change: they are the sites that the tree at hand serves. */
  private readonly graph: Graph;
  private readonly builder: TreeBuilder;
  private readonly revenue: Float64Array;
  private current: Candidate;
  private best = -1;
  private moves = 0;

  /** @param found Hears of each tree that earns more than all before it. */
  constructor(
    network: Graph,
    { amounts, dues = [] }: RevenueInstance,
    private readonly budget: number,
    private readonly random: Random,
    private readonly found: (links: number[]) => void,
  ) {
    // It never passes a site too late, although a tree may.
    const due = new Map(dues.map(({ site, delay }) => [site, delay]));
    const lead = Float64Array.from(network.site, (site) =>
      Math.max(0, network.bound - (due.get(site) ?? Infinity)),
    );
    this.graph = new Graph({ ...network.nodes, lead }, network.arcs(), network.bound, true);
    this.builder = new TreeBuilder(this.graph, network.bound, random);
    this.revenue = Float64Array.from(network.site, (site) => amounts[site]!);
    this.current = this.bare();
  }

  /** The work of one move, in arcs and nodes looked at. */
  get moveSize(): number {
    return this.graph.arcCount + 10 * this.graph.nodeCount;
  }

  move(): void {
    const { random, current } = this;
    const progress = (this.moves % PARAMETERS.movesPerRun) / PARAMETERS.movesPerRun;
    const startsAgain = this.moves++ > 0 && progress === 0;
    const noise = random();
    const weight = this.graph.cost.map((cost) => cost * (1 + noise * random()));
    const next = this.candidate(progress === 0 ? this.bare().parent : this.pruned(current.parent), weight);
    const temperature =
      (PARAMETERS.heat * (1 - progress) * current.revenue) / Math.max(1, this.graph.terminals.length);
    // Money left over is worth about what the money spent has earned.
    const worth = ({ revenue, cost }: Candidate): number =>
      revenue - (0.3 * cost * current.revenue) / (this.budget + 1);
    if (startsAgain || worth(next) >= worth(current) + 0.3 * temperature * Math.log(1 - random()))
      this.current = next;
  }

  /** Starts afresh near some links, each of which is given with how sure it is, from 0 to 1. */
  follow(favour: (link: number) => number): void {
    const { graph } = this;
    const weight = graph.cost.map(
      (cost, arc) => cost * (1.01 - Math.min(1, ...graph.links([arc]).map(favour))),
    );
    const next = this.candidate(this.bare().parent, weight, 0);
    if (next.revenue >= this.current.revenue) this.current = next;
  }

  private bare(): Candidate {
    return { parent: new Int32Array(this.graph.nodeCount).fill(NONE), revenue: 0, cost: 0 };
  }

  /** Cuts a few arcs; what hung from them is dropped when the rest is spread. */
  private pruned(parent: Int32Array): Int32Array {
    const members = Array.from(parent.keys()).filter((node) => parent[node] !== NONE);
    const rest = parent.slice();
    for (let cuts = Math.floor(6 * this.random()); cuts > 0 && members.length > 0; cuts--) {
      rest[members[Math.floor(this.random() * members.length)]!] = NONE;
    }
    return rest;
  }

  private candidate(start: Int32Array, weight: Float64Array, haste = this.random() ** 2): Candidate {
    const first = this.select(this.spread(start, weight, haste));
    const result = this.select(this.spread(first.parent, this.graph.cost, 0));
    if (result.revenue > this.best) {
      this.best = result.revenue;
      this.found(this.graph.links(result.parent.filter((arc) => arc !== NONE)));
    }
    return result;
  }

  /**
   * Extends a tree to every node that it can reach in time, nearest first. A site with revenue counts as
   * part of the tree once reached, and `haste` trades cost for delay.
   */
  private spread(start: Int32Array, weight: Float64Array, haste: number): Int32Array {
    const { outStart, outArcs, tail, head, delay, nodeCount, bound, lead } = this.graph;
    const timePrice =
      bound === 0
        ? 0
        : (haste * weight.reduce((sum, each) => sum + each, 0)) /
          (1 + delay.reduce((sum, each) => sum + each, 0));
    const parent = new Int32Array(nodeCount).fill(NONE);
    const arrival = new Float64Array(nodeCount);
    const nearest = new Float64Array(nodeCount).fill(Infinity);
    const queue = new FlatQueue<number>();
    const leave = (node: number, distance: number): void => {
      for (let index = outStart[node]!; index < outStart[node + 1]!; index++) {
        const arc = outArcs[index]!;
        const time = arrival[node]! + delay[arc]!;
        const key =
          start[head[arc]!] === arc && distance < 0
            ? -1
            : Math.max(0, distance) + weight[arc]! + timePrice * time;
        if (time + lead[head[arc]!]! <= bound && parent[head[arc]!] === NONE && key < nearest[head[arc]!]!)
          queue.push(arc, (nearest[head[arc]!] = key));
      }
    };
    countSpreadLinks(tail.length + 4 * nodeCount);
    leave(ROOT, -1);
    while (queue.length > 0) {
      const key = queue.peekValue()!;
      const arc = queue.pop()!;
      const node = head[arc]!;
      if (parent[node] !== NONE) continue;
      parent[node] = arc;
      arrival[node] = arrival[tail[arc]!]! + delay[arc]!;
      leave(node, key < 0 ? -1 : this.revenue[node]! > 0 ? 0 : Math.max(0, key - timePrice * arrival[node]!));
    }
    return parent;
  }

  private select(spread: Int32Array): Candidate {
    const { graph, revenue } = this;
    const chosen = bestSubtree(graph, spread, revenue, this.budget);
    graph.terminals.length = 0;
    graph.terminal.fill(0);
    for (const node of chosen) {
      if (revenue[node] === 0) continue;
      graph.terminals.push(node);
      graph.terminal[node] = TERMINAL;
    }
    const forest = new Forest(graph);
    for (const node of chosen) forest.setParent(node, spread[node]!);
    forest.survey();
    forest.keep();
    this.builder.exchangePaths(forest);
    const candidate = { ...this.bare(), cost: forest.cost };
    for (const node of forest.members.slice(1)) {
      candidate.parent[node] = forest.parent[node]!;
      candidate.revenue += revenue[node]!;
    }
    return candidate;
  }
}
