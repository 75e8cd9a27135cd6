import { tally } from "../work";
import type { SteinerDistances } from "./distances";
import type { Margins } from "./fixing";
import type { SteinerNetwork } from "./network";

const countMembers = tally(35, "reductions");

/** How far a tree is grown: by at most `depth` edges beyond each first one, `fan` of them at a node, and `tries` trees in all. */
export interface Reach {
  depth: number;
  fan: number;
  tries: number;
}

const MOST_MEMBERS = 32;
const CACHE_BITS = 14;

/**
 * Extended reductions, after Duin, and Polzin and Vahdati Daneshmand. A tree that holds a small one must go on from each
 * of its leaves that is no terminal. If every way of going on can be made strictly cheaper, or is too dear by a dual,
 * then no optimal tree holds the small one.
 *
 * The nodes of the small tree are its members. Each comes after the one above it, and an inner one has no other edges.
 */
export class Extension {
  private size = 0;
  private tries = 0;
  private looks = 0;
  private readonly node = new Int32Array(MOST_MEMBERS);
  private readonly above = new Int32Array(MOST_MEMBERS);
  /** The arc from the member above. */
  private readonly arc = new Int32Array(MOST_MEMBERS);
  private readonly degree = new Int32Array(MOST_MEMBERS);
  /** Row m has the distances to the members before m. */
  private readonly apart = new Float64Array(MOST_MEMBERS ** 2);
  private readonly isMember: Uint8Array;
  /** Room for the tests' own figures, by member. */
  private readonly stretch = new Float64Array(MOST_MEMBERS);
  private readonly figure = new Float64Array(MOST_MEMBERS);
  private readonly leaves = new Int32Array(MOST_MEMBERS);
  /** The arcs by which each member may go on, from `MOST_MEMBERS` times its number. */
  private readonly onward = new Int32Array(MOST_MEMBERS ** 2);
  /** Pairs of nodes, each followed by its distance. */
  private readonly cache: Float64Array;

  /** @param isOut The edges that no optimal tree holds. More may be marked between the tests. */
  constructor(
    private readonly network: SteinerNetwork,
    private readonly distances: SteinerDistances,
    private readonly isOut: Uint8Array,
    private readonly reach: Reach,
    private readonly margins: Margins | undefined,
  ) {
    this.isMember = new Uint8Array(network.nodeCount);
    this.cache = new Float64Array(2 << Math.min(CACHE_BITS, 36 - Math.clz32(network.nodeCount)));
  }

  /** Whether no optimal tree holds an arc's edge, as seen by going on from its head. */
  rulesOutEdge(arc: number): boolean {
    this.onward[0] = arc;
    return this.rulesOut(this.network.tail[arc]!, 1);
  }

  /** Whether no optimal tree has just these arcs, two or more, out of their common tail, which is no terminal. */
  rulesOutStar(arcs: number[]): boolean {
    for (let at = 0; at < arcs.length; at++) this.onward[at] = arcs[at]!;
    return this.rulesOut(this.network.tail[arcs[0]!]!, (1 << arcs.length) - 1);
  }

  private rulesOut(top: number, subset: number): boolean {
    this.node[0] = top;
    this.degree[0] = this.tries = this.looks = 0;
    this.isMember[top] = this.size = 1;
    const fails = this.failsWith(0, subset, this.reach.depth);
    this.isMember[top] = 0;
    countMembers(this.looks);
    return fails;
  }

  /** Whether the tree fails if a member has just a subset of its onward arcs. */
  private failsWith(member: number, subset: number, depth: number): boolean {
    const before = this.size;
    this.tries++;
    for (let at = 0; subset >> at; at++) this.degree[member]! += (subset >> at) & 1;
    let fails = false;
    for (let at = 0; subset >> at && !fails; at++)
      if ((subset >> at) & 1) {
        this.add(member, this.onward[MOST_MEMBERS * member + at]!);
        fails = this.hasShortcut();
      }
    fails ||= this.isTooDear() || this.hasCheaperSpan();
    const left = member === 0 ? depth : depth - (this.size - before);
    for (let leaf = before; leaf < this.size && !fails && left > 0; leaf++) fails = this.failsAt(leaf, left);
    while (this.size > before) this.isMember[this.node[--this.size]!] = 0;
    this.degree[member] = 1;
    return fails;
  }

  /** Whether the tree fails however it goes on from a leaf. */
  private failsAt(leaf: number, depth: number): boolean {
    const { start, tail, reverse, edge, terminal } = this.network;
    const { fan, tries } = this.reach;
    const node = this.node[leaf]!;
    if (terminal[node] || this.tries > tries || this.size + fan > MOST_MEMBERS) return false;
    let count = 0;
    for (let arc = start[node]!; arc < start[node + 1]!; arc++) {
      if (this.isMember[tail[arc]!] || this.isOut[edge[arc]!]) continue;
      if (count === fan) return false;
      this.onward[MOST_MEMBERS * leaf + count++] = reverse[arc]!;
    }
    for (let subset = 1; subset < 1 << count; subset++)
      if (!this.failsWith(leaf, subset, depth)) return false;
    return true;
  }

  private add(above: number, arc: number): void {
    const member = this.size++;
    this.isMember[(this.node[member] = this.network.head[arc]!)] = 1;
    this.above[member] = above;
    this.arc[member] = arc;
    this.degree[member] = 1;
    this.looks += this.size;
  }

  /**
   * Whether the path from the newest member to another has a stretch that is longer than their distance. A stretch has
   * only members of degree 2 inside, so it can go without parting anything else. This also fills the member's row of `apart`.
   */
  private hasShortcut(): boolean {
    const { above, arc, degree, node, stretch, figure: longest } = this;
    const { cost } = this.distances;
    const newest = this.size - 1;
    for (let member = 0; member < newest; member++) longest[member] = -1;
    longest[newest] = 0;
    for (let on = newest; on > 0; on = above[on]!) {
      stretch[above[on]!] = cost[arc[on]!]! + (degree[on] === 2 ? stretch[on]! : 0);
      longest[above[on]!] = Math.max(longest[on]!, stretch[above[on]!]!);
    }
    for (let member = 0; member < newest; member++) {
      if (longest[member]! < 0) {
        const from = above[member]!;
        stretch[member] = cost[arc[member]!]! + (degree[from] === 2 ? stretch[from]! : 0);
        longest[member] = Math.max(longest[from]!, stretch[member]!);
      }
      const apart = (this.apart[MOST_MEMBERS * newest + member] = this.between(node[newest]!, node[member]!));
      if (apart < longest[member]!) return true;
    }
    return false;
  }

  /** Whether the slack is too much, by whichever leaf the path from the root enters. */
  private isTooDear(): boolean {
    if (!this.margins) return false;
    const { room, slack, fromRoot, toTerminal } = this.margins;
    const { above, arc, degree, node, figure: turned } = this;
    let total = (turned[0] = 0);
    let entry = Infinity;
    for (let member = 0; member < this.size; member++) {
      if (member > 0) {
        const down = slack[arc[member]!]!;
        total += down;
        turned[member] = turned[above[member]!]! + slack[this.network.reverse[arc[member]!]!]! - down;
      }
      if (degree[member] !== 1) continue;
      total += toTerminal[node[member]!]!;
      entry = Math.min(entry, turned[member]! + fromRoot[node[member]!]! - toTerminal[node[member]!]!);
    }
    return total + entry > room;
  }

  /** Whether a spanning tree of the leaves' distances costs less than the tree. */
  private hasCheaperSpan(): boolean {
    const { leaves, apart, figure: nearest } = this;
    let count = 0;
    let room = 0;
    for (let member = 0; member < this.size; member++) {
      if (member > 0) room += this.distances.cost[this.arc[member]!]!;
      if (this.degree[member] === 1) nearest[(leaves[count++] = member)] = Infinity;
    }
    if (count < 3) return false;
    for (let joined = leaves[--count]!; count > 0 && room > 0;) {
      let next = 0;
      for (let at = 0; at < count; at++) {
        const leaf = leaves[at]!;
        const far = apart[MOST_MEMBERS * Math.max(leaf, joined) + Math.min(leaf, joined)]!;
        if (far < nearest[leaf]!) nearest[leaf] = far;
        if (nearest[leaf]! < nearest[leaves[next]!]!) next = at;
      }
      joined = leaves[next]!;
      room -= nearest[joined]!;
      leaves[next] = leaves[--count]!;
    }
    return room > 0;
  }

  private between(one: number, other: number): number {
    const { cache } = this;
    const low = Math.min(one, other);
    const high = Math.max(one, other);
    const pair = low * this.isMember.length + high;
    const place = ((Math.imul(low, 0x9e3779b1) >>> 8) + 2 * high) & (cache.length - 2);
    if (cache[place] !== pair) {
      cache[place] = pair;
      cache[place + 1] = this.distances.between(one, other);
    }
    return cache[place + 1]!;
  }
}
