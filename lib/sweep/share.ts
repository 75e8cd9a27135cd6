import type { Parameters } from "@/lib/engine/parameters";
import type { Archive } from "./archive";
import type { SweepNode } from "./node";
import type { SweepPlan } from "./plan";

interface Standing {
  /** The ms that proof still seems to need of each thread, and those that each has had. */
  needed: number;
  elapsed: number;
  /** The band's greatest width, as a share of the cost. */
  width: number;
  /** Its width without a bound, if that is what proof works on. */
  lastWidth?: number;
  threads: number;
}

/**
 * The share of the time that goes to proof; the rest narrows the band. Proof that is cut short leaves most of the
 * band as it was, so it gets much only while it looks set to end before the planner stops waiting.
 */
export function proofShare(plan: SweepPlan, standing: Standing, tuning: Parameters["sweep"]): number {
  const { needed, elapsed, width, lastWidth = 0, threads } = standing;
  const { proofShares, patience, narrowBand, wideBand, wary, lifting } = tuning;
  const limit = Math.min(plan.timeLimit ?? Infinity, (plan.workLimit ?? Infinity) / threads);
  const lifts = lastWidth > lifting.from * width && lastWidth < lifting.to * width;
  const least = lifts ? lifting.share : proofShares.at(-1)!.share;
  if (plan.gap) return least;
  if (plan.single) return 1;
  if (width <= narrowBand) return proofShares[0]!.share;
  const left = Math.min(
    Math.max(patience.least, patience.times * elapsed),
    Math.max(1, 1000 * limit - elapsed),
  );
  const feared = needed * (width > wary.width ? wary.times : 1);
  const { share } = proofShares.find(({ horizon }) => feared / left <= horizon)!;
  return Math.max(least, width > wideBand.width ? Math.min(share, wideBand.share) : share);
}

/** Guesses how much work the rest of the proof will take. */
export class ProofForecast {
  /** The ms of one proof, with most weight on the latest, and of all together. */
  private usual = 0;
  private total = 0;
  private ended = 0;

  constructor(
    private readonly plan: SweepPlan,
    private readonly archive: Archive,
  ) {}

  note(proof: SweepNode, time: number): void {
    this.total += time;
    if (!proof.isDone) return;
    this.usual += 0.25 * (proof.spent - this.usual);
    this.ended++;
  }

  /**
   * Counting the open ranges gives too little, as most points are still unknown. Going by the share of the fall in
   * cost that is proven gives too much, as the steps grow.
   *
   * @param leastEach The ms that no proof is likely to beat.
   * @param underWay Those that the present one has had.
   */
  workLeft(leastEach: number, underWay: number): number {
    const { archive, plan } = this;
    const open = archive.open(plan);
    // Until one proof has ended, nothing says that any will. The first are at an end of the range, where it is easiest.
    const present = underWay * ([4, 2, 1][this.ended] ?? 0.5);
    const byCount = Math.max(leastEach, this.usual, present) * open.length;
    const designs = archive.designsFor(plan.range);
    const fall = (designs[0]?.cost ?? 0) - (designs.at(-1)?.cost ?? 0);
    const unproven = open.reduce(
      (sum, { max }) => sum + (max < plan.range.max ? archive.upper(max) - archive.upper(max + 1) : 0),
      0,
    );
    const byCost = (this.total * unproven) / Math.max(fall - unproven, fall / 100, 1);
    return Math.sqrt(byCount * Math.max(byCount, byCost || 0));
  }
}
