import type { Axes, Figure } from "@/lib/front/axes";
import { powersToFirst, timesTenTo } from "@/lib/front/common-unit";
import type { Units } from "@/lib/report/units";
import type { Entry } from "./use-entries";

/**
 * Entries with the same axes, counted in the first one's units where theirs differ from those by scale alone.
 * `converted` and `mixed` name the axes that were converted, and those that cannot be.
 */
export function inCommonUnits(
  given: Entry[],
  { swept, goal }: Axes,
): { entries: Entry[]; converted: Figure[]; mixed: Figure[] } {
  const [converted, mixed]: [Figure[], Figure[]] = [[], []];
  let entries = given;
  for (const figure of [swept, goal]) {
    const powers = powersToFirst(given.map(({ units }) => units[figure]));
    if (!powers) mixed.push(figure);
    if (!powers?.some(Boolean)) continue;
    converted.push(figure);
    entries = entries.map((entry, at) => rescaled(entry, figure, powers[at]!, given[0]!.units));
  }
  return { entries, converted, mixed };
}

function rescaled(entry: Entry, figure: Figure, power: number, units: Units): Entry {
  const { axes, points, provenRanges, solves } = entry.sweep;
  const scale = (value: number): number => timesTenTo(value, power);
  const ofBudgets = figure === axes.swept && {
    provenRanges: provenRanges.map(({ min, max }) => ({ min: scale(min), max: max && scale(max) })),
    solves: solves.map((solve) => ({ ...solve, bound: solve.bound && scale(solve.bound) })),
  };
  return {
    ...entry,
    units: { ...entry.units, [figure]: units[figure] },
    sweep: {
      ...entry.sweep,
      ...ofBudgets,
      points: points.map((point) => ({ ...point, [figure]: scale(point[figure]!) })),
    },
  };
}
