import type { Selection } from "@/lib/model/design";
import { fromUnits } from "@/lib/model/units";
import type { Problem } from "../kind";
import { exitsAmong, fastestRoutes } from "../shortest-delays";
import { checkTree } from "../trees/check";
import { invalid, type Verdict } from "../verdict";
import type { RevenueInstance } from "./instance";

/** Judges a tree that serves what sites it likes. It shares no code with the solver. */
export function checkRevenueTree(problem: Problem<RevenueInstance>, { links }: Selection): Verdict {
  const { instance, decimals } = problem;
  const { amounts, fixed } = instance;
  const served = servedBy(instance, links);
  const tree = checkTree({ ...problem, instance: { ...instance, terminals: served } }, links);
  if (!tree.valid) return tree;
  if ("budget" in fixed && tree.cost > fixed.budget) return invalid("it costs more than the budget");
  if ("delay" in fixed && tree.delay > fixed.delay) return invalid("it is slower than the delay budget");

  const revenue = [instance.root, ...served].reduce((sum, site) => sum + amounts[site]!, 0);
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

/** The earning sites of some links, but for the root and for those that are later than their own limits. */
export function servedBy(instance: RevenueInstance, links: number[]): number[] {
  const { from, to, root, amounts, dues = [] } = instance;
  const sites = new Set(links.flatMap((link) => [from[link]!, to[link]!]));
  if (dues.length > 0) {
    const known = links.filter((link) => from[link] !== undefined);
    const { delays } = fastestRoutes(instance, exitsAmong(instance, known), [root]);
    for (const { site, delay } of dues) if (delays[site]! > delay) sites.delete(site);
  }
  return [...sites].filter((site) => site !== root && amounts[site]! > 0);
}
