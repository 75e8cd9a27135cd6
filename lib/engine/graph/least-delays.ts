import FlatQueue from "flatqueue";
import { tally } from "../work";
import { ROOT, type Graph } from "./graph";

const countSpreadArcs = tally(66);

/** The least delay from the root to each node. */
export function leastDelays(graph: Graph): Float64Array {
  return lightestPaths(graph, graph.delay, [ROOT], "from").distance;
}

/** The least delay from each node to the nearest of some nodes. */
export function leastDelaysTo(graph: Graph, targets: number[]): Float64Array {
  return lightestPaths(graph, graph.delay, targets, "to").distance;
}

/** Dijkstra's search from some nodes, or back to them. `entry` is the arc by which it reached each node, or -1. */
export function lightestPaths(
  graph: Graph,
  weight: Float64Array,
  ends: number[],
  way: "from" | "to",
): { distance: Float64Array; entry: Int32Array } {
  const [start, arcs, far] =
    way === "from"
      ? [graph.outStart, graph.outArcs, graph.head]
      : [graph.inStart, graph.head.map((_, arc) => arc), graph.tail];
  const distance = new Float64Array(graph.nodeCount).fill(Infinity);
  const entry = new Int32Array(graph.nodeCount).fill(-1);
  const queue = new FlatQueue<number>();
  for (const end of ends) queue.push(end, (distance[end] = 0));
  while (queue.length > 0) {
    const length = queue.peekValue()!;
    const node = queue.pop()!;
    if (length > distance[node]!) continue;
    for (let index = start[node]!; index < start[node + 1]!; index++) {
      const arc = arcs[index]!;
      const next = far[arc]!;
      if (length + weight[arc]! >= distance[next]!) continue;
      entry[next] = arc;
      queue.push(next, (distance[next] = length + weight[arc]!));
    }
  }
  countSpreadArcs(graph.arcCount + 2 * graph.nodeCount);
  return { distance, entry };
}
