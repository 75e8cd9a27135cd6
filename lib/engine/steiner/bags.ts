import type { Elimination } from "./elimination";
import type { SteinerNetwork } from "./network";
import { edgesOf, Tables, type Forest, type Table } from "./tables";

/**
 * The edges of a cheapest tree, by dynamic programming over a tree decomposition. When a node's turn comes, the tables
 * that hold it are joined, with those of its edges, and it is forgotten. The work grows steeply with the width, but only
 * in proportion to the size of the network.
 * @param network Comes from a draft, and has two or more terminals.
 */
export function* solveByBags(
  network: SteinerNetwork,
  { order, later }: Elimination,
): Generator<void, number[]> {
  const { start, tail, cost, edge, terminal, nodeCount } = network;
  const turn = new Int32Array(nodeCount);
  /** No two nodes of a bag have the same. */
  const bit = new Int32Array(nodeCount);
  for (let at = nodeCount - 1; at >= 0; at--) {
    const taken = later[order[at]!]!.reduce((bits, node) => bits | bit[node]!, 0);
    bit[order[at]!] = ~taken & (taken + 1);
    turn[order[at]!] = at;
  }
  const tables = new Tables();
  const waiting = order.map((): Table[] => []);
  const terminalsBelow = Int32Array.from(terminal);
  let best: Forest | undefined;
  for (const node of order) {
    const own = waiting[node]!.splice(0);
    for (let arc = start[node]!; arc < start[node + 1]!; arc++) {
      const other = tail[arc]!;
      const needed = terminal[node]! * bit[node]! + terminal[other]! * bit[other]!;
      if (turn[other]! > turn[node]!)
        own.push(tables.ofEdge(edge[arc]!, cost[arc]!, bit[node]! | bit[other]!, needed));
    }
    // The small ones go into the largest first, while it is least.
    const sorted = own.map((table) => ({ table, size: sizeOf(table) })).sort((a, b) => a.size - b.size);
    let { table } = sorted.pop()!;
    for (const next of sorted) table = yield* tables.join(table, next.table);
    if (terminalsBelow[node] === network.terminals.length)
      for (const forest of table.forests.get(bit[node]!) ?? [])
        if (!best || forest.cost < best.cost) best = forest;
    if (later[node]!.length === 0) break;
    const next = later[node]!.reduce((one, other) => (turn[one]! < turn[other]! ? one : other));
    waiting[next]!.push(tables.forget(table, bit[node]!));
    terminalsBelow[next]! += terminalsBelow[node]!;
    if (turn[node]! % 64 === 0) yield;
  }
  return edgesOf(best!);
}

function sizeOf({ forests }: Table): number {
  let size = 0;
  for (const { length } of forests.values()) size += length;
  return size;
}

/** A rough guess at the ms of work that the recursion takes. */
export function workOfBags({ later }: Elimination): number {
  return later.reduce((sum, { length }) => sum + 0.0007 * 3 ** length, 0);
}
