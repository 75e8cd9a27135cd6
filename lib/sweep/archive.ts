import { Ledger } from "@/lib/front/ledger";
import type { Tree } from "@/lib/problems/instance";
import { UNBOUNDED, type SweepEvent } from "./events";
import type { Question } from "./question";

/** The sweep's own ledger. It passes on whatever is news. */
export class Archive extends Ledger {
  /** Every tree's cost is a multiple of this. */
  readonly granule: number;
  /** More than any tree costs. */
  readonly ceiling: number;

  constructor(
    private readonly question: Pick<Question, "costs" | "treeOf">,
    known: SweepEvent[],
    private readonly emit: (event: SweepEvent) => void,
  ) {
    super(known);
    this.granule = question.costs.reduce(greatestCommonDivisor, 0) || 1;
    this.ceiling = question.costs.reduce((sum, cost) => sum + cost, this.granule);
  }

  record(event: SweepEvent): void {
    if (this.add(event)) this.emit(event);
  }

  /** Records the best tree among some links, and returns it. */
  recordLinks(links: Iterable<number>): Tree | undefined {
    const tree = this.question.treeOf(links);
    if (tree) this.record({ type: "tree", ...tree });
    return tree;
  }

  /** The links of the trees on either side of a bound, which are the ones worth imitating there. */
  linksNear(bound: number): number[][] {
    return [this.trees.within(bound), this.trees.beyond(bound)].flatMap((tree) => (tree ? [tree.links] : []));
  }

  /** The least that a tree can cost if it costs more than `cost`. */
  justAbove(cost: number): number {
    return (Math.floor(cost / this.granule) + 1) * this.granule;
  }

  /** Records that no tree within `delay` costs less than `cost`, rounded up to what a tree can cost. */
  recordBound(delay: number, cost: number): void {
    const rounded =
      cost > this.ceiling - this.granule ? UNBOUNDED : Math.ceil(cost / this.granule) * this.granule;
    if (rounded > this.lower(delay)) this.record({ type: "bound", delay, cost: rounded });
  }
}

function greatestCommonDivisor(a: number, b: number): number {
  while (b > 0) [a, b] = [b, a % b];
  return a;
}
