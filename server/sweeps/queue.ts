import { createPostgresBackend, withBackend } from "bullmq";
import type { Database } from "@/server/db/database";
import { describeError } from "@/server/errors";
import { ACTIVE } from "./status";
import { failSweep, workOnSweep, type SweepJob } from "./work";

export interface SweepQueue {
  /** Adding a job that is already queued or running does nothing. */
  add(job: SweepJob): Promise<void>;
  close(): Promise<void>;
}

const { Queue, Worker } = withBackend(createPostgresBackend);
const QUEUE_NAME = "sweeps";
/** A worker that has not renewed its lock for this long is taken for dead. */
const LOCK_MS = 5_000;
const RECONCILE_INTERVAL_MS = 10_000;

const logError = (error: unknown): void => console.error(`Queue: ${describeError(error)}`);

/**
 * The sweeps table says what must run, and the queue only hands it out. A crash between writing the one and
 * the other would strand a sweep, so every active sweep is offered to the queue again now and then.
 */
export async function openQueue(connectionString: string, db: Database): Promise<SweepQueue> {
  const queue = new Queue<SweepJob>(QUEUE_NAME, {
    connection: { connectionString, migrate: true, max: 4 },
    defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
  });
  queue.on("error", logError);

  async function add(job: SweepJob): Promise<void> {
    await queue.add("sweep", job, { jobId: `${job.id}-${job.run}` });
  }

  async function reconcile(): Promise<void> {
    const jobs = await db.sweep.findMany({
      where: { status: { in: ACTIVE } },
      select: { id: true, run: true },
      orderBy: { createdAt: "asc" },
    });
    for (const job of jobs) await add(job);
  }

  try {
    await queue.waitUntilReady();
    await reconcile();
  } catch (error) {
    await queue.close();
    throw error;
  }
  const timer = setInterval(() => reconcile().catch(logError), RECONCILE_INTERVAL_MS);
  return {
    add,
    async close() {
      clearInterval(timer);
      await queue.close();
    },
  };
}

/** Runs up to `count` sweeps at once. Closing stores what they have found and leaves them queued. */
export async function startWorkers(
  connectionString: string,
  db: Database,
  count: number,
): Promise<{ close(): Promise<void> }> {
  const shutdown = new AbortController();
  const worker = new Worker<SweepJob>(QUEUE_NAME, (job) => workOnSweep(db, job.data, shutdown.signal), {
    connection: { connectionString, max: 4 },
    concurrency: count,
    lockDuration: LOCK_MS,
    stalledInterval: LOCK_MS / 5,
    maxStalledCount: 10,
  });
  worker.on("error", logError);
  worker.on("failed", (job, error) => {
    console.error(error);
    if (job) failSweep(db, job.data, error).catch(logError);
  });
  await worker.waitUntilReady();
  return {
    async close() {
      const closed = worker.close();
      shutdown.abort();
      await closed;
    },
  };
}
