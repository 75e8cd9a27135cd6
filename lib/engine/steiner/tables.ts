import { tally } from "../work";
import { STEINER_PARAMETERS } from "./parameters";
import { Partitions, representatives, type Partition } from "./partitions";

const countPairs = tally(35, "subset recursion");
const countForests = tally(60, "subset recursion");

const PAIRS_PER_PAUSE = 20_000;

/** Some edges, as seen from a bag: none, one, or those of two other forests. */
export interface Forest {
  cost: number;
  partition: Partition;
  one: Forest | number | undefined;
  other: Forest | undefined;
}

/** For each set of the nodes in `scope`, forests that use just those. */
export interface Table {
  scope: number;
  forests: Map<number, Forest[]>;
}

/** The steps of the recursion over bags. A node is a bit, as in `partitions.ts`. */
export class Tables {
  private readonly partitions = new Partitions();
  private readonly nothing: Forest = {
    cost: 0,
    partition: this.partitions.of(0),
    one: undefined,
    other: undefined,
  };

  /** @param needed Those of its ends that are terminals. */
  ofEdge(edge: number, cost: number, ends: number, needed: number): Table {
    const forests = new Map<number, Forest[]>();
    for (const used of [0, ends & -ends, ends & (ends - 1), ends]) forests.set(used | needed, [this.nothing]);
    forests.get(ends)!.push({ cost, partition: this.partitions.of(ends), one: edge, other: undefined });
    return { scope: ends, forests };
  }

  /** All unions without a cycle of a forest from each table, where the two agree on the nodes that they share. */
  *join(one: Table, other: Table): Generator<void, Table> {
    const shared = one.scope & other.scope;
    const partners = new Map<number, number[]>();
    for (const used of other.forests.keys())
      if (!partners.get(used & shared)?.push(used)) partners.set(used & shared, [used]);
    const forests = new Map<number, Forest[]>();
    let pairs = 0;
    for (const [used, own] of one.forests)
      for (const partner of partners.get(used & shared) ?? []) {
        forests.set(used | partner, this.unions(own, other.forests.get(partner)!, used | partner));
        if ((pairs += own.length * other.forests.get(partner)!.length) < PAIRS_PER_PAUSE) continue;
        pairs = 0;
        yield;
      }
    countForests(2 * forests.size + other.forests.size);
    return { scope: one.scope | other.scope, forests };
  }

  /** Takes a node out of the scope. A forest that uses it must join it to one that stays. */
  forget(table: Table, bit: number): Table {
    const forests = new Map<number, Forest[]>();
    for (const used of table.forests.keys()) {
      if (used & bit && table.forests.has(used - bit)) continue;
      const kept: Forest[] = [];
      for (const forest of table.forests.get(used & ~bit) ?? []) keep(kept, forest);
      const own = table.forests.get(used | bit) ?? [];
      for (const { cost, partition, one, other } of own) {
        const rest = this.partitions.without(partition, bit);
        if (rest && improves(kept, rest, cost)) keep(kept, { cost, partition: rest, one, other });
      }
      countForests(2 + own.length);
      if (kept.length > 0)
        forests.set(used & ~bit, close(kept, used & ~bit, STEINER_PARAMETERS.bags.excess.forget));
    }
    return { scope: table.scope & ~bit, forests };
  }

  private unions(own: Forest[], theirs: Forest[], used: number): Forest[] {
    if (theirs.length === 1 && theirs[0] === this.nothing) return own;
    const kept: Forest[] = [];
    for (const other of theirs)
      for (const one of own) {
        const partition = this.partitions.union(one.partition, other.partition);
        const cost = one.cost + other.cost;
        if (partition && improves(kept, partition, cost))
          keep(kept, other === this.nothing ? one : { cost, partition, one, other });
      }
    countPairs(own.length * theirs.length);
    countForests(kept.length);
    return close(kept, used, STEINER_PARAMETERS.bags.excess.join);
  }
}

function improves(kept: Forest[], { place }: Partition, cost: number): boolean {
  return place < 0 || cost < kept[place]!.cost;
}

/** Puts a forest in a list, in place of any with the same partition. */
function keep(kept: Forest[], forest: Forest): void {
  const { partition } = forest;
  if (partition.place < 0) partition.place = kept.push(forest) - 1;
  else kept[partition.place] = forest;
}

function close(kept: Forest[], used: number, excess: number): Forest[] {
  for (const { partition } of kept) partition.place = -1;
  return representatives(kept, used, excess);
}

export function edgesOf(forest: Forest): number[] {
  const edges: number[] = [];
  for (const pending: Forest["one"][] = [forest]; pending.length > 0;) {
    const next = pending.pop();
    if (typeof next === "number") edges.push(next);
    else if (next) pending.push(next.one, next.other);
  }
  return edges;
}
