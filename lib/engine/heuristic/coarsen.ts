import { totalOf } from "@/lib/model/instance";
import type { Graph } from "../graph/graph";
import { pathTree } from "../graph/path-tree";
import { PARAMETERS } from "../parameters";
import { constructSteiner } from "../steiner/construct";
import { unionOf } from "./recombine";

const trunks = new WeakMap<Graph, number[]>();

/** Whether trees are found sooner on a coarse copy. A dense graph is thinned out instead. */
export function isCity({ nodeCount, arcCount }: Graph): boolean {
  const { coarse, sparsify } = PARAMETERS.annealing;
  return nodeCount >= coarse.fromNodes && arcCount <= sparsify.dense * nodeCount;
}

/**
 * The main roads of a large graph: some known trees, a cheap one, the fastest paths to the terminals, and paths that are both cheap
 * and fast. Every terminal keeps its least delay. It is for finding trees, never for lower bounds.
 */
export function coarsen(graph: Graph, known: number[]): Graph {
  if (!trunks.has(graph)) {
    const { cost, delay } = graph;
    const urgency = (PARAMETERS.annealing.coarse.urgency * totalOf(cost)) / (totalOf(delay) || 1);
    const blend = cost.map((each, arc) => each + urgency * delay[arc]!);
    const cheap = constructSteiner(graph, cost)?.arcs() ?? [];
    trunks.set(graph, graph.links([...cheap, ...pathTree(graph, delay), ...pathTree(graph, blend)]));
  }
  return unionOf(graph, known.concat(trunks.get(graph)!));
}
