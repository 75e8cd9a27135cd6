import { greatest } from "d3-array";
import type { Sized } from "../instance";
import { FACILITY_PARAMETERS as PARAMETERS } from "../parameters";
import type { Knapsack } from "./knapsack";
import { facilityAt, optionsOf } from "./options";
import { raisePrices, type Priced } from "./prices";
import { Relaxation } from "./relaxation";
import { Seating } from "./seating";

/** The relaxation's most nearly valid solution, repaired and improved; nothing if a customer finds no room. */
export function repair(
  facilities: Sized,
  { options, open }: Relaxation,
  { nearest }: Priced,
): number[] | undefined {
  const seating = new Seating(facilities, options, open);
  for (const place of nearest) seating.suggest(options.customer[place]!, facilityAt(options, place));
  return seating.complete();
}

/**
 * Assignments from ever narrower parts of a branch. Each step settles what the prices are surest of, facilities
 * before customers, and moves the prices again. Where capacities are tight, a repair alone seldom ends well.
 */
export function* dive(
  facilities: Sized,
  knapsack: Knapsack,
  start: { relaxation: Relaxation; priced: Priced },
  target: () => number,
): Generator<number[]> {
  for (let { relaxation, priced } = start; priced.lower <= target();) {
    const narrowed =
      relaxation.free.length > 0
        ? withFacilitiesSettled(relaxation, priced)
        : withCustomersSettled(relaxation, priced);
    const options = optionsOf(facilities, narrowed.pairs);
    if (!options) return;
    if (!options.settled.includes(-1)) return yield Array.from(options.settled);
    const open = [...new Set([...narrowed.open, ...options.settled.filter((each) => each >= 0)])];
    relaxation = new Relaxation(facilities, options, open, knapsack);
    priced = raisePrices(relaxation, priced.prices, target(), PARAMETERS.capacities.dive.rounds);
    const assigned = priced.lower <= target() && repair(facilities, relaxation, priced);
    if (assigned) yield assigned;
  }
}

interface Narrowed {
  open: number[];
  pairs: Int32Array;
}

/** Opens the facility that is most often open, and the sure ones with it. If none is likely, the rest close. */
function withFacilitiesSettled({ options, open, free }: Relaxation, { openness }: Priced): Narrowed {
  const { sure } = PARAMETERS.capacities.dive;
  const likeliest = greatest(free, (each) => openness[each]!)!;
  if (openness[likeliest]! > 1 - sure)
    return {
      open: [...open, ...free.filter((each) => each === likeliest || openness[each]! >= sure)],
      pairs: options.pairs,
    };
  const isOpen = new Set(open);
  return {
    open,
    pairs: options.pairs.filter((pair) => isOpen.has(Math.floor(pair / options.settled.length))),
  };
}

function withCustomersSettled({ options, open }: Relaxation, { use }: Priced): Narrowed {
  const { pairs, customer, settled } = options;
  const count = Math.ceil(PARAMETERS.capacities.dive.share * new Set(customer).size);
  const surest = Array.from(use.keys())
    .sort((a, b) => use[b]! - use[a]!)
    .slice(0, count);
  const chosen = new Map(surest.toReversed().map((place) => [customer[place]!, facilityAt(options, place)]));
  const isKept = (pair: number): boolean => {
    const each = Math.floor(pair / settled.length);
    return (chosen.get(pair % settled.length) ?? each) === each;
  };
  return { open, pairs: pairs.filter(isKept) };
}
