// The checker's choice of cables. No solver may use it.
import type { Cables } from "@/lib/model/loads";

/** How many cables of each type, in the catalogue's order. */
export type CableSet = number[];

/** The most entries in a table of cheapest sets. */
export const MAX_TABLE = 2_000_000;

export function sumOver({ types }: Cables, set: CableSet, figure: "capacity" | "price"): number {
  return set.reduce((sum, count, type) => sum + count * types[type]![figure], 0);
}

/** The cheapest cables for a load. One that no single cable holds, where only one is allowed, gets several of the largest. */
export function cablesFor(cables: Cables, load: number): CableSet {
  const { types } = cables;
  const set = types.map(() => 0);
  if (load === 0) return set;
  if (cables.several) return cheapestSet(cables, load);
  const wanted = Math.min(load, Math.max(...types.map(({ capacity }) => capacity)));
  const [best] = types
    .filter(({ capacity }) => capacity >= wanted)
    .sort((a, b) => a.price - b.price || b.capacity - a.capacity);
  return set.with(types.indexOf(best!), Math.ceil(load / best!.capacity));
}

/** Loads count in steps of the capacities' greatest common divisor. */
interface Steps {
  step: number;
  sizes: number[];
  /** The type that is cheapest per unit, and of those the largest. */
  bulk: number;
  /**
   * Among as many other cables as the bulk type has steps, some add up to a multiple of it, and can be swapped for it.
   * So above this many steps, some cheapest set holds a bulk cable.
   */
  enough: number;
}

function stepsOf({ types }: Cables): Steps {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  const step = types.map(({ capacity }) => capacity).reduce(divisor);
  const sizes = types.map(({ capacity }) => capacity / step);
  const [cheapest] = types.toSorted(
    (a, b) =>
      Number(BigInt(a.price) * BigInt(b.capacity) - BigInt(b.price) * BigInt(a.capacity)) ||
      b.capacity - a.capacity,
  );
  const bulk = types.indexOf(cheapest!);
  return { step, sizes, bulk, enough: sizes[bulk]! * Math.max(...sizes) };
}

export function tableSize(cables: Cables, mostLoad: number): number {
  if (cables.types.some(({ price }) => !Number.isSafeInteger(price))) return 0;
  const { step, enough } = stepsOf(cables);
  return Math.min(enough, Math.ceil(mostLoad / step));
}

/** By steps of load: the least price, the fewest cables at that price, and the type of one of them. */
const tables = new WeakMap<Cables, Steps & { prices: number[]; counts: number[]; last: number[] }>();

function cheapestSet(cables: Cables, load: number): CableSet {
  if (!tables.has(cables)) tables.set(cables, { ...stepsOf(cables), prices: [0], counts: [0], last: [-1] });
  const { step, sizes, bulk, enough, prices, counts, last } = tables.get(cables)!;
  const set = sizes.map(() => 0);
  let rest = Math.ceil(load / step);
  set[bulk] = Math.max(0, Math.ceil((rest - enough) / sizes[bulk]!));
  rest -= set[bulk] * sizes[bulk]!;
  for (let steps = prices.length; steps <= rest; steps++) {
    prices.push(Infinity);
    sizes.forEach((size, type) => {
      const before = Math.max(0, steps - size);
      const [price, count] = [prices[before]! + cables.types[type]!.price, counts[before]! + 1];
      if (price < prices[steps]! || (price === prices[steps] && count < counts[steps]!))
        [prices[steps], counts[steps], last[steps]] = [price, count, type];
    });
  }
  for (; rest > 0; rest -= sizes[last[rest]!]!) set[last[rest]!]!++;
  return set;
}
