import { COST_BY_DELAY, figuresOf, type Axes, type Rated } from "@/lib/front/axes";
import { findLeads, MOST_COMPARED, type Lead } from "@/lib/front/comparison";
import type { Result } from "@/lib/front/result";
import { InputError } from "@/lib/model/errors";
import { AVERAGE_DELAY } from "@/lib/questions/kind";
import {
  describeBudgets,
  leaderTitle,
  letterOf,
  minimised,
  onOneFooting,
  OPEN,
  standingsAt,
  standingTitles,
  type Contender,
  type Footing,
} from "./comparison";
import type { Table } from "./insight";
import { describeAxes, formatAmount, LIMIT_NAMES, withUnit, type Units } from "./units";

export interface NamedResult extends Pick<
  Result,
  "axes" | "provenRanges" | "units" | "delayName" | "noneFaster"
> {
  name: string;
  points: (Rated & { proven: boolean; worstDelay?: number; costs?: Partial<Record<string, number>> })[];
}

/** Who wins where. Results go by their positions in `names`. */
export interface Comparison {
  names: string[];
  axes: Axes;
  units: Units;
  /** If not, no winner is named, and the notes say why. */
  comparable: boolean;
  leads: Lead[];
  /** Each result's best within the budget, or with no limit if that is null. */
  at: { budget: number | null; best: (Rated | null)[]; leaders: number[]; proven: boolean };
  notes: string[];
}

/** Throws `InputError` unless the results can share a chart. */
export function lineUp(results: NamedResult[]): Footing<Contender> {
  if (results.length < 2 || results.length > MOST_COMPARED)
    throw new InputError(`Give from 2 to ${MOST_COMPARED} results to compare, not ${results.length}.`);
  // A result without a point does not say what its axes are.
  const first = results.find(({ points }) => points.length > 0) ?? results[0]!;
  const axes = first.axes ?? COST_BY_DELAY;
  const kindOf = (result: NamedResult): string => describeAxes(result.axes ?? COST_BY_DELAY).toLowerCase();
  const unlike = results.find((result) => result.points.length > 0 && kindOf(result) !== kindOf(first));
  if (unlike)
    throw new InputError(
      `${unlike.name} sets ${kindOf(unlike)}, but ${first.name} sets ${kindOf(first)}. Fronts with different axes cannot be compared.`,
    );
  return onOneFooting(
    results.map(({ name, units = {}, points, provenRanges, delayName, noneFaster = false }, slot) => ({
      slot,
      title: `${letterOf(slot)}: ${name}`,
      units,
      // Results of earlier versions have no name for their delay, but only an average has a worst one beside it.
      sweep: {
        axes,
        points,
        provenRanges,
        noneFaster,
        delayName: points[0]?.worstDelay === undefined ? delayName : AVERAGE_DELAY,
      },
    })),
  );
}

export function compareResults(results: NamedResult[], budget = Infinity): Comparison {
  const { entries, ranked, remarks, units } = lineUp(results);
  const standings = standingsAt(entries, budget, ranked);
  return {
    names: results.map(({ name }) => name),
    axes: entries[0]!.sweep.axes,
    units,
    comparable: ranked,
    leads: ranked ? findLeads(entries.map(minimised)) : [],
    at: {
      budget: budget === Infinity ? null : budget,
      best: standings.map(({ tree }) =>
        tree ? { delay: tree.delay, cost: tree.cost, ...Object.fromEntries(figuresOf(tree)) } : null,
      ),
      leaders: standings.flatMap(({ leads }, position) => (leads ? position : [])),
      proven: ranked && standings.every(({ settled }) => settled),
    },
    notes: remarks.map(({ title, text }) => `${title}. ${text}`),
  };
}

/** No rows where no winner can be named. */
export function leadsTable({ entries, ranked, units }: Footing<Contender>): Table {
  const { axes } = entries[0]!.sweep;
  return {
    columns: [withUnit(LIMIT_NAMES[axes.swept], units[axes.swept]), leaderTitle(axes), "Proof"].map(
      (title) => ({ title }),
    ),
    rows: (ranked ? findLeads(entries.map(minimised)) : []).map((lead) => ({
      id: String(lead.from),
      cells: [
        describeBudgets(lead),
        lead.leaders.length > 1
          ? `tie of ${lead.leaders.map(letterOf).join(", ")}`
          : entries[lead.leaders[0]!]!.title,
        lead.proven ? "proven" : OPEN,
      ],
    })),
  };
}

export function standingsTable({ entries, ranked, sweptName }: Footing<Contender>, budget = Infinity): Table {
  const figures = standingTitles(entries[0]!.sweep.axes, sweptName).map((title) => ({ title, figure: true }));
  return {
    columns: [{ title: "Sweep" }, ...figures, { title: "Proof" }],
    rows: standingsAt(entries, budget, ranked).map(({ cells, settled }, at) => ({
      id: String(at),
      cells: [entries[at]!.title, ...cells, settled ? "proven" : OPEN],
    })),
  };
}

export function standingsTitle({ entries, units }: Footing<Contender>, budget?: number): string {
  const { swept } = entries[0]!.sweep.axes;
  return budget === undefined
    ? `With no limit on ${swept}`
    : `At a ${swept} budget of ${formatAmount(budget, units[swept])}`;
}
