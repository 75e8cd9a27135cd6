import { tally } from "../work";
import type { Dual, Moat } from "./ascent";
import type { SteinerNetwork } from "./network";
import { STEINER_PARAMETERS } from "./parameters";

const countRegionArcs = tally(35, "LP");

/**
 * One terminal's unit of flow. It must be conserved only at `nodes`, its region; any other node may supply it.
 * A region grows where that happens, but never takes in the root or the terminal of a later commodity, whose own flow
 * goes on from there. So regions stay local, and yet the LP ends as strong as if every flow came from the root.
 */
export interface Commodity extends Moat {
  /** The arcs that carry some, and how much. */
  arcs: number[];
  flows: number[];
  /** Set for the second commodity of a terminal that must hurry. It comes after all others, and pays for the time lost on each arc. */
  haste?: { urgency: number; loss: Float64Array };
}

/** A point on the way to the optimum of the flow LP. It never changes, so the halves of a split can share it. */
export interface Flows {
  root: number;
  commodities: Commodity[];
  /** How much of each arc is bought. */
  use: Float64Array;
}

export function flowsFrom({ root, moats, slack }: Dual): Flows {
  const commodities = moats.map((moat) => ({ ...moat, arcs: [], flows: [] }));
  return { root, commodities, use: new Float64Array(slack.length) };
}

/** For each terminal, the place of its commodity, with the root last; -1 for other nodes. */
function ranksOf(network: SteinerNetwork, root: number, owners: number[]): Int32Array {
  const rank = new Int32Array(network.nodeCount).fill(-1);
  owners.forEach((node, at) => node >= 0 && (rank[node] = at));
  rank[root] = owners.length;
  return rank;
}

/** Carries flows over to the network that a draft has made of theirs; nothing if their root has gone. */
export function inherit(flows: Flows, before: SteinerNetwork, network: SteinerNetwork): Flows | undefined {
  const { nodeOf, arcBehind } = network.descent!;
  const root = nodeOf[flows.root]!;
  if (root < 0) return undefined;
  const use = new Float64Array(network.cost.length);
  const arcOf = new Int32Array(before.cost.length).fill(-1);
  /** The most used arc into each node, and the earlier node at which it arrived. */
  const widest = network.start.slice();
  const gate = new Int32Array(network.nodeCount);
  for (let arc = 0; arc < use.length; arc++) {
    const end = network.endOf(arc);
    const last = arcBehind[end]!;
    use[arc] = Math.min(flows.use[last]!, flows.use[before.reverse[arcBehind[end ^ 1]!]!]!);
    if (arcOf[last]! < 0 || use[arc]! > use[arcOf[last]!]!) arcOf[last] = arc;
    const node = network.head[arc]!;
    if (use[arc]! < use[widest[node]!]!) continue;
    widest[node] = arc;
    gate[node] = before.head[last]!;
  }
  const rank = ranksOf(
    network,
    root,
    flows.commodities.map(({ nodes }) => nodeOf[nodes[0]!]!),
  );
  const commodities = network.terminals
    .filter((node) => rank[node]! < 0)
    .map((node): Commodity => ({ nodes: [node], potentials: [0], arcs: [], flows: [] }));
  const takenBy = new Int32Array(network.nodeCount).fill(-1);
  const lowest = new Float64Array(network.nodeCount);
  const highest = new Float64Array(network.nodeCount);
  flows.commodities.forEach((old, index) => {
    const own = nodeOf[old.nodes[0]!]!;
    if (own < 0 || rank[own] !== index) return;
    const nodes: number[] = [];
    for (let at = 0; at < old.nodes.length; at++) {
      const node = nodeOf[old.nodes[at]!]!;
      if (node < 0) continue;
      if (takenBy[node] !== index) {
        takenBy[node] = index;
        lowest[node] = highest[node] = 0;
        nodes.push(node);
      }
      if (gate[node] === old.nodes[at] && rank[node]! <= index) lowest[node] = old.potentials[at]!;
      highest[node] = Math.max(highest[node]!, old.potentials[at]!);
    }
    const parted = nodes
      .filter((node) => lowest[node]! < highest[node]!)
      .sort((a, b) => lowest[a]! - lowest[b]!);
    // The cuts that would part merged nodes are gone.
    const potentialOf = (node: number): number => {
      let [left, passed] = [highest[node]!, 0];
      for (const each of parted) {
        left -= Math.max(0, Math.min(highest[each]!, highest[node]!) - Math.max(lowest[each]!, passed));
        passed = Math.max(passed, highest[each]!);
      }
      return Math.max(0, left);
    };
    const kept = nodes.filter((node) => rank[node]! <= index);
    const commodity: Commodity = { nodes: kept, potentials: kept.map(potentialOf), arcs: [], flows: [] };
    for (let at = 0; at < old.arcs.length; at++) {
      const arc = arcOf[old.arcs[at]!]!;
      if (arc < 0 || takenBy[network.head[arc]!] !== index || rank[network.head[arc]!]! > index) continue;
      commodity.arcs.push(arc);
      commodity.flows.push(old.flows[at]!);
    }
    commodities.push(commodity);
    countRegionArcs(old.nodes.length + old.arcs.length);
  });
  return { root, commodities, use };
}

/** Drops from each region the nodes that play no part, and adds those that supply it, with a few behind them. */
export function regrow(network: SteinerNetwork, { root, commodities, use }: Flows): Flows {
  const { start, tail, head, nodeCount } = network;
  const { trickle, hops, layers, dry, growth } = STEINER_PARAMETERS.flows;
  const rank = ranksOf(
    network,
    root,
    commodities.map(({ nodes, haste }) => (haste ? -1 : nodes[0]!)),
  );
  const neededBy = new Int32Array(nodeCount).fill(-1);
  const takenBy = new Int32Array(nodeCount).fill(-1);
  const supply = new Float64Array(nodeCount);
  const regrown = commodities.map((old, index) => {
    const commodity: Commodity = {
      ...old,
      nodes: [],
      potentials: [],
      arcs: [...old.arcs],
      flows: [...old.flows],
    };
    const take = (node: number, potential: number): void => {
      takenBy[node] = index;
      commodity.nodes.push(node);
      commodity.potentials.push(potential);
    };
    neededBy[old.nodes[0]!] = index;
    for (const arc of old.arcs) neededBy[head[arc]!] = index;
    old.nodes.forEach((node, at) => {
      if (old.potentials[at] === 0) return;
      neededBy[node] = index;
      for (let arc = start[node]!; arc < start[node + 1]!; arc++) neededBy[tail[arc]!] = index;
    });
    old.nodes.forEach((node, at) => neededBy[node] === index && take(node, old.potentials[at]!));
    old.arcs.forEach((arc, at) => (supply[tail[arc]!]! += old.flows[at]!));
    const kept = commodity.nodes.length;
    let ring: number[] = [];
    for (const entry of old.arcs) {
      let node = tail[entry]!;
      let flow = supply[node]!;
      supply[node] = 0;
      for (
        let hop = 0;
        hop < hops && flow > trickle && takenBy[node] !== index && rank[node]! < index;
        hop++
      ) {
        take(node, 0);
        let widest = start[node]!;
        for (let arc = widest; arc < start[node + 1]!; arc++) if (use[arc]! > use[widest]!) widest = arc;
        if (use[widest]! < flow * dry) ring.push(node);
        commodity.arcs.push(widest);
        commodity.flows.push((flow = Math.min(flow, use[widest]!)));
        node = tail[widest]!;
      }
    }
    for (let layer = 0; layer < layers && commodity.nodes.length < (1 + growth) * kept; layer++) {
      const before = commodity.nodes.length;
      for (const node of ring)
        for (let arc = start[node]!; arc < start[node + 1]!; arc++)
          if (takenBy[tail[arc]!] !== index && rank[tail[arc]!]! < index) take(tail[arc]!, 0);
      ring = commodity.nodes.slice(before);
    }
    countRegionArcs(4 * old.nodes.length + old.arcs.length);
    return commodity;
  });
  return { root, commodities: regrown, use };
}
