import FlatQueue from "flatqueue";
import { tally } from "../work";
import type { Dual } from "./ascent";
import type { SteinerNetwork } from "./network";

const countFixingEdges = tally(200, "fixing");

/** What a dual says of the trees within a cutoff: the slack of all their arcs together is at most `room`. */
export interface Margins {
  room: number;
  slack: Float64Array;
  /** The least slack of a path to each node, and on from it to a terminal. Any figure above `room` means too much. */
  fromRoot: Float64Array;
  toTerminal: Float64Array;
}

export function marginsOf(network: SteinerNetwork, { root, bound, slack }: Dual, cutoff: number): Margins {
  const { start, tail, reverse, terminals, nodeCount } = network;
  const room = cutoff - network.bought.cost - bound;
  const heap = new FlatQueue<number>();
  const spread = (sources: number[], isOutward: boolean): Float64Array => {
    const length = new Float64Array(nodeCount).fill(room + 1);
    for (const node of sources) heap.push(node, (length[node] = 0));
    while (heap.length > 0) {
      const far = heap.peekValue()!;
      const node = heap.pop()!;
      if (far > length[node]!) continue;
      for (let arc = start[node]!; arc < start[node + 1]!; arc++) {
        const further = far + slack[isOutward ? reverse[arc]! : arc]!;
        if (further < length[tail[arc]!]! && tail[arc] !== root)
          heap.push(tail[arc]!, (length[tail[arc]!] = further));
      }
    }
    return length;
  };
  countFixingEdges(network.edgeCount);
  const others = terminals.filter((node) => node !== root);
  return { room, slack, fromRoot: spread([root], true), toTerminal: spread(others, false) };
}

/** 1 for each edge that no tree within the cutoff holds in either direction. */
export function dearEdges(
  network: SteinerNetwork,
  { room, slack, fromRoot, toTerminal }: Margins,
): Uint8Array {
  const { tail, head, edge } = network;
  const isOut = new Uint8Array(network.edgeCount).fill(1);
  for (let arc = 0; arc < tail.length; arc++)
    if (fromRoot[tail[arc]!]! + slack[arc]! + toTerminal[head[arc]!]! <= room) isOut[edge[arc]!] = 0;
  return isOut;
}
