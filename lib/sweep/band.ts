import { polish } from "./heuristic-sweep";
import { seededRandom, type Random } from "@/lib/engine/random";
import type { Archive } from "./archive";
import type { BoundSolver } from "./bound-solver";
import { UNBOUNDED } from "./events";
import type { Peers } from "./peers";
import type { DelayRange, SweepPlan } from "./plan";

/** A band that is nowhere wider than this share of the cost is left for proof to close. */
const NARROW = 0.04;
/** Gives the heuristic about as much time as the probe took. */
const POLISH_STEPS_PER_MS = 3e4;

/** Narrows the band between trees and lower bounds where it is widest, by starting searches and leaving them. */
export class BandNarrower {
  private readonly visits = new Map<number, number>();
  private readonly random: Random;

  constructor(
    private readonly plan: SweepPlan,
    private readonly archive: Archive,
    private readonly solver: BoundSolver,
    private readonly peers: Peers,
  ) {
    this.random = seededRandom(plan.seed + peers.index);
  }

  /** Works on one bound, the longer the more often it has been visited. False if no bound needs it. */
  probe(): boolean {
    const bound = this.peers.claimFirst(this.candidates().map((each) => ({ min: each, max: each })));
    if (bound === undefined) return false;
    const visits = this.visits.get(bound) ?? 0;
    this.visits.set(bound, visits + 1);
    const started = performance.now();
    const steps = this.solver.steps(bound, "probe");
    let count = 0;
    while (!steps.next().done && ++count < 2 ** visits && this.width(bound) > NARROW) this.peers.listen();
    steps.return();
    if (this.width(bound) > NARROW && this.plan.reuse.solutions) {
      polish(
        this.solver.graph(),
        this.archive,
        bound,
        POLISH_STEPS_PER_MS * (performance.now() - started),
        this.random,
      );
    }
    return true;
  }

  /** The bounds worth a probe, the most rewarding first. */
  private candidates(): number[] {
    const worth = (bound: number): number => this.width(bound) / 1.5 ** (this.visits.get(bound) ?? 0);
    return this.archive
      .gaps(this.plan.range)
      .map((gap) => this.boundFor(gap))
      .filter((bound) => this.width(bound) > NARROW)
      .sort((a, b) => worth(b) - worth(a));
  }

  /** Under a high step of the staircase, better trees are found sooner by halving than from its end. */
  private boundFor({ min, max }: DelayRange): number {
    const { archive } = this;
    const middle = Math.floor(min + (max - min) / 2);
    const highStep = archive.upper(max + 1) < (1 - NARROW) * archive.upper(max);
    const fresh = !this.visits.has(middle) && this.width(middle) > NARROW;
    return max !== UNBOUNDED && highStep && fresh && max - min > 0.01 * max ? middle : max;
  }

  private width(bound: number): number {
    const upper = this.archive.upper(bound);
    return upper === 0 ? 0 : 1 - this.archive.lower(bound) / upper;
  }
}
