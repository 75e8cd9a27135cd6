import FlatQueue from "flatqueue";
import { ROOT } from "../graph/graph";
import { leastDelays } from "../graph/least-delays";
import { tally } from "../work";
import type { LoadDual } from "./bound";

const countPriceLabels = tally(110, "subset recursion");

/**
 * Bounds the cost of any tree that holds a subtree. The other terminals still pay for their whole paths. The subtree's
 * own pay only for a way to its top, by the time at which that must be reached.
 */
export class LoadCompletion {
  /** For each node, the dual's bound and the least slack on the way there. */
  readonly base: Float64Array;
  /** For each terminal and node, a list through `next` of ever dearer and earlier arrivals. */
  private readonly first: Int32Array;
  private readonly next: number[] = [];
  private readonly time: number[] = [];
  /** The price of the arrival, less all that the terminal adds to the dual's bound. */
  private readonly excess: number[] = [];

  constructor(
    readonly dual: LoadDual,
    cutoff: number,
  ) {
    const { graph } = dual.domain;
    this.base = leastDelays(graph.withDelays(dual.slack, 0)).map((slack) => dual.bound + slack - dual.doubt);
    this.first = new Int32Array(graph.terminals.length * graph.nodeCount).fill(-1);
    graph.terminals.forEach((_, at) => this.spread(at, cutoff - dual.bound + dual.doubt));
  }

  /** What some terminals, given as the bits of a set, add to `base` and to their subtree's own figures. */
  excessOf(words: Int32Array, start: number, width: number, node: number, time: number): number {
    const { first, next, excess } = this;
    const row = node * this.dual.paid.length;
    let sum = 0;
    for (let word = 0; word < width; word++) {
      for (let bits = words[start + word]!; bits !== 0; bits &= bits - 1) {
        let arrival = first[row + 32 * word + 31 - Math.clz32(bits & -bits)]!;
        while (arrival >= 0 && this.time[arrival]! > time) arrival = next[arrival]!;
        if (arrival < 0) return Infinity;
        sum += excess[arrival]!;
      }
    }
    return sum;
  }

  /** No tree within the gap has a path on which a terminal pays more than the gap above its cheapest. */
  private spread(at: number, gap: number): void {
    const { domain, prices, paid, entry } = this.dual;
    const { outStart, outArcs, head, delay, nodeCount, terminals } = domain.graph;
    const own = prices[at]!;
    const latest = new Int32Array(nodeCount).fill(-1);
    const fastest = new Float64Array(nodeCount).fill(Infinity);
    const [nodes, times] = [[ROOT], [0]];
    const queue = new FlatQueue<number>();
    queue.push(0, 0);
    while (queue.length > 0) {
      const price = queue.peekValue()!;
      const label = queue.pop()!;
      const [node, time] = [nodes[label]!, times[label]!];
      if (time >= fastest[node]!) continue;
      fastest[node] = time;
      if (latest[node]! < 0) this.first[node * terminals.length + at] = this.next.length;
      else this.next[latest[node]!] = this.next.length;
      latest[node] = this.next.push(-1) - 1;
      this.time.push(time);
      this.excess.push(price - paid[at]! - entry[terminals[at]!]!);
      if (node === terminals[at]) continue;
      for (let index = outStart[node]!; index < outStart[node + 1]!; index++) {
        const arc = outArcs[index]!;
        const arrival = time + delay[arc]!;
        if (time > domain.last[arc]! || arrival >= fastest[head[arc]!]!) continue;
        if (price + own[arc]! > paid[at]! + gap) continue;
        queue.push(nodes.push(head[arc]!) - 1, price + own[arc]!);
        times.push(arrival);
      }
    }
    countPriceLabels(nodes.length + nodeCount / 8);
  }
}
