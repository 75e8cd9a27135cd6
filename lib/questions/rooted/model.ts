import { extractTree } from "@/lib/engine/trees/extract";
import { UNBOUNDED } from "@/lib/front/events";
import type { Question } from "@/lib/sweep/question";
import { loadedModel } from "../loads/model";
import { hasRules, type RuledInstance } from "../trees/rules";
import { withRulesLast } from "../trees/rules-last";
import { TreeSolver } from "../trees/solver";
import { asSubproblem, type Subproblem } from "../trees/subproblem";
import { treeUnderRules } from "../trees/tree-under-rules";
import { underRules } from "../trees/under-rules";

export function rootedModel(instance: RuledInstance): Question {
  if (instance.loads) return loadedModel(instance, instance.loads, [instance.root], instance);
  const fastest = extractTree(instance, instance.from.keys());
  const strict = (bound: number): Subproblem => underRules(asSubproblem(instance, bound));
  return {
    costs: instance.cost,
    floor: fastest?.delay ?? UNBOUNDED,
    first: { links: fastest?.links ?? [] },
    designOf: (links) => treeUnderRules(instance, links),
    solver: (context) =>
      new TreeSolver(withRulesLast(instance, hasRules(instance) ? strict : undefined), context),
  };
}
