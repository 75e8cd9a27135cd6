import { extractTree } from "@/lib/engine/trees/extract";
import type { Instance, Tree } from "@/lib/problems/instance";
import { sumsFrom, worstOf } from "@/lib/problems/walk";
import { BoundSolver } from "@/lib/sweep/bound-solver";
import { CaseSolver } from "@/lib/sweep/case-solver";
import { UNBOUNDED } from "@/lib/sweep/events";
import type { Question } from "@/lib/sweep/question";
import { rootedCase } from "./cases";
import { SiteGroups } from "./site-groups";

/** One root, and the worst delay from it to a terminal; with required links and further limits, if any. */
export function rootedQuestion(instance: Instance): Question {
  const fastest = extractTree(instance, instance.from.keys());
  const plain = [instance.required, instance.dues, instance.limits].every((rules) => !rules?.length);
  return {
    costs: instance.cost,
    floor: fastest?.delay ?? UNBOUNDED,
    firstLinks: fastest?.links ?? [],
    treeOf: (links) => (plain ? extractTree(instance, links) : treeUnderRules(instance, links)),
    solver: (context) =>
      plain
        ? new BoundSolver(instance, context)
        : new CaseSolver((bound) => rootedCase(instance, bound), context),
  };
}

function treeUnderRules(instance: Instance, links: Iterable<number>): Tree | undefined {
  const { from, to, root, terminals, required = [], dues = [], limits = [] } = instance;
  const groups = new SiteGroups(instance.siteCount);
  if (!required.every((link) => groups.join(from[link]!, to[link]!))) return undefined;
  const forest = [...required, ...Array.from(links).filter((link) => groups.join(from[link]!, to[link]!))];
  const ends = required.flatMap((link) => [from[link]!, to[link]!]);
  const tree = extractTree({ ...instance, terminals: [...terminals, ...ends] }, forest);
  if (!tree) return undefined;
  const arrivals = sumsFrom(instance, tree.links, root, instance.delay);
  const keepsRules =
    dues.every(({ site, delay }) => arrivals.get(site)! <= delay) &&
    limits.every(
      ({ amount, limit }) => worstOf(sumsFrom(instance, tree.links, root, amount), terminals) <= limit,
    );
  return keepsRules ? { ...tree, delay: worstOf(arrivals, terminals) } : undefined;
}
