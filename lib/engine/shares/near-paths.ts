import type { Random } from "@/lib/model/random";
import { ROOT, type Graph } from "../graph/graph";
import type { Parameters } from "../parameters";
import { tally } from "../work";

const countLabels = tally(85, "cost shares");
const countDrawnArcs = tally(130, "cost shares");

const NONE = -1;
/** An arc that adds so many tolerances to the price is never drawn. Turning back counts as much. */
const REACH = 4;

/** One terminal's search for a path, and what prunes it. */
export interface Outlook {
  terminal: number;
  prices: Float64Array;
  bound: number;
  /** The least delay from each node to the terminal. */
  remaining: Float64Array;
  /** From each node, the least price plus `urgency` times the delay, as far as that is below the root's `radius`. */
  toGo: Float64Array;
  radius: number;
  urgency: number;
  /** The price of a path in time, or Infinity. */
  known: number;
}

/** Paths from the root, by number. Each waits in the list of its moment, and then joins that of its node. */
class Labels {
  readonly node: Int32Array;
  readonly next: Int32Array;
  readonly time: Float64Array;
  readonly price: Float64Array;

  constructor(room: number, source?: Labels) {
    this.node = new Int32Array(room);
    this.next = new Int32Array(room);
    this.time = new Float64Array(room);
    this.price = new Float64Array(room);
    if (source) for (const name of ["node", "next", "time", "price"] as const) this[name].set(source[name]);
  }
}

/**
 * Draws many paths that are in time and nearly the cheapest. Streets have countless such paths, and prices that follow
 * a sample of them settle several times sooner than prices that follow one. It rounds times and prices, so it only
 * steers; the bound comes from a `Buyer`.
 */
export class NearPaths {
  private labels = new Labels(1);
  private readonly waiting: Int32Array;
  /** Each node's labels, from the slowest and cheapest. */
  private readonly settled: Int32Array;
  private readonly newest: Int32Array;
  private readonly toBeat: Float64Array;
  private readonly chances: Float64Array;

  constructor(
    private readonly graph: Graph,
    private readonly tuning: Parameters["shares"]["drawing"],
    private readonly random: Random,
  ) {
    this.waiting = new Int32Array(tuning.moments + 1);
    this.settled = new Int32Array(graph.nodeCount);
    this.newest = new Int32Array(graph.nodeCount);
    this.toBeat = new Float64Array(graph.nodeCount);
    this.chances = new Float64Array(graph.arcCount);
  }

  /**
   * The cheapest path that it finds, and then those drawn. None if rounding has lost them all.
   * @param tolerance An arc that adds this much to a path's price is seldom drawn.
   */
  draw(outlook: Outlook, tolerance: number): number[][] {
    this.search(outlook, tolerance);
    if (this.settled[outlook.terminal] === NONE) return [];
    return Array.from({ length: 1 + this.tuning.paths }, (_, at) => this.walkBack(outlook, at && tolerance));
  }

  /** In order of time, so that no heap is needed. */
  private search(
    { terminal, prices, bound, remaining, toGo, radius, urgency, known }: Outlook,
    tolerance: number,
  ): void {
    const { outStart, outArcs, head, delay, arcCount } = this.graph;
    const { waiting, settled, newest, toBeat } = this;
    const { moments, margin, grain } = this.tuning;
    const saving = grain * tolerance;
    const limit = known + margin * tolerance;
    const ceiling = limit + urgency * bound;
    const perTime = moments / (bound || 1);
    for (const lists of [waiting, settled, newest]) lists.fill(NONE);
    toBeat.fill(Infinity);
    let { node, next, time, price } = this.labels;
    let count = 1;
    waiting[0] = node[0] = time[0] = price[0] = 0;
    next[0] = NONE;
    for (let moment = 0; moment <= moments; moment++) {
      for (let label = waiting[moment]!; label !== NONE; label = waiting[moment]!) {
        waiting[moment] = next[label]!;
        const from = node[label]!;
        const spent = price[label]!;
        if (spent >= toBeat[from]!) continue;
        toBeat[from] = spent - saving;
        next[label] = settled[from]!;
        settled[from] = label;
        if (from === terminal) continue;
        if (count + arcCount > node.length)
          ({ node, next, time, price } = this.labels = new Labels(2 * (count + arcCount), this.labels));
        for (let index = outStart[from]!, end = outStart[from + 1]!; index < end; index++) {
          const arc = outArcs[index]!;
          const to = head[arc]!;
          const total = spent + prices[arc]!;
          if (total >= toBeat[to]! || total > limit) continue;
          const arrival = time[label]! + delay[arc]!;
          if (arrival + remaining[to]! > bound) continue;
          if (total + urgency * arrival + Math.min(radius, toGo[to]!) > ceiling) continue;
          const rival = newest[to]!;
          if (rival !== NONE && price[rival]! - saving <= total && time[rival]! <= arrival) continue;
          const due = Math.min(moments, (arrival * perTime) | 0);
          node[count] = to;
          time[count] = arrival;
          price[count] = total;
          next[count] = waiting[due]!;
          waiting[due] = newest[to] = count++;
        }
      }
    }
    countLabels(count + toBeat.length / 16);
  }

  /** Goes from the terminal to the root, each time over an arc by which the rest of the way can be cheap and in time. */
  private walkBack({ terminal, prices, bound }: Outlook, tolerance: number): number[] {
    const { inStart, tail, delay, nodeCount } = this.graph;
    const { settled, chances } = this;
    const { next, time, price } = this.labels;
    const arcs: number[] = [];
    // Free arcs without delay could hold it in a circle.
    for (let at = terminal, before = NONE, due = bound; at !== ROOT && arcs.length < nodeCount;) {
      const start = inStart[at]!;
      const end = inStart[at + 1]!;
      let chosen = start;
      for (let arc = start; arc < end; arc++) {
        let label = settled[tail[arc]!]!;
        while (label !== NONE && time[label]! + delay[arc]! > due) label = next[label]!;
        chances[arc] = label === NONE ? Infinity : price[label]! + prices[arc]!;
        if (tail[arc] === before) chances[arc]! += REACH * tolerance;
        if (chances[arc]! < chances[chosen]!) chosen = arc;
      }
      if (tolerance > 0) chosen = this.drawnAmong(start, end, chances[chosen]!, tolerance);
      arcs.push(chosen);
      due -= delay[chosen]!;
      before = at;
      at = tail[chosen]!;
    }
    countDrawnArcs(arcs.length);
    return arcs;
  }

  /** An arc's chance falls about exponentially with its excess over the least price. */
  private drawnAmong(start: number, end: number, least: number, tolerance: number): number {
    const { chances } = this;
    let sum = 0;
    for (let arc = start; arc < end; arc++) {
      const root = Math.max(0, 1 - (chances[arc]! - least) / (REACH * tolerance));
      chances[arc] = sum += root * root * root * root;
    }
    const drawn = sum * this.random();
    let arc = start;
    while (chances[arc]! <= drawn) arc++;
    return arc;
  }
}
