import { group } from "d3-array";
import type { FacilityPoint } from "@/lib/questions/facilities/instance";
import { firstOf, formatCount, formatFigure } from "../../format";
import type { Insight, Subject } from "../../insight";
import { formatAmount } from "../../units";

const MOST_NAMED = 12;
const LOAD_COLUMNS = ["Load", "Capacity", "Spare"].map((title) => ({ title, figure: true }));

/** The open facilities of a tree, their customers, and the three parts of its cost. */
export function openFacilities({ setting: { siteName, units }, tree }: Subject): Insight {
  const { open = [], assignments = [], costs, facilityLoads } = tree as FacilityPoint;
  const loadAt = new Map(facilityLoads?.map((each) => [each.facility, each]));
  const full = facilityLoads?.filter(({ spare }) => spare === 0).length ?? 0;
  const customersOf = group(assignments, ({ facility }) => facility);
  const part = (name: keyof NonNullable<typeof costs>): string =>
    formatAmount(costs?.[name] ?? 0, units.cost);
  return {
    lead:
      `${formatCount(assignments.length, "customer")} at ${open.length} open ${open.length === 1 ? "facility" : "facilities"}. ` +
      `Links cost ${part("links")}, opening ${part("opening")} and assignment ${part("assignment")}.` +
      (full > 0 ? ` ${full} ${full === 1 ? "facility is" : "facilities are"} full.` : ""),
    columns: [
      { title: "Open facility" },
      { title: "Customers", figure: true },
      ...(facilityLoads ? LOAD_COLUMNS : []),
      { title: "Who" },
    ],
    rows: open
      .map((id) => ({ id, customers: customersOf.get(id)?.map(({ customer }) => customer) ?? [] }))
      .sort((a, b) => b.customers.length - a.customers.length)
      .map(({ id, customers }) => ({
        id,
        cells: [
          siteName(id),
          formatFigure(customers.length),
          ...loadCells(loadAt.get(id)),
          firstOf(customers, MOST_NAMED) || "–",
        ],
      })),
    marks: {},
  };
}

function loadCells(own: NonNullable<FacilityPoint["facilityLoads"]>[number] | undefined): string[] {
  if (!own) return [];
  const { load, capacity, spare } = own;
  if (capacity === undefined) return [formatFigure(load), "No limit", "–"];
  return [formatFigure(load), formatFigure(capacity), spare ? formatFigure(spare) : "Full"];
}
