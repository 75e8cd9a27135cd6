import FlatQueue from "flatqueue";
import { tally } from "../work";
import { ROOT, type Graph } from "./graph";

const countPathTreeArcs = tally(66);

/** The arcs of the lightest paths from the root to the terminals that it reaches. */
export function pathTree(graph: Graph, weight: Float64Array): number[] {
  const { outStart, outArcs, tail, head, nodeCount } = graph;
  const distance = new Float64Array(nodeCount).fill(Infinity);
  const entry = new Int32Array(nodeCount).fill(-1);
  const queue = new FlatQueue<number>();
  queue.push(ROOT, (distance[ROOT] = 0));
  while (queue.length > 0) {
    const length = queue.peekValue()!;
    const node = queue.pop()!;
    if (length > distance[node]!) continue;
    for (let index = outStart[node]!; index < outStart[node + 1]!; index++) {
      const arc = outArcs[index]!;
      if (length + weight[arc]! >= distance[head[arc]!]!) continue;
      entry[head[arc]!] = arc;
      queue.push(head[arc]!, (distance[head[arc]!] = length + weight[arc]!));
    }
  }
  countPathTreeArcs(graph.arcCount + 2 * nodeCount);

  const arcs: number[] = [];
  for (let node of graph.terminals) {
    for (let arc = entry[node]!; arc >= 0; arc = entry[(node = tail[arc]!)]!) {
      entry[node] = -1;
      arcs.push(arc);
    }
  }
  return arcs;
}
