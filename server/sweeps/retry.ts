import { setTimeout as sleep } from "node:timers/promises";
import type { Database } from "@/server/db/database";
import { lastDigest } from "./events";

const MOST_FRUITLESS = 3;
const MOST_FAULTS = 20;
const PAUSE_MS = 200;

/**
 * Tries a sweep's job again after a fault, and rejects with the last one if it keeps failing. A fault while the
 * database is away does not count. At shutdown this gives up quietly, as the sweep stays active for another worker.
 */
export async function withRetries(
  db: Database,
  id: string,
  shutdown: AbortSignal,
  attempt: () => Promise<void>,
  onFault: (error: unknown) => void,
): Promise<void> {
  const progress = (): Promise<string | null | undefined> => lastDigest(db, id).catch(() => undefined);
  let before: string | null | undefined;
  for (let faults = 0, fruitless = 0; !shutdown.aborted;) {
    try {
      return await attempt();
    } catch (error) {
      onFault(error);
      const after = await progress();
      if (after !== undefined) {
        fruitless = after === before ? fruitless + 1 : 1;
        before = after;
        if (fruitless >= MOST_FRUITLESS || ++faults >= MOST_FAULTS) throw error;
      }
    }
    do await sleep(PAUSE_MS);
    while (!shutdown.aborted && (await progress()) === undefined);
  }
}
