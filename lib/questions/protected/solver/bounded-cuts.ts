import FlatQueue from "flatqueue";
import type { Row } from "@/lib/engine/lp/row-lp";
import { tally } from "@/lib/engine/work";
import { UNBOUNDED } from "@/lib/front/events";
import type { Mesh } from "./mesh";
import { NORMAL } from "./router";
import type { Traffic, Violation } from "./traffic";

const countCutEdges = tally(310, "separation");

/** A row that every design within `upTo` keeps. */
export interface BoundedRow extends Row {
  upTo: number;
}

/**
 * Makes rows of bounded cuts: sets of edges that every path within the bound from a root to a terminal meets. A design
 * holds two edges of such a cut, as it must survive the loss of either. Of a cut in what a group's failure leaves, or
 * of one for a rule that holds only when nothing has failed, it holds one.
 */
export class BoundedCuts {
  private readonly mesh: Mesh;
  private readonly kept: Uint8Array;
  /** Over the kept edges, the delay from the roots and the delay on to the terminal. */
  private readonly before: Float64Array;
  private readonly after: Float64Array;
  private readonly queue = new FlatQueue<number>();

  constructor(private readonly traffic: Traffic) {
    this.mesh = traffic.mesh;
    this.kept = new Uint8Array(this.mesh.edgeCount);
    this.before = new Float64Array(this.mesh.nodeCount);
    this.after = new Float64Array(this.mesh.nodeCount);
  }

  /**
   * Keeps one edge after another unless the terminal would then be in time. The others are a minimal cut.
   *
   * @param order All edges, those that the cut should avoid first.
   * @param last Edges that are tried only after all others in use.
   * @param use The LP's values. Nothing is returned unless they break the row.
   */
  rowFor(
    { scenario, terminal, limit }: Violation,
    bound: number,
    order: number[],
    last: number[],
    use: Float64Array,
  ): BoundedRow | undefined {
    const { mesh, kept, before, after } = this;
    const { from, to, delay, oneWay } = mesh;
    const isGroup = scenario >= mesh.edgeCount;
    const failed = isGroup ? mesh.scenarios[scenario]!.edges : [];
    const isNormalRule =
      scenario === NORMAL &&
      (!mesh.survivesLinks[terminal] || limit < Math.min(bound, mesh.failureLimit[terminal]!));
    const demand = isGroup || isNormalRule ? 1 : 2;
    countCutEdges(order.length);
    kept.fill(0);
    before.fill(Infinity);
    after.fill(Infinity);
    for (const root of mesh.roots) before[root] = 0;
    after[terminal] = 0;
    const cut: number[] = [];
    let crossing = 0;
    const offer = (edge: number): void => {
      const [one, other] = [from[edge]!, to[edge]!];
      const through = Math.min(
        before[one]! + after[other]!,
        oneWay[edge] ? Infinity : before[other]! + after[one]!,
      );
      if (through + delay[edge]! <= limit) {
        cut.push(edge);
        crossing += use[edge]!;
        return;
      }
      kept[edge] = 1;
      this.spread(edge, before, from);
      this.spread(edge, after, to);
    };
    let isWaiting = last.length > 0;
    // Mostly `last` alone makes the terminal late over the edges in use, and then the others are kept at one stroke.
    if (isWaiting) {
      for (const edge of order) {
        if (use[edge]! < UNUSED) break;
        kept[edge] = 1;
      }
      for (const edge of [...last, ...failed]) kept[edge] = 0;
      this.spreadFrom(mesh.roots, before, from);
      if (before[terminal]! > limit) this.spreadFrom([terminal], after, to);
      else {
        kept.fill(0);
        before.fill(Infinity);
        for (const root of mesh.roots) before[root] = 0;
      }
    }
    for (const edge of order) {
      if (kept[edge]) continue;
      if (isWaiting && use[edge]! < UNUSED) {
        last.forEach(offer);
        isWaiting = false;
      }
      if (!last.includes(edge) && !failed.includes(edge)) offer(edge);
      if (crossing > demand - LEAST_VIOLATION) return undefined;
    }
    if (isWaiting) last.forEach(offer);
    // A cut of one edge is a bridge, whose failure is excused, or else the bound is out of reach.
    const least = cut.every((edge) => this.traffic.counts(terminal, edge)) ? demand : 1;
    if (crossing > least - LEAST_VIOLATION) return undefined;
    const own = (isNormalRule ? mesh.normalLimit : mesh.failureLimit)[terminal]!;
    const upTo = before[terminal]! > own || limit === UNBOUNDED ? Infinity : before[terminal]! - 1;
    return { plus: Int32Array.from(cut).sort(), least, upTo };
  }

  /**
   * Edges in use that together meet all paths in time to a terminal, and have little use in all. It sends flow along the
   * fastest path that has room, for as long as one is in time, and takes the edges that fill up.
   */
  bottlenecks(
    terminal: number,
    scenario: number,
    limit: number,
    use: Float64Array,
    demand: number,
  ): number[] | undefined {
    const { traffic, mesh } = this;
    const room = use.slice();
    const open = Uint8Array.from(use, (value) => Number(value >= UNUSED));
    const full: number[] = [];
    for (let flow = 0; flow < demand - LEAST_VIOLATION;) {
      traffic.route(open, scenario, terminal);
      if (traffic.arrival[terminal]! > limit) return full;
      const path: number[] = [];
      for (let node = terminal; traffic.entry[node]! >= 0; node = mesh.across(path.at(-1)!, node))
        path.push(traffic.entry[node]!);
      const amount = Math.min(...path.map((edge) => room[edge]!));
      for (const edge of path) {
        if ((room[edge]! -= amount) >= UNUSED) continue;
        open[edge] = 0;
        full.push(edge);
      }
      flow += amount;
    }
    return undefined;
  }

  /** Passes on the delays that a newly kept edge lowers. A one-way edge is entered from its `entrance`. */
  private spread(first: number, delays: Float64Array, entrance: Int32Array): void {
    const { from, to, delay } = this.mesh;
    const near = delays[from[first]!]! < delays[to[first]!]! ? from[first]! : to[first]!;
    if (delays[near]! + delay[first]! < delays[from[first]! + to[first]! - near]!)
      this.spreadFrom([near], delays, entrance);
  }

  private spreadFrom(nodes: number[], delays: Float64Array, entrance: Int32Array): void {
    const { start, incident, from, to, delay, oneWay } = this.mesh;
    const { queue, kept } = this;
    for (const node of nodes) queue.push(node, delays[node]!);
    while (queue.length > 0) {
      const time = queue.peekValue()!;
      const node = queue.pop()!;
      if (time > delays[node]!) continue;
      for (let index = start[node]!; index < start[node + 1]!; index++) {
        const edge = incident[index]!;
        if (!kept[edge] || (oneWay[edge] && entrance[edge] !== node)) continue;
        const next = from[edge]! + to[edge]! - node;
        if (time + delay[edge]! < delays[next]!) queue.push(next, (delays[next] = time + delay[edge]!));
      }
    }
  }
}

export const UNUSED = 1e-6;
export const LEAST_VIOLATION = 0.01;
