import { UNBOUNDED } from "@/lib/front/events";
import { totalOf } from "@/lib/model/instance";
import type { RuledInstance } from "./rules";
import type { TreeModel } from "./solver";
import { asSubproblem, type Subproblem } from "./subproblem";

/** The most searches that go straight to the rules before the question is tried without them again. */
const MOST_SKIPPED = 16;

/**
 * A rule costs time only where it binds. Each bound is first searched without the rules, but for the price of the
 * required links, and they come in once a cheap tree breaks one. The more often that happens, the less often it is tried.
 *
 * @param strict The subproblem with the rules, if there are any.
 */
export function withRulesLast(instance: RuledInstance, strict?: (bound: number) => Subproblem): TreeModel {
  const { cost, required = [] } = instance;
  const relaxed = { ...instance, cost: cost.slice(), limits: [] };
  for (const link of required) relaxed.cost[link] = 0;
  const surcharge = totalOf(required.map((link) => cost[link]!));
  let [skips, due] = [0, 0];
  function direct(bound: number, onSplit = (): void => {}): Subproblem {
    function split(): Subproblem[] {
      onSplit();
      return [strict!(bound)];
    }
    return {
      ...asSubproblem(relaxed, bound),
      surcharge,
      isDirect: true,
      ...(strict && { split }),
    };
  }
  return {
    whole: direct(UNBOUNDED),
    partsOf(bound) {
      if (due-- > 0) return [strict!(bound)];
      const before = skips;
      skips = 0;
      return [direct(bound, () => (due = skips = Math.min(MOST_SKIPPED, 2 * before + 1)))];
    },
  };
}
