import type { Axes } from "@/lib/front/axes";
import type { ComparedFront } from "@/lib/front/comparison";
import { UNBOUNDED, type SolveEvent } from "@/lib/front/events";
import { perGain } from "@/lib/front/gains";
import type { Point } from "@/lib/front/result";
import type { Database } from "@/server/db/database";
import { findSweep, getSweep, restoreProblem, type SweepView } from "./read";

export interface Solve extends Omit<SolveEvent, "type" | "bound"> {
  /** In the input's units; null for the solve with no delay bound. */
  bound: number | null;
}

export interface ComparedSweep extends Omit<SweepView, "points" | "noneFaster">, ComparedFront {
  points: Omit<Point, "links">[];
  axes: Axes;
  solves: Solve[];
}

/** A sweep without its trees' links, which are most of its size, and with the bounds it solved, in that order. */
export async function getComparedSweep(db: Database, id: string): Promise<ComparedSweep> {
  const sweep = await getSweep(db, id);
  const problem = await restoreProblem(db, await findSweep(db, id));
  const { axes, swept } = problem.question.scale(problem);
  const rows = await db.sweepEvent.findMany({
    where: { sweepId: id, body: { contains: '"type":"solve"' } },
    select: { body: true },
    orderBy: { serial: "asc" },
  });
  return {
    ...sweep,
    axes,
    points: sweep.points.map(({ delay, cost, proven, lowerBound, upperBound, ...rest }) => ({
      delay,
      cost,
      ...perGain((gain) => rest[gain]),
      proven,
      lowerBound,
      upperBound,
      ...(rest.costs && { costs: rest.costs }),
    })),
    noneFaster: sweep.noneFaster ?? false,
    solves: rows.map(({ body }) => {
      const { bound, seconds, treesReused, cutsReused } = JSON.parse(body) as SolveEvent;
      return {
        bound: bound === UNBOUNDED ? null : swept.fromUnits(bound),
        seconds,
        treesReused,
        cutsReused,
      };
    }),
  };
}
