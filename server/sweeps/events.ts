import { createHash } from "node:crypto";
import { Ledger } from "@/lib/front/ledger";
import type { SweepEvent } from "@/lib/sweep/events";
import type { Database } from "@/server/db/database";

/** Stores events that were not stored before. Trees must have passed the checker. */
export async function storeEvents(db: Database, sweepId: string, events: SweepEvent[]): Promise<void> {
  if (events.length === 0) return;
  const data = events.map((event) => {
    const body = JSON.stringify(event);
    return { sweepId, body, digest: createHash("sha256").update(body).digest("base64url") };
  });
  await db.sweepEvent.createMany({ data, skipDuplicates: true });
}

/** All that is stored about a sweep's front. Of equal trees the first stored is always the one kept. */
export async function loadLedger(db: Database, sweepId: string): Promise<Ledger> {
  const rows = await db.sweepEvent.findMany({
    where: { sweepId },
    select: { body: true },
    orderBy: { serial: "asc" },
  });
  return new Ledger(rows.map(({ body }) => JSON.parse(body) as SweepEvent));
}
