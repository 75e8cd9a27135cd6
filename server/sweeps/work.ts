import { setTimeout as sleep } from "node:timers/promises";
import { checkTreeEvent, reportResult } from "@/lib/front/report";
import type { SweepRequest } from "@/lib/problems/request";
import type { SweepEvent } from "@/lib/sweep/events";
import type { Database } from "@/server/db/database";
import { describeError } from "@/server/errors";
import { runSweep } from "@/server/solver/run-sweep";
import { threadsFor } from "@/server/threads";
import { Journal } from "./events";
import { restoreProblem } from "./read";
import { ACTIVE, isOutOfTime } from "./status";

/** One run of a sweep. Once the sweep is resumed, jobs of earlier runs have no say in its status. */
export interface SweepJob {
  id: string;
  run: number;
}

const SAVE_INTERVAL_MS = 100;

/**
 * Solves a sweep onward from its stored events until it is done, cancelled, out of time or shut down.
 * If this rejects, all that was found before the fault is stored.
 */
export async function workOnSweep(
  db: Database,
  { id, run }: SweepJob,
  shutdown: AbortSignal,
  solve: typeof runSweep = runSweep,
): Promise<void> {
  const [sweep] = await db.sweep.updateManyAndReturn({
    where: { id, run, status: { in: ACTIVE } },
    data: { status: "running" },
  });
  if (!sweep) return;
  const whileOurs = { id, run, status: "running" } as const;
  const problem = await restoreProblem(db, sweep);
  const journal = await Journal.open(db, id);
  const { ledger } = journal;
  const started = performance.now();
  const seconds = (): number => sweep.seconds + (performance.now() - started) / 1000;
  const outOfTime = (): boolean => isOutOfTime(sweep, seconds());

  const halt = new AbortController();
  let fault: unknown;

  function record(event: SweepEvent): void {
    // Bounds that follow a wrong tree may rest on it.
    if (fault) return;
    try {
      if (event.type === "tree") checkTreeEvent(problem, event);
      journal.add(event);
    } catch (error) {
      fault = error;
      halt.abort();
    }
  }

  /** Returns whether the sweep is still this job's to run. */
  async function save(): Promise<boolean> {
    const progress = { seconds: seconds(), pointCount: ledger.treesFor(problem.plan.range).length };
    try {
      await journal.save();
    } catch (error) {
      // A deleted sweep takes no more events.
      if (await db.sweep.count({ where: { id } })) throw error;
    }
    const [row] = await db.sweep.updateManyAndReturn({ where: { id, run }, data: progress });
    return row?.status === "running";
  }

  const { instance, plan } = problem;
  const threads = threadsFor(sweep.request as SweepRequest);
  const ended = new AbortController();
  const solving = solve({
    instance,
    plan,
    threads,
    known: ledger.facts(),
    signal: halt.signal,
    onEvent: record,
  })
    .catch((error: unknown) => void (fault ??= error))
    .finally(() => ended.abort());
  try {
    do {
      await sleep(SAVE_INTERVAL_MS, undefined, { signal: ended.signal }).catch(() => {});
    } while (!ended.signal.aborted && !shutdown.aborted && !outOfTime() && (await save()));
  } finally {
    halt.abort();
    await solving;
  }
  await save();
  if (fault) throw fault;

  const { status, points } = reportResult(problem, ledger, seconds());
  if (status === "partial" && shutdown.aborted && !outOfTime()) {
    await db.sweep.updateMany({ where: whileOurs, data: { status: "queued", run: run + 1 } });
  } else {
    await db.sweep.updateMany({ where: whileOurs, data: { status, pointCount: points.length } });
  }
}

export async function failSweep(db: Database, { id, run }: SweepJob, error: unknown): Promise<void> {
  await db.sweep.updateMany({
    where: { id, run, status: { in: ACTIVE } },
    data: { status: "failed", failure: describeError(error) },
  });
}
