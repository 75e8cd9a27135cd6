import type { Route } from "../graph/graph";
import { tally } from "../work";
import { SteinerNetwork, type Bought, type Edges } from "./network";

const countDraftedEdges = tally(200);

const NONE = -1;

/**
 * A network that is being changed. Nodes and edges keep their numbers until it is finished.
 * Edge e has the ends 2e and 2e + 1, and each node keeps the ends that are at it in a linked list.
 */
export class Draft {
  private readonly terminal: Uint8Array;
  private readonly degree: Int32Array;
  private bought: Bought;
  private terminalCount: number;
  /** The node at each end, or NONE once the edge has gone. */
  private readonly at: Int32Array;
  private readonly cost: Float64Array;
  private readonly route: Route[];
  private readonly arcBehind: Int32Array;
  private readonly mergedInto: Int32Array;
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  /** The nodes that the degree tests have yet to look at. */
  private readonly touched: number[] = [];

  constructor(private readonly network: SteinerNetwork) {
    const { nodeCount, edgeCount, edges } = network;
    this.terminal = network.terminal.slice();
    this.terminalCount = network.terminals.length;
    this.bought = network.bought;
    this.degree = new Int32Array(nodeCount);
    this.first = new Int32Array(nodeCount).fill(NONE);
    this.at = new Int32Array(2 * edgeCount);
    this.next = new Int32Array(2 * edgeCount);
    this.previous = new Int32Array(2 * edgeCount);
    this.cost = new Float64Array(edges.cost);
    this.route = edges.route.slice();
    this.mergedInto = new Int32Array(nodeCount).fill(NONE);
    this.arcBehind = new Int32Array(2 * edgeCount);
    for (let arc = 0; arc < 2 * edgeCount; arc++) this.arcBehind[network.endOf(arc)] = arc;
    for (let end = 0; end < 2 * edgeCount; end++) this.attach(end, edges.ends[end]!);
    for (let node = 0; node < nodeCount; node++) this.touched.push(node);
    countDraftedEdges(edgeCount);
  }

  has(edge: number): boolean {
    return this.at[2 * edge] !== NONE;
  }

  remove(edge: number): void {
    if (!this.has(edge)) return;
    this.detach(2 * edge);
    this.detach(2 * edge + 1);
  }

  /** Removes a node's edges, and the need to reach it. */
  isolate(node: number): void {
    while (this.first[node] !== NONE) this.remove(this.first[node]! >> 1);
    this.terminalCount -= this.terminal[node]!;
    this.terminal[node] = 0;
  }

  require(node: number): void {
    this.terminalCount += 1 - this.terminal[node]!;
    this.terminal[node] = 1;
    this.touched.push(node);
  }

  buy(cost: number, route: Route): void {
    const { bought } = this;
    this.bought = {
      cost: bought.cost + cost,
      route: bought.route === undefined ? route : [bought.route, route],
    };
  }

  /** Buys an edge and merges its ends. Unless it is free, the tree must then reach it. */
  contract(edge: number): void {
    const { at, degree, first, cost, route } = this;
    const end = degree[at[2 * edge]!]! < degree[at[2 * edge + 1]!]! ? 2 * edge : 2 * edge + 1;
    const gone = at[end]!;
    const kept = at[end ^ 1]!;
    if (cost[edge]! > 0 || this.terminal[gone]) this.require(kept);
    this.buy(cost[edge]!, route[edge]!);
    this.remove(edge);
    while (first[gone] !== NONE) {
      const moved = first[gone]!;
      const neighbour = at[moved ^ 1]!;
      this.remove(moved >> 1);
      this.add(moved, kept, neighbour, cost[moved >> 1]!);
    }
    this.absorb(gone, kept);
  }

  /** Isolates a node, for which another stands from now on. */
  absorb(node: number, heir: number): void {
    this.mergedInto[node] = heir;
    this.isolate(node);
  }

  /** Replaces a node by the paths through it along some pairs of its edges. There are no more pairs than edges. */
  bypass(node: number, pairs: [number, number][]): void {
    const { at, cost, route, arcBehind } = this;
    const paths = pairs.map(([a, b]) => {
      const one = at[2 * a] === node ? 2 * a + 1 : 2 * a;
      const other = at[2 * b] === node ? 2 * b + 1 : 2 * b;
      return {
        nodes: [at[one]!, at[other]!],
        arcs: [arcBehind[one]!, arcBehind[other]!],
        length: cost[a]! + cost[b]!,
        both: [route[a]!, route[b]!] as const,
      };
    });
    const freed: number[] = [];
    for (let end = this.first[node]!; end !== NONE; end = this.next[end]!) freed.push(end);
    this.isolate(node);
    for (const { nodes, arcs, length, both } of paths) {
      const end = freed.pop()!;
      route[end >> 1] = both;
      arcBehind[end] = arcs[0]!;
      arcBehind[end ^ 1] = arcs[1]!;
      this.add(end, nodes[0]!, nodes[1]!, length);
    }
  }

  /** Applies the degree tests, and numbers anew what a terminal then reaches. The result is connected. */
  finish(): SteinerNetwork {
    const { at, terminal, first, next, mergedInto } = this;
    while (this.touched.length > 0) this.testDegree(this.touched.pop()!);
    const nodes = [terminal.indexOf(1)];
    const nodeOf = new Int32Array(terminal.length).fill(NONE);
    const edges: Edges = { ends: [], cost: [], route: [] };
    const arcBehind: number[] = [];
    nodeOf[nodes[0]!] = 0;
    for (let one = 0; one < nodes.length && this.terminalCount > 1; one++)
      for (let end = first[nodes[one]!]!; end !== NONE; end = next[end]!) {
        const other = at[end ^ 1]!;
        if (nodeOf[other] === NONE) nodeOf[other] = nodes.push(other) - 1;
        if (nodeOf[other]! < one) continue;
        edges.ends.push(one, nodeOf[other]!);
        edges.cost.push(this.cost[end >> 1]!);
        edges.route.push(this.route[end >> 1]!);
        arcBehind.push(this.arcBehind[end]!, this.arcBehind[end ^ 1]!);
      }
    let { bought } = this;
    for (let node = 0; node < terminal.length; node++) {
      let heir = node;
      while (mergedInto[heir] !== NONE) heir = mergedInto[heir]!;
      if (heir !== node) nodeOf[node] = nodeOf[(mergedInto[node] = heir)]!;
      if (terminal[node] && nodeOf[node] === NONE) bought = { cost: Infinity, route: undefined };
    }
    const kept = new Uint8Array(nodes.map((node) => terminal[node]!));
    return new SteinerNetwork(kept, edges, bought, this.network.known, { nodeOf, arcBehind });
  }

  /**
   * A free edge is contracted, so a finished network has none. An optional node with one or two edges is dropped or
   * bypassed. A terminal's cheapest edge is bought if it is the only one, or leads to a terminal.
   */
  private testDegree(node: number): void {
    const { at, cost, next, terminal } = this;
    const degree = this.degree[node]!;
    if (degree === 0 || this.terminalCount === 1) return;
    const first = this.first[node]!;
    let cheapest = first;
    for (let end = next[first]!; end !== NONE; end = next[end]!) {
      const saving = cost[cheapest >> 1]! - cost[end >> 1]!;
      if (saving > 0 || (saving === 0 && terminal[at[end ^ 1]!])) cheapest = end;
    }
    const isSure = terminal[node] && (degree === 1 || terminal[at[cheapest ^ 1]!]);
    if (!terminal[node] && degree === 1) this.isolate(node);
    else if (isSure || cost[cheapest >> 1] === 0) this.contract(cheapest >> 1);
    else if (!terminal[node] && degree === 2) this.bypass(node, [[first >> 1, next[first]! >> 1]]);
  }

  /** Makes an edge under a free number, with the given end at `one`. Of parallel edges only the cheapest is kept. */
  private add(end: number, one: number, other: number, cost: number): void {
    const near = this.degree[one]! < this.degree[other]! ? one : other;
    let rival = this.first[near]!;
    while (rival !== NONE && this.at[rival ^ 1] !== one + other - near) rival = this.next[rival]!;
    if (rival !== NONE && this.cost[rival >> 1]! <= cost) return;
    if (rival !== NONE) this.remove(rival >> 1);
    this.cost[end >> 1] = cost;
    this.attach(end, one);
    this.attach(end ^ 1, other);
  }

  private attach(end: number, node: number): void {
    const after = (this.next[end] = this.first[node]!);
    if (after !== NONE) this.previous[after] = end;
    this.previous[end] = NONE;
    this.first[node] = end;
    this.at[end] = node;
    this.degree[node]!++;
  }

  private detach(end: number): void {
    const node = this.at[end]!;
    const before = this.previous[end]!;
    const after = this.next[end]!;
    if (before === NONE) this.first[node] = after;
    else this.next[before] = after;
    if (after !== NONE) this.previous[after] = before;
    this.at[end] = NONE;
    this.degree[node]!--;
    if (this.touched.at(-1) !== node) this.touched.push(node);
  }
}
