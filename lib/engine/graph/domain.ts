import FlatQueue from "flatqueue";
import { checkKept, knownIn, wholeOf } from "../debug/known-trees";
import { PARAMETERS } from "../parameters";
import { tally } from "../work";
import { bypassChains } from "./chains";
import { Graph, IMPLIED, ROOT, TERMINAL } from "./graph";

const countPropagatedArcs = tally(210);

/**
 * The part of a graph that a search still has to look at: narrower windows, and further terminals.
 * Arcs keep their numbers, so an LP stays warm while its domain changes. An empty window is a closed arc.
 */
export class Domain {
  readonly first: Float64Array;
  readonly last: Float64Array;
  /** `TERMINAL`, `IMPLIED` or 0 for each node. */
  readonly terminal: Uint8Array;
  /** The span of arrival times at each node, as of the last `propagate`. */
  readonly earliest: Float64Array;
  readonly latest: Float64Array;

  constructor(
    readonly graph: Graph,
    source: Pick<Domain, "first" | "last" | "terminal"> = graph,
  ) {
    this.first = source.first.slice();
    this.last = source.last.slice();
    this.terminal = source.terminal.slice();
    this.earliest = new Float64Array(graph.nodeCount);
    this.latest = new Float64Array(graph.nodeCount);
    this.measureArrivals();
  }

  copy(): Domain {
    return new Domain(this.graph, this);
  }

  isOpen(arc: number): boolean {
    return this.first[arc]! <= this.last[arc]!;
  }

  close(arc: number): void {
    this.last[arc] = -1;
  }

  openCount(): number {
    let count = 0;
    for (let arc = 0; arc < this.graph.arcCount; arc++) if (this.isOpen(arc)) count++;
    return count;
  }

  terminals(): number[] {
    const terminals: number[] = [];
    for (let node = 1; node < this.graph.nodeCount; node++)
      if (this.terminal[node] === TERMINAL) terminals.push(node);
    return terminals;
  }

  /** Allows only arrivals at `node` from `earliest` to `latest`. */
  limitArrival(node: number, earliest: number, latest: number): void {
    const { inStart, delay } = this.graph;
    for (let arc = inStart[node]!; arc < inStart[node + 1]!; arc++) {
      this.first[arc] = Math.max(this.first[arc]!, earliest - delay[arc]!);
      this.last[arc] = Math.min(this.last[arc]!, latest - delay[arc]!);
    }
  }

  /** Narrows the windows to what paths from the root to terminals can use. False if a terminal is cut off. */
  propagate(): boolean {
    const known = knownIn(this);
    let open = this.openCount();
    for (let round = 0; round < PARAMETERS.reductions.propagationRounds; round++) {
      this.delayDepartures();
      this.hastenDepartures();
      for (let node = 1; node < this.graph.nodeCount; node++) this.matchArcsAt(node);
      countPropagatedArcs(this.graph.arcCount + 2 * this.graph.nodeCount);
      const before = open;
      open = this.openCount();
      if (open === before) break;
    }
    this.measureArrivals();
    checkKept("the propagation of windows", known, [this]);
    return this.terminal.every((terminal, node) => !terminal || this.earliest[node]! <= this.latest[node]!);
  }

  /** The open arcs as a graph of their own, with chains bypassed. */
  compact(bound = this.graph.bound): Graph {
    const arcs = [];
    for (let arc = 0; arc < this.graph.arcCount; arc++) {
      if (!this.isOpen(arc)) continue;
      const copy = this.graph.arc(arc);
      copy.first = this.first[arc]!;
      copy.last = this.last[arc]!;
      arcs.push(copy);
    }
    const terminal = this.terminal.map((role) => (role === TERMINAL ? TERMINAL : 0));
    const known = knownIn(this);
    const nodes = { ...this.graph.nodes, terminal, known: known?.map(({ links }) => links) };
    const graph = new Graph(nodes, bypassChains(nodes, arcs), bound);
    checkKept("the bypassing of chains", known, [wholeOf(graph)]);
    return graph;
  }

  /** The same nodes and arcs under the same numbers, with these windows. */
  frozen(): Graph {
    const { graph, first, last } = this;
    const arcs = graph
      .arcs()
      .map((arc, index) => Object.assign(arc, { first: first[index]!, last: last[index]! }));
    return new Graph(graph.nodes, arcs, graph.bound, true);
  }

  private measureArrivals(): void {
    const { head, delay, arcCount } = this.graph;
    this.earliest.fill(Infinity);
    this.latest.fill(-1);
    this.earliest[ROOT] = this.latest[ROOT] = 0;
    for (let arc = 0; arc < arcCount; arc++) {
      if (!this.isOpen(arc)) continue;
      const node = head[arc]!;
      this.earliest[node] = Math.min(this.earliest[node]!, this.first[arc]! + delay[arc]!);
      this.latest[node] = Math.max(this.latest[node]!, this.last[arc]! + delay[arc]!);
    }
  }

  /** No arc departs before its tail can be reached. */
  private delayDepartures(): void {
    const { outStart, outArcs, tail, head, delay, arcCount } = this.graph;
    const { first, last, earliest } = this;
    earliest.fill(Infinity);
    earliest[ROOT] = 0;
    const queue = new FlatQueue<number>();
    queue.push(ROOT, 0);
    while (queue.length > 0) {
      const time = queue.peekValue()!;
      const node = queue.pop()!;
      if (time > earliest[node]!) continue;
      for (let index = outStart[node]!; index < outStart[node + 1]!; index++) {
        const arc = outArcs[index]!;
        if (node === ROOT) last[arc] = Math.min(last[arc]!, 0);
        const departure = (first[arc] = Math.max(first[arc]!, time));
        const arrival = departure + delay[arc]!;
        if (departure > last[arc]! || arrival >= earliest[head[arc]!]!) continue;
        earliest[head[arc]!] = arrival;
        queue.push(head[arc]!, arrival);
      }
    }
    for (let arc = 0; arc < arcCount; arc++) if (earliest[tail[arc]!] === Infinity) this.close(arc);
  }

  /** No arc departs too late to reach a terminal. */
  private hastenDepartures(): void {
    const { inStart, tail, head, delay, arcCount, nodeCount } = this.graph;
    const { first, last, latest, terminal } = this;
    const queue = new FlatQueue<number>();
    for (let node = 0; node < nodeCount; node++) {
      latest[node] = terminal[node] === TERMINAL ? Infinity : -1;
      if (terminal[node] === TERMINAL) queue.push(node, -Infinity);
    }
    while (queue.length > 0) {
      const time = -queue.peekValue()!;
      const node = queue.pop()!;
      if (time < latest[node]!) continue;
      for (let arc = inStart[node]!; arc < inStart[node + 1]!; arc++) {
        const departure = (last[arc] = Math.min(last[arc]!, time - delay[arc]!));
        if (departure < first[arc]! || departure <= latest[tail[arc]!]!) continue;
        latest[tail[arc]!] = departure;
        queue.push(tail[arc]!, -departure);
      }
    }
    for (let arc = 0; arc < arcCount; arc++) if (latest[head[arc]!]! < 0) this.close(arc);
  }

  /** A path leaves a node when it arrives, and not for the node that it came from. */
  private matchArcsAt(node: number): void {
    const { inStart, outStart, outArcs, tail, head, delay } = this.graph;
    const { first, last } = this;
    lowest.clear();
    highest.clear();
    for (let arc = inStart[node]!; arc < inStart[node + 1]!; arc++) {
      if (!this.isOpen(arc)) continue;
      lowest.offer(first[arc]! + delay[arc]!, tail[arc]!);
      highest.offer(-(last[arc]! + delay[arc]!), tail[arc]!);
    }
    for (let index = outStart[node]!; index < outStart[node + 1]!; index++) {
      const arc = outArcs[index]!;
      first[arc] = Math.max(first[arc]!, lowest.without(head[arc]!));
      last[arc] = Math.min(last[arc]!, -highest.without(head[arc]!));
    }
    if (this.terminal[node] && lowest.sole()) this.requireParent(node, lowest.owner);
    if (this.terminal[node] === TERMINAL) return;
    lowest.clear();
    highest.clear();
    for (let index = outStart[node]!; index < outStart[node + 1]!; index++) {
      const arc = outArcs[index]!;
      if (!this.isOpen(arc)) continue;
      lowest.offer(first[arc]!, head[arc]!);
      highest.offer(-last[arc]!, head[arc]!);
    }
    for (let arc = inStart[node]!; arc < inStart[node + 1]!; arc++) {
      first[arc] = Math.max(first[arc]!, lowest.without(tail[arc]!) - delay[arc]!);
      last[arc] = Math.min(last[arc]!, -highest.without(tail[arc]!) - delay[arc]!);
    }
  }

  /** The only possible parent of a terminal must be reached too, and just when its arcs depart. */
  private requireParent(node: number, parent: number): void {
    if (parent === ROOT) return;
    let earliest = Infinity;
    let latest = -1;
    for (let arc = this.graph.inStart[node]!; arc < this.graph.inStart[node + 1]!; arc++) {
      if (!this.isOpen(arc)) continue;
      earliest = Math.min(earliest, this.first[arc]!);
      latest = Math.max(latest, this.last[arc]!);
    }
    this.terminal[parent] ||= IMPLIED;
    this.limitArrival(parent, earliest, latest);
  }
}

/** The least of some values, and the least of those that another neighbour owns. */
class LeastByNeighbour {
  owner = -1;
  private best = Infinity;
  private second = Infinity;

  clear(): void {
    this.owner = -1;
    this.best = this.second = Infinity;
  }

  offer(value: number, neighbour: number): void {
    if (value < this.best) {
      if (neighbour !== this.owner) this.second = this.best;
      this.best = value;
      this.owner = neighbour;
    } else if (neighbour !== this.owner && value < this.second) this.second = value;
  }

  without(neighbour: number): number {
    return neighbour === this.owner ? this.second : this.best;
  }

  sole(): boolean {
    return this.owner >= 0 && this.second === Infinity;
  }
}

const lowest = new LeastByNeighbour();
const highest = new LeastByNeighbour();
