import { billOf, type BillLine } from "@/lib/questions/bill";
import { columnFormat, formatFigure } from "./format";
import type { Insight, Subject } from "./insight";
import { formatAmount, withUnit, type Units } from "./units";

const STATES = { new: "New", built: "Built", "": "" };

export function bill({ setting: { problem, units, positionOf, paysForLoad }, tree }: Subject): Insight {
  const { column, lines } = billOf(problem, tree);
  const hasLengths = lines[0]!.km !== undefined;
  const [showKm, showCost] = [
    columnFormat(lines.map(({ km = 0 }) => km)),
    columnFormat(lines.map(({ cost }) => cost)),
  ];
  const built = tree.links.map(({ id }) => id).filter((id) => problem.built?.has(positionOf(id)));
  const perUnit = describeUnitCost(lines, units);
  return {
    lead: `The bill of quantities${paysForLoad ? "" : " for the links"}${column === undefined ? "" : `, ${paysForLoad ? "with the routes " : ""}by the column “${column}”`}.${hasLengths ? "" : " Their lengths are unknown."}${perUnit ? ` ${perUnit}` : ""}`,
    columns: [
      { title: paysForLoad ? "Route or cable" : "Kind of route" },
      { title: "New or built" },
      { title: "Links", figure: true },
      ...(hasLengths ? [{ title: "Length (km)", figure: true }] : []),
      { title: withUnit("Cost", units.cost), figure: true },
    ],
    rows: lines.map(({ kind, state, links, km, cost }) => ({
      id: `${state} ${kind}`,
      cells: [
        kind,
        STATES[state],
        formatFigure(links),
        ...(hasLengths ? [km === undefined ? "" : showKm(km)] : []),
        showCost(cost),
      ],
    })),
    marks: { highlight: { certain: built }, labels: { certain: "Already built" } },
  };
}

/** Nothing for a sweep without loads. */
export function describeUnitCost(lines: BillLine[], units: Units): string | undefined {
  const { demand = 0, cost, costPerDemand } = lines.at(-1)!;
  if (costPerDemand === undefined) return undefined;
  const about = Math.abs(costPerDemand * demand - cost) > cost * 1e-12 ? "about " : "";
  return `The demand of ${formatFigure(demand)} costs ${about}${formatAmount(costPerDemand, units.cost)} per unit.`;
}
