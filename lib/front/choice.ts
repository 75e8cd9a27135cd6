import { floorToUnits } from "@/lib/network/decimal";
import { parseFigure } from "@/lib/network/units";
import type { Point, TreeLink } from "./result";

// Every function here takes a front's points rising in delay, and so falling in cost.
export type Figures = Pick<Point, "delay" | "cost">;
type Tree = Pick<Point, "links">;

export function cheapestWithin<P extends Figures>(points: P[], delayBudget: number): P | undefined {
  return points.findLast((point) => point.delay <= delayBudget);
}

export function fastestWithin<P extends Figures>(points: P[], costBudget: number): P | undefined {
  return points.find((point) => point.cost <= costBudget);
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
