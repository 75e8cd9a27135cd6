import type { Random } from "@/lib/model/random";
import type { Dual } from "./ascent";
import type { SteinerNetwork } from "./network";
import { STEINER_PARAMETERS } from "./parameters";
import type { Part } from "./part";
import { buildTree, type Tree } from "./trees";

/** The part's guide or, if the reductions have broken it, a tree near it. */
export function guidedTree({ network, guide }: Part, root: number): Tree {
  const { edge, cost } = network;
  const weight = cost.slice();
  for (let arc = 0; arc < weight.length; arc++)
    if (guide[edge[arc]!]) weight[arc]! *= STEINER_PARAMETERS.trees.discount;
  return buildTree(network, root, weight);
}

/**
 * A tree along the edges that the LP uses or, without one, that a dual leaves little slack.
 * @param attempt Only the first starts at the dual's root, and each later one strays further.
 */
export function proposeTree(
  { network, flows }: Part,
  { root, slack }: Dual,
  attempt: number,
  random: Random,
): Tree {
  const { cost, tail, head, reverse } = network;
  const noise = STEINER_PARAMETERS.trees.discount * (1 + attempt);
  const tolls = tollsOf(network);
  const weight = new Float64Array(cost.length);
  for (let arc = 0; arc < weight.length; arc++) {
    const back = reverse[arc]!;
    const toll = Math.max(tolls[tail[arc]!]!, tolls[head[arc]!]!);
    const rest = cost[arc]! - toll;
    const left = flows
      ? rest * Math.max(0, 1 - flows.use[arc]! - flows.use[back]!)
      : Math.min(slack[arc]!, slack[attempt === 0 ? arc : back]!);
    weight[arc] = toll + left + noise * rest * (0.5 + random());
  }
  return buildTree(network, attempt === 0 ? root : network.anyTerminal(random), weight);
}

/** What all edges of a remote terminal cost alike. A discount on that would drown the differences that matter. */
function tollsOf(network: SteinerNetwork): Float64Array {
  const { start, cost, terminals, nodeCount } = network;
  const usual = STEINER_PARAMETERS.trees.remote * network.typicalCost();
  const tolls = new Float64Array(nodeCount);
  for (const node of terminals) {
    let least = Infinity;
    for (let arc = start[node]!; arc < start[node + 1]!; arc++) least = Math.min(least, cost[arc]!);
    tolls[node] = Math.max(0, least - usual);
  }
  return tolls;
}
