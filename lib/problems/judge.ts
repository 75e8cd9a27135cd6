import type { Problem } from "./problem";
import { checkRootedTree } from "./rooted/check";
import { judgeRootedFeasibility } from "./rooted/feasibility";
import type { Feasibility, Verdict } from "./verdict";

/** Judges a tree by the checker of the problem's own question. */
export function checkTree(problem: Problem, links: readonly number[]): Verdict {
  return checkRootedTree(problem, links);
}

export function judgeFeasibility(problem: Problem): Feasibility {
  return judgeRootedFeasibility(problem);
}
