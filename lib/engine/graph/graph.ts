import type { Instance } from "@/lib/model/instance";
import { tally } from "../work";

const countBuiltArcs = tally(170);

/** The links behind an arc: one link's position, or two routes end to end. A long chain nests too deep for recursion. */
export type Route = number | readonly [Route, Route];

export interface Arc {
  tail: number;
  head: number;
  cost: number;
  delay: number;
  /** The window of departure times, both ends included. */
  first: number;
  last: number;
  route: Route;
}

/** Nodes before they are renumbered: the site behind each, and whether it must be reached. */
export interface Nodes {
  site: Int32Array;
  terminal: Uint8Array;
  root: number;
  /** By how much each terminal must be reached before the bound, for what has been contracted into it. */
  lead?: Float64Array;
  /** The links of trees that no step may lose; see `debug/known-trees.ts`. */
  known?: ReadonlySet<number>[];
}

export const ROOT = 0;
export const TERMINAL = 1;
/** Marks a node that every tree passes on its way to a terminal. */
export const IMPLIED = 2;

/**
 * A directed graph whose arcs have windows of departure times: the layered graph, without its copies.
 *
 * Every reduction keeps one promise: if a tree that still matters exists, then one as good lies in this
 * graph, has only terminals for leaves and, timed from the root without waiting, meets every window.
 */
export class Graph {
  readonly nodeCount: number;
  readonly arcCount: number;
  readonly site: Int32Array;
  readonly terminal: Uint8Array;
  readonly lead: Float64Array;
  readonly terminals: number[] = [];
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly cost: Float64Array;
  readonly delay: Float64Array;
  readonly first: Float64Array;
  readonly last: Float64Array;
  readonly route: Route[];
  /** The arcs into node v are those numbered from `inStart[v]` up to `inStart[v + 1]`. */
  readonly inStart: Int32Array;
  /** The arcs out of node v stand in `outArcs`, from `outStart[v]` up to `outStart[v + 1]`. */
  readonly outStart: Int32Array;
  readonly outArcs: Int32Array;
  known: Nodes["known"];

  /**
   * Keeps the root, the terminals and the ends of the arcs.
   * @param bound The time by which every terminal must be reached.
   */
  constructor(
    nodes: Nodes,
    arcs: readonly Arc[],
    readonly bound: number,
    keepAllNodes = false,
  ) {
    this.known = nodes.known;
    const kept = keepAllNodes ? nodes.terminal.map(() => 1) : nodes.terminal.slice();
    for (const arc of arcs) kept[arc.tail] = kept[arc.head] = 1;
    const order = [nodes.root];
    for (let node = 0; node < kept.length; node++) if (kept[node] && node !== nodes.root) order.push(node);
    const number = new Int32Array(kept.length);
    this.nodeCount = order.length;
    this.site = new Int32Array(order.length);
    this.terminal = new Uint8Array(order.length);
    this.lead = new Float64Array(order.length);
    order.forEach((old, node) => {
      number[old] = node;
      this.site[node] = nodes.site[old]!;
      if (node === ROOT || !nodes.terminal[old]) return;
      this.terminal[node] = 1;
      this.lead[node] = nodes.lead?.[old] ?? 0;
      this.terminals.push(node);
    });

    const count = (this.arcCount = arcs.length);
    countBuiltArcs(count + kept.length);
    this.inStart = new Int32Array(order.length + 1);
    this.outStart = new Int32Array(order.length + 1);
    for (const arc of arcs) {
      this.inStart[number[arc.head]! + 1]!++;
      this.outStart[number[arc.tail]! + 1]!++;
    }
    for (let node = 0; node < order.length; node++) {
      this.inStart[node + 1]! += this.inStart[node]!;
      this.outStart[node + 1]! += this.outStart[node]!;
    }
    this.tail = new Int32Array(count);
    this.head = new Int32Array(count);
    this.cost = new Float64Array(count);
    this.delay = new Float64Array(count);
    this.first = new Float64Array(count);
    this.last = new Float64Array(count);
    this.route = new Array<Route>(count).fill(0);
    this.outArcs = new Int32Array(count);
    const nextIn = this.inStart.slice();
    const nextOut = this.outStart.slice();
    for (const arc of arcs) {
      const index = nextIn[number[arc.head]!]!++;
      this.outArcs[nextOut[number[arc.tail]!]!++] = index;
      this.tail[index] = number[arc.tail]!;
      this.head[index] = number[arc.head]!;
      this.cost[index] = arc.cost;
      this.delay[index] = arc.delay;
      this.first[index] = arc.first;
      this.last[index] = arc.last;
      this.route[index] = arc.route;
    }
  }

  /** Both directions of every link, with no delay bound yet. */
  static of(instance: Instance, known?: { links: number[] }[]): Graph {
    const arcs = arcsOf(instance).filter(({ head }) => head !== instance.root);
    const site = Int32Array.from({ length: instance.siteCount }, (_, index) => index);
    const terminal = new Uint8Array(instance.siteCount);
    for (const node of instance.terminals) terminal[node] = 1;
    return new Graph(
      { site, terminal, root: instance.root, known: known?.map(({ links }) => new Set(links)) },
      arcs,
      Infinity,
    );
  }

  get nodes(): Nodes {
    return { site: this.site, terminal: this.terminal, lead: this.lead, root: ROOT, known: this.known };
  }

  arc(index: number): Arc {
    return {
      tail: this.tail[index]!,
      head: this.head[index]!,
      cost: this.cost[index]!,
      delay: this.delay[index]!,
      first: this.first[index]!,
      last: this.last[index]!,
      route: this.route[index]!,
    };
  }

  arcs(keep: (arc: number) => boolean = () => true): Arc[] {
    const arcs: Arc[] = [];
    for (let arc = 0; arc < this.arcCount; arc++) if (keep(arc)) arcs.push(this.arc(arc));
    return arcs;
  }

  /** Each arc's total of a figure that is given per link. */
  totals(perLink: Float64Array): Float64Array {
    return this.cost.map((_, arc) => this.links([arc]).reduce((sum, link) => sum + perLink[link]!, 0));
  }

  /** The same nodes and arcs under the same numbers, but with other delays and free windows. */
  withDelays(delay: Float64Array, bound: number): Graph {
    const arcs = this.arcs().map((arc, index) => ({ ...arc, delay: delay[index]!, first: 0, last: bound }));
    return new Graph(this.nodes, arcs, bound, true);
  }

  /** The same nodes and arcs under the same numbers, but with other costs. */
  withCosts(cost: Float64Array): Graph {
    return new Graph(
      this.nodes,
      this.arcs().map((arc, index) => ({ ...arc, cost: cost[index]! })),
      this.bound,
      true,
    );
  }

  /** The positions of the links behind some arcs. */
  links(arcs: Iterable<number>): number[] {
    return linksOn(Array.from(arcs, (arc) => this.route[arc]!));
  }
}

/** An arc for each way in which a link may be used. Loops have none. */
export function arcsOf({
  from,
  to,
  cost,
  delay,
  oneWay,
}: Pick<Instance, "from" | "to" | "cost" | "delay" | "oneWay">): Arc[] {
  const arcs: Arc[] = [];
  const add = (tail: number, head: number, link: number): void => {
    arcs.push({ tail, head, cost: cost[link]!, delay: delay[link]!, first: 0, last: Infinity, route: link });
  };
  from.forEach((site, link) => {
    if (site === to[link]) return;
    add(site, to[link]!, link);
    if (!oneWay[link]) add(to[link]!, site, link);
  });
  return arcs;
}

/** Whether all the links of a route are among some links. */
export function liesIn(route: Route, links: ReadonlySet<number>): boolean {
  if (typeof route === "number") return links.has(route);
  const left = [route[0], route[1]];
  for (let next = left.pop(); next !== undefined; next = left.pop()) {
    if (typeof next !== "number") left.push(next[0], next[1]);
    else if (!links.has(next)) return false;
  }
  return true;
}

/** The positions of the links on some routes. It uses the list up. */
export function linksOn(routes: Route[]): number[] {
  const links: number[] = [];
  for (let route = routes.pop(); route !== undefined; route = routes.pop()) {
    if (typeof route === "number") links.push(route);
    else routes.push(route[0], route[1]);
  }
  return links;
}
