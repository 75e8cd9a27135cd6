import { billOf, type BillLine } from "@/lib/questions/bill";
import { columnFormat, formatFigure } from "./format";
import type { Insight, Subject } from "./insight";
import type { Tree } from "./setting";
import { axisName, formatAmount, withUnit, type Units } from "./units";

const STATES = { new: "New", built: "Built", "": "" };

export function bill({ setting: { problem, units, positionOf, paysForLoad }, tree }: Subject): Insight {
  const { column, lines } = billOf(problem, tree);
  const hasLengths = lines[0]!.km !== undefined;
  const showKm = columnFormat(lines.map(({ km = 0 }) => km));
  const titles = { oneOff: "One-off", monthly: "Monthly", cost: axisName("cost", units) };
  const amounts = (problem.lifetime ? (["oneOff", "monthly", "cost"] as const) : (["cost"] as const)).map(
    (part) => {
      const show = columnFormat(lines.map((line) => line[part]!));
      return { title: withUnit(titles[part], units.cost), cells: lines.map((line) => show(line[part]!)) };
    },
  );
  const built = tree.links.map(({ id }) => id).filter((id) => problem.built?.has(positionOf(id)));
  const isWhole = paysForLoad || "openingCost" in tree;
  const perUnit = describeUnitCost(lines, units);
  return {
    lead: `The bill of quantities${isWhole ? "" : " for the links"}${column === undefined ? "" : `, ${paysForLoad ? "with the routes " : ""}by the column “${column}”`}.${hasLengths ? "" : " Their lengths are unknown."}${perUnit ? ` ${perUnit}` : ""}`,
    columns: [
      { title: paysForLoad ? "Route or cable" : "Kind of route" },
      { title: "New or built" },
      { title: "Links", figure: true },
      ...(hasLengths ? [{ title: "Length (km)", figure: true }] : []),
      ...amounts.map(({ title }) => ({ title, figure: true })),
    ],
    rows: lines.map(({ kind, state, links, km }, at) => ({
      id: `${state} ${kind}`,
      cells: [
        kind,
        STATES[state],
        formatFigure(links),
        ...(hasLengths ? [km === undefined ? "" : showKm(km)] : []),
        ...amounts.map(({ cells }) => cells[at]!),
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

/** The titles and figures that a present value is made of. None without a monthly cost. */
export function lifetimeFigures({ cost, costs }: Tree, units: Units): [string, number][] {
  if (costs?.monthly === undefined) return [];
  return [
    [withUnit(costs.links === cost ? "One-off" : "One-off, for links", units.cost), costs.oneOff!],
    [withUnit("Monthly", units.cost), costs.monthly],
  ];
}
