import { bypassChains } from "../graph/chains";
import { Graph, liesIn } from "../graph/graph";

/** The part of a graph behind some trees' links, in both directions. It is small, and holds all their crossings. */
export function unionOf(graph: Graph, used: number[]): Graph {
  const links = new Set(used);
  const arcs = graph.arcs((arc) => liesIn(graph.route[arc]!, links));
  return new Graph(graph.nodes, bypassChains(graph.nodes, arcs), graph.bound);
}
