import { InputError } from "@/lib/errors";
import type { Database } from "@/server/db/database";
import { NotFoundError } from "@/server/errors";
import { findSweep, getSweep, type Decision } from "./read";

interface Pin extends Pick<Decision, "delay" | "name" | "note"> {
  id: string;
  /** The cost that the caller saw. A running sweep may since have replaced that tree. */
  cost?: number;
}

/** Pins a copy of the cheapest tree within the delay, in place of any earlier decision. */
export async function pinDecision(db: Database, { id, delay, cost, name, note }: Pin): Promise<Decision> {
  const { points, decision: earlier } = await getSweep(db, id);
  const rewords = earlier?.delay === delay && earlier.cost === cost;
  const tree = rewords ? earlier : points.findLast((point) => point.delay <= delay);
  if (!tree) throw new NotFoundError(`The sweep has no tree with a delay of at most ${delay}.`);
  if (cost !== undefined && tree.cost !== cost) {
    throw new InputError(
      `The best tree within a delay of ${delay} now costs ${tree.cost}, not ${cost}. Choose again.`,
    );
  }
  const decision = { delay: tree.delay, cost: tree.cost, links: tree.links, name, note };
  await db.sweep.updateMany({ where: { id }, data: { decision: JSON.stringify(decision) } });
  return decision;
}

export async function unpinDecision(db: Database, id: string): Promise<{ id: string }> {
  await findSweep(db, id);
  await db.sweep.updateMany({ where: { id }, data: { decision: null } });
  return { id };
}
