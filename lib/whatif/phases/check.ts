// Measures an order of building by its definition alone. It shares no code with the search.
import { SolverFault } from "@/lib/model/errors";
import type { Project } from "./steps";

/** By phase, in whole units. Throws `SolverFault` unless the order can be built, and serves the total it claims. */
export function checkSchedule(
  { parent, cost, value, funds }: Project,
  phase: number[],
  claim: { total: number; upperBound: number },
): { spent: number; served: number }[] {
  const fault = (cause: string): SolverFault =>
    new SolverFault(`The solver gave a wrong order of building: ${cause}.`);
  if (parent.some((before, link) => before >= 0 && phase[before]! > phase[link]!))
    throw fault("a link is built before the one that it hangs from");
  const sumOf = (figures: number[], counts: (phase: number) => boolean): number =>
    figures.reduce((sum, figure, link) => sum + (counts(phase[link]!) ? figure : 0), 0);
  const phases = funds.map((money, now) => {
    if (sumOf(cost, (built) => built <= now) > money) throw fault(`phase ${now + 1} spends too much`);
    return { spent: sumOf(cost, (built) => built === now), served: sumOf(value, (built) => built <= now) };
  });
  const total = phases.reduce((sum, { served }) => sum + served, 0);
  if (total < claim.total || total > claim.upperBound)
    throw fault(`it serves ${total} units, not from ${claim.total} to ${claim.upperBound}`);
  return phases;
}
