import { Graph, ROOT, TERMINAL, type Arc } from "../graph/graph";
import { Forest, NONE } from "../trees/forest";
import { tally } from "../work";

const countTreeNodes = tally(45, "heuristics");
const countDistrictArcs = tally(120, "heuristics");

/** The nodes round a centre that hold so many terminals, breadth first and without the root. */
export function nodesAround(
  { inStart, tail, terminal, nodeCount }: Graph,
  centre: number,
  size: number,
): number[] {
  const nodes = [centre];
  const isTaken = new Uint8Array(nodeCount);
  isTaken[ROOT] = isTaken[centre] = 1;
  let terminals = 0;
  for (const node of nodes)
    for (let arc = inStart[node]!; arc < inStart[node + 1]! && terminals < size; arc++) {
      const next = tail[arc]!;
      if (isTaken[next]) continue;
      isTaken[next] = 1;
      nodes.push(next);
      terminals += terminal[next]!;
    }
  return nodes;
}

/**
 * A tree's part among some nodes, on a graph of its own in which a route is an arc of the whole graph.
 *
 * Where the tree leaves the nodes there is a terminal, which must be reached early enough for what hangs on it. Where
 * it enters, one arc stands for its whole way from the last of them, or from the root. So any tree of the district
 * that keeps a bound makes the whole tree keep it.
 */
export function districtOf(tree: Forest, nodes: number[]): Forest {
  const { graph, parent, arrival } = tree;
  const { inStart, tail } = graph;
  const site = Int32Array.from([ROOT, ...nodes]);
  const number = new Int32Array(graph.nodeCount).fill(NONE);
  site.forEach((node, index) => (number[node] = index));
  const terminal = new Uint8Array(site.length).map((_, index) => graph.terminal[site[index]!]!);
  const lead = new Float64Array(site.length).map((_, index) => graph.lead[site[index]!]!);
  const arcs: Arc[] = [];
  const add = (route: number, from: number, cost: number, delay: number): void =>
    void arcs.push({
      tail: from,
      head: number[graph.head[route]!]!,
      cost,
      delay,
      first: 0,
      last: Infinity,
      route,
    });
  for (const node of nodes)
    for (let arc = inStart[node]!; arc < inStart[node + 1]!; arc++)
      if (number[tail[arc]!] !== NONE) add(arc, number[tail[arc]!]!, graph.cost[arc]!, graph.delay[arc]!);

  /** For each member, the last node of the district on its way from the root. */
  const anchor = new Int32Array(graph.nodeCount);
  for (const node of tree.subtree(ROOT).subarray(1)) {
    const above = tail[parent[node]!]!;
    const from = anchor[above]!;
    const isInside = number[node] !== NONE;
    const delay = arrival[node]! - arrival[site[from]!]!;
    anchor[node] = isInside ? number[node]! : from;
    if (!isInside && graph.terminal[node]) {
      lead[from] = Math.max(lead[from]!, delay + graph.lead[node]!);
      terminal[from] = TERMINAL;
    } else if (isInside && site[from] !== above) {
      let cost = graph.cost[parent[node]!]!;
      for (let on = above; on !== site[from] && !tree.isKey(on); on = tail[parent[on]!]!)
        cost += graph.cost[parent[on]!]!;
      add(parent[node]!, from, cost, delay);
    }
  }
  countTreeNodes(tree.members.length + graph.nodeCount / 40);
  countDistrictArcs(arcs.length);

  const forest = new Forest(new Graph({ site, terminal, lead, root: ROOT }, arcs, graph.bound, true));
  forest.graph.route.forEach((route, arc) => {
    const node = forest.graph.head[arc]!;
    if (tree.top[site[node]!] !== NONE && parent[site[node]!] === route) forest.setParent(node, arc);
  });
  forest.survey();
  forest.keep();
  return forest;
}

/** Gives a tree the changes that were made in a district of it. */
export function mergeInto(tree: Forest, district: Forest): void {
  for (const arc of district.graph.links(district.arcs())) tree.setParent(tree.graph.head[arc]!, arc);
  tree.survey();
  tree.keep();
}
