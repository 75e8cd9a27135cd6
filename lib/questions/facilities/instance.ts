import type { Point } from "@/lib/front/result";
import { totalOf } from "@/lib/model/instance";
import type { RuledInstance } from "../trees/rules";

/** There are no terminals. `choices.ts` says what a design's `choices` are. */
export interface FacilityInstance extends RuledInstance {
  facilities: Facilities;
}

/** Facilities go by their positions in `sites`. One at the root is always open. */
export interface Facilities {
  sites: number[];
  customers: string[];
  opening: Float64Array;
  /** Per customer, the cost at each facility; Infinity where it cannot be served. */
  assignment: Float64Array[];
  /** Only where the file gives capacities or demands. */
  sizes?: Sizes;
}

/** In whole units of 10^-`decimals`. */
export interface Sizes {
  /** Per facility; Infinity for no limit. */
  capacity: Float64Array;
  /** Per customer. */
  demand: Float64Array;
  decimals: number;
}

export type Sized = Required<Facilities>;

/** Whether some facility could be asked for more than it holds. */
export function hasCapacities(facilities: Facilities): facilities is Sized {
  const { sizes } = facilities;
  const total = totalOf(sizes?.demand ?? []);
  return sizes?.capacity.some((capacity) => capacity < total) ?? false;
}

/** Whether a facility could serve a customer, if it had no other. */
export function canServe({ assignment, sizes }: Facilities, facility: number, customer: number): boolean {
  return (
    assignment[customer]![facility]! < Infinity &&
    (!sizes || sizes.demand[customer]! <= sizes.capacity[facility]!)
  );
}

export interface FacilityPoint extends Point {
  /** Of a facility front: the sites that are open, whom each serves, and the three parts of `cost`. */
  open?: string[];
  assignments?: { customer: string; facility: string; cost: number }[];
  costs?: { links: number; opening: number; assignment: number };
  /** With capacities or demands: the demand at each open facility. One without a limit has no `capacity` or `spare`. */
  facilityLoads?: { facility: string; load: number; capacity?: number; spare?: number }[];
}
