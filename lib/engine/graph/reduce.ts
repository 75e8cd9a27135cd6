import FlatQueue from "flatqueue";
import { checkMatched, knownIn, wholeOf } from "../debug/known-trees";
import { PARAMETERS } from "../parameters";
import { tally } from "../work";
import { bypassChains } from "./chains";
import { Domain } from "./domain";
import { Graph, ROOT } from "./graph";
import { leastDelays } from "./least-delays";

const countDetourSteps = tally(80, "reductions");

const DOMINANCE_TESTS = [
  ["the detour test", markBeatenByDetours],
  ["the root arc test", markBeatenByRootArcs],
] as const;

/**
 * The reductions that hold for every delay bound: dead ends, chains, and arcs that a detour or a root arc
 * beats on both figures. Each replaces part of a tree by something no worse, so they need free windows.
 */
export function reduce(graph: Graph): Graph {
  for (;;) {
    const beaten = new Uint8Array(graph.arcCount);
    for (const [name, mark] of DOMINANCE_TESTS) {
      mark(graph, beaten);
      if (graph.known)
        checkMatched(
          name,
          graph,
          new Graph(
            graph.nodes,
            graph.arcs((arc) => !beaten[arc]),
            graph.bound,
          ),
        );
    }
    const arcs = bypassChains(
      graph.nodes,
      graph.arcs((arc) => !beaten[arc]),
    );
    const before = graph;
    graph = new Graph(graph.nodes, arcs, graph.bound);
    checkMatched("the bypassing of chains", before, graph);
    if (graph.arcCount >= PARAMETERS.reductions.repeatBelow * before.arcCount) return graph;
  }
}

/** What a delay bound leaves of a graph; nothing if some terminal cannot be reached in time. */
export function withinBound(graph: Graph, bound: number): Graph | undefined {
  const domain = new Domain(graph);
  for (let node = 1; node < graph.nodeCount; node++) domain.limitArrival(node, 0, bound);
  return domain.propagate() ? domain.compact(bound) : undefined;
}

/** The plain Steiner problem: with no delay bound, everything happens at time 0. */
export function timeless(graph: Graph): Graph | undefined {
  const arcs = graph.arcs();
  for (const arc of arcs) arc.delay = 0;
  // Without time, a known tree that is dearer for its speed is optimal no longer.
  const trees = knownIn(wholeOf(graph));
  const known = trees
    ?.filter(({ cost }) => trees.every((other) => other.cost >= cost))
    .map(({ links }) => links);
  return withinBound(reduce(new Graph({ ...graph.nodes, known }, arcs, Infinity)), 0);
}

/** The same arcs with time left out. Unlike `timeless` it keeps dear arcs, which may be needed for their speed. */
export function untimed(graph: Graph): Graph {
  const arcs = graph.arcs().map((arc) => ({ ...arc, delay: 0, first: 0, last: 0 }));
  return new Graph(graph.nodes, arcs, 0);
}

/**
 * From each node, searches the undominated paths in order of cost. A detour starts with an arc that the
 * search has already kept, so two equal routes never remove each other.
 */
function markBeatenByDetours(graph: Graph, beaten: Uint8Array): void {
  const { outStart, outArcs, head, cost, delay, nodeCount } = graph;
  const { detourSteps } = PARAMETERS.reductions;
  const fastest = new Float64Array(nodeCount).fill(Infinity);
  const undecided = new Int32Array(nodeCount).fill(-1);
  const queue = new FlatQueue<number>();
  for (let source = 0; source < nodeCount; source++) {
    const own = Array.from(outArcs.subarray(outStart[source], outStart[source + 1]));
    if (own.length < 2) continue;
    own.sort((a, b) => cost[a]! - cost[b]! || delay[a]! - delay[b]!);
    const costLimit = cost[own[Math.min(own.length - 1, 2 * detourSteps)]!]!;
    const delayLimit = own.reduce((most, arc) => Math.max(most, delay[arc]!), 0);
    const nodes = own.map((arc) => head[arc]!);
    const delays = own.map((arc) => delay[arc]!);
    queue.clear();
    own.forEach((arc, label) => queue.push(label, cost[(undecided[head[arc]!] = arc)]!));
    fastest[source] = -1;
    for (let steps = 0; queue.length > 0;) {
      const spent = queue.peekValue()!;
      const label = queue.pop()!;
      const node = nodes[label]!;
      const time = delays[label]!;
      const direct = label < own.length ? own[label]! : -1;
      if (direct >= 0) {
        if (undecided[node] === direct) undecided[node] = -1;
        if (time >= fastest[node]!) beaten[direct] = 1;
        if (beaten[direct]) continue;
      } else if (time >= fastest[node]!) continue;
      fastest[node] = time;
      if (steps++ >= detourSteps) continue;
      for (let index = outStart[node]!; index < outStart[node + 1]!; index++) {
        const arc = outArcs[index]!;
        const next = head[arc]!;
        const price = spent + cost[arc]!;
        const arrival = time + delay[arc]!;
        if (beaten[arc] || arrival > delayLimit || arrival >= fastest[next]!) continue;
        const rival = undecided[next]!;
        if (rival >= 0 && price <= cost[rival]! && arrival <= delay[rival]!) beaten[rival] = 1;
        if (price > costLimit) continue;
        queue.push(nodes.length, price);
        nodes.push(next);
        delays.push(arrival);
      }
    }
    countDetourSteps(nodes.length + 4 * own.length);
    fastest[source] = Infinity;
    for (const node of nodes) fastest[node] = Infinity;
  }
}

function markBeatenByRootArcs(graph: Graph, beaten: Uint8Array): void {
  const { inStart, outStart, outArcs, tail, head, cost, delay } = graph;
  const least = leastDelays(graph);
  for (const direct of outArcs.subarray(outStart[ROOT], outStart[ROOT + 1])) {
    if (beaten[direct]) continue;
    for (let arc = inStart[head[direct]!]!; arc < inStart[head[direct]! + 1]!; arc++) {
      const slower = least[tail[arc]!]! + delay[arc]! >= delay[direct]!;
      if (tail[arc] !== ROOT && slower && cost[arc]! >= cost[direct]!) beaten[arc] = 1;
    }
  }
}
