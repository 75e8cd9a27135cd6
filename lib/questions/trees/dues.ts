import { InputError } from "@/lib/model/errors";
import { TIME_POWERS, unitOfColumn } from "@/lib/model/figures/column-units";
import { fromUnits, toUnits } from "@/lib/model/units";
import { countOf, quote } from "@/lib/model/wording";
import { limitInUnits, siteFigures } from "../figures";
import { earlierRule, takes, type Problem } from "../kind";
import type { TerminalPath } from "../verdict";
import type { Due, RuledInstance } from "./rules";

const MAX_DELAY_HEADER = /^max (delay|latency)( \S+)?$/;

/**
 * Adds the terminals' own delay limits from the sites' `max_delay` column. `measure` is the value of `--delay`.
 * Where the question chooses whom to serve, every site gets its limit, which holds if it is served.
 */
export function withDues(
  problem: Problem<RuledInstance>,
  measure: string | undefined,
): Problem<RuledInstance> {
  const { network, instance, question } = problem;
  const isChosen = !takes(question, "terminals");
  const sites = isChosen ? Array.from(network.sites.keys()) : instance.terminals;
  const { column, dues } = ownLimits(problem, MAX_DELAY_HEADER, measure, sites) ?? {};
  if (!dues) return problem;
  const note =
    `The column ${quote(column!)} gives ${countOf(dues.length, isChosen ? "site" : "terminal")} a delay limit of their own. ` +
    (isChosen
      ? "One that would be later is not served, though a path may pass it."
      : "It does not count for other sites.");
  return { ...problem, instance: { ...problem.instance, dues }, notes: [...problem.notes, note] };
}

/** Some sites' delays in the column with such a header, in the instance's units. Nothing without one. */
export function ownLimits(
  { network, instance, decimals, units }: Problem,
  header: RegExp,
  measure: string | undefined,
  sites = instance.terminals,
): { column: string; dues: Due[] } | undefined {
  const own = siteFigures(network, header);
  if (!own) return undefined;
  const unit = unitOfColumn(network, own.column, "delay");
  const [from, to] = [TIME_POWERS.get(unit ?? ""), TIME_POWERS.get(units.delay ?? "")];
  if ((units.delay === "hops" || measure === "reach") && from !== undefined) {
    throw new InputError(
      `${network.name}: the sites' column ${quote(own.column)} is in ${unit}, but the delay is in ${units.delay ?? "km"}.`,
    );
  }
  const places = decimals.delay + (from !== undefined && to !== undefined ? from - to : 0);
  const dues = sites.flatMap((site) => {
    const value = own.values[site];
    const shifted = value && {
      digits: value.digits * 10n ** BigInt(Math.max(0, places)),
      places: value.places + Math.max(0, -places),
    };
    return shifted ? [{ site, delay: limitInUnits(shifted, 0) }] : [];
  });
  return { column: own.column, dues };
}

/** For the questions that left the sites' own limits out before version 0.2.0, and for the one without a root. */
export function withDuesUnlessEarlier(
  problem: Problem<RuledInstance>,
  measure: string | undefined,
): Problem<RuledInstance> {
  const { network, question, assumptions, notes } = problem;
  if (takes(question, "root") && !assumptions.earlierRules) return withDues(problem, measure);
  const own = siteFigures(network, MAX_DELAY_HEADER);
  if (!own?.values.some(Boolean)) return problem;
  const note = takes(question, "root")
    ? earlierRule(`did not hold the sites to their column ${quote(own.column)}`)
    : `There is no root to count a delay from, so the sites' column ${quote(own.column)} is not used.`;
  return { ...problem, notes: [...notes, note] };
}

/** Gives the paths their margins. A path's slack ends where its terminal's own limit is reached, if that comes first. */
export function withinDues(
  { network, instance, decimals }: Problem<RuledInstance>,
  paths: TerminalPath[],
): TerminalPath[] {
  const dues = new Map(instance.dues?.map(({ site, delay }) => [network.sites[site]!.id, delay]));
  for (const path of paths) {
    const due = dues.get(path.terminal);
    if (due === undefined) continue;
    path.margin = fromUnits(due - toUnits(path.delay, decimals.delay), decimals.delay);
    path.slack = Math.min(path.slack, path.margin);
  }
  return paths;
}
