import { tally } from "@/lib/engine/work";
import type { Sized } from "../instance";

const countPairs = tally(25, "fixing");

/**
 * The assignments that a branch still allows. A pair is its facility times the number of customers, plus its
 * customer. The pairs rise, so each facility's lie together.
 */
export interface Options {
  pairs: Int32Array;
  /** Per customer: its facility if only one is left, and otherwise -1. */
  settled: Int32Array;
  /** Per facility: its capacity less the demand that is settled there. */
  room: Float64Array;
  /** The pairs of the other customers, taken apart. Those of a facility lie from its `begin` to the next one's. */
  begin: Int32Array;
  customer: Int32Array;
  cost: Float64Array;
}

export function pairsAt({ assignment }: Sized, facilities: number[]): Int32Array {
  const pairs: number[] = [];
  for (const each of facilities.toSorted((a, b) => a - b))
    assignment.forEach((costs, customer) => {
      if (costs[each]! < Infinity) pairs.push(each * assignment.length + customer);
    });
  return Int32Array.from(pairs);
}

/** Settles each customer with one facility, and drops the pairs that then find no room. Nothing if one is left out. */
export function optionsOf(facilities: Sized, given: Int32Array): Options | undefined {
  const { demand, capacity } = facilities.sizes;
  const customers = demand.length;
  for (let pairs = given; ;) {
    countPairs(pairs.length);
    const settled = new Int32Array(customers).fill(-2);
    for (const pair of pairs) {
      const customer = pair % customers;
      settled[customer] = settled[customer] === -2 ? (pair - customer) / customers : -1;
    }
    if (settled.includes(-2)) return undefined;
    const room = capacity.slice();
    settled.forEach((each, customer) => {
      if (each >= 0) room[each]! -= demand[customer]!;
    });
    if (room.some((left) => left < 0)) return undefined;
    const fits = (pair: number): boolean =>
      settled[pair % customers]! >= 0 || demand[pair % customers]! <= room[Math.floor(pair / customers)]!;
    if (pairs.every(fits)) return { pairs, settled, room, ...takenApart(facilities, pairs, settled) };
    pairs = pairs.filter(fits);
  }
}

function takenApart(
  { assignment, sites }: Sized,
  pairs: Int32Array,
  settled: Int32Array,
): Pick<Options, "begin" | "customer" | "cost"> {
  const customers = assignment.length;
  const unsettled = pairs.filter((pair) => settled[pair % customers]! < 0);
  const begin = new Int32Array(sites.length + 1);
  const cost = new Float64Array(unsettled.length);
  unsettled.forEach((pair, place) => {
    const each = Math.floor(pair / customers);
    begin[each + 1]!++;
    cost[place] = assignment[pair % customers]![each]!;
  });
  for (let each = 0; each < sites.length; each++) begin[each + 1]! += begin[each]!;
  return { begin, customer: unsettled.map((pair) => pair % customers), cost };
}

/** The facility of the pair at a place. */
export function facilityAt({ begin }: Options, place: number): number {
  return begin.findIndex((start) => start > place) - 1;
}
