import { tally } from "../work";
import type { LoadedNetwork } from "./network";

const countItems = tally(12, "cost shares");

/** An item's number takes the place of the last bits of its worth, so that a plain sort of numbers ranks the items. */
const ITEM_BITS = 0xffff;
export const MOST_ITEMS = ITEM_BITS;

/** Finds the terminals whose prices for one arc exceed by most what the cables for their load cost. */
export class Knapsack {
  /** The terminals of the last set, by their positions. All count whole but the last, which counts by `part`. */
  readonly members: Int32Array;
  size = 0;
  part = 1;
  private readonly demand: Float64Array;
  private readonly position: Int32Array;
  private readonly keys: Float64Array;
  private readonly keyWords: Uint32Array;

  constructor(private readonly network: LoadedNetwork) {
    const { terminals, nodeCount } = network.graph;
    this.demand = Float64Array.from(terminals, (node) => network.demand[node]!);
    this.position = new Int32Array(nodeCount).fill(-1);
    terminals.forEach((node, at) => (this.position[node] = at));
    this.members = new Int32Array(terminals.length);
    this.keys = new Float64Array(terminals.length);
    this.keyWords = new Uint32Array(this.keys.buffer);
  }

  /** No set that the arc can carry has a greater surplus. A terminal at its head is in each, and one at its tail in none. */
  surplus(arc: number, prices: Float64Array): number {
    const { members, demand, network } = this;
    const { upTo, prices: cablePrices } = network.tariff;
    const [capacity, length] = [network.capacity[arc]!, network.length[arc]!];
    const own = this.position[network.graph.head[arc]!]!;
    const count = this.rank(arc, prices, own, this.position[network.graph.tail[arc]!]!);
    let taken = own < 0 ? 0 : 1;
    let load = own < 0 ? 0 : demand[own]!;
    let paid = own < 0 ? 0 : prices[own]!;
    let best = -Infinity;
    const last = upTo.length - 1;
    for (let step = length > 0 ? 0 : last; step <= last; step++) {
      const room = step === last ? capacity : Math.min(capacity, upTo[step]!);
      for (; taken < count && load + demand[members[taken]!]! <= room; taken++) {
        load += demand[members[taken]!]!;
        paid += prices[members[taken]!]!;
      }
      const part = taken < count ? (room - load) / demand[members[taken]!]! : 0;
      const surplus = paid + (part > 0 ? part * prices[members[taken]!]! : 0) - length * cablePrices[step]!;
      // No link is used without a load, unless a terminal has no demand.
      const isPossible = load <= room && (room > 0 || network.fixed[arc] === network.graph.cost[arc]);
      if (isPossible && surplus > best) {
        best = surplus;
        this.size = part > 0 ? taken + 1 : taken;
        this.part = part > 0 ? part : 1;
      }
      if (room === capacity || (isPossible && taken === count)) break;
    }
    return best;
  }

  /** Lists the terminals that pay anything, so that each step's capacity holds those that pay most for their demand. */
  private rank(arc: number, prices: Float64Array, first: number, barred: number): number {
    const { keys, keyWords, members, demand } = this;
    let [count, total] = [0, 0];
    for (let item = 0; item < prices.length; item++) {
      if (prices[item]! <= 0 || item === first || item === barred) continue;
      keys[count] = demand[item]! > 0 ? -prices[item]! / demand[item]! : -1e300;
      keyWords[2 * count] = (keyWords[2 * count]! & ~ITEM_BITS) | item;
      count++;
      total += demand[item]!;
    }
    const load = first < 0 ? 0 : demand[first]!;
    this.order(arc, 0, count, load, load + total);
    countItems(prices.length / 2 + 8);
    let size = 0;
    if (first >= 0) members[size++] = first;
    for (let at = 0; at < count; at++) members[size++] = keyWords[2 * at]! & ITEM_BITS;
    return size;
  }

  /** Sorts only where a capacity falls. The items from `start` up to `end` bring the load from `low` to `high`. */
  private order(arc: number, start: number, end: number, low: number, high: number): void {
    const { keys, keyWords, demand, network } = this;
    const capacity = network.capacity[arc]!;
    const next = network.length[arc]! > 0 ? Math.min(capacity, network.tariff.roomAt(low)) : capacity;
    if (end - start < 2 || low > capacity || next >= high) return;
    const place = placeAround(keys, start, end);
    let load = low;
    for (let at = start; at < place; at++) load += demand[keyWords[2 * at]! & ITEM_BITS]!;
    countItems((end - start) / 2);
    this.order(arc, start, place, low, load);
    this.order(arc, place + 1, end, load + demand[keyWords[2 * place]! & ITEM_BITS]!, high);
  }
}

/** Moves one of some keys to its sorted place, with the lesser ones before it. Returns that place. */
function placeAround(keys: Float64Array, start: number, end: number): number {
  const pivot = keys[(start + end) >> 1]!;
  keys[(start + end) >> 1] = keys[end - 1]!;
  let place = start;
  for (let at = start; at < end - 1; at++) {
    const key = keys[at]!;
    keys[at] = keys[place]!;
    keys[place] = key;
    place += Number(key < pivot);
  }
  keys[end - 1] = keys[place]!;
  keys[place] = pivot;
  return place;
}
