import { rollup } from "d3-array";
import type { Answer } from "@/lib/front/result";
import { quote } from "@/lib/model/wording";
import type { Exported, OwnFields, Problem } from "../kind";
import { invalid, type Verdict } from "../verdict";
import { checkLocation } from "./check";
import { toChoices, type Location } from "./choices";
import type { FacilityInstance, FacilityPoint } from "./instance";

type Located = Answer<FacilityPoint>;

export const FACILITY_FIELDS: OwnFields<FacilityInstance, FacilityPoint> = {
  schema: (z) => ({
    open: z.array(z.string()).optional(),
    assignments: z
      .array(z.object({ customer: z.string(), facility: z.string(), cost: z.number() }))
      .optional(),
    costs: z.object({ links: z.number(), opening: z.number(), assignment: z.number() }).optional(),
    facilityLoads: z
      .array(
        z.object({
          facility: z.string(),
          load: z.number(),
          capacity: z.number().optional(),
          spare: z.number().optional(),
        }),
      )
      .optional(),
  }),
  choicesOf(problem, answer) {
    const { facilities } = problem.instance;
    const { open, assigned } = locationOf(problem, answer);
    return toChoices(facilities, { open: open.filter((each) => each < facilities.sites.length), assigned });
  },
  checkClaim,
  columns: ({ costs, open }) => ({
    link_cost: costs?.links,
    opening_cost: costs?.opening,
    assignment_cost: costs?.assignment,
    open: open?.join(" "),
  }),
  siteColumns(_, { assignments = [], facilityLoads = [] }) {
    const columns = rollup(
      assignments,
      (own) => ({ customers: own.map(({ customer }) => customer).join(" ") }),
      ({ facility }) => facility,
    );
    const loads = facilityLoads.map(({ facility, ...figures }) => {
      const cells = Object.entries<number>(figures).map(
        ([name, figure]) => [`facility_${name}`, figure] as const,
      );
      return [facility, { ...columns.get(facility), ...Object.fromEntries(cells) }] as const;
    });
    return new Map<string, Record<string, string | number>>([...columns, ...loads]);
  },
  sheets: ({ assignments = [], facilityLoads }) => ({
    Customers: assignments,
    ...(facilityLoads && { Facilities: facilityLoads }),
  }),
  details: ({ assignments }) => ({ assignments: JSON.stringify(assignments) }),
  restore,
  summary: ({ open = [], facilityLoads }) => ({
    cells: { open: String(open.length) },
    sentences: [`Open: ${(facilityLoads?.map(describeLoad) ?? open).join(", ")}.`],
  }),
};

function describeLoad({ facility, load, capacity }: NonNullable<Located["facilityLoads"]>[number]): string {
  return `${facility} (load ${load}${capacity === undefined ? "" : ` of ${capacity}`})`;
}

/** A name that is unknown stands for a facility that does not exist, which the checker refuses. */
function locationOf(
  { network, instance }: Problem<FacilityInstance>,
  { open = [], assignments = [] }: Located,
): Required<Location> {
  const { sites, customers } = instance.facilities;
  const positions = new Map(sites.map((site, each) => [network.sites[site]!.id, each]));
  const positionOf = (id = ""): number => positions.get(id) ?? positions.size;
  const served = new Map(assignments.map(({ customer, facility }) => [customer, facility]));
  return {
    open: open.map((id) => positionOf(id)),
    assigned: customers.map((customer) => positionOf(served.get(customer))),
  };
}

function checkClaim(
  problem: Problem<FacilityInstance>,
  links: number[],
  claim: Located,
): Verdict<FacilityPoint> {
  const verdict = checkLocation(problem, links, locationOf(problem, claim));
  const fault = verdict.valid && detailFault(claim, verdict.describe());
  return fault ? invalid(fault) : verdict;
}

/** The checker has seen to it that each customer is served. This compares what is said besides. */
function detailFault(claim: Located, actual: Located): string | undefined {
  const costOf = new Map(actual.assignments!.map(({ customer, cost }) => [customer, cost]));
  const seen = new Set<string>();
  for (const { customer } of claim.assignments ?? []) {
    if (!costOf.has(customer)) return `there is no customer ${quote(customer)}`;
    if (seen.has(customer)) return `customer ${quote(customer)} is assigned twice`;
    seen.add(customer);
  }
  const mispriced = claim.assignments?.find(({ customer, cost }) => cost !== costOf.get(customer));
  if (mispriced)
    return `the assignment of ${quote(mispriced.customer)} costs ${costOf.get(mispriced.customer)}`;
  for (const stated of claim.facilityLoads ?? []) {
    const own = actual.facilityLoads?.find(({ facility }) => facility === stated.facility);
    if (!own) return `it gives a load for ${quote(stated.facility)}, which has none`;
    const figure = (["load", "capacity", "spare"] as const).find((name) => stated[name] !== own[name]);
    if (figure)
      return `the \`${figure}\` of facility ${quote(own.facility)} should be ${own[figure] ?? "left out"}`;
  }
  const part = (["links", "opening", "assignment"] as const).find(
    (name) => claim.costs && claim.costs[name] !== actual.costs![name],
  );
  return part && `its \`costs.${part}\` should be ${actual.costs![part]}`;
}

function restore({ summary, sites, sheet, figure, json }: Exported): object | undefined {
  if (summary.open === undefined) return undefined;
  const withRole = (wanted: string): string[] => [
    ...new Set(sites.flatMap(({ id = "", role }) => (role === wanted ? [id] : []))),
  ];
  // The column parts its ids by spaces, which an id may hold too. The roles tell all but whether the root is open.
  const terminals = withRole("terminal");
  const isRootOpen = summary.open.length > terminals.join(" ").length;
  const figureIn = (cell = ""): number | undefined => (cell === "" ? undefined : Number(cell));
  const loaded = sites.flatMap(
    ({ id, facility_load: load, facility_capacity: capacity, facility_spare: spare }) =>
      load
        ? [{ facility: id, load: Number(load), capacity: figureIn(capacity), spare: figureIn(spare) }]
        : [],
  );
  return {
    open: isRootOpen ? [...withRole("root"), ...terminals] : terminals,
    assignments: json("assignments") ?? sheet("Customers").map((row) => ({ ...row, cost: Number(row.cost) })),
    ...(loaded.length > 0 && { facilityLoads: loaded }),
    costs: {
      links: figure("link_cost"),
      opening: figure("opening_cost"),
      assignment: figure("assignment_cost"),
    },
  };
}
