import type { Selection } from "@/lib/model/design";
import { formatUnits, fromUnits } from "@/lib/model/units";
import { describeSite, quote } from "@/lib/model/wording";
import type { Problem } from "../kind";
import { checkTree } from "../trees/check";
import { invalid, type Verdict } from "../verdict";
import { fromChoices, type Location } from "./choices";
import type { FacilityInstance, FacilityPoint } from "./instance";

export function checkFacilityTree(
  problem: Problem<FacilityInstance>,
  { links, choices }: Selection,
): Verdict<FacilityPoint> {
  return checkLocation(problem, links, fromChoices(problem.instance.facilities, choices));
}

/** Judges a set of open facilities with their customers and their tree. It shares no code with the solver. */
export function checkLocation(
  problem: Problem<FacilityInstance>,
  links: number[],
  { open, assigned: chosen }: Location,
): Verdict<FacilityPoint> {
  const { network, instance, decimals } = problem;
  const { sites, opening, assignment, customers, sizes } = instance.facilities;
  if (open.some((each) => sites[each] === undefined))
    return invalid("it opens a facility that does not exist");
  if (new Set(open).size < open.length) return invalid("it opens a facility twice");
  if (sites.includes(instance.root) && !open.includes(sites.indexOf(instance.root)))
    return invalid("the root is not open");

  const served = open.map((each) => sites[each]!).filter((site) => site !== instance.root);
  const tree = checkTree({ ...problem, instance: { ...instance, terminals: served } }, links);
  if (!tree.valid) return tree;

  const assigned =
    chosen ?? assignment.map((costs) => open.toSorted((a, b) => costs[a]! - costs[b]! || a - b)[0] ?? -1);
  const stranded = assignment.findIndex(
    (costs, customer) => !open.includes(assigned[customer]!) || costs[assigned[customer]!] === Infinity,
  );
  if (stranded >= 0)
    return invalid(`customer ${quote(customers[stranded]!)} has no open facility that can serve it`);
  if (assigned.length > customers.length) return invalid("it assigns a customer that does not exist");
  const loads = new Float64Array(sites.length);
  sizes?.demand.forEach((demand, customer) => (loads[assigned[customer]!]! += demand));
  const overloaded = open.find((each) => sizes && loads[each]! > sizes.capacity[each]!);
  if (overloaded !== undefined) {
    const [load, capacity] = [loads, sizes!.capacity].map((all) =>
      formatUnits(all[overloaded]!, sizes!.decimals),
    );
    const site = describeSite(network.sites[sites[overloaded]!]!);
    return invalid(`the facility at ${site} has a load of ${load}, but holds only ${capacity}`);
  }
  const openingCost = open.reduce((sum, each) => sum + opening[each]!, 0);
  const assignmentCost = assigned.reduce((sum, each, customer) => sum + assignment[customer]![each]!, 0);
  const cost = tree.cost + openingCost + assignmentCost;

  const idOf = (facility: number): string => network.sites[sites[facility]!]!.id;
  const money = (units: number): number => fromUnits(units, decimals.cost);
  return {
    valid: true,
    delay: tree.delay,
    cost,
    describe: () => ({
      ...tree.describe(),
      cost: money(cost),
      open: open.map(idOf),
      assignments: assigned.map((facility, customer) => ({
        customer: customers[customer]!,
        facility: idOf(facility),
        cost: money(assignment[customer]![facility]!),
      })),
      costs: { links: money(tree.cost), opening: money(openingCost), assignment: money(assignmentCost) },
      ...(sizes && {
        facilityLoads: open.map((each) => ({
          facility: idOf(each),
          load: fromUnits(loads[each]!, sizes.decimals),
          ...(sizes.capacity[each]! < Infinity && {
            capacity: fromUnits(sizes.capacity[each]!, sizes.decimals),
            spare: fromUnits(sizes.capacity[each]! - loads[each]!, sizes.decimals),
          }),
        })),
      }),
    }),
  };
}
