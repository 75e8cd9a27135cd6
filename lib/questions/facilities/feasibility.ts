import { group } from "d3-array";
import { UNBOUNDED } from "@/lib/front/events";
import { totalOf } from "@/lib/model/instance";
import { formatUnits } from "@/lib/model/units";
import { describeSite, listOf, quote } from "@/lib/model/wording";
import type { Problem } from "@/lib/questions/kind";
import { shortestDelays } from "@/lib/questions/shortest-delays";
import type { Feasibility } from "@/lib/questions/verdict";
import { brokenRule } from "../trees/feasibility";
import { hasRules } from "../trees/rules";
import { canServe, hasCapacities, type FacilityInstance } from "./instance";

/** Without capacities or further rules, a design exists just if each customer has some facility within the bound. */
export function facilityFeasibility(problem: Problem<FacilityInstance>): Feasibility {
  const { instance, plan, decimals } = problem;
  const { facilities } = instance;
  const { sites, customers } = facilities;
  const attained = !hasRules(instance) && !hasCapacities(facilities);
  const delays = shortestDelays(instance);
  const inTime = delays.slice();
  for (const { site, delay } of instance.dues ?? []) if (delays[site]! > delay) inTime[site] = Infinity;
  const nearest = customers.map((_, customer) =>
    sites.reduce(
      (least, site, each) => (canServe(facilities, each, customer) ? Math.min(least, inTime[site]!) : least),
      Infinity,
    ),
  );
  const leastDelay = nearest.reduce((worst, delay) => Math.max(worst, delay), 0);
  if (leastDelay <= plan.range.max)
    return {
      leastDelay,
      attained,
      ...(hasCapacities(facilities) && { limits: "the capacities of the facilities" }),
      obstacle: brokenRule(problem, delays) ?? bottleneck(problem, inTime),
    };
  const named = listOf(customers.filter((_, customer) => nearest[customer] === leastDelay).map(quote));
  const obstacle =
    leastDelay === Infinity
      ? `No tree exists: the root reaches no facility that can serve ${named}${lateOnes(problem, delays, inTime)}.`
      : `No tree is fast enough: the least possible delay is ${formatUnits(leastDelay, decimals.delay)}, that of the nearest facility for ${named}.`;
  return { leastDelay, attained, obstacle };
}

function lateOnes(
  { network, instance, decimals }: Problem<FacilityInstance>,
  delays: Float64Array,
  inTime: Float64Array,
): string {
  const late = instance.facilities.sites
    .filter((site) => delays[site] !== inTime[site])
    .map((site) => `${describeSite(network.sites[site]!)} (${formatUnits(delays[site]!, decimals.delay)})`);
  return late.length > 0 ? `. Even the fastest route breaks the own delay limit of ${listOf(late)}` : "";
}

/** Looks at all customers together, and at each group that has the same facilities to choose from. */
function bottleneck(
  { network, instance, plan }: Problem<FacilityInstance>,
  delays: ArrayLike<number>,
): string | undefined {
  const { facilities } = instance;
  if (!hasCapacities(facilities)) return undefined;
  const { sites, customers, sizes } = facilities;
  const inReach = [...sites.keys()].filter((each) => delays[sites[each]!]! <= plan.range.max);
  const choices = customers.map((_, customer) =>
    inReach.filter((each) => canServe(facilities, each, customer)),
  );
  const everyone = [...customers.keys()];
  for (const some of [everyone, ...group(everyone, (customer) => String(choices[customer])).values()]) {
    const usable = [...new Set(some.flatMap((customer) => choices[customer]!))];
    const held = totalOf(usable.map((each) => sizes.capacity[each]!));
    const asked = totalOf(some.map((customer) => sizes.demand[customer]!));
    if (asked <= held) continue;
    const where = listOf(usable.map((each) => describeSite(network.sites[sites[each]!]!)));
    const who =
      some === everyone ? "the customers" : listOf(some.map((customer) => quote(customers[customer]!)));
    const reach =
      inReach.length < sites.length
        ? ` that the root reaches${plan.range.max === UNBOUNDED ? "" : " in time"} and`
        : "";
    return (
      `No design exists: the facilities${reach} that can serve ${who} hold at most ${formatUnits(held, sizes.decimals)}, ` +
      `and ${formatUnits(asked, sizes.decimals)} are asked for. They are at ${where}.`
    );
  }
  return undefined;
}
