import { ascend } from "../dual/ascent";
import { Domain } from "../graph/domain";
import type { Graph } from "../graph/graph";
import { PARAMETERS } from "../parameters";
import { tally } from "../work";

const countShares = tally(14, "cost shares");
const countAveraged = tally(2, "cost shares");

/** An arc that no terminal uses more than this is left alone. */
const NEGLIGIBLE_USE = 0.004;

/** Says what the terminals may be charged for an arc. */
export interface Splitter {
  /** A step is a share of this. */
  stake(arc: number): number;
  /** Turns the terminals' use of an arc into the changes of their prices, in strides. Without it, they are the same. */
  steer?(arc: number, prices: Float64Array, use: Float64Array, most: number): void;
  /** Brings the prices in line, after each has risen by up to `stride`. */
  fit(arc: number, prices: Float64Array, stride: number): void;
}

/** Each arc's cost, divided among the terminals. */
export class Shares implements Splitter {
  /** For each terminal, its price for each arc, and a running mean of those, which swings less. */
  readonly prices: Float64Array[];
  readonly settled: Float64Array[];
  /** For each arc and terminal, the share of that terminal's latest paths that hold the arc. */
  private readonly use: Float32Array;
  private readonly active: Uint8Array;

  private constructor(
    private readonly graph: Graph,
    prices: Float64Array[],
    source?: Shares,
  ) {
    this.prices = prices;
    this.settled = prices.map((own) => own.slice());
    this.use = source?.use.slice() ?? new Float32Array(prices.length * graph.arcCount);
    this.active = source?.active.slice() ?? new Uint8Array(graph.arcCount);
  }

  /** A terminal starts with the weight of its cuts in a dual ascent without time, and all share the slack evenly. */
  static first(graph: Graph): Shares {
    const { tail, head, cost, terminals, arcCount, nodeCount } = graph;
    const domain = new Domain(graph.withDelays(new Float64Array(arcCount), 0));
    domain.propagate();
    const prices = terminals.map(() => new Float64Array(arcCount));
    for (const { nodes, weights } of ascend(domain).moats) {
      const own = prices[terminals.indexOf(nodes[0]!)]!;
      const total = weights.reduce((sum, weight) => sum + weight, 0);
      const level = new Float64Array(nodeCount).fill(total);
      let paid = 0;
      nodes.forEach((node, step) => {
        level[node] = Math.min(level[node]!, paid);
        paid += weights[step]!;
      });
      for (let arc = 0; arc < arcCount; arc++)
        own[arc]! += Math.max(0, level[tail[arc]!]! - level[head[arc]!]!);
    }
    for (let arc = 0; arc < arcCount; arc++) {
      const sum = prices.reduce((total, own) => total + own[arc]!, 0);
      for (const own of prices)
        own[arc] =
          sum > cost[arc]! ? (own[arc]! * cost[arc]!) / sum : own[arc]! + (cost[arc]! - sum) / prices.length;
    }
    countShares(prices.length * arcCount);
    return new Shares(graph, prices);
  }

  copy(): Shares {
    countAveraged(3 * this.use.length);
    return new Shares(
      this.graph,
      this.settled.map((own) => own.slice()),
      this,
    );
  }

  /**
   * Makes each arc dearer for the terminals that have lately used it most, and cheaper for the others.
   *
   * @param paths For each terminal, one or more.
   * @param step As a share of the arc's cost.
   * @param weight That of the newest paths in the arcs' use.
   * @param settling That of the newest prices in their mean.
   */
  shift(
    paths: number[][][],
    step: number,
    weight: number,
    settling: number,
    splitter: Splitter = this,
  ): void {
    const { prices, use, active } = this;
    const count = prices.length;
    paths.forEach((own, terminal) => {
      for (const arcs of own)
        for (const arc of arcs) {
          use[arc * count + terminal]! += weight / (1 - weight) / own.length;
          active[arc] = 1;
        }
    });
    const wanted = new Float64Array(count);
    const push = new Float64Array(count);
    let shifted = 0;
    // In the arcs' order, so that each terminal's prices stay in the cache.
    for (let arc = 0; arc < active.length; arc++) {
      if (!active[arc]) continue;
      shifted++;
      const stride = step * splitter.stake(arc);
      let most = 0;
      for (let terminal = 0; terminal < count; terminal++) {
        const used = (use[arc * count + terminal]! *= 1 - weight);
        if (used > most) most = used;
        push[terminal] = used;
        wanted[terminal] = prices[terminal]![arc]!;
      }
      splitter.steer?.(arc, wanted, push, most);
      for (let terminal = 0; terminal < count; terminal++) wanted[terminal]! += stride * push[terminal]!;
      splitter.fit(arc, wanted, stride);
      for (let terminal = 0; terminal < count; terminal++) {
        const price = (prices[terminal]![arc] = wanted[terminal]!);
        const mean = this.settled[terminal]!;
        mean[arc]! += settling * (price - mean[arc]!);
      }
      if (most < NEGLIGIBLE_USE) active[arc] = 0;
    }
    countShares((splitter.steer ? 1.5 : 1) * shifted * count);
  }

  stake(arc: number): number {
    return this.graph.cost[arc]!;
  }

  /** A low price moves less than a high one, and the prices of an arc that is seldom used move nearly as fast as any. */
  steer(arc: number, prices: Float64Array, use: Float64Array, most: number): void {
    const { lowPrice, rareUse, evenness } = PARAMETERS.shares.steering;
    const cost = this.graph.cost[arc]! || 1;
    let used = 0;
    let paid = 0;
    for (let terminal = 0; terminal < use.length; terminal++) {
      if (prices[terminal] === 0) continue;
      const pace = Math.sqrt(prices[terminal]! / cost + lowPrice);
      used += pace * use[terminal]!;
      paid += pace;
    }
    const usual = used / (paid || 1);
    const scale = (most + rareUse) ** -evenness;
    for (let terminal = 0; terminal < use.length; terminal++)
      use[terminal] = scale * Math.sqrt(prices[terminal]! / cost + lowPrice) * (use[terminal]! - usual);
  }

  fit(arc: number, prices: Float64Array): void {
    project(prices, this.graph.cost[arc]!);
  }

  /** For each arc, the most that any terminal uses it: about its value in the LP. */
  arcUse(): Float64Array {
    const count = this.prices.length;
    const most = new Float64Array(this.graph.arcCount);
    for (let arc = 0; arc < most.length; arc++) {
      if (!this.active[arc]) continue;
      for (let at = arc * count; at < (arc + 1) * count; at++)
        most[arc] = Math.max(most[arc]!, this.use[at]!);
    }
    return most;
  }

  /** The factor, at most 1, by which the settled prices must shrink so that no arc's add up to more than its cost. */
  safeFactor(): number {
    const { cost, arcCount } = this.graph;
    const sums = new Float64Array(arcCount);
    for (const own of this.settled) for (let arc = 0; arc < arcCount; arc++) sums[arc]! += own[arc]!;
    countAveraged(this.use.length);
    return sums.reduce(
      (least, sum, arc) => (sum > cost[arc]! ? Math.min(least, cost[arc]! / sum) : least),
      1,
    );
  }
}

/** Takes the same off each of some values, none falling below 0, so that they add up to `total`. Returns how much. */
export function project(values: Float64Array, total: number): number {
  const excess = excessOf(values, total);
  for (let index = 0; index < values.length; index++) values[index] = Math.max(0, values[index]! - excess);
  return excess;
}

/** What must be taken off each of some values, none falling below 0, so that they add up to `total`. */
function excessOf(values: Float64Array, total: number): number {
  let excess = -Infinity;
  for (let before = values.length + 1; ;) {
    let sum = 0;
    let count = 0;
    for (let index = 0; index < values.length; index++) {
      if (values[index]! <= excess) continue;
      sum += values[index]!;
      count++;
    }
    if (count === 0 || count >= before) return excess;
    before = count;
    excess = (sum - total) / count;
  }
}
