import { InputError } from "@/lib/model/errors";
import type { Database, Tables } from "@/server/db/database";

export interface SweepLimits {
  queued: number;
  /** From a sweep's start, or from its last resume. */
  seconds: number;
  /** For each solver thread. */
  megabytes: number;
}

export function sweepLimits(): SweepLimits {
  return {
    queued: setting("TREEFRONT_MAX_QUEUED", 1000),
    seconds: setting("TREEFRONT_MAX_SECONDS", 86_400),
    megabytes: setting("TREEFRONT_MAX_MEMORY_MB", 4096),
  };
}

const QUEUE_LOCK = 72707370;
const PATIENCE = { maxWait: 60_000, timeout: 120_000 };

/** Queues some sweeps, all or nothing. The lock keeps two requests from both taking the last place. */
export function withRoomInQueue<Outcome>(
  db: Database,
  enqueue: (tables: Tables) => Promise<Outcome>,
  count = 1,
): Promise<Outcome> {
  const { queued } = sweepLimits();
  return db.$transaction(async (tables) => {
    await tables.$executeRaw`SELECT pg_advisory_xact_lock(${QUEUE_LOCK})`;
    if ((await tables.sweep.count({ where: { status: "queued" } })) + count <= queued) return enqueue(tables);
    throw new InputError(`The queue is full: its limit is ${queued}. Wait, or cancel a queued sweep.`);
  }, PATIENCE);
}

export function setting(name: string, fallback: number): number {
  const text = process.env[name];
  if (!text) return fallback;
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InputError(`${name} must be a whole number from 1 to 999999999, not "${text}".`);
}
