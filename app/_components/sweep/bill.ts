import { columnFormat, formatFigure } from "@/app/_lib/format";
import { withUnit } from "@/app/_lib/units";
import { billOf } from "@/lib/questions/bill";
import type { Insight, Subject } from "./insight";

const STATES = { new: "New", built: "Built", "": "" };

export function bill({ setting: { problem, units, positionOf }, tree }: Subject): Insight {
  const { column, lines } = billOf(problem, tree);
  const hasLengths = lines[0]!.km !== undefined;
  const [showKm, showCost] = [
    columnFormat(lines.map(({ km = 0 }) => km)),
    columnFormat(lines.map(({ cost }) => cost)),
  ];
  const built = tree.links.map(({ id }) => id).filter((id) => problem.built?.has(positionOf(id)));
  return {
    lead: `The bill of quantities for the links${column === undefined ? "" : `, by the column “${column}”`}.${hasLengths ? "" : " Their lengths are unknown."}`,
    columns: [
      { title: "Kind of route" },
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
