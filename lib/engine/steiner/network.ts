import type { Design } from "@/lib/model/design";
import { SolverFault } from "@/lib/model/errors";
import type { Instance } from "@/lib/model/instance";
import { Graph, type Arc, type Route } from "../graph/graph";
import { tally } from "../work";

const countListedEdges = tally(190);

export interface Edge {
  one: number;
  other: number;
  cost: number;
  route: Route;
}

/** A Steiner problem without time or direction, which the reductions change in place. Its root is a terminal. */
export class SteinerNetwork {
  /** Each node's edges, by the neighbour. Of parallel edges only the cheapest is kept. */
  readonly at: Map<number, Edge>[];
  readonly bought = { cost: 0, links: [] as number[] };
  edgeCount = 0;
  /** The nodes whose edges have changed. */
  readonly touched: number[];
  /** For the debug-solution check: optimal trees, each with all links that cost nothing. */
  known: { cost: number; trees: Set<number>[] } | undefined;

  constructor(
    readonly terminal: Uint8Array,
    edges: Iterable<Edge>,
  ) {
    this.at = Array.from(terminal, () => new Map<number, Edge>());
    this.touched = Array.from(terminal.keys());
    for (const { one, other, cost, route } of edges) this.add(one, other, cost, route);
  }

  /** @param instance Has no one-way links. */
  static of(instance: Instance, known?: Design[]): SteinerNetwork {
    const { from, to, cost, root, terminals, siteCount } = instance;
    const terminal = new Uint8Array(siteCount);
    for (const site of [root, ...terminals]) terminal[site] = 1;
    const edges = Array.from(from, (one, link) => ({
      one,
      other: to[link]!,
      cost: cost[link]!,
      route: link,
    }));
    const network = new SteinerNetwork(terminal, edges);
    if (!known?.length) return network;
    const least = Math.min(...known.map((tree) => tree.cost));
    const free = Array.from(cost.keys()).filter((link) => cost[link] === 0);
    const trees = known
      .filter((tree) => tree.cost === least)
      .map(({ links }) => new Set([...links, ...free]));
    network.known = { cost: least, trees };
    return network;
  }

  terminals(): number[] {
    const terminals: number[] = [];
    for (let node = 0; node < this.terminal.length; node++) if (this.terminal[node]) terminals.push(node);
    return terminals;
  }

  edges(): Edge[] {
    const edges: Edge[] = [];
    this.at.forEach((own, node) => own.forEach((edge, other) => node < other && edges.push(edge)));
    countListedEdges(edges.length + this.at.length / 8);
    return edges;
  }

  add(one: number, other: number, cost: number, route: Route): void {
    const rival = this.at[one]!.get(other);
    if (one === other || (rival && rival.cost <= cost)) return;
    const edge = { one, other, cost, route };
    this.at[one]!.set(other, edge);
    this.at[other]!.set(one, edge);
    if (!rival) this.edgeCount++;
  }

  remove({ one, other }: Edge): void {
    this.at[one]!.delete(other);
    this.at[other]!.delete(one);
    this.touched.push(one, other);
    this.edgeCount--;
  }

  buy({ cost, links }: { cost: number; links: number[] }): void {
    this.bought.cost += cost;
    for (const link of links) this.bought.links.push(link);
  }

  edgesAmong(nodes: number[]): Edge[] {
    const inside = new Set(nodes);
    return nodes.flatMap((node) =>
      [...this.at[node]!.values()].filter(({ one, other }) => one === node && inside.has(other)),
    );
  }

  /** A network of some nodes and the edges among them, in which the nodes are numbered as given. */
  part(nodes: number[], edges: Edge[]): SteinerNetwork {
    const number = new Map(nodes.map((node, index) => [node, index]));
    return new SteinerNetwork(
      Uint8Array.from(nodes, (node) => this.terminal[node]!),
      edges.map((edge) => ({ ...edge, one: number.get(edge.one)!, other: number.get(edge.other)! })),
    );
  }

  /** Buys an edge and merges its ends into a terminal, which it returns. */
  contract(edge: Edge): number {
    const [gone, kept] =
      this.at[edge.one]!.size < this.at[edge.other]!.size ? [edge.one, edge.other] : [edge.other, edge.one];
    this.buy({ cost: edge.cost, links: linksOf(edge.route) });
    for (const [neighbour, moved] of [...this.at[gone]!]) {
      this.remove(moved);
      this.add(kept, neighbour, moved.cost, moved.route);
    }
    this.terminal[gone] = 0;
    this.terminal[kept] = 1;
    return kept;
  }

  /** The directed graph from one of the terminals. A node's site is its number here. */
  rootedAt(root: number): Graph {
    const arcs: Arc[] = [];
    for (const { one, other, cost, route } of this.edges()) {
      if (other !== root) arcs.push({ tail: one, head: other, cost, delay: 0, first: 0, last: 0, route });
      if (one !== root) arcs.push({ tail: other, head: one, cost, delay: 0, first: 0, last: 0, route });
    }
    return new Graph({ site: Int32Array.from(this.terminal.keys()), terminal: this.terminal, root }, arcs, 0);
  }

  /** Throws unless one of the known trees is left, for a step may swap an optimal tree for another. */
  check(step: string): void {
    const holds = (links: Set<number>): boolean => {
      const terminals = this.terminals();
      const reached = new Set(terminals.slice(0, 1));
      for (const node of reached)
        for (const [next, { route }] of this.at[node]!)
          if (linksOf(route).every((link) => links.has(link))) reached.add(next);
      return (
        this.bought.links.every((link) => links.has(link)) && terminals.every((node) => reached.has(node))
      );
    };
    if (this.known && !this.known.trees.some(holds))
      throw new SolverFault(`Every known optimal tree was excluded by ${step}.`);
  }
}

export function linksOf(route: Route): number[] {
  const links: number[] = [];
  for (const pending = [route]; pending.length > 0;) {
    const next = pending.pop()!;
    if (typeof next === "number") links.push(next);
    else pending.push(next[0], next[1]);
  }
  return links;
}
