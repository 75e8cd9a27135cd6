import { countOf, quote } from "@/lib/model/wording";
import type { Problem } from "@/lib/questions/kind";
import { shortestDelays } from "@/lib/questions/shortest-delays";
import { canServe, type FacilityInstance } from "./instance";

/** Applies `--skip-unreachable` to the customers. If none can be served, they stay, and there is no design. */
export function withoutStrandedCustomers(problem: Problem<FacilityInstance>): Problem<FacilityInstance> {
  const { instance } = problem;
  const { facilities } = instance;
  const { sizes } = facilities;
  const delays = shortestDelays(instance);
  const served = facilities.assignment.map((_, customer) =>
    facilities.sites.some((site, each) => canServe(facilities, each, customer) && delays[site]! < Infinity),
  );
  const skipped = facilities.customers.filter((_, customer) => !served[customer]);
  if (skipped.length === 0 || !served.includes(true)) return problem;
  const kept = <Item>(items: Item[]): Item[] => items.filter((_, customer) => served[customer]);
  const note = `Left out ${countOf(skipped.length, "customer")} that no reachable facility can serve: ${skipped.map(quote).join(", ")}.`;
  return {
    ...problem,
    instance: {
      ...instance,
      facilities: {
        ...facilities,
        customers: kept(facilities.customers),
        assignment: kept(facilities.assignment),
        ...(sizes && { sizes: { ...sizes, demand: sizes.demand.filter((_, customer) => served[customer]) } }),
      },
    },
    notes: [...problem.notes, note],
  };
}
