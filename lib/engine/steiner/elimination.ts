import FlatQueue from "flatqueue";
import { tally } from "../work";
import type { SteinerNetwork } from "./network";

const countNeighbours = tally(25, "subset recursion");

/** A tree decomposition, as an order in which to take the nodes out. Taking one out joins all its neighbours to each other. */
export interface Elimination {
  order: number[];
  /** Each node's neighbours when its turn comes. With it, they are its bag. */
  later: number[][];
}

/**
 * Always takes a node that adds the fewest edges, or one that has the fewest: each rule is the better on some networks.
 * Nothing if that leads to more than `width` neighbours.
 */
export function eliminate(
  network: SteinerNetwork,
  width: number,
  rule: "fill" | "degree" = "fill",
): Elimination | undefined {
  const { start, tail, nodeCount } = network;
  if (network.edgeCount > width * nodeCount) return undefined;
  const later: number[][] = [];
  for (let node = 0; node < nodeCount; node++) {
    later.push([]);
    for (let arc = start[node]!; arc < start[node + 1]!; arc++) later[node]!.push(tail[arc]!);
  }
  const markedBy = new Int32Array(nodeCount);
  const score = new Float64Array(nodeCount);
  const heap = new FlatQueue<number>();
  let [mark, looks] = [0, 0];
  const markAll = (nodes: number[]): void => {
    mark++;
    for (const node of nodes) markedBy[node] = mark;
    looks += nodes.length;
  };
  const rate = (node: number): void => {
    const own = later[node]!;
    score[node] = Infinity;
    if (own.length > width) return;
    markAll(own);
    let missing = own.length * (own.length - 1);
    for (const neighbour of own) {
      for (const next of later[neighbour]!) missing -= +(markedBy[next] === mark);
      looks += later[neighbour]!.length / 8;
    }
    heap.push(
      node,
      (score[node] = rule === "fill" ? missing + own.length / 2 : own.length + missing / width ** 2),
    );
  };
  for (let node = 0; node < nodeCount; node++) rate(node);
  const order: number[] = [];
  while (heap.length > 0) {
    const rated = heap.peekValue()!;
    const node = heap.pop()!;
    if (rated !== score[node]) continue;
    score[node] = -1;
    order.push(node);
    for (const neighbour of later[node]!) {
      const own = later[neighbour]!;
      markAll(own);
      own[own.indexOf(node)] = own.at(-1)!;
      own.pop();
      for (const other of later[node]!) if (other !== neighbour && markedBy[other] !== mark) own.push(other);
    }
    for (const neighbour of later[node]!) rate(neighbour);
  }
  countNeighbours(looks);
  return order.length === nodeCount ? { order, later } : undefined;
}
