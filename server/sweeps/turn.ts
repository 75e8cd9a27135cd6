import type { Ledger } from "@/lib/front/ledger";
import type { Problem } from "@/lib/questions/kind";
import { meetsGap } from "@/lib/questions/report";
import type { SweepPlan } from "@/lib/sweep/plan";
import type { Database } from "@/server/db/database";
import type { Sweep } from "@/server/db/generated/client";
import type { SweepJob } from "./job";
import type { Journal } from "./journal";
import { sweepLimits } from "./limits";
import { timeLeft, workLeft } from "./status";

/** One job's turn at a sweep: what it may spend, what it has spent, and the storing of both. */
export class Turn {
  readonly plan: SweepPlan;
  readonly ledger: Ledger;
  readonly limits = sweepLimits();
  /** The counted work of this turn. */
  work = 0;
  private storedWork = 0;

  /** @param started When the job took the sweep, by `performance.now`. */
  constructor(
    readonly db: Database,
    readonly job: SweepJob,
    private readonly sweep: Sweep,
    private readonly problem: Problem,
    readonly journal: Journal,
    readonly started: number,
  ) {
    const { plan } = problem;
    this.ledger = journal.ledger;
    this.plan = {
      ...plan,
      range: job.share?.range ?? plan.range,
      // Whoever resumes a sweep that has met its gap wants the rest.
      gap: sweep.resumedSecond > 0 && meetsGap(problem, this.ledger) ? undefined : plan.gap,
      timeLimit: Math.min(timeLeft(sweep), this.limits.seconds - (sweep.seconds - sweep.resumedSecond)),
      workLimit: plan.workLimit && workLeft(sweep),
    };
  }

  /** The rows of the sweep, as long as this job has a say in it. */
  get whileOurs(): { id: string; run: number; status: "running" } {
    return { id: this.job.id, run: this.job.run, status: "running" };
  }

  /** The sweep's solving time over all runs. */
  get seconds(): number {
    return this.sweep.seconds + (performance.now() - this.started) / 1000;
  }

  /** Since the sweep's start, or its last resume. */
  get spent(): number {
    return this.seconds - this.sweep.resumedSecond;
  }

  meetsGap(): boolean {
    return this.plan.gap !== undefined && meetsGap(this.problem, this.ledger);
  }

  /** Whether the sweep has reached its gap or one of its limits. */
  isOver(): boolean {
    const isLate =
      timeLeft({ ...this.sweep, seconds: this.seconds }) <= 0 || this.spent >= this.limits.seconds;
    // A design that is within the gap still waits for its rival.
    const isCloseEnough = this.problem.swing === undefined && this.meetsGap();
    return isLate || this.work >= (this.plan.workLimit ?? Infinity) || isCloseEnough;
  }

  /** Returns whether the sweep is still this job's to run. */
  async save(): Promise<boolean> {
    const { db, job, work } = this;
    const { id, run } = job;
    const progress = { seconds: this.seconds, pointCount: this.ledger.designsFor(this.plan.range).length };
    try {
      await this.journal.save();
    } catch (error) {
      // A deleted sweep takes no more events.
      if (await db.sweep.count({ where: { id } })) throw error;
    }
    const [row] = await db.sweep.updateManyAndReturn({
      where: { id, run },
      data: { ...(!job.share && progress), work: { increment: work - this.storedWork } },
      select: { status: true },
    });
    this.storedWork = work;
    return row?.status === "running";
  }
}
