import type { Domain } from "../graph/domain";
import { ROOT } from "../graph/graph";
import { PARAMETERS } from "../parameters";
import type { SideRow } from "../task";
import { tally } from "../work";

const countPathArcs = tally(31, "separation");

/** An additive quantity on the arcs, held to `limit` on every path from the root to a terminal. */
export interface PathLimit {
  amount: Float64Array;
  limit: number;
  /** Per node, the least amount from the root to it, and from it on to a terminal. */
  before: Float64Array;
  after: Float64Array;
}

const EPSILON = 1e-4;

/**
 * Finds violated lifted infeasible-path cuts. Take a path through k nodes. Call an arc into one of them late
 * if the limit is broken by any way through it and on along the path, or if it comes back from further on. Then
 *
 *     x(the path's arcs) + x(the late arcs) ≤ k - 1,
 *
 * for a node has at most one arc in: a tree that reached k would, followed back from the path's end, meet a late arc.
 */
export function separatePaths(domain: Domain, use: Float64Array, rule: PathLimit): SideRow[] {
  const { inStart, tail, nodeCount } = domain.graph;
  const { amount, limit, before, after } = rule;
  const rows: SideRow[] = [];
  const onPath = new Uint8Array(nodeCount);
  const chosen: number[] = [];
  let steps = 0;

  /** Extends a path backwards from `node`. `shortfall` is by how much its nodes' arcs in miss a total of 1 each. */
  const extend = (node: number, rest: number, length: number, shortfall: number): void => {
    if (node === ROOT || rows.length >= PARAMETERS.lp.pathCuts.rows || steps++ > PARAMETERS.lp.pathCuts.steps)
      return;
    onPath[node] = 1;
    const mark = chosen.length;
    const onward: number[] = [];
    let late = 0;
    for (let arc = inStart[node]!; arc < inStart[node + 1]!; arc++) {
      if (!domain.isOpen(arc)) continue;
      if (before[tail[arc]!]! + amount[arc]! + rest > limit || onPath[tail[arc]!]) {
        chosen.push(arc);
        late += use[arc]!;
      } else if (use[arc]! > EPSILON) onward.push(arc);
    }
    if (shortfall + 1 - late < 1 - EPSILON) {
      rows.push({ weights: new Map(chosen.map((arc) => [arc, 1])), limit: length });
    } else {
      for (const arc of onward) {
        const missing = shortfall + 1 - late - use[arc]!;
        if (missing >= 1 - EPSILON) continue;
        chosen.push(arc);
        extend(tail[arc]!, rest + amount[arc]!, length + 1, missing);
        chosen.pop();
      }
    }
    chosen.length = mark;
    onPath[node] = 0;
  };
  for (let node = 1; node < nodeCount; node++) extend(node, after[node]!, 0, 0);
  countPathArcs((steps * tail.length) / nodeCount);
  return rows;
}
