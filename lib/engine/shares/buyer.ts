import FlatQueue from "flatqueue";
import { ROOT, type Graph } from "../graph/graph";
import { leastDelaysTo } from "../graph/least-delays";
import { tally } from "../work";
import type { NearPaths, Outlook } from "./near-paths";

const countSettledNodes = tally(190, "cost shares");
const countPathLabels = tally(170, "cost shares");

/** How many of its latest paths a terminal remembers. The cheapest of them prunes the next search. */
const REMEMBERED = 12;
/** The multiplier on delay rises and falls by these factors, and never below this share of its first value. */
const URGENCY = { up: 1.25, down: 1.15, least: 1e-5 };

interface Path {
  arcs: number[];
  delay: number;
}

/** What the searches of all terminals share. */
export class Scratch {
  readonly queue = new FlatQueue<number>();
  readonly toGo: Float64Array;
  readonly onward: Int32Array;
  readonly fastest: Float64Array;
  readonly labelNode: number[] = [];
  readonly labelDelay: number[] = [];
  readonly labelArc: number[] = [];
  readonly labelBefore: number[] = [];

  /** @param earliest The least delay from the root to each node. */
  constructor(readonly earliest: Float64Array) {
    this.toGo = new Float64Array(earliest.length);
    this.onward = new Int32Array(earliest.length);
    this.fastest = new Float64Array(earliest.length);
  }
}

/**
 * Finds one terminal's cheapest path within a delay bound, under prices that change a little from call to call. A search
 * back from the terminal, with a multiplier on delay, bounds what the rest of any path costs; that prunes a label search.
 */
export class Buyer {
  /** The last path that was bought. */
  arcs: number[] = [];
  private paths: Path[] = [];
  private readonly remaining: Float64Array;
  private readonly leastUrgency: number;

  /** @param urgency The first multiplier on delay. */
  constructor(
    private readonly graph: Graph,
    private readonly terminal: number,
    private readonly scratch: Scratch,
    private urgency: number,
  ) {
    this.remaining = leastDelaysTo(graph, [terminal]);
    this.leastUrgency = URGENCY.least * urgency;
  }

  /**
   * The price of the cheapest path; Infinity if there is none.
   * @param grain A label that is faster than another by less than this is dropped. Only with 0 is the price the least.
   */
  buy(prices: Float64Array, bound: number, grain: number): number {
    const outlook = this.survey(prices, bound);
    if (!outlook) return Infinity;
    const better = this.searchLabels(outlook, grain);
    if (better) this.remember(better);
    else if (outlook.known === Infinity) return grain > 0 ? this.buy(prices, bound, 0) : Infinity;
    return priceOf(this.arcs, prices);
  }

  /** Paths in time that are nearly the cheapest, and at least one if there is any. */
  browse(prices: Float64Array, bound: number, near: NearPaths, tolerance: number): number[][] {
    const outlook = this.survey(prices, bound);
    const [cheapest, ...drawn] = outlook ? near.draw(outlook, tolerance) : [];
    if (!cheapest) return this.buy(prices, bound, 0) < Infinity ? [this.arcs] : [];
    if (this.graph.tail[cheapest.at(-1)!] === ROOT) this.remember(cheapest);
    return drawn;
  }

  /** Searches back from the terminal, and takes the cheapest path that is known. Nothing if none can be in time. */
  private survey(prices: Float64Array, bound: number): Outlook | undefined {
    const { terminal, remaining, urgency } = this;
    const radius = this.searchBack(prices, bound);
    if (radius === Infinity) return undefined;
    const direct = this.pathOf(this.directArcs());
    this.urgency =
      direct.delay > bound ? urgency * URGENCY.up : Math.max(this.leastUrgency, urgency / URGENCY.down);
    let best: Path | undefined;
    let known = Infinity;
    for (const path of [direct, ...this.paths]) {
      const price = path.delay > bound ? Infinity : priceOf(path.arcs, prices);
      if (price <= known && price < Infinity) [best, known] = [path, price];
    }
    if (best) this.remember(best.arcs);
    return { terminal, prices, bound, remaining, toGo: this.scratch.toGo, radius, urgency, known };
  }

  private remember(arcs: number[]): void {
    this.paths = [this.pathOf(arcs), ...this.paths.filter((path) => path.arcs !== arcs)].slice(0, REMEMBERED);
    this.arcs = arcs;
  }

  private pathOf(arcs: number[]): Path {
    return { arcs, delay: priceOf(arcs, this.graph.delay) };
  }

  /** Sets `toGo` for the nodes nearer to the terminal than the root is, and returns the root's. */
  private searchBack(prices: Float64Array, bound: number): number {
    const { inStart, tail, delay } = this.graph;
    const { queue, toGo, onward, earliest } = this.scratch;
    const { urgency, remaining } = this;
    let settled = 0;
    toGo.fill(Infinity);
    queue.clear();
    queue.push(this.terminal, (toGo[this.terminal] = 0));
    while (queue.length > 0) {
      const spent = queue.peekValue()!;
      const node = queue.pop()!;
      if (node === ROOT) break;
      if (spent > toGo[node]!) continue;
      settled++;
      const room = bound - remaining[node]!;
      for (let arc = inStart[node]!, end = inStart[node + 1]!; arc < end; arc++) {
        const from = tail[arc]!;
        const total = spent + prices[arc]! + urgency * delay[arc]!;
        if (total >= toGo[from]! || earliest[from]! + delay[arc]! > room) continue;
        onward[from] = arc;
        queue.push(from, (toGo[from] = total));
      }
    }
    countSettledNodes(settled + toGo.length / 64);
    return toGo[ROOT]!;
  }

  private directArcs(): number[] {
    const { onward } = this.scratch;
    const arcs: number[] = [];
    for (let node = ROOT; node !== this.terminal; node = this.graph.head[onward[node]!]!)
      arcs.push(onward[node]!);
    return arcs;
  }

  /** The cheapest path in time, if it costs less than the known one. */
  private searchLabels(
    { prices, bound, urgency, radius, known }: Outlook,
    grain: number,
  ): number[] | undefined {
    const { outStart, outArcs, head, delay } = this.graph;
    const { queue, toGo, fastest, labelNode, labelDelay, labelArc, labelBefore } = this.scratch;
    const { remaining, terminal } = this;
    const ceiling = known + urgency * bound;
    let count = 1;
    let found = 0;
    fastest.fill(Infinity);
    queue.clear();
    queue.push(0, 0);
    labelNode[0] = labelArc[0] = labelBefore[0] = labelDelay[0] = 0;
    while (queue.length > 0 && queue.peekValue()! < known) {
      const spent = queue.peekValue()!;
      const label = queue.pop()!;
      const node = labelNode[label]!;
      const time = labelDelay[label]!;
      if (time >= fastest[node]!) continue;
      if (node === terminal) {
        found = label;
        break;
      }
      fastest[node] = time - grain;
      for (let index = outStart[node]!, end = outStart[node + 1]!; index < end; index++) {
        const arc = outArcs[index]!;
        const next = head[arc]!;
        const arrival = time + delay[arc]!;
        if (arrival >= fastest[next]! || arrival + remaining[next]! > bound) continue;
        const price = spent + prices[arc]!;
        if (price + urgency * arrival + Math.min(radius, toGo[next]!) >= ceiling) continue;
        labelNode[count] = next;
        labelDelay[count] = arrival;
        labelArc[count] = arc;
        labelBefore[count] = label;
        queue.push(count++, price);
      }
    }
    countPathLabels(count);
    if (found === 0) return undefined;
    const arcs: number[] = [];
    for (let label = found; label > 0; label = labelBefore[label]!) arcs.push(labelArc[label]!);
    return arcs;
  }

  /** What rounding in the pruning may hide of a price. */
  doubtOf(price: number, bound: number): number {
    return 1e-9 * (price + URGENCY.down * this.urgency * bound);
  }
}

function priceOf(arcs: number[], prices: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < arcs.length; index++) sum += prices[arcs[index]!]!;
  return sum;
}
