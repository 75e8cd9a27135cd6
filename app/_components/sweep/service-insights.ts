import { group } from "d3-array";
import { columnFormat, formatCount, formatFigure } from "@/app/_lib/format";
import { formatAmount, withUnit } from "@/app/_lib/units";
import type { Insight, Subject } from "./insights";
import type { Tree } from "./use-setting";
import { firstOf } from "./wording";

const MOST_NAMED = 12;

/** Whom a tree of a revenue front serves, and who joins or leaves as the budget grows. */
export function served({ sweep: { points }, setting, tree }: Subject): Insight {
  const { network, axes, units, rolesIn, revenueOf, siteName } = setting;
  const servedBy = (point: Tree): Set<string> => {
    const { roots, terminals } = rolesIn(point);
    return new Set([...roots, ...terminals]);
  };
  const firstServed = new Map<string, number>();
  for (const point of points.toReversed())
    for (const id of servedBy(point)) firstServed.set(id, point[axes.swept]);

  const now = servedBy(tree);
  const earning = network.sites.map(({ id }) => id).filter((id) => revenueOf([id]) > 0);
  const next = points.find((point) => point[axes.swept] > tree[axes.swept]);
  const then = next ? servedBy(next) : now;
  const joining = earning.filter((id) => then.has(id) && !now.has(id));
  const leaving = earning.filter((id) => now.has(id) && !then.has(id));
  const names = (ids: string[]): string => firstOf(ids.map(siteName), MOST_NAMED);
  const growth = next
    ? ` At a ${axes.swept} budget of ${formatAmount(next[axes.swept], units[axes.swept])}, the tree gains ` +
      `${names(joining)}${leaving.length > 0 ? ` and gives up ${names(leaving)}` : ""}.`
    : "";
  const format = columnFormat(earning.map((id) => revenueOf([id])));
  const from = (id: string): number => firstServed.get(id) ?? Number.MAX_VALUE;
  return {
    lead: `Serves ${earning.filter((id) => now.has(id)).length} of ${formatCount(earning.length, "site")} with revenue.${growth}`,
    columns: [
      { title: "Site" },
      { title: "In this tree" },
      { title: "Revenue", figure: true },
      { title: withUnit(`First served at ${axes.swept}`, units[axes.swept]), figure: true },
    ],
    rows: earning
      .sort((a, b) => from(a) - from(b))
      .map((id) => ({
        id,
        cells: [
          siteName(id),
          now.has(id) ? "Served" : then.has(id) ? "Joins next" : "Not served",
          format(revenueOf([id])),
          firstServed.has(id) ? formatFigure(from(id)) : "–",
        ],
      })),
    marks: { markedSites: joining, labels: { marked: "Joins next" } },
  };
}

/** The open facilities of a tree, their customers, and the three parts of its cost. */
export function facilities({ setting: { siteName, units }, tree }: Subject): Insight {
  const { open = [], assignments = [], costs } = tree;
  const customersOf = group(assignments, ({ facility }) => facility);
  const part = (name: keyof NonNullable<typeof costs>): string =>
    formatAmount(costs?.[name] ?? 0, units.cost);
  return {
    lead:
      `${formatCount(assignments.length, "customer")} at ${open.length} open ${open.length === 1 ? "facility" : "facilities"}. ` +
      `Links cost ${part("links")}, opening ${part("opening")} and assignment ${part("assignment")}.`,
    columns: [{ title: "Open facility" }, { title: "Customers", figure: true }, { title: "Who" }],
    rows: open
      .map((id) => ({ id, customers: customersOf.get(id)?.map(({ customer }) => customer) ?? [] }))
      .sort((a, b) => b.customers.length - a.customers.length)
      .map(({ id, customers }) => ({
        id,
        cells: [siteName(id), formatFigure(customers.length), firstOf(customers, MOST_NAMED) || "–"],
      })),
    marks: {},
  };
}
