import { InputError } from "@/lib/model/errors";
import { SiteIndex } from "@/lib/model/site-index";
import { countOf, describeSite } from "@/lib/model/wording";
import type { Problem } from "@/lib/questions/kind";
import { MAX_SUBSET_TERMINALS } from "@/lib/sweep/plan";
import { withLinkCosts } from "../figures";
import type { OwnFile } from "../own-file";
import { readFacilityCosts } from "./costs-file";
import { hasCapacities, type Facilities, type FacilityInstance } from "./instance";
import { describeSizes, sizesOf } from "./sizes";

/** Adds the facilities and customers of a file. All three kinds of cost get one scale. */
export function withFacilities(problem: Problem<FacilityInstance>, file: OwnFile): Problem<FacilityInstance> {
  const { network, instance, decimals } = problem;
  const costs = readFacilityCosts(file, !problem.assumptions.earlierRules);
  const { facilities, customers, offers, notes } = costs;
  const sizes = sizesOf(costs, file.name);
  const index = new SiteIndex(network.sites, network.name);
  const sites = facilities.map(({ site, place }) => index.find(site, place));
  const twice = sites.findIndex((site, each) => sites.indexOf(site) < each);
  if (twice >= 0)
    throw new InputError(
      `${facilities[twice]!.place}: ${describeSite(network.sites[sites[twice]!]!)} is a facility already.`,
    );

  const scaled = withLinkCosts(instance.cost, decimals.cost, [
    ...facilities.map(({ opening }) => opening),
    ...offers.map(({ cost }) => cost),
  ]);
  if (!scaled) throw new InputError(`${file.name}: the costs have too many digits for exact arithmetic.`);
  const assignment = customers.map(() => new Float64Array(sites.length).fill(Infinity));
  offers.forEach(
    ({ customer, facility }, each) =>
      (assignment[customer]![facility] = scaled.further[sites.length + each]!),
  );

  const opening = scaled.further.slice(0, sites.length);
  const posed: Facilities = { sites, customers, opening, assignment, ...(sizes && { sizes }) };
  const [terminals, kind] = hasCapacities(posed) ? [sites, "facility sites"] : [customers, "customers"];
  if (problem.plan.method === "subsets" && terminals.length > MAX_SUBSET_TERMINALS) {
    throw new InputError(
      `--method subsets holds at most ${MAX_SUBSET_TERMINALS} ${kind}, but there are ${terminals.length}. Choose another method.`,
    );
  }

  return {
    ...problem,
    instance: {
      ...instance,
      cost: scaled.links,
      facilities: posed,
    },
    decimals: { ...decimals, cost: scaled.decimals },
    notes: [
      ...problem.notes,
      ...notes,
      `${file.name} has ${countOf(sites.length, "facility site")} and ${countOf(customers.length, "customer")}.`,
      ...(sizes ? describeSizes(costs, sizes) : []),
      sites.includes(instance.root)
        ? "The root is always open, and paid for."
        : "The root is no facility, so it serves no customer itself.",
    ],
  };
}
