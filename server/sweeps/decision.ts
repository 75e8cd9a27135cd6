import type { Rated } from "@/lib/front/axes";
import { sameFigures } from "@/lib/front/choice";
import { GAINS } from "@/lib/front/gains";
import { figuresIn, withProof } from "@/lib/front/identity";
import type { Answer, Point, Result } from "@/lib/front/result";
import { InputError } from "@/lib/model/errors";
import type { Database } from "@/server/db/database";
import { NotFoundError } from "@/server/errors";
import { findSweep, getSweep, type Decision, type SweepView } from "./read";

/** A tree goes by its key, or by a budget and the figures that the caller saw there. */
interface Pin extends Pick<Decision, "name" | "note">, Partial<Rated> {
  id: string;
  design?: string;
}

const KEY_FORMS = ["DELAY_COST", ...GAINS.map((gain) => `with ${gain} DELAY_COST_${gain.toUpperCase()}`)];

/** The design with this key: a point of the front, or the decision, which stays when it is beaten. */
export function findDesign(
  { points, band, axes }: Omit<Result, "status">,
  decision: Decision | null,
  key: string,
): Point {
  const figures = figuresIn(key);
  if (!figures) throw new InputError(`design must be ${KEY_FORMS.join(", or ")}, not "${key}".`);
  const point = points.find((each) => sameFigures(each, figures));
  if (point) return point;
  if (decision && sameFigures(decision, figures))
    return withProof(without(decision, "name", "note"), band, axes);
  throw new NotFoundError(
    `The sweep has no tree with a delay of ${figures.delay} and a cost of ${figures.cost}. It may since have found a better one.`,
  );
}

/** Pins a copy of a tree, in place of any earlier decision. */
export async function pinDecision(db: Database, { id, name, note, design, ...seen }: Pin): Promise<Decision> {
  const sweep = await getSweep(db, id);
  const tree = design === undefined ? bestWithin(sweep, seen) : findDesign(sweep, sweep.decision, design);
  const decision = { ...without(tree, "proven", "lowerBound", "upperBound"), name, note };
  await db.sweep.updateMany({ where: { id }, data: { decision: JSON.stringify(decision) } });
  return decision;
}

export async function unpinDecision(db: Database, id: string): Promise<{ id: string }> {
  await findSweep(db, id);
  await db.sweep.updateMany({ where: { id }, data: { decision: null } });
  return { id };
}

function bestWithin({ points, axes, decision }: SweepView, seen: Partial<Rated>): Answer {
  const swept = axes?.swept ?? "delay";
  const limit = seen[swept];
  if (limit === undefined)
    throw new InputError(`This sweep's trees go by their ${swept}: give the ${swept} to pin, or the design.`);
  const tree =
    decision && sameFigures(decision, seen) ? decision : points.findLast((point) => point[swept] <= limit);
  if (!tree) throw new NotFoundError(`The sweep has no tree with a ${swept} of at most ${limit}.`);
  for (const figure of ["cost", ...GAINS] as const) {
    if (seen[figure] === undefined || tree[figure] === seen[figure]) continue;
    throw new InputError(
      `The best tree within a ${swept} of ${limit} now ${figure === "cost" ? "costs" : "earns"} ${tree[figure] ?? 0}, not ${seen[figure]}. Choose again.`,
    );
  }
  return tree;
}

function without(tree: Answer, ...fields: (keyof (Point & Decision))[]): Answer {
  const rest: Answer & Partial<Point & Decision> = { ...tree };
  for (const field of fields) delete rest[field];
  return rest;
}
