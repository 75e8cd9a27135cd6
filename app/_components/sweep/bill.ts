import { columnFormat, formatFigure } from "@/app/_lib/format";
import { withUnit } from "@/app/_lib/units";
import { billOf } from "@/lib/questions/bill";
import type { Insight, Subject } from "./insight";

const STATES = { new: "New", built: "Built", "": "" };

export function bill({ setting: { problem, units, positionOf, paysForLoad }, tree }: Subject): Insight {
  const { column, lines } = billOf(problem, tree);
  const hasLengths = lines[0]!.km !== undefined;
  const [showKm, showCost] = [
    columnFormat(lines.map(({ km = 0 }) => km)),
    columnFormat(lines.map(({ cost }) => cost)),
  ];
  const built = tree.links.map(({ id }) => id).filter((id) => problem.built?.has(positionOf(id)));
  const { demand, costPerDemand } = lines.at(-1)!;
  const perUnit =
    costPerDemand === undefined
      ? []
      : [
          {
            id: "per unit",
            cells: [
              `Per unit of demand (${formatFigure(demand!)} in all)`,
              "",
              "",
              ...(hasLengths ? [""] : []),
              formatFigure(costPerDemand),
            ],
          },
        ];
  return {
    lead: `The bill of quantities${paysForLoad ? "" : " for the links"}${column === undefined ? "" : `, ${paysForLoad ? "with the routes " : ""}by the column “${column}”`}.${hasLengths ? "" : " Their lengths are unknown."}`,
    columns: [
      { title: paysForLoad ? "Route or cable" : "Kind of route" },
      { title: "New or built" },
      { title: "Links", figure: true },
      ...(hasLengths ? [{ title: "Length (km)", figure: true }] : []),
      { title: withUnit("Cost", units.cost), figure: true },
    ],
    rows: lines
      .map(({ kind, state, links, km, cost }) => ({
        id: `${state} ${kind}`,
        cells: [
          kind,
          STATES[state],
          formatFigure(links),
          ...(hasLengths ? [km === undefined ? "" : showKm(km)] : []),
          showCost(cost),
        ],
      }))
      .concat(perUnit),
    marks: { highlight: { certain: built }, labels: { certain: "Already built" } },
  };
}
