import type { Design } from "@/lib/model/design";
import type { Archive } from "@/lib/sweep/archive";

/** The work on one bound, which all its subproblems share. */
export class Goal {
  /** Designs that save no more than this share of the incumbent's cost do not matter. It may only rise. */
  tolerance = 0;
  private found: number;

  /** @param reuses Whether the designs of other bounds count as incumbents and guides. */
  constructor(
    readonly archive: Archive,
    readonly bound: number,
    private readonly reuses: boolean,
  ) {
    this.found = archive.ceiling;
  }

  incumbent(): number {
    return this.reuses ? Math.min(this.found, this.archive.upper(this.bound)) : this.found;
  }

  /** Only designs that cost at most this still matter. It never rises, which keeps earlier reductions valid. */
  cutoff(): number {
    const { ceiling, costStep } = this.archive;
    const cost = this.incumbent();
    return Math.floor(cost < ceiling ? cost * (1 - this.tolerance) : cost) - costStep;
  }

  /** A bound proven further up, here or by a peer, may settle this one. */
  isSettled(): boolean {
    return this.archive.lower(this.bound) > this.cutoff();
  }

  guides(): Design[] {
    return this.reuses ? this.archive.near(this.bound) : [];
  }

  record(links: number[], choices?: number[]): Design | undefined {
    const design = this.archive.recordLinks(links, choices);
    if (design && design.delay <= this.bound) this.found = Math.min(this.found, design.cost);
    return design;
  }

  /** Records that every design that still matters costs at least `lower`. */
  raise(lower: number): void {
    const { archive } = this;
    archive.recordBound(this.bound, Math.min(lower, archive.justAbove(this.cutoff()), this.incumbent()));
  }
}
