import { setTimeout as sleep } from "node:timers/promises";
import type { SweepEvent } from "@/lib/front/events";
import type { SweepRequest } from "@/lib/options/request";
import { checkDesignEvent, meetsGap, reportResult } from "@/lib/questions/report";
import type { Database } from "@/server/db/database";
import { describeError } from "@/server/errors";
import { Link } from "@/server/solver/link";
import { runSweep } from "@/server/solver/run-sweep";
import { threadsFor } from "@/server/threads";
import { announce, type Bulletin } from "./bulletin";
import { eventStore } from "./events";
import type { SweepJob } from "./job";
import { Journal } from "./journal";
import { sweepLimits } from "./limits";
import { restoreProblem } from "./read";
import { exchangeBounds, leaveShare, sharesOf, shouldGiveWay } from "./shares";
import { ACTIVE, isOutOfTime } from "./status";

/** What is found within so long is stored together. */
const BATCH_MS = 100;
/** How often a job gives a sign of life, offers ranges to other workers and looks for sweeps that wait. */
const HEARTBEAT_MS = 1000;
/** No job gives way sooner, so each turn gets something done. */
const LEAST_TURN_MS = 2000;

/**
 * Solves a sweep, or one range of it, onward from its stored events until it is done, cancelled, out of time,
 * shut down or has to give way. If the solver fails this rejects, and all that was found before is stored.
 */
export async function workOnSweep(
  db: Database,
  { id, run, share }: SweepJob,
  shutdown: AbortSignal,
  solve: typeof runSweep = runSweep,
  offer: (job: SweepJob) => Promise<void> = async () => {},
  bulletin?: Bulletin,
): Promise<void> {
  const whileOurs = { id, run, status: "running" } as const;
  const [sweep] = share
    ? await db.sweep.findMany({ where: whileOurs })
    : await db.sweep.updateManyAndReturn({
        where: { id, run, status: { in: ACTIVE } },
        data: { status: "running" },
      });
  if (!sweep) return;
  const started = performance.now();
  const part = share?.part ?? 0;
  const limits = sweepLimits();
  const problem = await restoreProblem(db, sweep);
  const journal = await Journal.open(eventStore(db, id, problem));
  const { ledger } = journal;
  // Whoever resumes a sweep that has met its gap wants the rest.
  const gap = sweep.resumedSecond > 0 && meetsGap(problem, ledger) ? undefined : problem.plan.gap;
  const timeLimit =
    Math.min(problem.plan.timeLimit ?? Infinity, limits.seconds) - (sweep.seconds - sweep.resumedSecond);
  const plan = { ...problem.plan, gap, timeLimit, range: share?.range ?? problem.plan.range };
  const isEnough = (): boolean => gap !== undefined && meetsGap(problem, ledger);
  if (share && ledger.open(plan).length === 0) return;
  const seconds = (): number => sweep.seconds + (performance.now() - started) / 1000;
  const spent = (): number => seconds() - sweep.resumedSecond;
  const outOfTime = (): boolean => isOutOfTime(sweep, seconds()) || spent() >= limits.seconds;

  const halt = new AbortController();
  const link = new Link();
  let fault: unknown;
  let asked = false;
  let givesWay = false;
  let reviewed = performance.now() - HEARTBEAT_MS / 2;
  let isTold = true;
  let taken: number[] = [];
  let claimed = "";

  function record(event: SweepEvent): void {
    // Bounds that follow a wrong tree may rest on it.
    if (fault) return;
    try {
      if (event.type === "design") checkDesignEvent(problem, event);
      journal.add(event);
    } catch (error) {
      fault = error;
      halt.abort();
    }
  }

  /** Returns whether the sweep is still this job's to run. */
  async function save(): Promise<boolean> {
    const progress = { seconds: seconds(), pointCount: ledger.designsFor(plan.range).length };
    try {
      await journal.save();
    } catch (error) {
      // A deleted sweep takes no more events.
      if (await db.sweep.count({ where: { id } })) throw error;
    }
    if (share) return (await db.sweep.count({ where: whileOurs })) > 0;
    const [row] = await db.sweep.updateManyAndReturn({ where: { id, run }, data: progress });
    return row?.status === "running";
  }

  /** Stores this job's news, and takes in that of the others. Returns whether it should go on. */
  async function confer(): Promise<boolean> {
    const isDue = performance.now() - reviewed >= HEARTBEAT_MS;
    const [working, hasNews, wasTold] = [link.working(), journal.hasUnsaved(), isTold];
    const hasMoved = working.join() !== claimed;
    [isTold, claimed] = [false, working.join()];
    if ((isDue || hasNews || wasTold) && !(await save())) return false;
    if (isDue || hasMoved || wasTold) taken = await exchangeBounds(db, id, part, working);
    if (hasNews || hasMoved) await announce(db, id, part);
    const news = isDue || wasTold ? await journal.catchUp() : [];
    if (isDue || hasMoved || wasTold) link.tell(news, taken);
    if (news.length > 0 && ledger.open(plan).length === 0) return false;
    if (!isDue) return true;
    reviewed = performance.now();
    if (!share) for (const each of sharesOf(ledger.open(plan), plan)) await offer({ id, run, share: each });
    const askedBefore = asked;
    asked = reviewed - started >= LEAST_TURN_MS && (await shouldGiveWay(db, id, part));
    // A sweep that another worker is just taking up seems to wait, so a leading job looks twice.
    givesWay = asked && (askedBefore || share !== undefined);
    return !givesWay;
  }

  const ended = new AbortController();
  const solving = solve({
    question: problem.question.name,
    instance: problem.instance,
    plan,
    threads: threadsFor(sweep.request as SweepRequest),
    megabytes: limits.megabytes,
    known: ledger.facts(),
    signal: halt.signal,
    link,
    onEvent: record,
  })
    .catch((error: unknown) => void (fault ??= error))
    .finally(() => ended.abort());
  const stopped = (): boolean => ended.signal.aborted || shutdown.aborted || outOfTime() || isEnough();
  const unfollow = bulletin?.follow(id, part, () => (isTold = true));
  try {
    while (await confer()) {
      await sleep(BATCH_MS, undefined, { signal: ended.signal }).catch(() => {});
      if (stopped()) break;
    }
  } finally {
    unfollow?.();
    halt.abort();
    await solving;
  }
  await journal.catchUp();
  if (!share && spent() >= limits.seconds && ledger.open(plan).length > 0)
    journal.add({ type: "note", text: `The service's limit of ${limits.seconds} s a sweep was reached.` });
  await save();
  await leaveShare(db, id, part);
  await announce(db, id, part);
  if (fault) throw fault;
  if (share) return;

  const { status, points } = reportResult(problem, ledger, seconds());
  if (status === "partial" && (shutdown.aborted || givesWay) && !outOfTime() && !isEnough()) {
    const { count } = await db.sweep.updateMany({
      where: whileOurs,
      data: { status: "queued", run: run + 1 },
    });
    if (count > 0) await offer({ id, run: run + 1, spent: spent() });
  } else {
    await db.sweep.updateMany({ where: whileOurs, data: { status, pointCount: points.length } });
  }
}

/** A range that fails is left to the leading job, whose own range includes it. */
export async function failSweep(db: Database, { id, run, share }: SweepJob, error: unknown): Promise<void> {
  if (share) return;
  await db.sweep.updateMany({
    where: { id, run, status: { in: ACTIVE } },
    data: { status: "failed", failure: describeError(error) },
  });
}
