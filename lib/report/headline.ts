import { boundOf, figuresOf, type Axes } from "@/lib/front/axes";
import { formatGap } from "@/lib/front/band";
import { ownGap } from "@/lib/front/identity";
import type { Point } from "@/lib/front/result";
import { lifetimeFigures } from "./bill";
import { formatFigure } from "./format";
import { describeCostParts } from "./loads";
import { readingFor } from "./questions/registry";
import type { Setting } from "./setting";
import { axisTitle, say, withUnit, type Units } from "./units";

/** What is said of a design first. */
export interface Headline {
  figures: [title: string, value: string][];
  verdict: string;
  proof: string;
  costParts?: string;
}

export function headlineOf(point: Point, { axes, units, problem, siteName }: Setting): Headline {
  const gap = ownGap(point, axes);
  const { figures: own, choice } = readingFor(problem.question);
  const figures = figuresOf(point).map(([figure, value]): [string, number] => [
    axisTitle(figure, units),
    value,
  ]);
  figures.push(...lifetimeFigures(point, units));
  if (point.worstDelay !== undefined) figures.push([withUnit("Worst delay", units.delay), point.worstDelay]);
  figures.push(...(own?.(point, units) ?? []), ["Links", point.links.length]);
  const shown = figures.map(([title, value]): [string, string] => [title, formatFigure(value)]);
  return {
    figures: choice ? [[choice.title, siteName(choice.siteOf(point))], ...shown] : shown,
    verdict: point.proven ? "Proven" : gap < 1 ? `Not proven: within ${formatGap(gap)}` : "Not proven",
    proof: describeProof(point, axes, units),
    costParts: describeCostParts(point),
  };
}

function describeProof(point: Point, { swept, goal }: Axes, units: Units): string {
  const bound = boundOf(point);
  if (goal !== "cost") {
    const rivals = swept === "delay" ? "this fast within the budget" : "this cheap within the delay limit";
    return `No tree ${rivals} earns ${point.proven ? "more" : `over ${formatFigure(bound)}`}.`;
  }
  if (point.proven) return say(units)`No tree this fast costs less.`;
  return bound > 0
    ? say(units)`No tree this fast costs under ${formatFigure(bound)}.`
    : "A cheaper one may be as fast.";
}
