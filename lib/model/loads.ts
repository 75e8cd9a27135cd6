/**
 * What a tree carries, in whole units. A link's load is the sum of the demands behind it, and the link costs
 *
 *     its own cost + price × load + length × the price of its cables.
 *
 * All links together, each at the greatest load, cost at most `MAX_TOTAL`. With `isAverage`, all demands times all
 * delays stay within that too.
 */
export interface Loads {
  /** By site; 0 for all but terminals. */
  demand: Float64Array;
  /** By link, in units of cost for each unit of load. */
  price: Float64Array;
  /** By link, the most load; Infinity for no limit. It already heeds the largest cable, unless a link may have several. */
  capacity: Float64Array;
  /** By site, the most links that leave it away from the root; Infinity for no limit. */
  fanOut: Float64Array;
  cables?: Cables;
  /** A design's `delay` is then the sum of each terminal's demand times its delay. A worst limit is among the dues. */
  isAverage: boolean;
}

/** A link with a load above 0 gets the cheapest type that holds it, or with `several` the cheapest set of cables. */
export interface Cables {
  /** By link. A length times a price is in units of cost. */
  length: Float64Array;
  types: { name: string; capacity: number; price: number }[];
  several: boolean;
}
