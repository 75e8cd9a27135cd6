import FlatQueue from "flatqueue";
import type { Domain } from "../graph/domain";
import { ROOT } from "../graph/graph";
import { PARAMETERS } from "../parameters";
import { tally } from "../work";
import type { TerminalSets } from "./terminal-sets";

const countDetourArcs = tally(44, "subset recursion");

/** The rest of a tree cannot pass through a subtree's terminals. On a sparse network that often cuts it off. */
export class Detours {
  private readonly arrivals = new Map<number, Float64Array>();
  private readonly blocking = new Set<number>();
  private readonly queue = new FlatQueue<number>();
  private readonly terminals: number[];
  private readonly scratch: Float64Array;

  constructor(
    private readonly domain: Domain,
    private readonly sets: TerminalSets,
  ) {
    this.terminals = domain.terminals();
    this.scratch = new Float64Array(domain.graph.nodeCount);
  }

  /** How soon the root reaches `node` round the set; never, if some other terminal cannot be reached so. */
  arrival(set: number, node: number): number {
    const known = this.arrivals.get(set);
    if (known) return known[node]!;
    if (this.blocking.has(set)) return Infinity;
    const arrival = this.search(set);
    if (this.terminals.some((terminal) => arrival[terminal] === Infinity && !this.sets.has(set, terminal))) {
      this.blocking.add(set);
      return Infinity;
    }
    if (this.arrivals.size * arrival.length > PARAMETERS.recursion.memory.arrivals) this.arrivals.clear();
    this.arrivals.set(set, arrival.slice());
    return arrival[node]!;
  }

  private search(set: number): Float64Array {
    const { queue, sets } = this;
    const { first, last } = this.domain;
    const { outStart, outArcs, head, delay } = this.domain.graph;
    countDetourArcs(head.length);
    const arrival = this.scratch.fill(Infinity);
    queue.push(ROOT, (arrival[ROOT] = 0));
    while (queue.length > 0) {
      const time = queue.peekValue()!;
      const node = queue.pop()!;
      if (time > arrival[node]!) continue;
      for (let index = outStart[node]!; index < outStart[node + 1]!; index++) {
        const arc = outArcs[index]!;
        const departure = Math.max(time, first[arc]!);
        const next = head[arc]!;
        if (departure > last[arc]! || departure + delay[arc]! >= arrival[next]! || sets.has(set, next))
          continue;
        queue.push(next, (arrival[next] = departure + delay[arc]!));
      }
    }
    return arrival;
  }
}
