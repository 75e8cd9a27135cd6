import FlatQueue from "flatqueue";
import { ROOT, type Graph } from "../graph/graph";
import { leastDelays } from "../graph/least-delays";
import { NONE } from "../trees/forest";
import type { LoadedNetwork } from "./network";
import type { LoadedTree } from "./tree";

/** What a path is charged besides its cost. */
export interface Charges {
  /** For each unit of load above a capacity, each arc above a fan-out, and each unit of demand times delay. */
  overload: number;
  crowding: number;
  sum: number;
  /** A further weight for each arc, which gives variety. */
  extra: Float64Array;
}

/** Hangs a loose part on a loaded tree, where the new path and the added load on the way to the root cost least. */
export class Router {
  /** The work so far, in arcs and nodes looked at. */
  steps = 0;
  readonly earliest: Float64Array;
  /** The least price of a unit of load from the root to each node. */
  private readonly leastPrice: Float64Array;
  private readonly queue = new FlatQueue<number>();
  private readonly labels = { node: [0], height: [0], price: [0], arc: [0], next: [0] };
  private readonly lowest: Float64Array;
  /** For the members that the present search has met: the cost of its load up to the root, and their arrival. */
  private readonly toRoot: Float64Array;
  private readonly arrival: Float64Array;
  private readonly metBy: Int32Array;
  /** For each node, its arc to the top that was last looked at. */
  private readonly arcFrom: Int32Array;
  private readonly waiting: number[] = [];
  private searches = 0;

  constructor(
    private readonly network: LoadedNetwork,
    private readonly graph: Graph,
  ) {
    this.earliest = leastDelays(graph);
    this.leastPrice = leastDelays(graph.withDelays(network.price, 0));
    this.lowest = new Float64Array(graph.nodeCount).fill(Infinity);
    this.toRoot = new Float64Array(graph.nodeCount);
    this.arrival = new Float64Array(graph.nodeCount);
    this.arcFrom = new Int32Array(graph.nodeCount).fill(NONE);
    this.metBy = new Int32Array(graph.nodeCount);
  }

  /** The path passes no member, and is charged less than `limit`. False if there is none that meets the deadline. */
  connect(tree: LoadedTree, top: number, deadline: number, charges: Charges, limit: number): boolean {
    const { network, queue, labels, lowest, earliest } = this;
    const { inStart, tail, delay } = this.graph;
    const load = tree.load[top]!;
    let [count, lastLabel, lastArc] = [1, NONE, NONE];
    this.metBy[ROOT] = ++this.searches;
    [labels.node[0], labels.height[0], labels.price[0]] = [top, tree.height[top]!, 0];
    queue.clear();
    queue.push(0, 0);
    while (queue.length > 0 && queue.peekValue()! < limit) {
      const label = queue.pop()!;
      const node = labels.node[label]!;
      const height = labels.height[label]!;
      if (height >= lowest[node]!) continue;
      lowest[node] = height - deadline / 500;
      this.steps += 4 + inStart[node + 1]! - inStart[node]!;
      for (let arc = inStart[node]!; arc < inStart[node + 1]!; arc++) {
        const from = tail[arc]!;
        const higher = height + delay[arc]!;
        if (higher >= lowest[from]! || earliest[from]! + higher > deadline) continue;
        const price = labels.price[label]! + this.chargeOf(arc, load, charges) + charges.extra[arc]!;
        const least = price + load * (this.leastPrice[from]! + charges.sum * network.earliest[from]!);
        if (!(least < limit)) continue;
        if (tree.holds(from)) {
          const crowding = tree.children[from]! >= network.fanOut[from]! ? charges.crowding : 0;
          const total = price + crowding + this.climb(tree, from, load, charges);
          if (total < limit && this.arrival[from]! + higher <= deadline)
            [limit, lastLabel, lastArc] = [total, label, arc];
          continue;
        }
        labels.node[count] = from;
        labels.height[count] = higher;
        labels.price[count] = price;
        labels.arc[count] = arc;
        labels.next[count] = label;
        queue.push(count++, least);
      }
    }
    for (let label = 0; label < count; label++) lowest[labels.node[label]!] = Infinity;
    if (this.splice(tree, top, deadline, charges, limit)) return true;
    if (lastArc === NONE) return false;

    // From the loose part up, so that only the last arc sends its load to the root.
    const path = [lastArc];
    for (let label = lastLabel; label > 0; label = labels.next[label]!) path.push(labels.arc[label]!);
    for (const arc of path.reverse()) tree.link(arc);
    return true;
  }

  /** Puts the top between a member and its parent, if that is charged less than `limit`. */
  private splice(tree: LoadedTree, top: number, deadline: number, charges: Charges, limit: number): boolean {
    const { inStart, outStart, outArcs, tail, head, delay } = this.graph;
    const { arcFrom, network } = this;
    const load = tree.load[top]!;
    const crowding = tree.children[top]! >= network.fanOut[top]! ? charges.crowding : 0;
    let best: [number, number] | undefined;
    for (let arc = inStart[top]!; arc < inStart[top + 1]!; arc++) arcFrom[tail[arc]!] = arc;
    for (let index = outStart[top]!; index < outStart[top + 1]!; index++) {
      const down = outArcs[index]!;
      const old = tree.parent[head[down]!]!;
      const up = old === NONE ? NONE : arcFrom[tail[old]!]!;
      if (up === NONE || head[up] !== top) continue;
      const own = tree.load[head[down]!]!;
      const total =
        this.climb(tree, tail[old]!, load, charges) +
        this.chargeOf(up, own + load, charges) +
        this.chargeOf(down, own, charges) -
        this.chargeOf(old, own, charges) +
        charges.extra[up]! +
        crowding;
      const height = Math.max(tree.height[top]!, delay[down]! + tree.height[head[down]!]!);
      if (total < limit && this.arrival[tail[old]!]! + delay[up]! + height <= deadline)
        [limit, best] = [total, [down, up]];
    }
    this.steps += 2 * (outStart[top + 1]! - outStart[top]!);
    if (!best) return false;
    tree.unlink(head[best[0]]!);
    for (const arc of best) tree.link(arc);
    return true;
  }

  private chargeOf(arc: number, load: number, charges: Charges): number {
    const { network } = this;
    const overload = Math.max(0, load - network.capacity[arc]!);
    return (
      network.costOf(arc, load) + charges.overload * overload + charges.sum * load * network.graph.delay[arc]!
    );
  }

  /** What more load costs from a member up to the root; Infinity in a loose part. */
  private climb(tree: LoadedTree, start: number, more: number, charges: Charges): number {
    const { toRoot, arrival, metBy, waiting, searches } = this;
    const { tail, delay } = this.graph;
    let above = start;
    for (; metBy[above] !== searches && tree.parent[above] !== NONE; above = tail[tree.parent[above]!]!)
      waiting.push(above);
    if (metBy[above] !== searches) toRoot[above] = Infinity;
    this.steps += 2 * waiting.length;
    for (let node = waiting.pop(); node !== undefined; above = node, node = waiting.pop()) {
      const [arc, load] = [tree.parent[node]!, tree.load[node]!];
      toRoot[node] =
        toRoot[above]! + this.chargeOf(arc, load + more, charges) - this.chargeOf(arc, load, charges);
      arrival[node] = arrival[above]! + delay[arc]!;
      metBy[node] = searches;
    }
    return toRoot[start]!;
  }
}
