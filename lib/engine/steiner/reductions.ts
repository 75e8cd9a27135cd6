// The classical tests for the Steiner problem, after Duin and Volgenant. Each keeps at least one optimal tree.
import { PARAMETERS } from "../parameters";
import { NEAREST, SteinerDistances } from "./distances";
import { dropByExtension } from "./extension";
import type { Edge, SteinerNetwork } from "./network";

const TESTS = [
  ["the nearest vertex and short link tests", buyShortEdges],
  ["the bottleneck distance tests", dropLongEdges],
] as const;

/** Pauses after each pass. */
export function* reduceSteiner(network: SteinerNetwork): Generator<void, void> {
  applyDegreeTests(network);
  for (let before = Infinity; network.edgeCount < PARAMETERS.reductions.repeatBelow * before;) {
    before = network.edgeCount;
    for (const [name, test] of TESTS) {
      test(network, new SteinerDistances(network));
      network.check(name);
      applyDegreeTests(network);
    }
    yield;
  }
}

/** A leaf is dropped or bought, and an optional node with two edges is bypassed. */
export function applyDegreeTests(network: SteinerNetwork): void {
  const { at, terminal, touched } = network;
  let terminals = network.terminals().length;
  for (let node = touched.pop(); node !== undefined; node = touched.pop()) {
    const { size } = at[node]!;
    if (!terminal[node] && size > 0 && size <= 2) bypass(network, node, () => true);
    if (!terminal[node] || size === 0 || terminals === 1) continue;
    const [first, second] = cheapestTwo(at[node]!.values());
    const other = first!.one + first!.other - node;
    if (second && !terminal[other]) continue;
    terminals -= terminal[other]!;
    touched.push(network.contract(first!));
  }
  network.check("the degree tests");
}

/** Replaces a node by an edge between each two of its neighbours. */
function bypass(
  network: SteinerNetwork,
  node: number,
  isNeeded: (one: number, other: number, cost: number) => boolean,
): void {
  const star = [...network.at[node]!];
  for (const [, edge] of star) network.remove(edge);
  star.forEach(([one, a], index) => {
    for (const [other, b] of star.slice(index + 1))
      if (isNeeded(one, other, a.cost + b.cost)) network.add(one, other, a.cost + b.cost, [a.route, b.route]);
  });
}

/**
 * A tree leaves any set of nodes round a terminal. If a path to another terminal through the set's cheapest edge out
 * costs no more than its second cheapest, then that edge can be bought. The sets are each terminal alone, and its
 * Voronoi region.
 */
function buyShortEdges(network: SteinerNetwork, { base, distance }: SteinerDistances): void {
  const leaving = new Map<number, Edge[]>(network.terminals().map((terminal) => [terminal, []]));
  const regionOf = (node: number): number => base[NEAREST * node]!;
  for (const edge of network.edges())
    if (regionOf(edge.one) !== regionOf(edge.other))
      for (const end of [edge.one, edge.other]) leaving.get(regionOf(end))!.push(edge);

  // The distances say nothing of a region that has been changed.
  const changed = new Set<number>();
  const buy = (edge: Edge, ...terminals: number[]): boolean => {
    const regions = [regionOf(edge.one), regionOf(edge.other), ...terminals];
    if (regions.some((region) => changed.has(region))) return false;
    for (const region of regions) changed.add(region);
    network.contract(edge);
    return true;
  };
  for (const [terminal, edges] of leaving) {
    if (changed.has(terminal) || edges.length === 0) continue;
    const [first, second] = cheapestTwo(network.at[terminal]!.values());
    const neighbour = first!.one + first!.other - terminal;
    const place = NEAREST * neighbour + (regionOf(neighbour) === terminal ? 1 : 0);
    if (second && first!.cost + distance[place]! <= second.cost && buy(first!, base[place]!)) continue;
    const [link, rival] = cheapestTwo(edges);
    const length = distance[NEAREST * link!.one]! + link!.cost + distance[NEAREST * link!.other]!;
    if (length <= (rival?.cost ?? Infinity)) buy(link!);
  }
}

/**
 * No optimal tree has an edge that is longer than the bottleneck distance of its ends, nor all three edges of an
 * optional node that together are longer than a tree of such distances between its neighbours.
 */
function dropLongEdges(network: SteinerNetwork, distances: SteinerDistances): void {
  for (const edge of network.edges())
    if (distances.between(edge.one, edge.other) < edge.cost) network.remove(edge);
  const between = (one: number, other: number): number =>
    Math.min(distances.between(one, other), network.at[one]!.get(other)?.cost ?? Infinity);
  network.at.forEach((star, node) => {
    if (star.size !== 3 || network.terminal[node]) return;
    const [a, b, c] = star.keys() as unknown as [number, number, number];
    const [shortest, middle] = [between(a, b), between(a, c), between(b, c)].sort((x, y) => x - y);
    if (shortest! + middle! < star.get(a)!.cost + star.get(b)!.cost + star.get(c)!.cost)
      bypass(network, node, (one, other, cost) => distances.between(one, other) >= cost);
  });
}

function cheapestTwo(edges: Iterable<Edge>): (Edge | undefined)[] {
  let first: Edge | undefined;
  let second: Edge | undefined;
  for (const edge of edges) {
    if (!first || edge.cost < first.cost) [first, second] = [edge, first];
    else if (!second || edge.cost < second.cost) second = edge;
  }
  return [first, second];
}

/** The extended test is slow, so it waits until the others have done what they can. */
export function reduceByExtension(network: SteinerNetwork): void {
  dropByExtension(network, new SteinerDistances(network));
  network.check("the extended reductions");
  applyDegreeTests(network);
}
