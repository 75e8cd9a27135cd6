import { tally } from "../work";
import type { SteinerNetwork } from "./network";

const countSearchedArcs = tally(30, "reductions");

/** Nodes that the rest of the network reaches only through `joint`. */
export interface Appendage {
  joint: number;
  nodes: number[];
}

/**
 * The appendages that hold no smaller one, as seen from a terminal, by Hopcroft and Tarjan's search for cut nodes.
 * They have no node in common but their joints.
 */
export function appendagesOf({ start, tail, nodeCount }: SteinerNetwork, top: number): Appendage[] {
  const order = [top];
  const rank = new Int32Array(nodeCount).fill(-1);
  /** The least rank next to each node's subtree. */
  const low = new Int32Array(nodeCount);
  const found: Appendage[] = [];
  let lastFound = -1;
  rank[top] = 0;
  const path = [top];
  const onward = start.slice();
  while (path.length > 0) {
    const node = path.at(-1)!;
    const done = onward[node] === start[node + 1];
    const next = done ? node : tail[onward[node]!++]!;
    if (!done && rank[next]! >= 0) low[node] = Math.min(low[node]!, rank[next]!);
    else if (!done) {
      low[next] = rank[next] = order.push(next) - 1;
      path.push(next);
    } else {
      path.pop();
      const joint = path.at(-1);
      if (joint === undefined) break;
      low[joint] = Math.min(low[joint]!, low[node]!);
      if (low[node]! < rank[joint]! || lastFound >= rank[node]!) continue;
      found.push({ joint, nodes: order.slice(rank[node]) });
      lastFound = rank[node]!;
    }
  }
  countSearchedArcs(tail.length);
  return found;
}
