import FlatQueue from "flatqueue";
import { tally } from "../work";
import type { SteinerNetwork } from "./network";

const countMeasuredEdges = tally(1600, "reductions");
const countNetworkNodes = tally(34, "reductions");

/** How many of its nearest terminals each node knows. */
export const NEAREST = 3;

/**
 * Each node's nearest terminals, and from them upper bounds on the bottleneck Steiner distance: the least, over all
 * paths between two nodes, of the longest stretch without a terminal.
 */
export class SteinerDistances {
  /** Node v has the places from `NEAREST * v`, the nearest first. An empty one holds -1. */
  readonly base: Int32Array;
  readonly distance: Float64Array;
  /** The terminals' minimum spanning tree, as the order in which Kruskal's method joins them. */
  private readonly parent: Int32Array;
  private readonly joinedAt: Float64Array;

  constructor(private readonly network: SteinerNetwork) {
    const count = network.at.length;
    this.base = new Int32Array(NEAREST * count).fill(-1);
    this.distance = new Float64Array(NEAREST * count).fill(Infinity);
    this.parent = new Int32Array(count).fill(-1);
    this.joinedAt = new Float64Array(count).fill(Infinity);
    this.findNearest();
    this.joinTerminals();
    countMeasuredEdges(network.edgeCount);
    countNetworkNodes(count);
  }

  between(one: number, other: number): number {
    const { base, distance } = this;
    let best = Infinity;
    for (let a = NEAREST * one; a < NEAREST * (one + 1) && distance[a]! < best; a++)
      for (let b = NEAREST * other; b < NEAREST * (other + 1) && distance[b]! < best; b++)
        best = Math.min(best, Math.max(distance[a]!, distance[b]!, this.bottleneck(base[a]!, base[b]!)));
    return best;
  }

  private bottleneck(one: number, other: number): number {
    const { parent, joinedAt } = this;
    let longest = 0;
    while (one !== other && longest < Infinity) {
      const rises =
        joinedAt[one]! < joinedAt[other]! ||
        (joinedAt[one] === joinedAt[other] && this.depth(one) > this.depth(other));
      longest = joinedAt[rises ? one : other]!;
      if (rises) one = parent[one]!;
      else other = parent[other]!;
    }
    return longest;
  }

  private depth(node: number): number {
    return this.parent[node]! < 0 ? 0 : 1 + this.depth(this.parent[node]!);
  }

  private findNearest(): void {
    const { base, distance, network } = this;
    const queue = new FlatQueue<number>();
    const isSettled = new Uint8Array(base.length);
    for (const terminal of network.terminals())
      if (this.offer(terminal, terminal, 0)) queue.push(terminal, 0);
    while (queue.length > 0) {
      const length = queue.peekValue()!;
      const node = queue.pop()!;
      let place = NEAREST * node;
      while (place < NEAREST * (node + 1) && isSettled[place]) place++;
      if (place === NEAREST * (node + 1) || distance[place] !== length) continue;
      isSettled[place] = 1;
      for (const { one, other, cost } of network.at[node]!.values()) {
        const next = one + other - node;
        if (!network.terminal[next] && this.offer(next, base[place]!, length + cost))
          queue.push(next, length + cost);
      }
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

  private joinTerminals(): void {
    const { base, distance, parent, joinedAt } = this;
    const paths = this.network
      .edges()
      .map(({ one, other, cost }) => ({
        one: base[NEAREST * one]!,
        other: base[NEAREST * other]!,
        length: distance[NEAREST * one]! + cost + distance[NEAREST * other]!,
      }))
      .filter(({ one, other }) => one !== other)
      .sort((a, b) => a.length - b.length);
    const size = new Int32Array(parent.length).fill(1);
    const topOf = (node: number): number => (parent[node]! < 0 ? node : topOf(parent[node]!));
    for (const { one, other, length } of paths) {
      const [small, large] = [topOf(one), topOf(other)].sort((a, b) => size[a]! - size[b]!) as [
        number,
        number,
      ];
      if (small === large) continue;
      parent[small] = large;
      joinedAt[small] = length;
      size[large]! += size[small]!;
    }
  }
}
