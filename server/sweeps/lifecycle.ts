import type { Database } from "@/server/db/database";
import { requireRoomInQueue } from "./limits";
import type { SweepQueue } from "./queue";
import { findSweep } from "./read";
import { ACTIVE, RESUMABLE } from "./status";

/** The worker, in whichever process, sees the new status at its next save. A finished sweep stays as it is. */
export async function cancelSweep(db: Database, id: string): Promise<{ id: string }> {
  await findSweep(db, id);
  await db.sweep.updateMany({ where: { id, status: { in: ACTIVE } }, data: { status: "cancelled" } });
  return { id };
}

/** Goes on from the stored events, with the time limit anew. Any other sweep stays as it is. */
export async function resumeSweep(db: Database, queue: SweepQueue, id: string): Promise<{ id: string }> {
  const { run, seconds, status } = await findSweep(db, id);
  if (RESUMABLE.includes(status)) await requireRoomInQueue(db);
  const { count } = await db.sweep.updateMany({
    where: { id, run, status: { in: RESUMABLE } },
    data: { status: "queued", run: run + 1, resumedSecond: seconds, failure: null },
  });
  if (count > 0) await queue.add({ id, run: run + 1 });
  return { id };
}

export async function renameSweep(db: Database, id: string, name: string): Promise<{ id: string }> {
  await findSweep(db, id);
  await db.sweep.updateMany({ where: { id }, data: { name } });
  return { id };
}

/** A worker that has the sweep stops at its next save. Copies of the sweep stay. */
export async function deleteSweep(db: Database, id: string): Promise<{ id: string }> {
  await findSweep(db, id);
  await db.sweep.deleteMany({ where: { id } });
  return { id };
}
