import type { Answer } from "@/lib/front/result";
import type { Selection } from "@/lib/model/design";
import { InputError } from "@/lib/model/errors";
import { quote } from "@/lib/model/wording";
import type { Problem, QuestionKind } from "../kind";
import { checkLoads } from "../loads/check";
import { LOAD_DEFAULTS } from "../loads/defaults";
import { feasibilityWithLoads } from "../loads/feasibility";
import { LOAD_OPTIONS } from "../loads/options";
import { withLoads } from "../loads/pose";
import { ANY_ROOT_OPTIONS } from "../trees/any-root";
import { checkTree } from "../trees/check";
import { servedFromAnyRoot } from "../trees/defaults";
import { withDuesUnlessEarlier } from "../trees/dues";
import { LIMIT_OPTIONS, withLimits } from "../trees/limits";
import { invalid, type Verdict } from "../verdict";
import { withRootsMerged, type NearestInstance } from "./instance";

const OPTIONS = { ...LIMIT_OPTIONS, ...ANY_ROOT_OPTIONS, ...LOAD_OPTIONS };

/** A tree from each of several roots, which together reach the terminals. */
export const NEAREST_ROOT: QuestionKind<NearestInstance, typeof OPTIONS> = {
  ...LOAD_DEFAULTS,
  name: "nearest",
  wording: {
    title: "any root",
    invitation: "Reach chosen sites from any one of several roots",
    askedBy: "--any-root",
  },
  options: OPTIONS,
  askedWith: { anyRoot: true },
  overrides: ["roots"],
  takesSeveralRoots: true,
  hasPhases: true,
  pose(given, request, roots) {
    const problem = withDuesUnlessEarlier(withLimits(given, request), request.delay);
    const { from, to, required = [] } = problem.instance;
    const between = required.find((link) => roots.includes(from[link]!) && roots.includes(to[link]!));
    if (between !== undefined) {
      const name = quote(problem.network.links[between]!.id);
      throw new InputError(
        `--require names the link ${name}, which joins two roots. With --any-root each root has a tree of its own.`,
      );
    }
    const notes = [
      ...problem.notes,
      "Each terminal hangs from one of the roots, and its delay counts from there.",
    ];
    return withLoads({ ...problem, instance: { ...problem.instance, roots }, notes }, request, roots);
  },
  check,
  feasibility: (problem) =>
    feasibilityWithLoads(problem, problem.instance.roots, withRootsMerged(problem.instance)),
  roles: servedFromAnyRoot,
};

function check(problem: Problem<NearestInstance>, { links }: Selection): Verdict {
  const { network, instance } = problem;
  const { from, to, roots } = instance;
  const between = links.find(
    (link) => from[link] !== to[link] && roots.includes(from[link]!) && roots.includes(to[link]!),
  );
  if (between !== undefined) return invalid(`link ${quote(network.links[between]!.id)} joins two roots`);
  const tree = checkTree({ ...problem, instance: withRootsMerged(instance) }, links);
  if (!tree.valid) return tree;
  const branches = tree.branches.map((branch) => ({
    ...branch,
    from: from[branch.link]! + to[branch.link]! - branch.to,
  }));
  const describe = (): Answer => {
    const answer = tree.describe();
    return {
      ...answer,
      links: answer.links.map((link, at) => ({ ...link, from: network.sites[branches[at]!.from]!.id })),
    };
  };
  return checkLoads(problem, { ...tree, branches, describe });
}
