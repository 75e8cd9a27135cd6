import type { Domain } from "../graph/domain";
import { ROOT } from "../graph/graph";
import { PARAMETERS } from "../parameters";
import type { SideRow } from "../task";
import { tally } from "../work";
import type { LoadedNetwork } from "./network";

const countSetArcs = tally(40, "separation");

const EPSILON = 1e-6;
const VIOLATED = 1e-3;

/** Rows that every tree keeps by its capacities and fan-outs, and that these values of the arcs violate. */
export function separateLoads(network: LoadedNetwork, domain: Domain, use: Float64Array): SideRow[] {
  return [
    ...fanOutRows(network, use),
    ...(network.hasCapacities ? new CapacityCuts(network, domain, use).rows() : []),
  ];
}

/** x(out of v) ≤ fan-out × x(into v). */
function fanOutRows({ graph, fanOut }: LoadedNetwork, use: Float64Array): SideRow[] {
  const { inStart, outStart, outArcs } = graph;
  return Array.from(fanOut).flatMap((most, node) => {
    if (most === Infinity) return [];
    const weights = new Map(
      Array.from(outArcs.subarray(outStart[node], outStart[node + 1]), (arc) => [arc, 1]),
    );
    for (let arc = inStart[node]!; arc < inStart[node + 1]!; arc++) weights.set(arc, -most);
    const limit = node === ROOT ? most : 0;
    const total = [...weights].reduce((sum, [arc, weight]) => sum + weight * use[arc]!, 0);
    return total > limit + VIOLATED ? { weights, limit } : [];
  });
}

/** A row about a set of nodes: Σ into × x(a) over the arcs in − Σ out × x(a) over the arcs out ≥ least. */
interface SetRow {
  violation: number;
  into(arc: number): number;
  out(arc: number): number;
  least: number;
}

/** Grows sets of nodes into which the LP sends little for their demand. */
class CapacityCuts {
  /** The arcs in use, at both of their ends. */
  private readonly arcsAt: number[][];
  private readonly inside: Uint8Array;
  private members: number[] = [];
  /** The greatest capacity, and the least by which another falls short of it. */
  private readonly full: number;
  private readonly shortfall: number;
  /** The set's demand; the use of the arcs in, of the full ones, and times their capacity; the demand passed on. */
  private sums = { demand: 0, use: 0, fullUse: 0, capacity: 0, onward: 0 };

  constructor(
    private readonly network: LoadedNetwork,
    private readonly domain: Domain,
    private readonly use: Float64Array,
  ) {
    const { tail, head, nodeCount } = network.graph;
    this.arcsAt = Array.from({ length: nodeCount }, (): number[] => []);
    use.forEach((value, arc) => {
      if (value > EPSILON) for (const node of [tail[arc]!, head[arc]!]) this.arcsAt[node]!.push(arc);
    });
    this.inside = new Uint8Array(nodeCount);
    const full = (this.full = network.capacity.reduce((most, each) => Math.max(most, each), 1));
    this.shortfall = network.capacity.reduce(
      (least, each) => (each < full ? Math.min(least, full - each) : least),
      full,
    );
  }

  rows(): SideRow[] {
    const { terminals, head } = this.network.graph;
    const { seeds, rows } = PARAMETERS.loads.cuts;
    const stride = Math.ceil(terminals.length / seeds);
    const isTop = (arc: number): boolean => this.use[arc]! > 0.5;
    const found = [
      ...terminals
        .filter((_, at) => at % stride === 0)
        .flatMap((seed) => [this.grow(seed, 0.02), this.grow(seed, 1)]),
      ...Array.from(head.keys())
        .filter(isTop)
        .map((arc) => this.below(head[arc]!)),
    ].filter(({ row }) => row.violation > VIOLATED);
    const distinct = new Map(found.map((each) => [each.nodes.sort((a, b) => a - b).join(), each]));
    return [...distinct.values()]
      .sort((a, b) => b.row.violation - a.row.violation)
      .slice(0, rows)
      .map(({ nodes, row }) => this.written(nodes, row));
  }

  /**
   * Adds the neighbour that lets least in, again and again, and keeps the best set on the way.
   * @param greed How much a node's demand counts for it.
   */
  private grow(seed: number, greed: number): { nodes: number[]; row: SetRow } {
    const { tail, head } = this.network.graph;
    const { use, inside, arcsAt } = this;
    const gains = new Map([[seed, 0]]);
    let best = { size: 0, row: undefined as SetRow | undefined };
    for (this.clear(); gains.size > 0;) {
      let [next, most] = [seed, -Infinity];
      for (const [node, gain] of gains) if (gain > most) [next, most] = [node, gain];
      countSetArcs(gains.size + 4 * arcsAt[next]!.length + 8);
      gains.delete(next);
      this.add(next);
      const row = this.bestRow();
      if (!best.row || row.violation > best.row.violation + EPSILON)
        best = { size: this.members.length, row };
      for (const arc of arcsAt[next]!) {
        const other = tail[arc]! + head[arc]! - next;
        if (inside[other] || other === ROOT) continue;
        const gain =
          gains.get(other) ?? (greed * this.network.demand[other]!) / this.full - this.useInto(other);
        gains.set(other, gain + use[arc]!);
      }
    }
    return { nodes: this.members.slice(0, best.size), row: best.row! };
  }

  /** What hangs from a node, where the solution is nearly a tree. */
  private below(top: number): { nodes: number[]; row: SetRow } {
    const { head } = this.network.graph;
    this.clear();
    this.add(top);
    for (const node of this.members)
      for (const arc of this.arcsAt[node]!)
        if (this.use[arc]! > 0.5 && !this.inside[head[arc]!]) this.add(head[arc]!);
    countSetArcs(4 * this.members.length);
    return { nodes: this.members, row: this.bestRow() };
  }

  private useInto(node: number): number {
    return this.arcsAt[node]!.reduce(
      (sum, arc) => sum + (this.network.graph.head[arc] === node ? this.use[arc]! : 0),
      0,
    );
  }

  private clear(): void {
    for (const node of this.members) this.inside[node] = 0;
    this.members = [];
    this.sums = { demand: 0, use: 0, fullUse: 0, capacity: 0, onward: 0 };
  }

  private add(node: number): void {
    const { graph, capacity, demand } = this.network;
    const { sums, inside } = this;
    for (const arc of this.arcsAt[node]!) {
      const [from, to] = [graph.tail[arc]!, graph.head[arc]!];
      const use = (inside[from + to - node] ? -1 : 1) * this.use[arc]!;
      if ((to === node) === !inside[from + to - node]) {
        sums.use += use;
        sums.capacity += use * capacity[arc]!;
        if (capacity[arc] === this.full) sums.fullUse += use;
      } else sums.onward += use * demand[to]!;
    }
    sums.demand += demand[node]!;
    inside[node] = 1;
    this.members.push(node);
  }

  private bestRow(): SetRow {
    const { full, sums } = this;
    const { capacity, demand, graph } = this.network;
    const none = (): number => 0;
    // At least so many arcs enter.
    const count = Math.ceil(sums.demand / full);
    const rounded = { violation: count - sums.use, into: () => 1, out: none, least: count };
    // They hold the set's demand, and that of the sites which it feeds.
    const multistar = {
      violation: (sums.demand + sums.onward - sums.capacity) / full,
      into: (arc: number) => capacity[arc]! / full,
      out: (arc: number) => demand[graph.head[arc]!]! / full,
      least: sums.demand / full,
    };
    const best = multistar.violation > rounded.violation ? multistar : rounded;
    // If no more than that enter, so many must be of the greatest capacity.
    const needed = count - Math.floor((count * full - sums.demand) / this.shortfall);
    const violation = (count + 1 - sums.use - sums.fullUse / needed) / (1 + 1 / needed);
    if (needed <= 0 || violation <= best.violation) return best;
    return {
      violation,
      into: (arc) => (capacity[arc] === full ? 1 + 1 / needed : 1),
      out: none,
      least: count + 1,
    };
  }

  private written(nodes: number[], row: SetRow): SideRow {
    const { tail, head } = this.domain.graph;
    const members = new Set(nodes);
    const weights = new Map<number, number>();
    head.forEach((to, arc) => {
      if (members.has(to) === members.has(tail[arc]!)) return;
      const weight = members.has(to) ? -row.into(arc) : row.out(arc);
      if (weight !== 0) weights.set(arc, weight);
    });
    countSetArcs(head.length);
    return { weights, limit: -row.least };
  }
}
