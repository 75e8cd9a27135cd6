import { ROOT } from "../graph/graph";
import type { Parameters } from "../parameters";
import { project, Shares, type Splitter } from "../shares/shares";
import { Knapsack } from "./knapsack";
import type { LoadedNetwork } from "./network";

/** The multipliers besides the shares. */
export interface Tolls {
  /** By node, on each arc that leaves it. */
  leaving: Float64Array;
  /** On each unit of demand times delay. */
  urgency: number;
}

/**
 * The multipliers of the bound under loads. Terminals that an arc can carry together should pay no more for it than it
 * then costs. Where arcs or sites are fought over, tolls raise that cost.
 */
export class LoadPrices implements Splitter {
  readonly tolls: Tolls;
  /** A running mean of the tolls, which goes with the settled shares. */
  readonly settled: Tolls;
  /** By node, a toll on each arc that enters it. It only steers the shares: the bound takes one arc into each node. */
  private readonly entering: Float64Array;
  /** How much of each arc the terminals seem to need. */
  private readonly need: Float64Array;
  private readonly knapsack: Knapsack;
  private readonly cableStep: number;

  private constructor(
    readonly network: LoadedNetwork,
    readonly shares: Shares,
    private readonly tuning: Parameters["loads"],
    source?: LoadPrices,
  ) {
    const { nodeCount, arcCount } = network.graph;
    const tolls = (): Tolls => ({
      leaving: source?.settled.leaving.slice() ?? new Float64Array(nodeCount),
      urgency: source?.settled.urgency ?? 0,
    });
    [this.tolls, this.settled] = [tolls(), tolls()];
    this.entering = source?.entering.slice() ?? new Float64Array(nodeCount);
    this.cableStep = Math.min(1, tuning.cableStep / Math.sqrt(network.graph.terminals.length));
    this.need = new Float64Array(arcCount);
    this.knapsack = source?.knapsack ?? new Knapsack(network);
  }

  static first(network: LoadedNetwork, tuning: Parameters["loads"]): LoadPrices {
    return new LoadPrices(network, Shares.first(network.graph.withCosts(network.fixed)), tuning);
  }

  copy(): LoadPrices {
    return new LoadPrices(this.network, this.shares.copy(), this.tuning, this);
  }

  /** One round, given the paths that the terminals have bought. */
  shift(paths: number[][], step: number): void {
    const { network, shares, tuning } = this;
    this.need.fill(0);
    shares.shift(
      paths.map((arcs) => [arcs]),
      step,
      tuning.weight,
      tuning.settling,
      this,
    );
    if (network.hasCapacities || network.hasFanOuts || network.costsByLoad)
      this.shiftTolls(step * tuning.tollStep);
  }

  /** Changes the price of delay by a share of itself. */
  shiftUrgency(share: number, least: number): void {
    const { tolls, settled } = this;
    tolls.urgency = Math.max(least, tolls.urgency * Math.exp(share));
    settled.urgency += this.tuning.settling * (tolls.urgency - settled.urgency);
  }

  stake(arc: number): number {
    const { graph, stake, length } = this.network;
    const tolls = this.tolls.leaving[graph.tail[arc]!]! + this.entering[graph.head[arc]!]!;
    return (stake[arc]! + tolls) * (length[arc]! > 0 ? this.cableStep : 1);
  }

  fit(arc: number, prices: Float64Array, stride: number): void {
    const { network, knapsack } = this;
    const { graph, fixed, capacity, length, totalDemand } = network;
    const node = graph.head[arc]!;
    const toll = this.tollOf(arc, this.tolls, !graph.terminal[node]) + this.entering[node]!;
    if (capacity[arc]! >= totalDemand && length[arc] === 0) {
      this.need[arc] = fixed[arc]! + toll < 0 ? 1 : project(prices, fixed[arc]! + toll) / stride;
      if (fixed[arc]! + toll < 0) prices.fill(0);
      return;
    }
    // What one round leaves too high, the next takes off.
    for (let pass = 0; pass < this.tuning.passes; pass++) {
      const excess = knapsack.surplus(arc, prices) - graph.cost[arc]! - toll;
      if (excess > 1e-3 * stride) this.need[arc]! += this.lower(prices, excess) / stride;
      else {
        if (pass > 0 || excess === -Infinity) return;
        for (let each = 0; each < prices.length; each++) prices[each]! -= Math.min(0, excess) / prices.length;
        this.need[arc] = excess / prices.length / stride;
        return;
      }
    }
  }

  /** The least by which the arc's cost and settled tolls exceed what some terminals pay for it, at these prices. */
  marginOf(arc: number, prices: Float64Array): number {
    const { graph, fixed, capacity, length, totalDemand } = this.network;
    const toll = this.tollOf(arc, this.settled, true);
    let paid = 0;
    for (let each = 0; each < prices.length; each++) paid += prices[each]!;
    const isPlain = capacity[arc]! >= totalDemand && length[arc] === 0;
    if (isPlain || (paid <= fixed[arc]! + toll && !graph.terminal[graph.head[arc]!]))
      return fixed[arc]! + toll - paid;
    return graph.cost[arc]! + toll - this.knapsack.surplus(arc, prices);
  }

  /** @param isCredited Whether an arc earns the tolls of the arcs that it allows to leave its head. */
  private tollOf(arc: number, { leaving }: Tolls, isCredited: boolean): number {
    const { graph, fanOut } = this.network;
    const node = graph.head[arc]!;
    return (
      leaving[graph.tail[arc]!]! - (isCredited && leaving[node]! > 0 ? leaving[node]! * fanOut[node]! : 0)
    );
  }

  /** Takes so much off the prices of the knapsack's set, evenly, none falling below 0. Returns how much off each. */
  private lower(prices: Float64Array, excess: number): number {
    const { members, size, part } = this.knapsack;
    let each = 0;
    for (let before = size + 1; ;) {
      let [left, count, weight] = [excess, 0, 0];
      for (let at = 0; at < size; at++) {
        const share = at === size - 1 ? part : 1;
        if (prices[members[at]!]! <= each * share) left -= share * prices[members[at]!]!;
        else {
          weight += share * share;
          count++;
        }
      }
      if (count === 0 || count >= before) break;
      before = count;
      each = left / weight;
    }
    for (let at = 0; at < size; at++)
      prices[members[at]!] = Math.max(0, prices[members[at]!]! - each * (at === size - 1 ? part : 1));
    return each;
  }

  private shiftTolls(step: number): void {
    const { network, need, entering, settled } = this;
    const { leaving } = this.tolls;
    const { inStart, outStart, outArcs, terminal, nodeCount } = network.graph;
    const clamp = (value: number): number => Math.max(-1, Math.min(1, value));
    for (let node = 0; node < nodeCount; node++) {
      let [into, stake] = [0, Infinity];
      for (let arc = inStart[node]!; arc < inStart[node + 1]!; arc++) {
        into += need[arc]!;
        stake = Math.min(stake, network.stake[arc]!);
      }
      if (into > 1 || entering[node]! > 0)
        entering[node] = Math.max(0, entering[node]! + step * (stake + entering[node]!) * clamp(into - 1));
      if (network.fanOut[node] === Infinity) continue;

      let out = 0;
      for (let index = outStart[node]!; index < outStart[node + 1]!; index++) {
        out += need[outArcs[index]!]!;
        stake = Math.min(stake, network.stake[outArcs[index]!]!);
      }
      const allowed = network.fanOut[node]! * (node === ROOT || terminal[node] ? 1 : Math.max(0, into));
      leaving[node] = Math.max(0, leaving[node]! + step * (stake + leaving[node]!) * clamp(out - allowed));
      settled.leaving[node]! += this.tuning.settling * (leaving[node]! - settled.leaving[node]!);
    }
  }
}
