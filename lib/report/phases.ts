import type { Phasing } from "@/lib/whatif/phases/phasing";
import { columnFormat, firstOf, formatCount, formatFigure } from "./format";
import type { Insight, Subject } from "./insight";
import { withUnit } from "./units";

/** An order of building as a table by year. The map shows the tree at the end of one year, counted from 1. */
export function phasesInsight(
  { setting, tree }: Subject,
  phasing: Phasing,
  year = phasing.phases.length,
): Insight {
  const { phases, left, serves, whole, proven, total, upperBound } = phasing;
  const { units, siteName } = setting;
  const now = phases[year - 1]!;
  const standing = new Set(phases.slice(0, year).flatMap(({ links }) => links));
  const money = columnFormat(phases.flatMap(({ budget, spent, unspent }) => [budget, spent, unspent]));
  const sentences = [
    `By the end of year ${year}, a ${serves} of ${formatFigure(now.served)} out of ${formatFigure(whole)} is served.`,
    left.length > 0 && `No year pays for ${formatCount(left.length, "link")}.`,
    proven
      ? "No other order serves more over all the years."
      : `The years serve ${formatFigure(total)} together, and no order serves more than ${formatFigure(upperBound)}.`,
    setting.problem.lifetime && "A year pays the present value of its links.",
  ];
  return {
    lead: sentences.filter(Boolean).join(" "),
    columns: [
      { title: "Year" },
      ...["Budget", "Spent", "Carried over"].map((title) => ({
        title: withUnit(title, units.cost),
        figure: true,
      })),
      { title: `${serves[0]!.toUpperCase()}${serves.slice(1)} served`, figure: true },
      { title: "Newly served" },
    ],
    rows: phases.map(({ budget, spent, unspent, served, terminals }, at) => ({
      id: String(at + 1),
      cells: [
        `Year\u00a0${at + 1}`,
        ...[budget, spent, unspent].map(money),
        formatFigure(served),
        firstOf(terminals.map(siteName), 3),
      ],
    })),
    picked: String(year),
    marks: {
      tree: tree.links.filter(({ id }) => standing.has(id)),
      highlight: {
        added: now.links,
        removed: tree.links.map(({ id }) => id).filter((id) => !standing.has(id)),
      },
      labels: { tree: "Built earlier", added: `Built in year ${year}`, removed: "Still to build" },
    },
  };
}
