import FlatQueue from "flatqueue";
import { tally } from "../work";
import { ROOT, type Graph } from "./graph";

const countSpreadArcs = tally(66);

/** The least delay from the root to each node. */
export function leastDelays(graph: Graph): Float64Array {
  return spread(graph, [ROOT], graph.outStart, graph.outArcs, graph.head);
}

/** The least delay from each node to the nearest of some nodes. */
export function leastDelaysTo(graph: Graph, targets: number[]): Float64Array {
  return spread(
    graph,
    targets,
    graph.inStart,
    graph.head.map((_, arc) => arc),
    graph.tail,
  );
}

function spread(
  graph: Graph,
  sources: number[],
  start: Int32Array,
  arcs: Int32Array,
  end: Int32Array,
): Float64Array {
  const least = new Float64Array(graph.nodeCount).fill(Infinity);
  const queue = new FlatQueue<number>();
  for (const source of sources) queue.push(source, (least[source] = 0));
  while (queue.length > 0) {
    const time = queue.peekValue()!;
    const node = queue.pop()!;
    if (time > least[node]!) continue;
    for (let index = start[node]!; index < start[node + 1]!; index++) {
      const next = end[arcs[index]!]!;
      const arrival = time + graph.delay[arcs[index]!]!;
      if (arrival < least[next]!) queue.push(next, (least[next] = arrival));
    }
  }
  countSpreadArcs(graph.arcCount + 2 * graph.nodeCount);
  return least;
}
