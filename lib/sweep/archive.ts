import { extractTree } from "@/lib/engine/trees/extract";
import { Ledger } from "@/lib/front/ledger";
import type { Instance, Tree } from "@/lib/problems/instance";
import type { SweepEvent } from "./events";

/** The sweep's own ledger. It passes on whatever is news. */
export class Archive extends Ledger {
  /** Every tree's cost is a multiple of this. */
  readonly granule: number;
  /** The tree of shortest paths; nothing if a terminal is out of reach. */
  readonly fastest: Tree | undefined;

  constructor(
    private readonly instance: Instance,
    known: SweepEvent[],
    private readonly emit: (event: SweepEvent) => void,
  ) {
    super(known);
    this.granule = instance.cost.reduce(greatestCommonDivisor, 0) || 1;
    this.fastest = this.recordLinks(instance.from.keys());
  }

  record(event: SweepEvent): void {
    if (this.add(event)) this.emit(event);
  }

  /** Records the best tree among some links, and returns it. */
  recordLinks(links: Iterable<number>): Tree | undefined {
    const tree = extractTree(this.instance, links);
    if (tree) this.record({ type: "tree", ...tree });
    return tree;
  }

  /** The least that a tree can cost if it costs more than `cost`. */
  justAbove(cost: number): number {
    return (Math.floor(cost / this.granule) + 1) * this.granule;
  }

  /** Records that no tree within `delay` costs less than `cost`, rounded up to what a tree can cost. */
  recordBound(delay: number, cost: number): void {
    const rounded = Math.ceil(cost / this.granule) * this.granule;
    if (rounded > this.lower(delay)) this.record({ type: "bound", delay, cost: rounded });
  }
}

function greatestCommonDivisor(a: number, b: number): number {
  while (b > 0) [a, b] = [b, a % b];
  return a;
}
