import { extractTree } from "@/lib/engine/trees/extract";
import { UNBOUNDED } from "@/lib/front/events";
import type { Question } from "@/lib/sweep/question";
import { hasRules } from "../trees/rules";
import { reachedOf, treeUnderRules, withRequired } from "../trees/tree-under-rules";
import { sitesOf } from "../trees/walk";
import type { RevenueInstance } from "./instance";
import { RevenueSolver } from "./solver";

/** The most revenue under a budget and a delay bound, one of which is swept. */
export function revenueModel(instance: RevenueInstance): Question {
  const { amounts, fixed } = instance;
  const terminals = Array.from(amounts.keys()).filter((site) => amounts[site]! > 0 && site !== instance.root);
  const earning: RevenueInstance = { ...instance, terminals };
  return {
    costs: Float64Array.from(terminals, (site) => amounts[site]!),
    floor: withRequired(instance, []) ? 0 : UNBOUNDED,
    first: { links: [] },
    designOf([...links]) {
      const tree = hasRules(instance)
        ? treeUnderRules({ ...instance, terminals: [...reachedOf(instance, terminals, links)] }, links)
        : extractTree(earning, links, true);
      if (!tree || ("budget" in fixed ? tree.cost > fixed.budget : tree.delay > fixed.delay))
        return undefined;
      const served = instance.dues?.length
        ? reachedOf(instance, terminals, tree.links)
        : sitesOf(instance, tree.links);
      const lost = terminals.reduce((sum, site) => (served.has(site) ? sum : sum + amounts[site]!), 0);
      return { delay: "budget" in fixed ? tree.delay : tree.cost, cost: lost, links: tree.links };
    },
    solver: (context) => new RevenueSolver(earning, context),
  };
}
