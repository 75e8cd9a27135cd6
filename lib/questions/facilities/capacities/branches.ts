import { greatest } from "d3-array";
import type { Family, Part } from "../../trees/subproblem";
import type { Connection, Connections } from "../connections";
import type { Sized } from "../instance";
import { FACILITY_PARAMETERS as PARAMETERS } from "../parameters";
import { dive, repair } from "./dive";
import { Knapsack } from "./knapsack";
import { facilityAt, optionsOf, pairsAt } from "./options";
import { raisePrices, type Priced } from "./prices";
import { Relaxation } from "./relaxation";

/** The designs that open all of `open`, and assign by `pairs` alone. */
interface Branch {
  open: number[];
  pairs: Int32Array;
  prices: Float64Array;
  /** Of the first `connected` of the open facilities. */
  connection: Connection;
  connected: number;
}

type Parts = { part: Part; lower: number }[];

/**
 * Divides the designs within a bound where facilities have capacities: first by what opens, and then by who goes
 * where. Prices on the customers bound opening and assignment, and an ascent bounds the tree. Each assignment that is
 * the best so far for its facilities becomes a subproblem, which finds their tree.
 */
export class Branches {
  private readonly knapsack: Knapsack;
  /** For a set of open facilities, the least cost of opening and assignment that has been dealt with. */
  private readonly offered = new Map<string, number>();
  private visits = 0;

  constructor(
    private readonly facilities: Sized,
    private readonly connections: Connections,
  ) {
    this.knapsack = new Knapsack(Math.max(facilities.sites.length, facilities.customers.length));
  }

  all(): Family {
    const { facilities, connections } = this;
    const { atRoot: open, inReach } = connections;
    const usable = [...open, ...inReach];
    return this.familyOf(() => ({
      open,
      pairs: pairsAt(facilities, usable),
      prices: Float64Array.from(facilities.assignment, (costs) =>
        usable.reduce((least, each) => Math.min(least, costs[each]!), Infinity),
      ),
      connection: connections.connect(open),
      connected: open.length,
    }));
  }

  /** A branch is made only when its turn comes, so that those that wait share their parent's pairs. */
  private familyOf(make: () => Branch): Family {
    return { divide: (cutoff) => this.divide(make(), cutoff) };
  }

  private divide(given: Branch, cutoff: number): Parts {
    const { facilities } = this;
    const options = optionsOf(facilities, given.pairs);
    if (!options) return [];
    const open = [...new Set([...given.open, ...options.settled.filter((each) => each >= 0)])];
    const connection = open.length > given.connected ? this.connections.connect(open) : given.connection;
    if (!options.settled.includes(-1))
      return this.offer(open, Array.from(options.settled), connection, cutoff);

    const relaxation = new Relaxation(facilities, options, open, this.knapsack);
    // Once the facilities are chosen, all assignments have the same trees, and only a cheaper one matters.
    const target = (): number =>
      Math.min(cutoff - connection.lower, relaxation.free.length > 0 ? Infinity : this.bestFor(open) - 1);
    const priced = raisePrices(relaxation, given.prices, target(), PARAMETERS.capacities.rounds);
    if (priced.lower > target()) return [];
    const assigned = this.cheapestFound(relaxation, priced, target());
    const found = assigned ? this.offer(open, assigned, connection, cutoff) : [];
    if (priced.lower > target()) return found;

    const branch = { open, pairs: options.pairs, prices: priced.prices, connection, connected: open.length };
    return [...found, ...this.split(branch, relaxation, priced, target())];
  }

  private bestFor(open: number[]): number {
    return this.offered.get(keyOf(open)) ?? Infinity;
  }

  private cheapestFound(relaxation: Relaxation, priced: Priced, target: number): number[] | undefined {
    const { facilities, knapsack } = this;
    let best = repair(facilities, relaxation, priced);
    let least = best ? this.costOf(relaxation.open, best) : Infinity;
    if (++this.visits % PARAMETERS.capacities.dive.every > 0) return best;
    for (const assigned of dive(facilities, knapsack, { relaxation, priced }, () =>
      Math.min(target, least - 1),
    )) {
      const cost = this.costOf(relaxation.open, assigned);
      if (cost < least) [best, least] = [assigned, cost];
    }
    return best;
  }

  /** Of opening and assignment, where the `fixed` facilities open even if they serve nobody. */
  private costOf(fixed: number[], assigned: number[]): number {
    const { opening, assignment } = this.facilities;
    return assigned.reduce(
      (sum, each, one) => sum + assignment[one]![each]!,
      [...new Set([...fixed, ...assigned])].reduce((sum, each) => sum + opening[each]!, 0),
    );
  }

  /** The tree for an assignment of a branch, unless a cheaper assignment or the cutoff rules it out. */
  private offer(fixed: number[], assigned: number[], connection: Connection, cutoff: number): Parts {
    const open = [...new Set([...fixed, ...assigned])];
    const cost = this.costOf(fixed, assigned);
    if (cost + connection.lower > cutoff || cost >= this.bestFor(open)) return [];
    this.offered.set(keyOf(open), cost);
    if (open.length > fixed.length && cost + this.connections.connect(open).lower > cutoff) return [];
    // With no bound of its own it is searched at once, and its design then prunes the rest.
    return [{ part: this.connections.treeTo({ open, assigned }, cost), lower: 0 }];
  }

  /** Fixes what the prices decide, and splits on what they leave most in doubt. */
  private split(whole: Branch, relaxation: Relaxation, priced: Priced, target: number): Parts {
    const { options } = relaxation;
    const { connection } = whole;
    const customers = options.settled.length;
    const sides = new Map(
      relaxation.free.map((each) => {
        const { ifOpen, ifClosed } = relaxation.either(each);
        return [each, { ifOpen: ifOpen + connection.extra[each]!, ifClosed }];
      }),
    );
    const needed = relaxation.free.filter((each) => sides.get(each)!.ifClosed > target);
    const branch = {
      ...whole,
      open: [...whole.open, ...needed],
      pairs: this.survivors(relaxation, priced, target, (each) => sides.get(each)?.ifOpen ?? priced.lower),
    };
    const part = (lower: number, change: () => Partial<Branch>): Parts[number] => ({
      part: this.familyOf(() => ({ ...branch, ...change() })),
      lower: Math.max(lower, priced.lower) + connection.lower,
    });
    const without = (isDropped: (pair: number) => boolean) => (): Partial<Branch> => ({
      pairs: branch.pairs.filter((pair) => !isDropped(pair)),
    });

    const { again } = PARAMETERS.capacities;
    const isRising =
      priced.gain > again.gain * Math.min(target + 1 - priced.lower, again.gap * Math.abs(priced.lower) + 1);
    const hasShrunk = branch.pairs.length < again.pairs * whole.pairs.length;
    const same = [part(0, () => ({}))];
    if (isRising || hasShrunk) return same;

    if (relaxation.free.length > 0) {
      const { openness } = priced;
      const doubtful = relaxation.free.filter((each) => {
        const { ifOpen, ifClosed } = sides.get(each)!;
        return Math.max(ifOpen, ifClosed) <= target;
      });
      const chosen = greatest(
        doubtful,
        (each) =>
          (openness[each]! + 0.01) *
          ((1.01 - openness[each]!) * (this.facilities.opening[each]! + 1) + connection.extra[each]!),
      );
      if (chosen === undefined) return same;
      const { ifOpen, ifClosed } = sides.get(chosen)!;
      const halves = [
        part(ifOpen, () => ({ open: [...branch.open, chosen] })),
        part(
          ifClosed,
          without((pair) => Math.floor(pair / customers) === chosen),
        ),
      ];
      return openness[chosen]! >= 0.5 ? halves : halves.reverse();
    }

    const { demand } = this.facilities.sizes;
    const { use } = priced;
    const place = greatest(
      options.customer.keys(),
      (at) => (use[at]! + 0.001) * (1.001 - use[at]!) * (demand[options.customer[at]!]! + 0.001),
    )!;
    const one = options.customer[place]!;
    const chosen = facilityAt(options, place) * customers + one;
    return [
      part(
        0,
        without((pair) => pair % customers === one && pair !== chosen),
      ),
      part(
        0,
        without((pair) => pair === chosen),
      ),
    ];
  }

  /** The pairs that a design within the target can use. */
  private survivors(
    relaxation: Relaxation,
    { prices }: Priced,
    target: number,
    ifOpen: (facility: number) => number,
  ): Int32Array {
    const { pairs, begin, customer, settled } = relaxation.options;
    const { open } = relaxation;
    const customers = settled.length;
    // A customer that goes to one facility leaves all the others.
    const leaving = new Float64Array(customers);
    const own = new Float64Array(customer.length);
    for (const each of open)
      for (let place = begin[each]!; place < begin[each + 1]!; place++)
        leaving[customer[place]!]! += own[place] = relaxation.costOfLeaving(each, place, prices);
    let place = -1;
    return pairs.filter((pair) => {
      const one = pair % customers;
      if (settled[one]! >= 0) return true;
      const each = (pair - one) / customers;
      const rise = relaxation.costOfTaking(each, ++place, prices) + leaving[one]! - own[place]!;
      return ifOpen(each) + rise <= target;
    });
  }
}

function keyOf(open: number[]): string {
  return String(open.toSorted((a, b) => a - b));
}
