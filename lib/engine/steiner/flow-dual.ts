import FlatQueue from "flatqueue";
import type { Random } from "@/lib/model/random";
import { tally } from "../work";
import { ascend, type Dual } from "./ascent";
import type { Flows } from "./commodities";
import type { FlowLp } from "./flow-lp";
import type { SteinerNetwork } from "./network";

const countPricedEntries = tally(50, "LP");

/**
 * Makes an exact dual of the LP's prices, however far it is from its optimum. Each terminal in turn pays for its cheapest
 * path out of its region, at its own prices plus what no one else claims, and an ascent spends the rest.
 * No arc gives more than it has left, and all figures are multiples of the grain, so nothing rests on rounding.
 * What the commodities in haste claim is left as slack.
 */
export function dualOf(
  network: SteinerNetwork,
  lp: FlowLp,
  { root, commodities }: Flows,
  random: Random,
): Dual {
  const { start, tail, cost, nodeCount } = network;
  const grain = network.grain();
  const claims = lp.prices();
  const claimed = new Float64Array(cost.length);
  for (let arc = 0; arc < cost.length; arc++)
    for (let entry = lp.first[arc]!; entry < lp.first[arc + 1]!; entry++)
      claimed[arc]! += claims[entry] = grain * Math.floor(claims[entry]! / grain);
  const slack = cost.slice();
  const free = lp.first.slice();
  const regionOf = new Int32Array(nodeCount).fill(-1);
  const length = new Float64Array(nodeCount).fill(Infinity);
  const heap = new FlatQueue<number>();
  let bound = 0;
  commodities.forEach(({ nodes, haste }, index) => {
    if (haste) return;
    for (const node of nodes) {
      regionOf[node] = index;
      for (let arc = start[node]!; arc < start[node + 1]!; arc++) claimed[arc]! -= claims[free[arc]!++]!;
    }
    const inside: number[] = [];
    let paid: number;
    heap.clear();
    heap.push(nodes[0]!, (length[nodes[0]!] = 0));
    for (;;) {
      paid = heap.peekValue()!;
      const node = heap.pop()!;
      if (regionOf[node] !== index) break;
      if (paid > length[node]!) continue;
      inside.push(node);
      for (let arc = start[node]!; arc < start[node + 1]!; arc++) {
        const further = paid + (claimed[arc]! > 0 ? Math.max(0, slack[arc]! - claimed[arc]!) : slack[arc]!);
        if (further < length[tail[arc]!]!) heap.push(tail[arc]!, (length[tail[arc]!] = further));
      }
    }
    bound += paid;
    for (const node of inside)
      for (let arc = start[node]!; arc < start[node + 1]!; arc++)
        slack[arc]! -= Math.max(0, Math.min(paid, length[tail[arc]!]!) - length[node]!);
    for (const node of inside)
      for (let arc = start[node]!; arc < start[node + 1]!; arc++) length[tail[arc]!] = Infinity;
    length[nodes[0]!] = Infinity;
  });
  countPricedEntries(claims.length);
  for (let arc = 0; arc < cost.length; arc++)
    slack[arc]! -= claimed[arc] = claimed[arc]! > 0 ? Math.min(claimed[arc]!, slack[arc]!) : 0;
  const rest = ascend(network, root, random, [], slack);
  for (let arc = 0; arc < cost.length; arc++) slack[arc]! += claimed[arc]!;
  return { ...rest, bound: bound + rest.bound };
}
