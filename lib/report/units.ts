import type { Axes, Figure } from "@/lib/front/axes";
import { perGain } from "@/lib/front/gains";
import { formatFigure } from "./format";

export interface Units extends Partial<Record<Figure, string>> {
  /** What the question calls its delay, if it has a name of its own for it. */
  delayName?: string;
  /** And the cost, if it is a present value. */
  costName?: string;
  /** And its designs, if they are not trees. */
  designName?: string;
}

/** What the figures of a tree are called. */
export const AXIS_NAMES: Record<Figure, string> = {
  delay: "Worst delay",
  cost: "Cost",
  ...perGain(capitalised),
};

/** What a limit on each is called. */
export const LIMIT_NAMES: Record<Figure, string> = {
  delay: "Delay budget",
  cost: "Cost budget",
  ...perGain((gain) => `${capitalised(gain)} target`),
};

export function describeAxes({ swept, goal }: Axes, units: Units = {}): string {
  return `${axisName(goal, units)} against ${ownName(swept, units)?.toLowerCase() ?? swept}`;
}

export function axisName(axis: Figure, units: Units): string {
  return ownName(axis, units) ?? AXIS_NAMES[axis];
}

function ownName(axis: Figure, { delayName, costName }: Units): string | undefined {
  return axis === "delay" ? delayName : axis === "cost" ? costName : undefined;
}

export function axisTitle(axis: Figure, units: Units): string {
  return withUnit(axisName(axis, units), units[axis]);
}

export function withUnit(title: string, unit: string | undefined): string {
  return unit ? `${title} (${unit})` : title;
}

/** A figure for a sentence, such as "4.5 ms". */
export function formatAmount(value: number, unit: string | undefined): string {
  if (!unit) return formatFigure(value);
  return `${formatFigure(value)} ${value === 1 ? singular(unit) : unit}`;
}

function capitalised(word: string): string {
  return word.replace(/^./, (first) => first.toUpperCase());
}

export function singular(unit: string): string {
  return unit.replace(/^(hop|link)s$/, "$1");
}

/** A template tag for a sentence about trees, which puts the question's own word in. What is inserted stays as it is. */
export function say({
  designName = "tree",
}: Units): (parts: TemplateStringsArray, ...inserted: (string | number)[]) => string {
  const capital = capitalised(designName);
  return (parts, ...inserted) =>
    String.raw(
      { raw: parts.map((part) => part.replaceAll("tree", designName).replaceAll("Tree", capital)) },
      ...inserted,
    );
}
