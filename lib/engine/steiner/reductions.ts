import type { Random } from "@/lib/model/random";
import { tally } from "../work";
import { NEAREST, SteinerDistances } from "./distances";
import { Draft } from "./draft";
import { Extension, type Reach } from "./extension";
import { dearEdges, type Margins } from "./fixing";
import type { SteinerNetwork } from "./network";

/** How hard a pass tries. Nodes with up to `star` edges may be bypassed. For `close`, see `SteinerDistances`. */
export interface Effort extends Reach {
  star: number;
  close: number;
}

const countTestedEdges = tally(200, "reductions");

const TESTS_PER_PAUSE = 512;

/**
 * One pass of all tests. Each is strict, under costs whose ties are broken, so what it says holds for every tree that is
 * optimal under those. That is why all their findings can be applied together.
 * @param network Comes from a draft.
 * @param margins With them, an optimal tree is kept only if it is within their cutoff.
 */
export function* reduce(
  network: SteinerNetwork,
  effort: Effort,
  random: Random,
  margins?: Margins,
): Generator<void, SteinerNetwork> {
  const { start, tail, head, reverse, edge, terminal } = network;
  const distances = new SteinerDistances(network, withoutTies(network, random), effort.close);
  const isOut = margins ? dearEdges(network, margins) : new Uint8Array(network.edgeCount);
  const extension = new Extension(network, distances, isOut, effort, margins);
  for (let arc = 0; arc < tail.length; arc++) {
    const isDue = !isOut[edge[arc]!] && (effort.depth > 0 || arc < reverse[arc]!);
    if (isDue && extension.rulesOutEdge(arc)) isOut[edge[arc]!] = 1;
    if (arc % TESTS_PER_PAUSE === 0) yield;
  }
  const draft = without(network, isOut);

  const sure = sureArcs(network, distances);
  const isFixed = terminal.slice();
  for (const arc of sure) isFixed[tail[arc]!] = isFixed[head[arc]!] = 1;
  for (let node = 0; node < network.nodeCount; node++) {
    if (node % TESTS_PER_PAUSE === 0) yield;
    if (isFixed[node]) continue;
    const star: number[] = [];
    for (let arc = start[node]!; arc < start[node + 1]!; arc++)
      if (!isOut[edge[arc]!]) star.push(reverse[arc]!);
    const pairs = star.length > 2 && star.length <= effort.star && pathsThrough(star, extension);
    if (!pairs || pairs.length > star.length) continue;
    draft.bypass(
      node,
      pairs.map(([one, other]) => [edge[one]!, edge[other]!]),
    );
    for (const arc of star) isFixed[head[arc]!] = 1;
  }
  for (const arc of sure) if (draft.has(edge[arc]!)) draft.contract(edge[arc]!);
  countTestedEdges(network.edgeCount);
  return draft.finish();
}

export function without(network: SteinerNetwork, isOut: Uint8Array): Draft {
  const draft = new Draft(network);
  for (let edge = 0; edge < isOut.length; edge++) if (isOut[edge]) draft.remove(edge);
  return draft;
}

/**
 * Takes a random trifle off each edge. Those of a whole tree add up to less than 1, so a tree that is optimal under
 * these costs is optimal. Of equal paths the one with more edges wins, which lets a long edge go.
 */
function withoutTies(network: SteinerNetwork, random: Random): Float64Array {
  const { reverse, nodeCount } = network;
  const grain = network.grain();
  const cost = network.cost.slice();
  for (let arc = 0; arc < cost.length; arc++)
    if (arc < reverse[arc]!)
      cost[reverse[arc]!] = cost[arc]! -= grain * Math.floor((1 + random()) / (2 * nodeCount * grain));
  return cost;
}

/** The pairs of a node's arcs that an optimal tree may hold; nothing if it may also branch there. */
function pathsThrough(star: number[], extension: Extension): [number, number][] | undefined {
  const pairs: [number, number][] = [];
  for (let subset = (1 << star.length) - 1; subset > 0; subset--) {
    const arcs = star.filter((_, at) => subset & (1 << at));
    if (arcs.length === 2) pairs.push([arcs[0]!, arcs[1]!]);
    if (arcs.length > 2 && !extension.rulesOutStar(arcs)) return undefined;
  }
  return pairs.filter((pair) => !extension.rulesOutStar(pair));
}

/**
 * A tree leaves any set of nodes round a terminal. If a path to another terminal through the set's cheapest edge out
 * costs less than its second cheapest, then the tree has that edge. The sets are each terminal alone, and its Voronoi
 * region: the nearest vertex and short link tests of Duin and Volgenant.
 */
function sureArcs(network: SteinerNetwork, { base, distance, cost }: SteinerDistances): number[] {
  const { tail, head, terminal, terminals, nodeCount } = network;
  const sure: number[] = [];
  for (const isAlone of [true, false]) {
    const cheapest = new Int32Array(nodeCount).fill(-1);
    const second = new Float64Array(nodeCount).fill(Infinity);
    for (let arc = 0; arc < tail.length; arc++) {
      const own = base[NEAREST * head[arc]!]!;
      if (isAlone ? !terminal[head[arc]!] : own === base[NEAREST * tail[arc]!]) continue;
      const least = cheapest[own]! < 0 ? Infinity : cost[cheapest[own]!]!;
      second[own] = Math.min(second[own]!, Math.max(least, cost[arc]!));
      if (cost[arc]! < least) cheapest[own] = arc;
    }
    for (const own of terminals) {
      const arc = cheapest[own]!;
      if (arc < 0) continue;
      const beyond = NEAREST * tail[arc]! + (base[NEAREST * tail[arc]!] === own ? 1 : 0);
      if (distance[NEAREST * head[arc]!]! + cost[arc]! + distance[beyond]! < second[own]!) sure.push(arc);
    }
  }
  return sure;
}
