import { tally } from "@/lib/engine/work";
import type { Facilities } from "./instance";
import { FACILITY_PARAMETERS as PARAMETERS } from "./parameters";

const countOffers = tally(4.7, "pricing");

/** What the multipliers say of one branch. */
export interface Valuation {
  /** Of opening and assignment together. */
  lower: number;
  prices: Float64Array;
  /** Per free facility: what opening it adds to the bound (if negative, closing it), and how often it was open. */
  margin: Float64Array;
  openness: Float64Array;
}

/**
 * The Lagrangian bound on opening and assignment. With a price on each customer, a facility's margin is its
 * opening cost less what it saves on those prices, and any design costs at least the prices plus the margins
 * of its facilities. The prices move along an average of subgradients.
 */
export class AssignmentBound {
  /** Per customer, its facilities from the cheapest. */
  private readonly ranked: Int32Array[];

  constructor(private readonly facilities: Facilities) {
    this.ranked = facilities.assignment.map((costs) =>
      Int32Array.from(
        Array.from(costs.keys())
          .filter((each) => costs[each]! < Infinity)
          .sort((a, b) => costs[a]! - costs[b]!),
      ),
    );
  }

  /** Opening and assignment with just these facilities; Infinity if a customer is left out. */
  costOf(open: number[]): number {
    const { opening, assignment } = this.facilities;
    return assignment.reduce(
      (sum, costs) => sum + open.reduce((best, each) => Math.min(best, costs[each]!), Infinity),
      open.reduce((sum, each) => sum + opening[each]!, 0),
    );
  }

  /** Stops early once the bound is above `target`. */
  evaluate(
    open: number[],
    free: number[],
    start: Float64Array | undefined,
    target: number,
    rounds: number,
  ): Valuation {
    const { opening } = this.facilities;
    const { begin, place, cost, cap } = this.offers(open, free);
    const customers = cap.length;
    const fixed = open.reduce((sum, each) => sum + opening[each]!, 0);
    const floor = cap.map((most, customer) =>
      begin[customer]! < begin[customer + 1]! ? cost[begin[customer]!]! : most,
    );
    const best = {
      lower: -Infinity,
      prices: floor.slice(),
      margin: new Float64Array(free.length),
      openness: new Float64Array(free.length),
    };
    if (floor.includes(Infinity)) return { ...best, lower: Infinity };

    const prices = floor.map((least, customer) =>
      Math.min(cap[customer]!, Math.max(least, start?.[customer] ?? least)),
    );
    const margin = new Float64Array(free.length);
    const direction = new Float64Array(customers);
    let stride = 0.5;
    for (let round = 0; round < rounds && best.lower <= target; round++) {
      countOffers(cost.length + 10 * customers);
      let lower = fixed;
      for (let each = 0; each < free.length; each++) margin[each] = opening[free[each]!]!;
      for (let customer = 0; customer < customers; customer++) {
        const price = prices[customer]!;
        lower += price;
        for (
          let offer = begin[customer]!, end = begin[customer + 1]!;
          offer < end && cost[offer]! < price;
          offer++
        ) {
          margin[place[offer]!]! -= price - cost[offer]!;
        }
      }
      const magnitude = lower;
      const weight = Math.max(PARAMETERS.smoothing, 1 / (round + 1));
      for (let customer = 0; customer < customers; customer++)
        direction[customer]! += weight * (1 - direction[customer]!);
      for (let each = 0; each < free.length; each++) {
        best.openness[each]! += weight * (Number(margin[each]! < 0) - best.openness[each]!);
        if (margin[each]! >= 0) continue;
        lower += margin[each]!;
        const { assignment } = this.facilities;
        for (let customer = 0; customer < customers; customer++) {
          if (assignment[customer]![free[each]!]! < prices[customer]!) direction[customer]! -= weight;
        }
      }
      lower -= 1e-10 * (2 * magnitude - lower);
      if (lower > best.lower) {
        best.lower = lower;
        best.prices.set(prices);
        best.margin.set(margin);
        stride *= 1.1;
      } else stride *= 0.9;

      let norm = 1e-9;
      for (let customer = 0; customer < customers; customer++) {
        if (direction[customer]! < 0 || best.prices[customer]! < cap[customer]!)
          norm += direction[customer]! ** 2;
      }
      const step =
        (stride * (Math.min(1.002 * target + 1, 1.1 * best.lower + 1 + 0.01 * target) - best.lower)) / norm;
      for (let customer = 0; customer < customers; customer++) {
        prices[customer] = Math.min(
          cap[customer]!,
          Math.max(floor[customer]!, best.prices[customer]! + step * direction[customer]!),
        );
      }
    }
    return best;
  }

  /** Per customer: its cost at the best open facility, and the free ones that are cheaper, by their place in `free`. */
  private offers(
    open: number[],
    free: number[],
  ): { begin: Int32Array; place: number[]; cost: number[]; cap: Float64Array } {
    const { assignment, sites } = this.facilities;
    const placeOf = new Int32Array(sites.length).fill(-1);
    free.forEach((each, index) => (placeOf[each] = index));
    const begin = new Int32Array(assignment.length + 1);
    const cap = new Float64Array(assignment.length);
    const place: number[] = [];
    const cost: number[] = [];
    assignment.forEach((costs, customer) => {
      const most = (cap[customer] = open.reduce((least, each) => Math.min(least, costs[each]!), Infinity));
      for (const each of this.ranked[customer]!) {
        if (costs[each]! >= most) break;
        if (placeOf[each]! < 0) continue;
        place.push(placeOf[each]!);
        cost.push(costs[each]!);
      }
      begin[customer + 1] = place.length;
    });
    return { begin, place, cost, cap };
  }
}
