import type { Graph } from "@/lib/engine/graph/graph";
import { SharesBound, type Fit } from "@/lib/engine/shares/bound";
import { UNBOUNDED } from "@/lib/front/events";
import type { Random } from "@/lib/model/random";
import type { SolverContext } from "@/lib/sweep/question";
import type { Subproblem } from "./subproblem";

/** Raises the band by cost shares. */
export class Sharing {
  /** The links that the latest paths have used. Good trees mostly lie among them. */
  core: number[] = [];
  private readonly shares: SharesBound;

  /** @param whole A direct subproblem that holds the designs of every bound. */
  constructor(
    private readonly whole: Subproblem,
    graph: Graph,
    private readonly context: SolverContext,
    random: Random,
  ) {
    this.shares = new SharesBound(graph, context.parameters.shares, random);
  }

  static isDue(
    { terminals: { length }, nodeCount, arcCount }: Graph,
    { parameters, clock }: SolverContext,
  ): boolean {
    const { wait, memory } = parameters.shares;
    return length > 0 && length * arcCount <= memory && clock() >= wait * nodeCount * length ** 2;
  }

  /** Fits the shares to a bound that admits a design. It pauses after every round. */
  *steps(bound: number): Generator<void, void> {
    const fit = this.shares.fitFor(bound);
    const { archive, parameters } = this.context;
    const { rounds, step } = parameters.shares;
    const width = archive.width(bound);
    const first = Math.max(step.least, Math.min(step.most, step.perWidth * width));
    for (let round = 0; round < rounds; round++) {
      this.shares.improve(fit, first * step.decay ** round);
      yield;
    }
    this.raise(fit, bound);
    this.spread(fit, bound, -1);
    this.spread(fit, bound, 1);
    const use = fit.shares.arcUse();
    this.core = this.shares.graph.links(
      Array.from(use.keys()).filter((arc) => use[arc]! > parameters.shares.core),
    );
  }

  /** Returns whether that was news. */
  private raise(fit: Fit, bound: number): boolean {
    const { archive } = this.context;
    const before = archive.lower(bound);
    archive.recordBound(bound, this.shares.lower(fit, bound) + this.whole.surcharge);
    return archive.lower(bound) > before;
  }

  /** The same shares bound the steps on one side too, for as long as they beat what is known there. */
  private spread(fit: Fit, from: number, side: 1 | -1): void {
    const { archive, plan, parameters } = this.context;
    const { reach, count } = parameters.shares.spread;
    const ends = archive
      .gaps(plan.range)
      .flatMap(({ max }) => (max < UNBOUNDED && archive.designs.within(max) ? max : []));
    const onward = side > 0 ? ends.filter((end) => end > from) : ends.filter((end) => end < from).reverse();
    let [cost, left] = [archive.upper(from), count];
    for (const end of onward) {
      if (Math.abs(archive.upper(end) - cost) < reach * (archive.upper(end) - archive.lower(end))) continue;
      if (!this.raise(fit, end) || --left === 0) return;
      cost = archive.upper(end);
    }
  }
}
