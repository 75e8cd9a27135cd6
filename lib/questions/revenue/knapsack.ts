import { ROOT, type Graph } from "@/lib/engine/graph/graph";
import { NONE } from "@/lib/engine/trees/forest";
import { tally } from "@/lib/engine/work";
import { REVENUE_PARAMETERS as PARAMETERS } from "./parameters";

const countKnapsackCells = tally(1, "heuristics");

/**
 * The subtree of most revenue that holds the root and fits a budget. Over the nodes in depth-first order,
 * each is either taken, or skipped with everything under it.
 *
 * @param parent The arc into each node of a tree, or `NONE`.
 * @returns The nodes taken, without the root.
 */
export function bestSubtree(
  graph: Graph,
  parent: Int32Array,
  revenue: Float64Array,
  budget: number,
): number[] {
  const { tail, cost, nodeCount } = graph;
  const children = Array.from({ length: nodeCount }, (): number[] => []);
  parent.forEach((arc, node) => arc !== NONE && children[tail[arc]!]!.push(node));
  const order: number[] = [];
  for (const stack = [...children[ROOT]!]; stack.length > 0;) {
    order.push(stack.pop()!);
    stack.push(...children[order.at(-1)!]!);
  }
  const size = new Int32Array(nodeCount).fill(1);
  for (const node of order.toReversed()) size[tail[parent[node]!]!]! += size[node]!;

  const spendable = Math.min(
    budget,
    order.reduce((sum, node) => sum + cost[parent[node]!]!, 0),
  );
  const unit = spendable < budget ? Infinity : Math.max(1, spendable / PARAMETERS.knapsackUnits);
  const width = Math.floor(spendable / unit) + 1;
  const price = order.map((node) => Math.ceil(cost[parent[node]!]! / unit));
  const best = new Float64Array((order.length + 1) * width);
  for (let index = order.length - 1; index >= 0; index--) {
    const here = index * width;
    const skipped = (index + size[order[index]!]!) * width;
    const taken = here + width - price[index]!;
    const gain = revenue[order[index]!]!;
    best.copyWithin(here, skipped, skipped + width);
    for (let room = price[index]!; room < width; room++) {
      if (gain + best[taken + room]! > best[here + room]!) best[here + room] = gain + best[taken + room]!;
    }
  }

  countKnapsackCells(best.length);
  // Of equally rewarding subtrees the cheapest leaves most room for the next move.
  let room = width - 1;
  while (room > 0 && best[room - 1] === best[width - 1]) room--;
  const chosen: number[] = [];
  for (let index = 0; index < order.length;) {
    const after = index + size[order[index]!]!;
    if (best[index * width + room] === best[after * width + room]) index = after;
    else {
      chosen.push(order[index]!);
      room -= price[index++]!;
    }
  }
  return chosen;
}
