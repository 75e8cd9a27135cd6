import type { Database } from "@/server/db/database";

const PATIENCE_MS = 2000;

/** Makes a check of whether the database answers, in time and with treefront's tables in it. */
export function databaseCheck(db: Database): () => Promise<boolean> {
  let running: Promise<boolean> | undefined;
  // Health is open to anyone, so callers share one query rather than use up the connections.
  return () =>
    (running ??= inTime(db.sweep.findFirst({ select: { id: true } }))
      .then(
        () => true,
        () => false,
      )
      .finally(() => (running = undefined)));
}

/** A database that has frozen, or lost its network, neither answers nor fails. */
export function inTime<Answer>(query: Promise<Answer>): Promise<Answer> {
  let timer: NodeJS.Timeout;
  const late = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(() => reject(new Error("The database does not answer.")), PATIENCE_MS);
  });
  return Promise.race([query, late]).finally(() => clearTimeout(timer));
}
