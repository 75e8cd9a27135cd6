import FlatQueue from "flatqueue";
import { ROOT, type Graph } from "../graph/graph";
import { Forest, NONE } from "../trees/forest";
import { tally } from "../work";

const countGrownArcs = tally(410, "heuristics");

/** Joins the nearest terminal again and again, and then takes the cheapest tree on the nodes that this has used. */
export function constructSteiner(graph: Graph, weight: Float64Array): Forest | undefined {
  const first = growNearest(graph, weight, graph.terminal, undefined);
  if (!first) return undefined;
  const used = Uint8Array.from(first.top, (top) => Number(top !== NONE));
  return growNearest(graph, graph.cost, used, used);
}

function growNearest(
  graph: Graph,
  weight: Float64Array,
  wanted: Uint8Array,
  allowed: Uint8Array | undefined,
): Forest | undefined {
  const { outStart, outArcs, tail, head, nodeCount } = graph;
  const forest = new Forest(graph);
  const distance = new Float64Array(nodeCount).fill(Infinity);
  const entry = new Int32Array(nodeCount);
  const joined = new Uint8Array(nodeCount);
  const queue = new FlatQueue<number>();
  joined[ROOT] = 1;
  queue.push(ROOT, (distance[ROOT] = 0));
  while (queue.length > 0) {
    const length = queue.peekValue()!;
    const node = queue.pop()!;
    if (length > distance[node]!) continue;
    if (wanted[node] && !joined[node]) {
      for (let on = node; !joined[on]; on = tail[entry[on]!]!) {
        joined[on] = 1;
        forest.setParent(on, entry[on]!);
        queue.push(on, (distance[on] = 0));
      }
      continue;
    }
    for (let index = outStart[node]!; index < outStart[node + 1]!; index++) {
      const arc = outArcs[index]!;
      const next = head[arc]!;
      if (length + weight[arc]! >= distance[next]! || allowed?.[next] === 0) continue;
      entry[next] = arc;
      queue.push(next, (distance[next] = length + weight[arc]!));
    }
  }
  countGrownArcs(graph.arcCount);
  forest.survey();
  forest.keep();
  return forest.loose.length === 0 ? forest : undefined;
}
