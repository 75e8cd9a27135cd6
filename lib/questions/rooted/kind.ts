import type { QuestionKind } from "../kind";
import { checkLoads } from "../loads/check";
import { LOAD_DEFAULTS } from "../loads/defaults";
import { feasibilityWithLoads } from "../loads/feasibility";
import { LOAD_OPTIONS } from "../loads/options";
import { withLoads } from "../loads/pose";
import { checkTree } from "../trees/check";
import { withDues } from "../trees/dues";
import { LIMIT_OPTIONS, withLimits } from "../trees/limits";
import type { RuledInstance } from "../trees/rules";

const OPTIONS = { ...LIMIT_OPTIONS, ...LOAD_OPTIONS };

/** The cheapest tree from one root to the terminals, against the worst or the average delay on its paths. */
export const ROOTED: QuestionKind<RuledInstance, typeof OPTIONS> = {
  ...LOAD_DEFAULTS,
  name: "rooted",
  wording: { title: "one root", invitation: "Reach chosen sites from the root", askedBy: "A single root" },
  options: OPTIONS,
  askedWith: {},
  hasPhases: true,
  pose: (problem, request, roots) =>
    withLoads(withDues(withLimits(problem, request), request.delay), request, roots),
  check: (problem, { links }) => checkLoads(problem, checkTree(problem, links)),
  feasibility: (problem) => feasibilityWithLoads(problem, [problem.instance.root]),
};
