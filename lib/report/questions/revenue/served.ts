import { fromUnits } from "@/lib/model/units";
import type { Problem } from "@/lib/questions/kind";
import type { RevenueInstance } from "@/lib/questions/revenue/instance";
import { columnFormat, firstOf, formatCount, formatFigure } from "../../format";
import type { Excerpt, Insight, Subject } from "../../insight";
import type { Tree } from "../../setting";
import { formatAmount, withUnit } from "../../units";

const MOST_NAMED = 12;
const SERVED = "Served";

/** Whom a tree of a revenue front serves, and who joins or leaves as the budget grows. */
export function served({ sweep: { points }, setting, tree }: Subject): Insight {
  const { network, axes, units, rolesIn, siteName } = setting;
  const { instance, decimals, network: posed } = setting.problem as Problem<RevenueInstance>;
  const revenues = new Map(posed.sites.map(({ id }, site) => [id, instance.amounts[site]!]));
  const revenueOf = (id: string): number => fromUnits(revenues.get(id) ?? 0, decimals.revenue!);
  const servedBy = (point: Tree): Set<string> => {
    const { roots, terminals } = rolesIn(point);
    return new Set([...roots, ...terminals]);
  };
  const firstServed = new Map<string, number>();
  for (const point of points.toReversed())
    for (const id of servedBy(point)) firstServed.set(id, point[axes.swept]);

  const now = servedBy(tree);
  const earning = network.sites.map(({ id }) => id).filter((id) => revenueOf(id) > 0);
  const next = points.find((point) => point[axes.swept] > tree[axes.swept]);
  const then = next ? servedBy(next) : now;
  const joining = earning.filter((id) => then.has(id) && !now.has(id));
  const leaving = earning.filter((id) => now.has(id) && !then.has(id));
  const names = (ids: string[]): string => firstOf(ids.map(siteName), MOST_NAMED);
  const growth = next
    ? ` At a ${axes.swept} budget of ${formatAmount(next[axes.swept], units[axes.swept])}, the tree gains ` +
      `${names(joining)}${leaving.length > 0 ? ` and gives up ${names(leaving)}` : ""}.`
    : "";
  const format = columnFormat(earning.map((id) => revenueOf(id)));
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
      .sort(
        (a, b) =>
          Number(now.has(b)) - Number(now.has(a)) ||
          (now.has(a) ? revenueOf(b) - revenueOf(a) : from(a) - from(b)),
      )
      .map((id) => ({
        id,
        cells: [
          siteName(id),
          now.has(id) ? SERVED : then.has(id) ? "Joins next" : "Not served",
          format(revenueOf(id)),
          firstServed.has(id) ? formatFigure(from(id)) : "–",
        ],
      })),
    marks: { markedSites: joining, labels: { marked: "Joins next" } },
  };
}

/** Only the sites that the tree serves. */
export function servedExcerpt(subject: Subject): Excerpt {
  const { columns, rows } = served(subject);
  const withoutState = <Cell>(cells: Cell[]): Cell[] => cells.toSpliced(1, 1);
  return {
    title: "Sites served, by revenue",
    columns: withoutState(columns),
    rows: rows
      .filter(({ cells }) => cells[1] === SERVED)
      .map(({ id, cells }) => ({ id, cells: withoutState(cells) })),
  };
}
