import type { Figures } from "@/lib/front/dominance";
import type { Design } from "@/lib/model/design";
import type { Archive } from "./archive";

/** What one search of a bound is to show: which designs still matter, and what is known of them. */
export class Goal {
  /** How many cuts the search has taken over from earlier ones. */
  cutsReused = 0;
  private isLoose = false;
  private found: number;

  /**
   * @param reuses Whether the designs of other bounds count as incumbents and guides.
   * @param tolerance Designs that save no more than this share of the incumbent's cost do not matter. With 0 it is a proof.
   */
  constructor(
    readonly archive: Archive,
    readonly bound: number,
    private readonly reuses: boolean,
    readonly tolerance = 0,
  ) {
    this.found = archive.ceiling;
  }

  /** The same goal at another bound. */
  at(bound: number): Goal {
    return new Goal(this.archive, bound, this.reuses, this.tolerance);
  }

  /** The tolerance applies only once there is a lower bound, for the first may well give more than is asked. True if it does. */
  loosen(): boolean {
    return (this.isLoose ||= this.tolerance === 0 || this.archive.lower(this.bound) > 0);
  }

  /** Runs a search that ends when no design that matters is left, and stops it as soon as the goal is settled. */
  *pursue(steps: Generator<void, unknown>): Generator<void, void> {
    for (const pause of steps) {
      this.loosen();
      if (this.isSettled()) return;
      yield pause;
    }
    this.raise(Infinity);
  }

  incumbent(): number {
    return this.reuses ? Math.min(this.found, this.archive.upper(this.bound)) : this.found;
  }

  /** Only designs that cost at most this still matter. It never rises, which keeps earlier reductions valid. */
  cutoff(): number {
    const { ceiling, costStep } = this.archive;
    const cost = this.incumbent();
    // Rounded up, or the bound that the search leaves would fall just short of the tolerance.
    const enough = this.isLoose && cost < ceiling ? cost * (1 - this.tolerance) : cost;
    return (Math.ceil(enough / costStep) - 1) * costStep;
  }

  /** A bound proven further up, here or by a peer, may settle this one. */
  isSettled(): boolean {
    return this.archive.lower(this.bound) > this.cutoff();
  }

  guides(): Design[] {
    return this.reuses ? this.archive.near(this.bound) : [];
  }

  /** Records the best design that some links and choices make, and returns it. */
  record(links: number[], choices?: number[]): Design | undefined {
    const design = this.archive.recordLinks(links, choices);
    if (design) this.note(design);
    return design;
  }

  /** Hears of a design that the archive holds or beats. */
  note({ delay, cost }: Figures): void {
    if (delay <= this.bound) this.found = Math.min(this.found, cost);
  }

  /** Records that every design that still matters costs at least `lower`. */
  raise(lower: number): void {
    const { archive } = this;
    archive.recordBound(this.bound, Math.min(lower, archive.justAbove(this.cutoff()), this.incumbent()));
  }
}
