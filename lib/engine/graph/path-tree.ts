import { ROOT, type Graph } from "./graph";
import { lightestPaths } from "./least-delays";

/** The arcs of the lightest paths from the root to the terminals that it reaches. */
export function pathTree(graph: Graph, weight: Float64Array): number[] {
  const { entry } = lightestPaths(graph, weight, [ROOT], "from");
  const arcs: number[] = [];
  for (let node of graph.terminals) {
    for (let arc = entry[node]!; arc >= 0; arc = entry[(node = graph.tail[arc]!)]!) {
      entry[node] = -1;
      arcs.push(arc);
    }
  }
  return arcs;
}
