import { Goal } from "./goal";
import { SweepNode } from "./node";
import type { Solver, SolverContext } from "./question";

/** `--method heuristic`: a glance at both ends of the range, and then at bounds that fall from the cheapest design. */
export function glanceAtAll(solver: Solver, context: SolverContext): void {
  const { archive, plan, parameters } = context;
  const { bounds, steps, time } = parameters.sweep.glances;
  /** The exact search, cut short. Only the first goes on until it has a design, or knows that there is none. */
  function truncated(bound: number, isFirst: boolean): void {
    const node = new SweepNode(bound, 0, { ...context, solver });
    for (
      let count = 0;
      !node.isDone && ((count < steps && node.spent < time) || (isFirst && !archive.designs.within(bound)));
      count++
    )
      node.step();
    node.close();
  }
  function glance(bound: number, isFirst: boolean): void {
    if (solver.glance) solver.glance(new Goal(archive, bound, plan.reuse.solutions), isFirst);
    else truncated(bound, isFirst);
  }

  glance(plan.range.max, true);
  const lowest = Math.max(plan.range.min, archive.floor());
  const span = (archive.designs.within(plan.range.max)?.delay ?? lowest) - lowest;
  if (span <= 0) return;
  glance(lowest, false);
  for (let left = bounds - 1, bound = plan.range.max; left > 0; left--) {
    // The cost changes most at the fast end, so the bounds lie closest there.
    const spaced = lowest + Math.floor(span * (left / bounds) ** 1.5);
    const below = (archive.designs.within(bound)?.delay ?? lowest) - 1;
    if (below <= lowest) return;
    glance((bound = Math.min(spaced, below)), false);
  }
}
