import type { OptionTable } from "@/lib/model/options/option";
import { SITES_OR_ALL } from "@/lib/model/options/value-types";
import type { QuestionKind } from "../kind";
import { idsOf, TREE_DEFAULTS } from "../trees/defaults";
import { LIMIT_OPTIONS } from "../trees/limits";
import { bestRootFeasibility, checkBestRoot } from "./check";
import { BEST_ROOT_FIELDS } from "./fields";
import { rootFigures, withOwnRoot } from "./given";
import type { BestRootInstance, BestRootPoint } from "./instance";
import { poseBestRoot } from "./pose";

const OPTIONS = {
  ...LIMIT_OPTIONS,
  bestRoot: {
    type: SITES_OR_ALL,
    label: "Candidates for the root",
    help:
      "One front over all these choices of a single root. Each point names its own. A candidate that is not chosen " +
      "need not be reached, unless it is a terminal. The sites' column `opening cost` is paid for the chosen one.",
  },
} satisfies OptionTable;

/** The cheapest tree from any one of some candidates, against the worst delay from that one. */
export const BEST_ROOT: QuestionKind<BestRootInstance, typeof OPTIONS, BestRootPoint> = {
  ...TREE_DEFAULTS,
  name: "best-root",
  wording: { title: "best root", invitation: "Choose the best site for the root", askedBy: "--best-root" },
  options: OPTIONS,
  askedWith: {},
  isAsked: ({ bestRoot }) => bestRoot !== undefined,
  choosesRoot: true,
  withOwnRoot,
  rootFigures,
  hasPhases: true,
  declines: {
    root: "the sweep itself chooses the root",
    skipUnreachable: "what can be reached depends on the root",
    priceSwing: "a root's opening cost is no sum over links, so name the root with --root",
  },
  pose: (problem, request) => poseBestRoot(problem, request, request.bestRoot!),
  check: checkBestRoot,
  feasibility: bestRootFeasibility,
  roles(problem, answer) {
    const { candidates } = problem.instance;
    const roots = answer?.root === undefined ? idsOf(problem, [...candidates.keys()]) : [answer.root];
    const terminals = idsOf(problem, problem.instance.terminals).filter((id) => id !== answer?.root);
    return { roots, terminals, sources: roots, targets: terminals };
  },
  ownFields: BEST_ROOT_FIELDS,
};
