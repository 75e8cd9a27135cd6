import { setTimeout as sleep } from "node:timers/promises";
import type { SweepEvent } from "@/lib/front/events";
import type { SweepRequest } from "@/lib/options/request";
import { contestOf, isDecided } from "@/lib/questions/regret";
import { checkDesignEvent, reportResult } from "@/lib/questions/report";
import type { Database } from "@/server/db/database";
import type { Sweep } from "@/server/db/generated/client";
import { describeError } from "@/server/errors";
import { runProblem } from "@/server/solver/run-problem";
import { runSweep } from "@/server/solver/run-sweep";
import { threadsFor } from "@/server/threads";
import { announce, type Bulletin } from "./bulletin";
import { eventStore } from "./events";
import type { SweepJob } from "./job";
import { Journal } from "./journal";
import { Liaison } from "./liaison";
import { restoreProblem } from "./read";
import { leaveShare } from "./shares";
import { ACTIVE } from "./status";
import { Turn } from "./turn";

/** What is found within so long is stored together. */
const BATCH_MS = 100;

/**
 * Solves a sweep, or one range of it, onward from its stored events until it is done, cancelled, out of time,
 * shut down or has to give way. If the solver fails this rejects, and all that was found before is stored.
 */
export async function workOnSweep(
  db: Database,
  job: SweepJob,
  shutdown: AbortSignal,
  solve: typeof runSweep = runSweep,
  offer: (job: SweepJob) => Promise<void> = async () => {},
  bulletin?: Bulletin,
): Promise<void> {
  const { id, run, share } = job;
  const sweep = await take(db, job);
  if (!sweep) return;
  const started = performance.now();
  const problem = await restoreProblem(db, sweep);
  const journal = await Journal.open(eventStore(db, id, problem));
  const turn = new Turn(db, job, sweep, problem, journal, started);
  const { ledger, plan, limits } = turn;
  if (share && ledger.open(plan).length === 0) return;
  const liaison = new Liaison(turn, offer);

  const [halt, ended] = [new AbortController(), new AbortController()];
  let fault: unknown;
  function record(event: SweepEvent): void {
    // Bounds that follow a wrong tree may rest on it.
    if (fault) return;
    try {
      checkDesignEvent(problem, event);
      journal.add(event);
    } catch (error) {
      fault = error;
      halt.abort();
    }
  }
  const solving = runProblem(
    problem,
    {
      secondsLeft: plan.timeLimit!,
      plan,
      threads: threadsFor(sweep.request as SweepRequest),
      megabytes: limits.megabytes,
      known: ledger.facts(),
      signal: halt.signal,
      link: liaison.link,
      onEvent: record,
      onProgress: ({ work }) => (turn.work = work),
      isEnough: () => turn.meetsGap(),
    },
    solve,
  )
    .catch((error: unknown) => void (fault ??= error))
    .finally(() => ended.abort());
  const unfollow = bulletin?.follow(id, liaison.part, () => (liaison.isTold = true));
  try {
    while (await liaison.confer()) {
      await sleep(BATCH_MS, undefined, { signal: ended.signal }).catch(() => {});
      if (ended.signal.aborted || shutdown.aborted || turn.isOver()) break;
    }
  } finally {
    unfollow?.();
    halt.abort();
    await solving;
  }

  await journal.catchUp();
  if (!share && turn.spent >= limits.seconds && ledger.open(plan).length > 0)
    journal.add({ type: "note", text: `The service's limit of ${limits.seconds} s a sweep was reached.` });
  await turn.save();
  await leaveShare(db, id, liaison.part);
  await announce(db, id, liaison.part);
  if (fault) throw fault;
  if (share) return;

  const { status, points } = reportResult(problem, ledger, turn.seconds);
  const contest = contestOf(problem, ledger);
  const isOpen = status === "partial" || (contest !== undefined && !isDecided(contest));
  const goesOn = isOpen && (shutdown.aborted || liaison.givesWay) && !turn.isOver();
  const { count } = await db.sweep.updateMany({
    where: turn.whileOurs,
    data: goesOn ? { status: "queued", run: run + 1 } : { status, pointCount: points.length },
  });
  if (goesOn && count > 0) await offer({ id, run: run + 1, spent: turn.spent });
}

/** The sweep's row, if it still wants this job. A leading job marks it as running. */
async function take(db: Database, { id, run, share }: SweepJob): Promise<Sweep | undefined> {
  const [sweep] = share
    ? await db.sweep.findMany({ where: { id, run, status: "running" } })
    : await db.sweep.updateManyAndReturn({
        where: { id, run, status: { in: ACTIVE } },
        data: { status: "running" },
      });
  return sweep;
}

/** A range that fails is left to the leading job, whose own range includes it. */
export async function failSweep(db: Database, { id, run, share }: SweepJob, error: unknown): Promise<void> {
  if (share) return;
  await db.sweep.updateMany({
    where: { id, run, status: { in: ACTIVE } },
    data: { status: "failed", failure: describeError(error) },
  });
}
