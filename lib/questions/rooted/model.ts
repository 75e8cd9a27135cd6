import { extractTree } from "@/lib/engine/trees/extract";
import { UNBOUNDED } from "@/lib/front/events";
import { totalOf } from "@/lib/model/instance";
import type { Question } from "@/lib/sweep/question";
import { hasRules, type RuledInstance } from "../trees/rules";
import { TreeSolver, type TreeModel } from "../trees/solver";
import { asSubproblem, type Subproblem } from "../trees/subproblem";
import { treeUnderRules } from "../trees/tree-under-rules";
import { underRules } from "../trees/under-rules";

/** The most searches that go straight to the rules before the question is tried without them again. */
const MOST_SKIPPED = 16;

export function rootedModel(instance: RuledInstance): Question {
  const fastest = extractTree(instance, instance.from.keys());
  return {
    costs: instance.cost,
    floor: fastest?.delay ?? UNBOUNDED,
    first: { links: fastest?.links ?? [] },
    designOf: (links) => treeUnderRules(instance, links),
    solver: (context) => new TreeSolver(withRulesLast(instance), context),
  };
}

/**
 * A rule costs time only where it binds. Each bound is first searched without the rules, but for the price of the
 * required links, and they come in once a cheap tree breaks one. The more often that happens, the less often it is tried.
 */
function withRulesLast(instance: RuledInstance): TreeModel {
  const { cost, required = [] } = instance;
  const relaxed = { ...instance, cost: cost.slice(), limits: [] };
  for (const link of required) relaxed.cost[link] = 0;
  const surcharge = totalOf(required.map((link) => cost[link]!));
  let [skips, due] = [0, 0];
  const strict = (bound: number): Subproblem[] => [underRules(asSubproblem(instance, bound))];
  function direct(bound: number, onSplit = (): void => {}): Subproblem {
    function split(): Subproblem[] {
      onSplit();
      return strict(bound);
    }
    return {
      ...asSubproblem(relaxed, bound),
      surcharge,
      isDirect: true,
      ...(hasRules(instance) && { split }),
    };
  }
  return {
    whole: direct(UNBOUNDED),
    partsOf(bound) {
      if (due-- > 0) return strict(bound);
      const before = skips;
      skips = 0;
      return [direct(bound, () => (due = skips = Math.min(MOST_SKIPPED, 2 * before + 1)))];
    },
  };
}
