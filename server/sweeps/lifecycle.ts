import type { Database } from "@/server/db/database";
import { announce } from "./bulletin";
import { withRoomInQueue } from "./limits";
import type { SweepQueue } from "./queue";
import { findSweep } from "./read";
import { ACTIVE, RESUMABLE } from "./status";

/** A finished sweep stays as it is. */
export async function cancelSweep(db: Database, id: string): Promise<{ id: string }> {
  await findSweep(db, id);
  await db.sweep.updateMany({ where: { id, status: { in: ACTIVE } }, data: { status: "cancelled" } });
  await announce(db, id);
  return { id };
}

/** Goes on from the stored events, with the limits on time and work anew. Any other sweep stays as it is. */
export async function resumeSweep(
  db: Database,
  queue: Pick<SweepQueue, "add">,
  id: string,
): Promise<{ id: string }> {
  const { run, seconds, work, status } = await findSweep(db, id);
  if (!RESUMABLE.includes(status)) return { id };
  const { count } = await withRoomInQueue(db, (tables) =>
    tables.sweep.updateMany({
      where: { id, run, status: { in: RESUMABLE } },
      data: { status: "queued", run: run + 1, resumedSecond: seconds, resumedWork: work, failure: null },
    }),
  );
  if (count > 0) await queue.add({ id, run: run + 1 });
  return { id };
}

export async function renameSweep(db: Database, id: string, name: string): Promise<{ id: string }> {
  await findSweep(db, id);
  await db.sweep.updateMany({ where: { id }, data: { name } });
  return { id };
}

/** A worker that has the sweep stops. Copies of the sweep stay. */
export async function deleteSweep(db: Database, id: string): Promise<{ id: string }> {
  await findSweep(db, id);
  await db.sweep.deleteMany({ where: { id } });
  await announce(db, id);
  return { id };
}
