import FlatQueue from "flatqueue";
import type { Cables } from "@/lib/model/loads";

/** The price of the cables on one unit of length, as steps that rise with the load. The first is that of no load. */
export class Tariff {
  readonly upTo = [0];
  readonly prices = [0];

  /** @param most The greatest load that can occur. */
  constructor(cables: Cables | undefined, most: number) {
    const { types = [], several = false } = cables ?? {};
    const isFree = !cables || (several && types.some(({ price, capacity }) => price === 0 && capacity > 0));
    if (isFree) this.upTo[0] = Infinity;
    // Sets of cables leave the queue in order of price, and one that holds no more than a cheaper one is of no use.
    const queue = new FlatQueue<number>();
    for (const { capacity, price } of types) queue.push(capacity, price);
    while (queue.length > 0 && this.upTo.at(-1)! < most) {
      const price = queue.peekValue()!;
      const capacity = queue.pop()!;
      if (capacity <= this.upTo.at(-1)!) continue;
      if (price > this.prices.at(-1)!) this.prices.push(price);
      this.upTo[this.prices.length - 1] = capacity;
      if (several) for (const type of types) queue.push(capacity + type.capacity, price + type.price);
    }
  }

  /** A load above the last step has that step's price. */
  priceOf(load: number): number {
    return this.prices[this.stepOf(load)]!;
  }

  /** The most that the cables for a load would hold. */
  roomAt(load: number): number {
    return this.upTo[this.stepOf(load)]!;
  }

  private stepOf(load: number): number {
    const { upTo } = this;
    let low = 0;
    for (let high = upTo.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (upTo[middle]! < load) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
