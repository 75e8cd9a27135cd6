import type { Measured, Units } from "@/lib/network/measures";
import { formatFigure } from "./format";

export type { Units };

/** What the two axes of a front are called. */
export const AXIS_NAMES: Record<Measured, string> = { delay: "Worst delay", cost: "Cost" };

export function axisTitle(axis: Measured, units: Units): string {
  return withUnit(AXIS_NAMES[axis], units[axis]);
}

export function withUnit(title: string, unit: string | undefined): string {
  return unit ? `${title} (${unit})` : title;
}

/** A figure for a sentence, such as "4.5 ms". */
export function formatAmount(value: number, unit: string | undefined): string {
  if (!unit) return formatFigure(value);
  return `${formatFigure(value)} ${value === 1 ? singular(unit) : unit}`;
}

export function singular(unit: string): string {
  return unit.replace(/^(hop|link)s$/, "$1");
}
