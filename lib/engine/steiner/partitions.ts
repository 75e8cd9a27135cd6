// The tables of the recursion over a tree decomposition. The nodes of a bag are bits, and a set of them is a mask.
import type { Route } from "../graph/graph";
import { tally } from "../work";

const countPairs = tally(60, "subset recursion");
const countForests = tally(200, "subset recursion");
const countRowWords = tally(3, "subset recursion");

/** The most nodes in a bag. */
export const BAG = 12;

/** Some edges, as seen from a bag. */
export interface Forest {
  cost: number;
  /** The sets of two or more of the bag's nodes that it joins. */
  blocks: number[];
  edges: Route | undefined;
}

/** For each set of the nodes in `scope`, forests that use just those. */
export interface Table {
  scope: number;
  forests: Map<number, Forest[]>;
}

/** The codes of a partition's blocks add up to its own number, in which each node's digit names the first of its block. */
const CODES = new Int32Array(1 << BAG).map((_, block) => {
  const first = 32 - Math.clz32(block & -block);
  let code = 0;
  for (let bit = 1, unit = 1; bit < BAG; unit *= ++bit)
    if (bit >= first && (block >> bit) & 1) code += first * unit;
  return code;
});

/** All unions without a cycle of a forest from each table, where the two agree on the nodes that they share. */
export function* join(one: Table, other: Table): Generator<void, Table> {
  const shared = one.scope & other.scope;
  const partners = new Map<number, number[]>();
  for (const used of other.forests.keys())
    if (!partners.get(used & shared)?.push(used)) partners.set(used & shared, [used]);
  const forests = new Map<number, Forest[]>();
  let pairs = 0;
  for (const [used, own] of one.forests)
    for (const partner of partners.get(used & shared) ?? []) {
      const theirs = other.forests.get(partner)!;
      forests.set(used | partner, representatives(unions(own, theirs), used | partner));
      if ((pairs += own.length * theirs.length) < 10_000) continue;
      pairs = 0;
      yield;
    }
  return { scope: one.scope | other.scope, forests };
}

const merged = new Int32Array(BAG);

function unions(own: Forest[], theirs: Forest[]): Forest[] {
  const cheapest = new Map<number, Forest>();
  for (const a of own)
    for (const b of theirs) {
      const count = merge(a.blocks, b.blocks);
      if (count < 0) continue;
      let code = 0;
      for (let at = 0; at < count; at++) code += CODES[merged[at]!]!;
      const cost = a.cost + b.cost;
      if (cost >= (cheapest.get(code)?.cost ?? Infinity)) continue;
      const blocks: number[] = [];
      for (let at = 0; at < count; at++) blocks.push(merged[at]!);
      const edges =
        a.edges === undefined || b.edges === undefined ? (a.edges ?? b.edges) : ([a.edges, b.edges] as const);
      cheapest.set(code, { cost, blocks, edges });
    }
  countPairs(own.length * theirs.length);
  countForests(1 + cheapest.size);
  return [...cheapest.values()];
}

/** Leaves the blocks of the union in `merged`, and returns their count; -1 if it has a cycle. */
function merge(own: number[], theirs: number[]): number {
  let count = own.length;
  for (let at = 0; at < count; at++) merged[at] = own[at]!;
  for (let each = 0; each < theirs.length; each++) {
    const block = theirs[each]!;
    let grown = block;
    for (let at = count - 1; at >= 0; at--) {
      const common = merged[at]! & block;
      if (common & (common - 1)) return -1;
      if (common === 0) continue;
      grown |= merged[at]!;
      merged[at] = merged[--count]!;
    }
    merged[count++] = grown;
  }
  return count;
}

/** Takes a node out of the scope. A forest that uses it must join it to one that stays. */
export function forget(table: Table, bit: number): Table {
  const cheapest = new Map<number, Map<number, Forest>>();
  for (const [used, own] of table.forests) {
    const kept = cheapest.get(used & ~bit) ?? new Map<number, Forest>();
    for (const forest of own) {
      if (used & bit && !forest.blocks.some((block) => block & bit)) continue;
      const blocks = forest.blocks.map((block) => block & ~bit).filter((block) => block & (block - 1));
      const code = blocks.reduce((sum, block) => sum + CODES[block]!, 0);
      if (forest.cost < (kept.get(code)?.cost ?? Infinity)) kept.set(code, { ...forest, blocks });
    }
    if (kept.size > 0) cheapest.set(used & ~bit, kept);
    countForests(1 + own.length);
  }
  const forests = new Map<number, Forest[]>();
  for (const [used, kept] of cheapest) forests.set(used, representatives([...kept.values()], used));
  return { scope: table.scope & ~bit, forests };
}

/**
 * The rank-based reduction of Bodlaender, Cygan, Kratsch and Nederlof. A forest's row marks the ways to part the used
 * nodes in two without parting a block. If it is a sum, modulo 2, of the rows of cheaper forests, then whatever completes
 * it to a tree also connects one of those, so it can go.
 */
function representatives(forests: Forest[], used: number): Forest[] {
  const anchor = used & -used;
  const bits: number[] = [];
  for (let rest = used - anchor; rest; rest &= rest - 1) bits.push(rest & -rest);
  const columns = 1 << bits.length;
  if (forests.length <= columns / 2 || bits.length < 3) return forests;
  const words = Math.ceil(columns / 32);
  const basis = new Int32Array(columns * words);
  const row = new Int32Array(words);
  const sides = new Int32Array(columns);
  let looks = 0;
  const isIndependent = ({ blocks }: Forest): boolean => {
    row.fill(0)[0] = 1;
    let count = 1;
    for (let at = 0, seen = 0; at < bits.length; at++) {
      if (seen & bits[at]!) continue;
      let block = bits[at]!;
      for (const each of blocks) if (each & block) block = each;
      seen |= block;
      if (block & anchor) continue;
      let packed = 0;
      for (let place = at; place < bits.length; place++) if (block & bits[place]!) packed |= 1 << place;
      for (let each = 0; each < count; each++) {
        const side = (sides[count + each] = sides[each]! | packed);
        row[side >> 5]! |= 1 << side;
      }
      count *= 2;
    }
    looks += 40 + count;
    for (let word = words - 1; word >= 0; word--)
      while (row[word] !== 0) {
        const pivot = (32 * word + 31 - Math.clz32(row[word]!)) * words;
        if (basis[pivot + word] === 0) {
          basis.set(row, pivot);
          return true;
        }
        for (let at = 0; at <= word; at++) row[at]! ^= basis[pivot + at]!;
        looks += word + 2;
      }
    return false;
  };
  const kept = forests.sort((a, b) => a.cost - b.cost).filter(isIndependent);
  countRowWords(looks);
  return kept;
}
