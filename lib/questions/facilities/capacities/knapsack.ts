import { tally } from "@/lib/engine/work";
import { FACILITY_PARAMETERS as PARAMETERS } from "../parameters";

const countItems = tally(45, "pricing");
const countStates = tally(12, "pricing");

/** A state names the items that it changes in the bits of one integer. */
const MOST_CHANGED = 30;

/** Packings that differ from the greedy one, by rising weight and profit. */
class States {
  readonly weight = new Float64Array(2 * PARAMETERS.knapsackStates);
  readonly profit = new Float64Array(2 * PARAMETERS.knapsackStates);
  readonly changes = new Int32Array(2 * PARAMETERS.knapsackStates);
}

/**
 * The 0-1 knapsack, by a dynamic programme that spreads from the first item that greed leaves out (Pisinger's
 * expanding core). One object solves many in turn: `clear`, `add` the items, `solve`.
 */
export class Knapsack {
  count = 0;
  /** Per item: what the caller calls it, and whether the best packing found holds it. */
  readonly label: Int32Array;
  readonly isTaken: Uint8Array;
  /** The linear relaxation: its profit, and its price for a unit of weight. */
  relaxed = 0;
  rate = 0;
  private readonly profit: Float64Array;
  private readonly weight: Float64Array;
  private readonly ratio: Float64Array;
  private readonly order: Int32Array;
  private readonly core = new Int32Array(MOST_CHANGED);
  private states = new States();
  private spare = new States();
  private totalProfit = 0;
  private totalWeight = 0;

  constructor(mostItems: number) {
    this.label = new Int32Array(mostItems);
    this.isTaken = new Uint8Array(mostItems);
    this.profit = new Float64Array(mostItems);
    this.weight = new Float64Array(mostItems);
    this.ratio = new Float64Array(mostItems);
    this.order = new Int32Array(mostItems);
  }

  clear(): void {
    this.count = this.totalProfit = this.totalWeight = 0;
  }

  /** The profit must be above 0, and the weight a whole number. */
  add(label: number, profit: number, weight: number): void {
    const item = this.count++;
    this.label[item] = label;
    this.profit[item] = profit;
    this.weight[item] = weight;
    this.totalProfit += profit;
    this.totalWeight += weight;
  }

  /** No packing has more profit than this. The one in `isTaken` has as much, unless the programme grew too large. */
  solve(room: number): number {
    const { count, order, profit, weight, isTaken } = this;
    if (this.totalWeight <= room) {
      for (let item = 0; item < count; item++) isTaken[item] = 1;
      this.rate = 0;
      return (this.relaxed = this.totalProfit);
    }
    countItems(count + 4);
    this.sort();
    let split = 0;
    let load = 0;
    let gain = 0;
    for (; load + weight[order[split]!]! <= room; split++) {
      load += weight[order[split]!]!;
      gain += profit[order[split]!]!;
    }
    for (let place = 0; place < count; place++) isTaken[order[place]!] = place < split ? 1 : 0;
    this.rate = this.ratio[order[split]!]!;
    this.relaxed = gain + (room - load) * this.rate;
    return this.expand(split, load - room, gain);
  }

  /** By falling profit for each unit of weight. */
  private sort(): void {
    const { count, order, ratio } = this;
    const isShort = count <= 64;
    for (let item = 0; item < count; item++) {
      const own = (ratio[item] = Math.min(Number.MAX_VALUE, this.profit[item]! / this.weight[item]!));
      let place = item;
      for (; isShort && place > 0 && ratio[order[place - 1]!]! < own; place--)
        order[place] = order[place - 1]!;
      order[place] = item;
    }
    if (!isShort) order.subarray(0, count).sort((a, b) => ratio[b]! - ratio[a]!);
  }

  /** Takes items in and out on both sides of the split. A state's weight is its excess over the room. */
  private expand(split: number, excess: number, gain: number): number {
    const { count, order, profit, weight, ratio, core, relaxed, rate } = this;
    this.states.weight[0] = excess;
    this.states.profit[0] = gain;
    this.states.changes[0] = 0;
    let [size, changed, best, bestChanges, most] = [1, 0, gain, 0, relaxed];
    let [below, above] = [split - 1, split];
    for (let turn = 0; size > 0 && (below >= 0 || above < count); turn++) {
      if (changed === MOST_CHANGED || size > PARAMETERS.knapsackStates) break;
      const adds = below < 0 || (above < count && turn % 2 === 0);
      const item = order[adds ? above++ : below--]!;
      if (relaxed - Math.abs(profit[item]! - rate * weight[item]!) <= best) continue;
      const moreWeight = adds ? weight[item]! : -weight[item]!;
      const moreProfit = adds ? profit[item]! : -profit[item]!;
      const rateIn = above < count ? ratio[order[above]!]! : 0;
      const rateOut = below >= 0 ? ratio[order[below]!]! : Infinity;
      const { states: from, spare: to } = this;
      const bit = 1 << changed;
      core[changed++] = item;
      countStates(2 * size);
      let kept = 0;
      let highest = -Infinity;
      most = -Infinity;
      for (let same = 0, moved = 0; same < size || moved < size;) {
        const isMoved =
          same === size || (moved < size && from.weight[moved]! + moreWeight < from.weight[same]!);
        const state = isMoved ? moved++ : same++;
        const value = from.profit[state]! + (isMoved ? moreProfit : 0);
        if (value <= highest) continue;
        highest = value;
        const over = from.weight[state]! + (isMoved ? moreWeight : 0);
        const changes = from.changes[state]! | (isMoved ? bit : 0);
        if (over <= 0 && value > best) {
          best = value;
          bestChanges = changes;
        }
        const hope = value - over * (over <= 0 ? rateIn : rateOut);
        if (hope <= best) continue;
        if (hope > most) most = hope;
        if (kept > 0 && to.weight[kept - 1] === over) kept--;
        to.weight[kept] = over;
        to.profit[kept] = value;
        to.changes[kept++] = changes;
      }
      this.states = to;
      this.spare = from;
      size = kept;
    }
    for (let place = 0; place < changed; place++) this.isTaken[core[place]!]! ^= (bestChanges >> place) & 1;
    return below < 0 && above === count ? best : Math.max(best, most);
  }
}
