import type { Elimination } from "./elimination";
import { linksOf, type SteinerNetwork } from "./network";
import { forget, join, type Forest, type Table } from "./partitions";

const NOTHING: Forest = { cost: 0, blocks: [], edges: undefined };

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
  const choices = (node: number): number[] => (terminal[node] ? [bit[node]!] : [0, bit[node]!]);
  const tableOf = (arc: number, node: number): Table => {
    const scope = bit[node]! | bit[tail[arc]!]!;
    const forests = new Map<number, Forest[]>();
    for (const one of choices(node))
      for (const other of choices(tail[arc]!)) forests.set(one | other, [NOTHING]);
    forests.get(scope)!.push({ cost: cost[arc]!, blocks: [scope], edges: edge[arc]! });
    return { scope, forests };
  };

  const waiting = order.map((): Table[] => []);
  const terminalsBelow = Int32Array.from(terminal);
  let best: Forest = { ...NOTHING, cost: Infinity };
  for (const node of order) {
    const tables = waiting[node]!.splice(0);
    for (let arc = start[node]!; arc < start[node + 1]!; arc++)
      if (turn[tail[arc]!]! > turn[node]!) tables.push(tableOf(arc, node));
    const table = yield* joinAll(tables);
    if (terminalsBelow[node] === network.terminals.length)
      for (const forest of table.forests.get(bit[node]!) ?? []) if (forest.cost < best.cost) best = forest;
    if (later[node]!.length === 0) break;
    const next = later[node]!.reduce((one, other) => (turn[one]! < turn[other]! ? one : other));
    waiting[next]!.push(forget(table, bit[node]!));
    terminalsBelow[next]! += terminalsBelow[node]!;
    if (turn[node]! % 64 === 0) yield;
  }
  return linksOf([best.edges!]);
}

function* joinAll(tables: Table[]): Generator<void, Table> {
  const sized = tables.map((table) => ({
    table,
    size: [...table.forests.values()].reduce((sum, { length }) => sum + length, 0),
  }));
  let { table } = sized.sort((a, b) => a.size - b.size).pop()!;
  for (const each of sized.reverse()) table = yield* join(table, each.table);
  return table;
}

/** A rough guess at the ms of work that the recursion takes. */
export function workOfBags({ later }: Elimination): number {
  return later.reduce((sum, { length }) => sum + 0.002 * 3 ** length, 0);
}
