import FlatQueue from "flatqueue";
import { tally } from "../work";
import type { SteinerNetwork } from "./network";

const countGrownArcs = tally(33, "heuristics");

export interface Tree {
  cost: number;
  /** Directed away from the root. */
  arcs: number[];
  edges: number[];
}

/**
 * Joins the nearest terminal again and again, under the given weights, and then takes the cheapest tree on the nodes
 * that this has used.
 */
export function buildTree(network: SteinerNetwork, root: number, weight: Float64Array): Tree {
  const { tail, head, cost, terminal } = network;
  const used = terminal.slice();
  for (const arc of growNearest(network, root, weight)) used[head[arc]!] = 1;
  const isNeeded = terminal.slice();
  const tree: Tree = { cost: 0, arcs: [], edges: [] };
  for (const arc of span(network, root, used).reverse()) {
    if (!isNeeded[head[arc]!]) continue;
    isNeeded[tail[arc]!] = 1;
    tree.arcs.push(arc);
    tree.edges.push(network.edge[arc]!);
    tree.cost += cost[arc]!;
  }
  return tree;
}

function growNearest(network: SteinerNetwork, root: number, weight: Float64Array): number[] {
  const { start, tail, reverse, terminal, terminals, nodeCount } = network;
  const length = new Float64Array(nodeCount).fill(Infinity);
  const entry = new Int32Array(nodeCount);
  const isJoined = new Uint8Array(nodeCount);
  const arcs: number[] = [];
  const heap = new FlatQueue<number>();
  let looks = 0;
  isJoined[root] = 1;
  heap.push(root, (length[root] = 0));
  for (let missing = terminals.length - 1; missing > 0;) {
    const far = heap.peekValue()!;
    const node = heap.pop()!;
    if (far > length[node]!) continue;
    if (terminal[node] && !isJoined[node]) {
      for (let on = node; !isJoined[on]; on = tail[entry[on]!]!) {
        isJoined[on] = 1;
        arcs.push(entry[on]!);
        heap.push(on, (length[on] = 0));
      }
      missing--;
      continue;
    }
    for (let arc = start[node]!; arc < start[node + 1]!; arc++, looks++) {
      const further = far + weight[reverse[arc]!]!;
      if (further >= length[tail[arc]!]!) continue;
      entry[tail[arc]!] = reverse[arc]!;
      heap.push(tail[arc]!, (length[tail[arc]!] = further));
    }
  }
  countGrownArcs(looks + nodeCount);
  return arcs;
}

/** Prim's method on the nodes that are marked as waiting. It clears the marks. */
function span(
  { start, tail, head, reverse, cost }: SteinerNetwork,
  root: number,
  waits: Uint8Array,
): number[] {
  const arcs: number[] = [];
  const heap = new FlatQueue<number>();
  const join = (node: number): void => {
    waits[node] = 0;
    for (let arc = start[node]!; arc < start[node + 1]!; arc++)
      if (waits[tail[arc]!]) heap.push(reverse[arc]!, cost[arc]!);
  };
  for (join(root); heap.length > 0;) {
    const arc = heap.pop()!;
    if (!waits[head[arc]!]) continue;
    arcs.push(arc);
    join(head[arc]!);
  }
  countGrownArcs(4 * arcs.length);
  return arcs;
}
