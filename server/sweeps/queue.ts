import type { Database } from "@/server/db/database";
import { log } from "@/server/log";
import { runSweep } from "@/server/solver/run-sweep";
import { Bulletin } from "./bulletin";
import type { SweepJob } from "./job";
import { sweepLimits } from "./limits";
import { openBackend } from "./queue-backend";
import { withRetries } from "./retry";
import { ACTIVE } from "./status";
import { failSweep, workOnSweep } from "./work";

export interface SweepQueue {
  /** Adding a job that is already queued or running does nothing. */
  add(job: SweepJob): Promise<void>;
  close(): Promise<void>;
}

export const QUEUE_NAME = "sweeps";
/** A worker that has not renewed its lock for this long is taken for dead. */
const LOCK_MS = 5_000;
const RECONCILE_INTERVAL_MS = 10_000;
/** Lower numbers go first: whole sweeps by the seconds that they have had, then ranges. */
const RANGE_PRIORITY = 1_000_000;

const logError = (err: unknown): void => log.error({ err }, "The queue met a fault.");

/** The queue, for those who only add to it. */
export async function connectQueue(url: string): Promise<SweepQueue> {
  const { Queue, pool } = await openBackend(url);
  const queue = new Queue<SweepJob>(QUEUE_NAME, {
    connection: pool,
    defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
  });
  queue.on("error", logError);
  const close = (): Promise<void> => queue.close().finally(() => pool.end());
  try {
    await queue.waitUntilReady();
  } catch (error) {
    await close();
    throw error;
  }
  return {
    async add(job) {
      const { id, run, spent = 0, share } = job;
      await queue.add("sweep", job, {
        jobId: `${id}-${run}-${share?.part ?? 0}`,
        priority: share ? RANGE_PRIORITY + share.part : Math.min(RANGE_PRIORITY, 1 + Math.floor(spent)),
      });
    },
    close,
  };
}

/**
 * The sweeps table says what must run, and the queue only hands it out. A crash between writing the one and
 * the other would strand a sweep, so every active sweep is offered to the queue again now and then.
 */
export async function openQueue(url: string, db: Database): Promise<SweepQueue> {
  // A mistyped limit should stop the start, not the first sweep.
  sweepLimits();
  const { add, close } = await connectQueue(url);

  async function reconcile(): Promise<void> {
    const jobs = await db.sweep.findMany({
      where: { status: { in: ACTIVE } },
      select: { id: true, run: true, seconds: true, resumedSecond: true },
      orderBy: { createdAt: "asc" },
    });
    for (const { id, run, seconds, resumedSecond } of jobs)
      await add({ id, run, spent: seconds - resumedSecond });
  }

  try {
    await reconcile();
  } catch (error) {
    await close();
    throw error;
  }
  let reconciling: Promise<void> | undefined;
  const timer = setInterval(() => {
    reconciling ??= reconcile()
      .catch(logError)
      .finally(() => (reconciling = undefined));
  }, RECONCILE_INTERVAL_MS);
  return {
    add,
    async close() {
      clearInterval(timer);
      // A round that is under way still needs the queue and the database.
      await reconciling;
      await close();
    },
  };
}

/** Runs up to `count` jobs at once. Closing stores what they have found and leaves them queued. */
export async function startWorkers(
  url: string,
  db: Database,
  count: number,
  queue: SweepQueue,
): Promise<{ close(): Promise<void> }> {
  const { Worker, pool } = await openBackend(url);
  const shutdown = new AbortController();
  const { signal } = shutdown;
  const running = new Set<SweepJob>();
  const bulletin = new Bulletin(url);

  async function work(job: SweepJob): Promise<void> {
    // A job already uses all the threads that its sweep may have in this process.
    if (job.share && [...running].some(({ id }) => id === job.id)) return;
    running.add(job);
    const attempt = (): Promise<void> => workOnSweep(db, job, signal, runSweep, queue.add, bulletin);
    try {
      await withRetries(db, job.id, signal, attempt, (err) => log.warn({ err, job }, "A job met a fault."));
    } catch (error) {
      log.error({ err: error, job }, "A job keeps failing and is given up.");
      // Before the job ends, or the sweep could be handed out again meanwhile.
      await failSweep(db, job, error).catch(logError);
    } finally {
      running.delete(job);
    }
  }

  const worker = new Worker<SweepJob>(QUEUE_NAME, (job) => work(job.data), {
    connection: pool,
    concurrency: count,
    lockDuration: LOCK_MS,
    stalledInterval: LOCK_MS / 5,
    maxStalledCount: 10,
    runRetryDelay: 1000,
  });
  worker.on("error", logError);
  // Only a job whose workers keep dying gets here.
  worker.on("failed", (job, error) => {
    logError(error);
    if (job) failSweep(db, job.data, error).catch(logError);
  });
  await worker.waitUntilReady();
  return {
    async close() {
      const closed = worker.close();
      shutdown.abort();
      await closed;
      await Promise.all([bulletin.close(), pool.end()]);
    },
  };
}
