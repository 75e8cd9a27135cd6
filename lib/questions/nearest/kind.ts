import type { Answer } from "@/lib/front/result";
import type { Selection } from "@/lib/model/design";
import { InputError } from "@/lib/model/errors";
import { quote } from "@/lib/model/wording";
import type { Problem, QuestionKind } from "../kind";
import { ANY_ROOT_OPTIONS } from "../trees/any-root";
import { checkTree } from "../trees/check";
import { servedFromAnyRoot, TREE_DEFAULTS } from "../trees/defaults";
import { withDuesUnlessEarlier } from "../trees/dues";
import { treeFeasibility } from "../trees/feasibility";
import { LIMIT_OPTIONS, withLimits } from "../trees/limits";
import { invalid, type Verdict } from "../verdict";
import { withRootsMerged, type NearestInstance } from "./instance";

const OPTIONS = { ...LIMIT_OPTIONS, ...ANY_ROOT_OPTIONS };

/** A tree from each of several roots, which together reach the terminals. */
export const NEAREST_ROOT: QuestionKind<NearestInstance, typeof OPTIONS> = {
  ...TREE_DEFAULTS,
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
    return { ...problem, instance: { ...problem.instance, roots }, notes };
  },
  check,
  feasibility: (problem) => treeFeasibility({ ...problem, instance: withRootsMerged(problem.instance) }),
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
  const describe = (): Answer => {
    const answer = tree.describe();
    const nearEnds = tree.branches.map((branch) => from[branch.link]! + to[branch.link]! - branch.to);
    return {
      ...answer,
      links: answer.links.map((link, at) => ({ ...link, from: network.sites[nearEnds[at]!]!.id })),
    };
  };
  return { ...tree, describe };
}
