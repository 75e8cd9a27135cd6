// The one-off and the monthly part of a design's cost, whatever the question.
import type { Answer } from "@/lib/front/result";
import { add, formatDecimal, ZERO } from "@/lib/model/decimal";
import { totalOf } from "@/lib/model/instance";
import { linkPositions } from "@/lib/model/link-positions";
import { formatFigure, fromUnits } from "@/lib/model/units";
import type { Problem } from "./kind";

type Priced = Pick<Answer, "cost" | "costs" | "links">;

export interface LifetimeParts {
  oneOff: number;
  /** What is paid each month. */
  monthly: number;
}

/** The parts of some links' cost. Nothing without `--monthly`. */
export function lifetimeParts({ lifetime }: Problem, links: number[]): LifetimeParts | undefined {
  if (!lifetime) return undefined;
  const total = (part: keyof LifetimeParts): number =>
    Number(formatDecimal(links.reduce((sum, link) => add(sum, lifetime[part][link]!), ZERO)));
  return { oneOff: total("oneOff"), monthly: total("monthly") };
}

export function withLifetime<Design extends Priced>(problem: Problem, design: Design): Design {
  if (!problem.lifetime) return design;
  const positions = linkPositions(problem.network);
  const links = design.links.map(({ id }) => positions.get(id)!);
  const own = fromUnits(totalOf(links.map((link) => problem.instance.cost[link]!)), problem.decimals.cost);
  return { ...design, costs: { links: own, ...design.costs, ...lifetimeParts(problem, links) } };
}

/** What is wrong with the parts that a saved point states. `actual` has been through `withLifetime`. */
export function lifetimeFault({ costs: stated }: Priced, { costs: actual }: Priced): string | undefined {
  if (stated?.oneOff === undefined && stated?.monthly === undefined) return undefined;
  if (actual?.monthly === undefined) return "it states a monthly cost, so give --monthly and --years";
  const part = ["links", "oneOff", "monthly"].find((name) => stated[name] !== actual[name]);
  return part && `its \`costs.${part}\` should be ${actual[part]}`;
}

/** For a terminal's table. */
export function lifetimeCells({ costs }: Priced): Record<string, string> {
  if (costs?.monthly === undefined) return {};
  return { "one-off": formatFigure(costs.oneOff!), monthly: formatFigure(costs.monthly) };
}

/** What a design's `cost` is called. */
export function costNameOf({ costs }: Priced): string {
  return costs?.monthly === undefined ? "cost" : "present value";
}
