import { floorToUnits } from "@/lib/model/decimal";
import { parseFigure } from "@/lib/model/units";
import { FIGURES, type Axes, type Figure, type Rated } from "./axes";
import type { Point, TreeLink } from "./result";

// Every function here takes a front's points rising in the swept figure, by default delay.
export type Figures = Pick<Point, "delay" | "cost">;
type Tree = Pick<Point, "links">;

/** The best point within a limit on the swept figure, or the first that reaches a limit on the goal. */
export function bestFor<P extends Rated>(
  points: P[],
  axes: Axes,
  figure: Figure,
  limit: number,
): P | undefined {
  if (figure === axes.swept) return points.findLast((point) => point[figure] <= limit);
  return points.find((point) => (figure === "cost" ? point.cost <= limit : point[figure]! >= limit));
}

export function sameFigures(a: Rated, b: Partial<Rated>): boolean {
  return FIGURES.every((figure) => a[figure] === b[figure]);
}

export interface Step {
  delaySaved: number;
  extraCost: number;
  /** The extra cost for each unit of delay saved. Unlike the two differences, it is not exact. */
  price: number;
}

export function stepBetween(slower: Figures, faster: Figures): Step {
  const delaySaved = difference(slower.delay, faster.delay);
  const extraCost = difference(faster.cost, slower.cost);
  return { delaySaved, extraCost, price: extraCost / delaySaved };
}

/** `larger` - `smaller`, without float dust. */
export function difference(larger: number, smaller: number): number {
  const [a, b] = [parseFigure(String(larger), "A figure"), parseFigure(String(smaller), "A figure")];
  const places = Math.max(a.places, b.places);
  return Number(`${floorToUnits(a, places) - floorToUnits(b, places)}e-${places}`);
}

/** The links of `tree` that `other` lacks, whichever way they are travelled. */
export function linksBeyond(tree: Tree, other: Tree): TreeLink[] {
  const shared = new Set(other.links.map((link) => link.id));
  return tree.links.filter((link) => !shared.has(link.id));
}

export function commonLinks(trees: Tree[]): TreeLink[] {
  const uses = new Map<string, number>();
  for (const { links } of trees) for (const { id } of links) uses.set(id, (uses.get(id) ?? 0) + 1);
  return trees[0]?.links.filter((link) => uses.get(link.id) === trees.length) ?? [];
}
