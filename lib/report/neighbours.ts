import type { Axes, Figure } from "@/lib/front/axes";
import { difference, stepBetween } from "@/lib/front/choice";
import type { Point } from "@/lib/front/result";
import { formatAmount, say, type Units } from "./units";
import { describePrice, waysAlong } from "./wording";

/** What one step along the front, either way, would cost or save. Nothing for a point that has left the front. */
export function describeNeighbours(
  points: Point[],
  point: Point,
  axes: Axes,
  units: Units,
): [title: string, text: string][] {
  const at = points.indexOf(point);
  if (at < 0 || points.length < 2) return [];
  const [previous, next] = [points[at - 1], points[at + 1]];
  const { before, after } = waysAlong(axes);
  const texts =
    axes.goal === "cost"
      ? costSteps(previous, point, next, units)
      : gainSteps(previous, point, next, axes, units);
  return [before, after].map((way, side) => [say(units)`Next ${way} tree`, texts[side]!]);
}

function costSteps(
  faster: Point | undefined,
  point: Point,
  slower: Point | undefined,
  units: Units,
): string[] {
  const [up, down] = [faster && stepBetween(point, faster), slower && stepBetween(slower, point)];
  return [
    up
      ? `${formatAmount(up.delaySaved, units.delay)} faster for ${formatAmount(up.extraCost, units.cost)} more: ${describePrice(up, units)} saved.`
      : "None here: this is the fastest.",
    down
      ? `${formatAmount(down.delaySaved, units.delay)} slower for ${formatAmount(down.extraCost, units.cost)} less: ${describePrice(down, units)} added.`
      : "None here: this is the cheapest.",
  ];
}

function gainSteps(
  previous: Point | undefined,
  point: Point,
  next: Point | undefined,
  axes: Axes,
  units: Units,
): string[] {
  const [lower, higher] = axes.swept === "delay" ? ["faster", "slower"] : ["cheaper", "dearer"];
  const step = (other: Point, swept: string, earns: string): string => {
    const apart = (figure: Figure): string =>
      formatAmount(Math.abs(difference(other[figure]!, point[figure]!)), units[figure]);
    return `${apart(axes.swept)} ${swept}, and earns ${apart(axes.goal)} ${earns}.`;
  };
  return [
    previous ? step(previous, lower, "less") : `None here is ${lower}.`,
    next ? step(next, higher, "more") : "None here earns more.",
  ];
}
