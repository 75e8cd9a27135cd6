import { checkCentredTree } from "./centred/check";
import { judgeCentredFeasibility } from "./centred/feasibility";
import type { Problem } from "./problem";
import { checkRootedTree } from "./rooted/check";
import { judgeRootedFeasibility } from "./rooted/feasibility";
import type { Feasibility, Verdict } from "./verdict";

/** Judges a tree by the checker of the problem's own question. */
export function checkTree(problem: Problem, links: readonly number[]): Verdict {
  const { measure } = problem.instance;
  return measure ? checkCentredTree(problem, measure, links) : checkRootedTree(problem, links);
}

export function judgeFeasibility(problem: Problem): Feasibility {
  const { measure } = problem.instance;
  return measure ? judgeCentredFeasibility(problem, measure) : judgeRootedFeasibility(problem);
}
