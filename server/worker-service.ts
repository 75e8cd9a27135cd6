import { openDatabase } from "./db/database";
import { openQueue, startWorkers } from "./sweeps/queue";

/** Workers with no HTTP server. Stopping stores what they have found and hands their sweeps back. */
export async function startWorkerService(url: string, count: number): Promise<{ stop(): Promise<void> }> {
  const db = await openDatabase(url);
  const queue = await openQueue(url, db);
  const workers = await startWorkers(url, db, count, queue);
  return {
    async stop() {
      await workers.close();
      await queue.close();
      await db.$disconnect();
    },
  };
}
