import type { Design } from "@/lib/model/design";
import { SolverFault } from "@/lib/model/errors";
import type { Instance } from "@/lib/model/instance";
import type { Random } from "@/lib/model/random";
import { Graph, type Arc, type Route } from "../graph/graph";
import { tally } from "../work";

const countPackedEdges = tally(120);

/** Edge e joins `ends[2 * e]` and `ends[2 * e + 1]`. For a `Draft`, no two may join the same nodes. */
export interface Edges {
  ends: number[];
  cost: number[];
  route: Route[];
}

/** What the reductions have put in the tree for good. */
export interface Bought {
  /** Infinity if the terminals cannot be joined. */
  cost: number;
  route: Route | undefined;
}

/** For the debug-solution check: optimal trees, each with all links that cost nothing. */
export interface Known {
  cost: number;
  trees: Set<number>[];
}

/** How a network came from the one before it. */
export interface Descent {
  /** What has become of each earlier node; -1 if it has gone. */
  nodeOf: Int32Array;
  /** For each end of an edge, the earlier arc by which it enters its node. */
  arcBehind: number[];
}

/**
 * A Steiner problem without time or direction. It never changes: a `Draft` makes the next one.
 * Each edge is two arcs, and those into node v are numbered from `start[v]` up to `start[v + 1]`.
 */
export class SteinerNetwork {
  readonly nodeCount: number;
  readonly edgeCount: number;
  readonly terminals: number[] = [];
  readonly start: Int32Array;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly reverse: Int32Array;
  readonly cost: Float64Array;
  /** Each arc's edge. */
  readonly edge: Int32Array;

  constructor(
    readonly terminal: Uint8Array,
    readonly edges: Edges,
    readonly bought: Bought = { cost: 0, route: undefined },
    public known?: Known,
    readonly descent?: Descent,
  ) {
    const { ends } = edges;
    const nodeCount = (this.nodeCount = terminal.length);
    const arcCount = 2 * (this.edgeCount = edges.route.length);
    const start = (this.start = new Int32Array(nodeCount + 1));
    for (let end = 0; end < arcCount; end++) start[ends[end]! + 1]!++;
    for (let node = 0; node < nodeCount; node++) {
      start[node + 1]! += start[node]!;
      if (terminal[node]) this.terminals.push(node);
    }
    const tail = (this.tail = new Int32Array(arcCount));
    const head = (this.head = new Int32Array(arcCount));
    const reverse = (this.reverse = new Int32Array(arcCount));
    const cost = (this.cost = new Float64Array(arcCount));
    const edge = (this.edge = new Int32Array(arcCount));
    const free = start.slice();
    for (let each = 0; each < this.edgeCount; each++) {
      const one = ends[2 * each]!;
      const other = ends[2 * each + 1]!;
      const back = free[one]!++;
      const forth = free[other]!++;
      tail[forth] = head[back] = one;
      tail[back] = head[forth] = other;
      reverse[back] = forth;
      reverse[forth] = back;
      cost[back] = cost[forth] = edges.cost[each]!;
      edge[back] = edge[forth] = each;
    }
    countPackedEdges(this.edgeCount);
  }

  /** @param instance Has no one-way links. */
  static of(instance: Instance, designs?: Design[]): SteinerNetwork {
    const { from, to, cost, root, terminals, siteCount } = instance;
    const terminal = new Uint8Array(siteCount);
    for (const site of [root, ...terminals]) terminal[site] = 1;
    const cheapest = new Map<number, number>();
    for (let link = 0; link < cost.length; link++) {
      const pair = Math.min(from[link]!, to[link]!) * siteCount + Math.max(from[link]!, to[link]!);
      const rival = cheapest.get(pair);
      if (from[link] !== to[link] && (rival === undefined || cost[link]! < cost[rival]!))
        cheapest.set(pair, link);
    }
    const route = [...cheapest.values()];
    const ends: number[] = [];
    for (const link of route) ends.push(from[link]!, to[link]!);
    const edges = { ends, cost: route.map((link) => cost[link]!), route };
    if (!designs?.length) return new SteinerNetwork(terminal, edges);
    const least = Math.min(...designs.map((tree) => tree.cost));
    const free = Array.from(cost.keys()).filter((link) => cost[link] === 0);
    const trees = designs
      .filter((tree) => tree.cost === least)
      .map(({ links }) => new Set([...links, ...free]));
    return new SteinerNetwork(terminal, edges, undefined, { cost: least, trees });
  }

  anyTerminal(random: Random): number {
    return this.terminals[Math.floor(random() * this.terminals.length)]!;
  }

  /** The median of a sample of the edges, for a few huge costs must not set the scale. Nor must free edges. */
  typicalCost(): number {
    const cost = this.edges.cost.filter((each) => each > 0);
    const sample = new Float64Array(31).map((_, at) => cost[Math.floor((at * cost.length) / 31)] ?? 1);
    return sample.sort()[15]!;
  }

  /** The end of its edge at which an arc arrives. */
  endOf(arc: number): number {
    const end = 2 * this.edge[arc]!;
    return this.edges.ends[end] === this.head[arc] ? end : end + 1;
  }

  /** The least power of two whose multiples add up exactly, as far as a few times the cost of all edges. */
  grain(): number {
    let total = 1;
    for (let arc = 0; arc < this.cost.length; arc++) total += this.cost[arc]!;
    return Math.min(1, 2 ** (Math.ceil(Math.log2(total)) - 51));
  }

  /** A problem of its own on some of the edges. Its links are their numbers here. */
  part(edges: number[], terminals: number[]): SteinerNetwork {
    const number = new Map(terminals.map((node, at) => [node, at]));
    const ends: number[] = [];
    for (const edge of edges)
      for (let end = 2 * edge; end < 2 * edge + 2; end++) {
        const node = this.edges.ends[end]!;
        if (!number.has(node)) number.set(node, number.size);
        ends.push(number.get(node)!);
      }
    const cost = edges.map((edge) => this.edges.cost[edge]!);
    return new SteinerNetwork(new Uint8Array(number.size).fill(1, 0, terminals.length), {
      ends,
      cost,
      route: edges,
    });
  }

  costOf(edges: number[]): number {
    return edges.reduce((sum, edge) => sum + this.edges.cost[edge]!, 0);
  }

  /** The links behind some edges, and those that are bought. */
  links(edges: number[]): number[] {
    const routes = edges.map((edge) => this.edges.route[edge]!);
    return linksOf(this.bought.route === undefined ? routes : [...routes, this.bought.route]);
  }

  /** The directed graph from one of the terminals, for the general search. */
  rootedAt(root: number): Graph {
    const arcs: Arc[] = [];
    this.head.forEach((head, arc) => {
      const route = this.edges.route[this.edge[arc]!]!;
      if (head !== root)
        arcs.push({ tail: this.tail[arc]!, head, cost: this.cost[arc]!, delay: 0, first: 0, last: 0, route });
    });
    return new Graph({ site: Int32Array.from(this.terminal.keys()), terminal: this.terminal, root }, arcs, 0);
  }

  /** Whether one of the known trees is left. One is enough, for a step may swap an optimal tree for another. */
  holdsKnown(): boolean {
    const { start, tail, edge, edges, terminals } = this;
    return (this.known?.trees ?? []).some((links) => {
      const reached = new Set(terminals.slice(0, 1));
      for (const node of reached)
        for (let arc = start[node]!; arc < start[node + 1]!; arc++)
          if (linksOf([edges.route[edge[arc]!]!]).every((link) => links.has(link))) reached.add(tail[arc]!);
      return (
        this.bought.cost < Infinity &&
        this.links([]).every((link) => links.has(link)) &&
        terminals.every((node) => reached.has(node))
      );
    });
  }

  /** Throws if the known trees cost at most the cutoff, and none of them is left. */
  check(step: string, cutoff = Infinity): void {
    if (this.known && this.known.cost <= cutoff && !this.holdsKnown())
      throw new SolverFault(`Every known optimal tree was excluded by ${step}.`);
  }

  /** Throws if the known trees cost at most the cutoff, and less than a lower bound. */
  checkBound(lower: number, cutoff: number): void {
    if (this.known && this.known.cost <= cutoff && this.known.cost < lower)
      throw new SolverFault(`The bound ${lower} is above a known tree of cost ${this.known.cost}.`);
  }
}

function linksOf(routes: Route[]): number[] {
  const links: number[] = [];
  for (const pending = [...routes]; pending.length > 0;) {
    const next = pending.pop()!;
    if (typeof next === "number") links.push(next);
    else pending.push(next[0], next[1]);
  }
  return links;
}
