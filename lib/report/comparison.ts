// What is said of several fronts side by side, by the dashboard, the command line and the API alike.
import { asMinimised, type Axes, type Figure, type Rated } from "@/lib/front/axes";
import { bestFor, difference } from "@/lib/front/choice";
import { powersToFirst, timesTenTo } from "@/lib/front/common-unit";
import { isSettled, type ComparedFront, type Lead } from "@/lib/front/comparison";
import { listOf } from "@/lib/model/wording";
import { AVERAGE_DELAY } from "@/lib/questions/kind";
import { formatFigure, formatPremium } from "./format";
import { AXIS_NAMES, formatAmount, type Units } from "./units";

/** One front of a comparison. */
export interface Contender {
  /** Its place, which fixes its letter and its look. */
  slot: number;
  /** Its letter and name. */
  title: string;
  units: Units;
  sweep: Omit<ComparedFront, "points"> & {
    axes: Axes;
    delayName?: string;
    points: (Rated & { proven: boolean; costs?: Partial<Record<string, number>> })[];
    solves?: { bound: number | null }[];
  };
}

export interface Footing<Entry extends Contender> {
  /** In the first one's units, where theirs differ from those by scale alone. */
  entries: Entry[];
  /** Whether their figures can be held against one another. */
  ranked: boolean;
  remarks: { tone: "caution" | "neutral"; title: string; text: string }[];
  units: Units;
  sweptName: string;
}

export const OPEN = "open, not proven";

export function letterOf(slot: number): string {
  return String.fromCharCode("A".charCodeAt(0) + slot);
}

/** The front with both figures better small, as comparisons take it. */
export function minimised({ sweep }: Contender): ComparedFront {
  return { ...sweep, points: sweep.points.map((point) => asMinimised(point, sweep.axes)) };
}

/** Puts fronts with the same axes on one footing, and says where that cannot be done. */
export function onOneFooting<Entry extends Contender>(given: Entry[]): Footing<Entry> {
  const { swept, goal } = given[0]!.sweep.axes;
  const units = { ...given[0]!.units };
  const remarks: Footing<Entry>["remarks"] = [];
  const each = (say: (entry: Entry) => string): string[] =>
    given.map((entry) => `${letterOf(entry.slot)}: ${say(entry)}`);
  let [entries, ranked] = [given, true];
  for (const figure of [swept, goal]) {
    const powers = powersToFirst(given.map((entry) => entry.units[figure]));
    const own = each((entry) => entry.units[figure] || "not stated").join(", ");
    if (!powers) {
      [ranked, units[figure]] = [false, "mixed units"];
      const text = `${own}. One cannot be converted to another, so no winner is named.`;
      remarks.push({ tone: "caution", title: `These sweeps count ${figure} in different units`, text });
    } else if (powers.some(Boolean)) {
      entries = entries.map((entry, at) => rescaled(entry, figure, powers[at]!, units[figure]));
      const text = `The sweeps’ own units are ${own}.`;
      remarks.push({ tone: "neutral", title: `Every ${figure} here is converted to ${units[figure]}`, text });
    }
  }
  const nameOf = ({ sweep }: Entry): string => sweep.delayName ?? AXIS_NAMES.delay;
  const names = new Set(given.map(nameOf));
  if (names.size > 1) {
    const effect = names.has(AVERAGE_DELAY)
      ? "An average cannot be held against a worst delay, so no winner is named."
      : "One budget asks more of some than of others.";
    const text = `${each((entry) => nameOf(entry).toLowerCase()).join("; ")}. ${effect}`;
    remarks.push({ tone: "caution", title: "These sweeps measure delay in different ways", text });
    ranked &&= !names.has(AVERAGE_DELAY);
  }
  const isLifetime = ({ sweep }: Entry): boolean => sweep.points[0]?.costs?.monthly !== undefined;
  const priced = given.filter(({ sweep }) => sweep.points.length > 0);
  if (new Set(priced.map(isLifetime)).size > 1) {
    const letters = listOf(priced.filter(isLifetime).map(({ slot }) => letterOf(slot)));
    const text = `Only in ${letters} is the cost a present value, with monthly payments in it.`;
    remarks.push({ tone: "caution", title: "These sweeps count cost in different ways", text });
  }
  const sweptName = swept !== "delay" ? AXIS_NAMES[swept] : names.size > 1 ? "Delay" : nameOf(given[0]!);
  return { entries, ranked, remarks, units, sweptName };
}

function rescaled<Entry extends Contender>(
  entry: Entry,
  figure: Figure,
  power: number,
  unit?: string,
): Entry {
  const { axes, points, provenRanges, solves } = entry.sweep;
  const scale = (value: number): number => timesTenTo(value, power);
  const ofBudgets = figure === axes.swept && {
    provenRanges: provenRanges.map(({ min, max }) => ({ min: scale(min), max: max && scale(max) })),
    solves: solves?.map((solve) => ({ ...solve, bound: solve.bound && scale(solve.bound) })),
  };
  return {
    ...entry,
    units: { ...entry.units, [figure]: unit },
    sweep: {
      ...entry.sweep,
      ...ofBudgets,
      points: points.map((point) => ({ ...point, [figure]: scale(point[figure]!) })),
    },
  };
}

export function leaderTitle({ goal }: Axes): string {
  return goal === "cost" ? "Cheapest" : "Earns most";
}

export function describeBudgets({ from, to }: Pick<Lead, "from" | "to">): string {
  return `${formatFigure(from)} ${to === null ? "and above" : `to under ${formatFigure(to)}`}`;
}

/** A front's best within a budget. */
export interface Standing {
  tree: Rated | undefined;
  /** No better one is left to find. */
  settled: boolean;
  leads: boolean;
  /** Under `standingTitles`. */
  cells: [goal: string, swept: string, against: string];
}

export function standingTitles({ goal }: Axes, sweptName: string): string[] {
  return [
    `${AXIS_NAMES[goal]} within the budget`,
    `Its ${sweptName.toLowerCase()}`,
    `Against the ${goal === "cost" ? "cheapest" : "best"}`,
  ];
}

export function standingsAt(entries: Contender[], budget: number, ranked: boolean): Standing[] {
  const { axes } = entries[0]!.sweep;
  const { swept, goal } = axes;
  const trees = entries.map(({ sweep }) => bestFor(sweep.points, axes, swept, budget));
  const settled = entries.map((entry) => isSettled(minimised(entry), budget, budget));
  const best = (goal === "cost" ? Math.min : Math.max)(...trees.flatMap((tree) => tree?.[goal] ?? []));
  const against = (value: number): string => {
    if (value === best) return `${leaderTitle(axes)}${settled.every(Boolean) ? "" : " so far"}`;
    return goal === "cost" ? formatPremium(value, best) : `${formatFigure(difference(best, value))} less`;
  };
  return entries.map(({ units }, at) => {
    const tree = trees[at];
    return {
      tree,
      settled: settled[at]!,
      leads: ranked && tree?.[goal] === best,
      cells: tree
        ? [
            formatAmount(tree[goal]!, units[goal]),
            formatAmount(tree[swept], units[swept]),
            ranked ? against(tree[goal]!) : "–",
          ]
        : [settled[at] ? "No tree" : "None found", "–", "–"],
    };
  });
}
