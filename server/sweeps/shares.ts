import type { DelayRange } from "@/lib/front/events";
import { isShareable, type SweepPlan } from "@/lib/sweep/plan";
import type { Database } from "@/server/db/database";
import type { Share } from "./job";

/** Where each share begins among the open ranges, so that any first few are spread evenly. */
const STARTS = [4, 2, 6, 1, 5, 3, 7].map((eighths) => eighths / 8);

/**
 * Ranges for other workers. Each runs on to the sweep's far end, as nobody knows beforehand which bounds are hard:
 * where jobs meet, they step over the bounds that the others have taken.
 */
export function sharesOf(open: DelayRange[], plan: SweepPlan): Share[] {
  // Only the leading job holds the work to its limit.
  if (!isShareable(plan) || plan.workLimit !== undefined) return [];
  return STARTS.slice(0, Math.max(0, open.length - 1)).map((start, index) => {
    const skipped = Math.max(1, Math.floor(start * open.length));
    const rest = plan.direction === "high-to-low" ? open.slice(0, -skipped) : open.slice(skipped);
    return { part: index + 1, range: { min: rest[0]!.min, max: rest.at(-1)!.max } };
  });
}

/** Says which bounds a job is solving, and returns those of the sweep's other living jobs. */
export async function exchangeBounds(
  db: Database,
  id: string,
  part: number,
  working: number[],
): Promise<number[]> {
  const others = await db.$queryRaw<{ working: number[] }[]>`
    WITH mine AS (
      INSERT INTO "SweepShare" SELECT id, ${part}, ${working}::float8[], now() FROM "Sweep" WHERE id = ${id}
      ON CONFLICT ("sweepId", part) DO UPDATE SET working = excluded.working, "seenAt" = now()
    )
    SELECT working FROM "SweepShare"
    WHERE "sweepId" = ${id} AND part <> ${part} AND "seenAt" > now() - interval '3 seconds'`;
  return others.flatMap((other) => other.working);
}

export async function leaveShare(db: Database, sweepId: string, part: number): Promise<void> {
  await db.sweepShare.deleteMany({ where: { sweepId, part } });
}

/**
 * Whether a job should give up its worker. A range gives way to any waiting sweep. A whole sweep does so only if
 * no range can, it has had the most time of all that run, and over twice as much as one that waits. So turns grow
 * longer, and two hard sweeps both get on.
 */
export async function shouldGiveWay(db: Database, id: string, part: number): Promise<boolean> {
  const sweeps = await db.$queryRaw<{ id: string; spent: number; parts: number[] }[]>`
    SELECT id, seconds - "resumedSecond" AS spent, ARRAY(
      SELECT part FROM "SweepShare" WHERE "sweepId" = id AND "seenAt" > now() - interval '3 seconds'
    ) AS parts
    FROM "Sweep" WHERE status IN ('queued', 'running') AND "createdAt" < now() - interval '1 second'
    ORDER BY spent, id`;
  const waiting = sweeps.find(({ parts }) => !parts.includes(0));
  if (!waiting) return false;
  if (part > 0) return true;
  if (sweeps.some(({ parts }) => parts.some((other) => other > 0))) return false;
  const longest = sweeps.findLast(({ parts }) => parts.includes(0));
  return longest?.id === id && longest.spent > 2 * waiting.spent;
}
