import { tally } from "@/lib/engine/work";
import type { Sized } from "../instance";
import { Knapsack } from "./knapsack";
import type { Options } from "./options";

const countPairs = tally(5, "pricing");

/**
 * Opening and assignment with a price on each customer, in place of the rule that it has one facility (Holmberg,
 * Rönnqvist and Yuan). Each facility fills its room with the customers that pay most above their cost, which is a
 * knapsack, and its margin is its opening cost less that gain. Any design costs at least
 *
 *     the sum of the prices + the least sum of margins among the sets of facilities that hold all the demand,
 *
 * and that set is another knapsack. The fields describe the latest `solve`.
 */
export class Relaxation {
  /** The facilities that may open, and need not. */
  readonly free: number[];
  readonly isOpen: Uint8Array;
  /** The places in the options of the pairs that open facilities take. */
  readonly taken: number[] = [];
  private readonly usable: number[];
  /** The most demand that each facility can get, and how much of that can be done without. */
  private readonly reach: Float64Array;
  private readonly surplus: number;
  private readonly settledCost: number;
  private readonly margin: Float64Array;
  /** Per facility, of its knapsack's linear relaxation: the price of room, and how much more that gains. */
  private readonly rate: Float64Array;
  private readonly slack: Float64Array;
  private readonly packed: Int32Array;
  private readonly packedEnd: Int32Array;
  /** The bound without the margins of the free facilities. */
  private base = 0;

  constructor(
    private readonly facilities: Sized,
    readonly options: Options,
    readonly open: number[],
    private readonly knapsack: Knapsack,
  ) {
    const { sites, assignment, sizes } = facilities;
    const { begin, customer, settled, room } = options;
    this.isOpen = new Uint8Array(sites.length);
    for (const each of open) this.isOpen[each] = 1;
    this.free = [...sites.keys()].filter((each) => !this.isOpen[each] && begin[each]! < begin[each + 1]!);
    this.usable = [...open, ...this.free];
    this.reach = room.map((left, each) =>
      Math.min(
        left,
        customer.subarray(begin[each], begin[each + 1]).reduce((sum, one) => sum + sizes.demand[one]!, 0),
      ),
    );
    this.surplus = sizes.demand.reduce(
      (left, demand, one) => (settled[one]! < 0 ? left - demand : left),
      this.usable.reduce((sum, each) => sum + this.reach[each]!, 0),
    );
    this.settledCost = settled.reduce(
      (sum, each, one) => (each < 0 ? sum : sum + assignment[one]![each]!),
      0,
    );
    this.margin = new Float64Array(sites.length);
    this.rate = new Float64Array(sites.length);
    this.slack = new Float64Array(sites.length);
    this.packed = new Int32Array(customer.length);
    this.packedEnd = new Int32Array(sites.length);
  }

  /** A lower bound on opening and assignment. */
  solve(prices: Float64Array): number {
    const { margin, packed, packedEnd, taken, isOpen } = this;
    const { begin, settled } = this.options;
    countPairs(packed.length + 6 * prices.length);
    let base = this.settledCost;
    let magnitude = base;
    for (let one = 0; one < prices.length; one++) {
      if (settled[one]! >= 0) continue;
      base += prices[one]!;
      magnitude += Math.abs(prices[one]!);
    }
    for (const each of this.usable) {
      const gain = this.pack(each, prices);
      margin[each] = this.facilities.opening[each]! - gain;
      magnitude += margin[each] + 2 * gain;
    }
    for (const each of this.open) base += margin[each]!;
    // The allowance for rounding.
    this.base = base - 1e-12 * magnitude;

    const lower = this.base + this.cheapestCover(-1, this.surplus);
    const { knapsack } = this;
    for (const each of this.free) isOpen[each] = 1;
    for (let item = 0; item < knapsack.count; item++)
      if (knapsack.isTaken[item]) isOpen[knapsack.label[item]!] = 0;
    taken.length = 0;
    for (const each of this.usable)
      if (isOpen[each]) for (let at = begin[each]!; at < packedEnd[each]!; at++) taken.push(packed[at]!);
    return lower;
  }

  /** The bound if a free facility opens, and if it does not. */
  either(each: number): { ifOpen: number; ifClosed: number } {
    const { base, surplus } = this;
    return {
      ifOpen: base + this.margin[each]! + this.cheapestCover(each, surplus),
      ifClosed: base + this.cheapestCover(each, surplus - this.reach[each]!),
    };
  }

  /** The least that a facility's margin rises if it must take the pair at this place. */
  costOfTaking(each: number, place: number, prices: Float64Array): number {
    const { customer, cost } = this.options;
    const profit = prices[customer[place]!]! - cost[place]!;
    const rent = this.rate[each]! * this.facilities.sizes.demand[customer[place]!]!;
    return Math.max(0, -profit, rent - profit - this.slack[each]!);
  }

  /** The same, if it must not. */
  costOfLeaving(each: number, place: number, prices: Float64Array): number {
    const { customer, cost } = this.options;
    const rent = this.rate[each]! * this.facilities.sizes.demand[customer[place]!]!;
    return Math.max(0, prices[customer[place]!]! - cost[place]! - rent - this.slack[each]!);
  }

  private pack(each: number, prices: Float64Array): number {
    const { knapsack, packed } = this;
    const { begin, customer, cost, room } = this.options;
    const { demand } = this.facilities.sizes;
    knapsack.clear();
    for (let place = begin[each]!, end = begin[each + 1]!; place < end; place++) {
      const profit = prices[customer[place]!]! - cost[place]!;
      if (profit > 0) knapsack.add(place, profit, demand[customer[place]!]!);
    }
    const gain = knapsack.solve(room[each]!);
    let at = begin[each]!;
    for (let item = 0; item < knapsack.count; item++)
      if (knapsack.isTaken[item]) packed[at++] = knapsack.label[item]!;
    this.packedEnd[each] = at;
    this.rate[each] = knapsack.rate;
    this.slack[each] = knapsack.relaxed - gain;
    return gain;
  }

  /** The least sum of margins of the free facilities but one. The knapsack holds those that stay closed. */
  private cheapestCover(except: number, surplus: number): number {
    const { knapsack, margin } = this;
    knapsack.clear();
    if (surplus < 0) return Infinity;
    let sum = 0;
    for (const each of this.free) {
      if (each === except) continue;
      sum += margin[each]!;
      if (margin[each]! > 0) knapsack.add(each, margin[each]!, this.reach[each]!);
    }
    return sum - knapsack.solve(surplus);
  }
}
