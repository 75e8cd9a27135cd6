import { currentWork, tally } from "@/lib/engine/work";
import { UNBOUNDED, type DelayRange, type SweepEvent } from "@/lib/front/events";
import { Ledger } from "@/lib/front/ledger";
import type { Design } from "@/lib/model/design";

/** What the archive must know of a question. */
export interface Designs {
  /** A design's cost is a multiple of their greatest common divisor, and at most their sum. */
  costs: Float64Array;
  /** For a question whose searches take more memory than the number of its costs suggests. */
  size?: number;
  /** The design that some links and choices stand for, if it keeps every rule. A design's own give that design. */
  designOf(links: Iterable<number>, choices?: number[]): Design | undefined;
}

const countSurveyedSteps = tally(400);

/** The sweep's own ledger. It passes on whatever is news. */
export class Archive extends Ledger {
  /** Every design's cost is a multiple of this. */
  readonly costStep: number;
  /** More than any design costs. */
  readonly ceiling: number;
  /** How many things have a cost. The memory of a search grows with it. */
  readonly size: number;

  constructor(
    private readonly question: Designs,
    known: SweepEvent[],
    private readonly emit: (event: SweepEvent) => void,
  ) {
    super(known);
    this.size = Math.max(question.costs.length, question.size ?? 0);
    this.costStep = question.costs.reduce(greatestCommonDivisor, 0) || 1;
    this.ceiling = question.costs.reduce((sum, cost) => sum + cost, this.costStep);
  }

  record(event: SweepEvent): void {
    if (!this.add(event)) return;
    const { accounts, latest } = currentWork();
    if (event.type === "design") accounts[latest].designs++;
    if (event.type === "bound") accounts[latest].bounds++;
    this.emit(event);
  }

  override gaps(range: DelayRange): DelayRange[] {
    countSurveyedSteps(this.designs.steps.length + 10);
    return super.gaps(range);
  }

  /** Records the best design that some links and choices make, and returns it. */
  recordLinks(links: Iterable<number>, choices?: number[]): Design | undefined {
    const design = this.question.designOf(links, choices);
    if (design) this.record({ type: "design", ...design });
    return design;
  }

  /** The band's width at a bound, as a share of the cost. */
  width(bound: number): number {
    const upper = this.upper(bound);
    return upper === 0 ? 0 : 1 - this.lower(bound) / upper;
  }

  /** The designs on either side of a bound, which are the ones worth imitating there. */
  near(bound: number): Design[] {
    return [this.designs.within(bound), this.designs.beyond(bound)].filter((design) => design !== undefined);
  }

  /** The least that a design can cost if it costs more than `cost`. */
  justAbove(cost: number): number {
    return (Math.floor(cost / this.costStep) + 1) * this.costStep;
  }

  /** Records that no design within `delay` costs less than `cost`, rounded up to what a design can cost. */
  recordBound(delay: number, cost: number): void {
    const rounded =
      cost > this.ceiling - this.costStep ? UNBOUNDED : Math.ceil(cost / this.costStep) * this.costStep;
    if (rounded > this.lower(delay)) this.record({ type: "bound", delay, cost: rounded });
  }
}

export function greatestCommonDivisor(a: number, b: number): number {
  while (b > 0) [a, b] = [b, a % b];
  return a;
}
