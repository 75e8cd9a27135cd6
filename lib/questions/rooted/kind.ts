import type { QuestionKind } from "../kind";
import { checkTree } from "../trees/check";
import { TREE_DEFAULTS } from "../trees/defaults";
import { withDues } from "../trees/dues";
import { LIMIT_OPTIONS, withLimits } from "../trees/limits";
import type { RuledInstance } from "../trees/rules";

/** The cheapest tree from one root to the terminals, against the worst delay on its paths. */
export const ROOTED: QuestionKind<RuledInstance, typeof LIMIT_OPTIONS> = {
  ...TREE_DEFAULTS,
  name: "rooted",
  wording: { title: "one root", invitation: "Reach chosen sites from the root", askedBy: "A single root" },
  options: LIMIT_OPTIONS,
  askedWith: {},
  pose: (problem, request) => withDues(withLimits(problem, request), request.delay),
  check: (problem, { links }) => checkTree(problem, links),
};
