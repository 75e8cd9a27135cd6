import type { Problem, QuestionKind } from "../kind";
import { idsOf, TREE_DEFAULTS } from "../trees/defaults";
import type { Roles } from "../verdict";
import { checkCentredTree } from "./check";
import { centredFeasibility } from "./feasibility";
import type { CentredInstance } from "./instance";
import { DIAMETER_OPTIONS, ROOTS_OPTIONS } from "./options";
import { poseDiameter, poseRoots } from "./pose";

const CENTRED = {
  ...TREE_DEFAULTS,
  check: checkCentredTree,
  feasibility: centredFeasibility,
  roles(problem: Problem<CentredInstance>): Roles {
    const { root, measure } = problem.instance;
    const terminals = idsOf(problem, problem.instance.terminals);
    const roots = idsOf(problem, measure.kind === "roots" ? measure.roots : [root]);
    const all = [...roots, ...terminals];
    if (measure.kind === "diameter") return { roots: [], terminals: all, sources: all, targets: all };
    return { roots, terminals, sources: roots, targets: measure.pairs ? all : terminals };
  },
};

/** The cheapest tree that joins the terminals, against the worst delay between any two of them. */
export const DIAMETER: QuestionKind<CentredInstance, typeof DIAMETER_OPTIONS> = {
  ...CENTRED,
  name: "diameter",
  wording: {
    title: "diameter",
    invitation: "Join chosen sites, any to any",
    askedBy: "--measure diameter",
    delay: "Worst delay, any to any",
  },
  options: DIAMETER_OPTIONS,
  askedWith: { measure: "diameter" },
  declines: { root: "the delay counts between terminals, so there is no root" },
  pose: poseDiameter,
};

/** One tree for several roots, against the worst delay from any of them to any terminal. */
export const SEVERAL_ROOTS: QuestionKind<CentredInstance, typeof ROOTS_OPTIONS> = {
  ...CENTRED,
  name: "roots",
  wording: {
    title: "several roots",
    invitation: "Reach chosen sites from each of several roots",
    askedBy: "--root with several roots",
    hint: "several roots, as in --root A,B",
  },
  options: ROOTS_OPTIONS,
  askedWith: {},
  isAsked: (_, rootCount) => rootCount > 1,
  pose: poseRoots,
};
