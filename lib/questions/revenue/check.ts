import type { Selection } from "@/lib/model/design";
import { fromUnits } from "@/lib/model/units";
import type { Problem } from "../kind";
import { checkTree } from "../trees/check";
import { invalid, type Verdict } from "../verdict";
import type { RevenueInstance } from "./instance";

/** Judges a tree that serves what sites it likes. It shares no code with the solver. */
export function checkRevenueTree(problem: Problem<RevenueInstance>, { links }: Selection): Verdict {
  const { instance, decimals } = problem;
  const { amounts, fixed } = instance;
  const sites = new Set([
    instance.root,
    ...links.flatMap((link) => [instance.from[link]!, instance.to[link]!]),
  ]);
  const served = [...sites].filter((site) => site !== instance.root && amounts[site]! > 0);
  const tree = checkTree({ ...problem, instance: { ...instance, terminals: served } }, links);
  if (!tree.valid) return tree;
  if ("budget" in fixed && tree.cost > fixed.budget) return invalid("it costs more than the budget");
  if ("delay" in fixed && tree.delay > fixed.delay) return invalid("it is slower than the delay budget");

  const revenue = [...sites].reduce((sum, site) => sum + amounts[site]!, 0);
  return {
    valid: true,
    delay: "budget" in fixed ? tree.delay : tree.cost,
    cost: amounts.reduce((sum, amount) => sum + amount, 0) - revenue,
    describe() {
      const { links: described, ...figures } = tree.describe();
      return { ...figures, revenue: fromUnits(revenue, decimals.revenue!), links: described };
    },
  };
}
