import { bypassChains } from "../graph/chains";
import { Graph } from "../graph/graph";
import { liesIn } from "./adopt";

/** The part of a graph that some trees use, in both directions. It is small, and holds all their crossings. */
export function unionOf(graph: Graph, trees: readonly { links: readonly number[] }[]): Graph {
  const links = new Set(trees.flatMap((tree) => tree.links));
  const arcs = graph.arcs((arc) => liesIn(graph.route[arc]!, links));
  return new Graph(graph.nodes, bypassChains(graph.nodes, arcs), graph.bound);
}
