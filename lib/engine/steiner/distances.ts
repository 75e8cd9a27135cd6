import FlatQueue from "flatqueue";
import { tally } from "../work";
import type { SteinerNetwork } from "./network";

const countMeasuredEdges = tally(400, "reductions");
const countCloseArcs = tally(20, "reductions");
const countPairs = tally(65, "reductions");

/** How many of its nearest terminals each node knows. */
export const NEAREST = 3;

/**
 * Each node's nearest terminals, and upper bounds on the bottleneck Steiner distance: the least, over all paths between
 * two nodes, of the longest stretch without a terminal.
 */
export class SteinerDistances {
  /** Node v has the places from `NEAREST * v`, the nearest first. An empty one is infinitely far. */
  readonly base: Int32Array;
  readonly distance: Float64Array;
  /** Each terminal's place in the order in which Prim's method joins them. */
  private readonly rank: Int32Array;
  /** In row r, the dearest of the 2^r joins from each place on. Between two places it is their bottleneck. */
  private readonly dearest: Float64Array[] = [];
  /** Node v has the places from `closeCount * v` for the nodes round it, once they are asked for. */
  private readonly close: Int32Array;
  private readonly closeLength: Float64Array;
  private readonly closeEnd: Int32Array;
  /** By node; all infinite between uses. */
  private readonly length: Float64Array;
  private readonly heap = new FlatQueue<number>();

  /** @param closeCount How many nodes round each one are tried as the middle of a path without terminals. */
  constructor(
    private readonly network: SteinerNetwork,
    readonly cost: Float64Array,
    private readonly closeCount: number,
  ) {
    const { nodeCount } = network;
    this.base = new Int32Array(NEAREST * nodeCount).fill(-1);
    this.distance = new Float64Array(NEAREST * nodeCount).fill(Infinity);
    this.rank = new Int32Array(nodeCount).fill(-1);
    this.close = new Int32Array(closeCount * nodeCount);
    this.closeLength = new Float64Array(closeCount * nodeCount);
    this.closeEnd = new Int32Array(nodeCount);
    this.length = new Float64Array(nodeCount).fill(Infinity);
    this.findNearest();
    this.joinTerminals();
    countMeasuredEdges(network.edgeCount);
  }

  between(one: number, other: number): number {
    const { base, distance, rank } = this;
    let best = this.closeCount > 0 ? this.straight(one, other) : Infinity;
    for (let a = NEAREST * one; a < NEAREST * (one + 1) && distance[a]! < best; a++)
      for (let b = NEAREST * other; b < NEAREST * (other + 1) && distance[b]! < best; b++) {
        const bottleneck = this.bottleneck(rank[base[a]!]!, rank[base[b]!]!);
        best = Math.min(best, Math.max(distance[a]!, distance[b]!, bottleneck));
      }
    countPairs(1 + this.closeCount / 16);
    return best;
  }

  private bottleneck(one: number, other: number): number {
    if (one === other) return 0;
    const row = 31 - Math.clz32(Math.abs(one - other));
    const dearest = this.dearest[row]!;
    return Math.max(dearest[Math.min(one, other) + 1]!, dearest[Math.max(one, other) + 1 - (1 << row)]!);
  }

  /** The shortest path through a node that is close to both. */
  private straight(one: number, other: number): number {
    const { close, closeLength, closeCount, length } = this;
    const end = this.closeEnd[one] || this.findClose(one);
    const otherEnd = this.closeEnd[other] || this.findClose(other);
    let best = Infinity;
    for (let at = closeCount * one; at < end; at++) length[close[at]!] = closeLength[at]!;
    for (let at = closeCount * other; at < otherEnd; at++) {
      const through = length[close[at]!]! + closeLength[at]!;
      if (through < best) best = through;
    }
    for (let at = closeCount * one; at < end; at++) length[close[at]!] = Infinity;
    return best;
  }

  private findClose(centre: number): number {
    const { close, closeLength, closeCount, length, heap, cost } = this;
    const { start, tail } = this.network;
    const first = closeCount * centre;
    let end = first;
    let looks = 0;
    heap.push(centre, (length[centre] = 0));
    while (heap.length > 0 && end < first + closeCount && looks < 8 * closeCount) {
      const far = heap.peekValue()!;
      const node = heap.pop()!;
      if (far > length[node]!) continue;
      close[end] = node;
      closeLength[end++] = far;
      for (let arc = start[node]!; arc < start[node + 1]!; arc++, looks++)
        if (far + cost[arc]! < length[tail[arc]!]!)
          heap.push(tail[arc]!, (length[tail[arc]!] = far + cost[arc]!));
    }
    heap.clear();
    length[centre] = Infinity;
    for (let at = first; at < end; at++)
      for (let arc = start[close[at]!]!; arc < start[close[at]! + 1]!; arc++) length[tail[arc]!] = Infinity;
    countCloseArcs(looks);
    return (this.closeEnd[centre] = end);
  }

  private findNearest(): void {
    const { base, distance, heap, cost } = this;
    const { start, tail, terminal, terminals, nodeCount } = this.network;
    const settled = new Uint8Array(nodeCount);
    for (const node of terminals) if (this.offer(node, node, 0)) heap.push(node, 0);
    while (heap.length > 0) {
      const length = heap.peekValue()!;
      const node = heap.pop()!;
      const place = NEAREST * node + settled[node]!;
      if (settled[node] === NEAREST || distance[place] !== length) continue;
      settled[node]!++;
      for (let arc = start[node]!; arc < start[node + 1]!; arc++)
        if (!terminal[tail[arc]!] && this.offer(tail[arc]!, base[place]!, length + cost[arc]!))
          heap.push(tail[arc]!, length + cost[arc]!);
    }
  }

  /** Puts a terminal in its place among a node's nearest, and returns whether that is news. */
  private offer(node: number, terminal: number, length: number): boolean {
    const { base, distance } = this;
    let place = NEAREST * node;
    while (place < NEAREST * (node + 1) - 1 && base[place] !== terminal) place++;
    if (length >= distance[place]!) return false;
    for (; place > NEAREST * node && distance[place - 1]! > length; place--) {
      base[place] = base[place - 1]!;
      distance[place] = distance[place - 1]!;
    }
    base[place] = terminal;
    distance[place] = length;
    return true;
  }

  /** The terminals' minimum spanning tree needs only the arcs between their Voronoi regions (Mehlhorn). */
  private joinTerminals(): void {
    const { base, distance, rank, heap, cost } = this;
    const { tail, head, terminals, nodeCount } = this.network;
    const firstBorder = new Int32Array(nodeCount).fill(-1);
    const nextBorder = new Int32Array(tail.length);
    for (let arc = 0; arc < tail.length; arc++) {
      const region = base[NEAREST * head[arc]!]!;
      if (region === base[NEAREST * tail[arc]!]) continue;
      nextBorder[arc] = firstBorder[region]!;
      firstBorder[region] = arc;
    }
    const joins = new Float64Array(terminals.length);
    heap.push(terminals[0]!, 0);
    for (let count = 0; heap.length > 0;) {
      const length = heap.peekValue()!;
      const region = heap.pop()!;
      if (rank[region]! >= 0) continue;
      joins[(rank[region] = count++)] = length;
      for (let arc = firstBorder[region]!; arc >= 0; arc = nextBorder[arc]!) {
        const place = NEAREST * tail[arc]!;
        if (rank[base[place]!]! < 0)
          heap.push(base[place]!, distance[place]! + cost[arc]! + distance[NEAREST * head[arc]!]!);
      }
    }
    for (let row = joins, span = 1; span <= joins.length; span *= 2) {
      const below = row;
      this.dearest.push(below);
      row = below.subarray(span).map((later, at) => Math.max(below[at]!, later));
    }
  }
}
