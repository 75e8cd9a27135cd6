import { InputError } from "@/lib/model/errors";
import { TIME_POWERS, unitOfColumn } from "@/lib/model/figures/column-units";
import { fromUnits, toUnits } from "@/lib/model/units";
import { countOf, quote } from "@/lib/model/wording";
import { limitInUnits, siteFigures } from "../figures";
import { earlierRule, takes, type Problem } from "../kind";
import type { TerminalPath } from "../verdict";
import type { RuledInstance } from "./rules";

const MAX_DELAY_HEADER = /^max (delay|latency)( \S+)?$/;

/** Adds the terminals' own delay limits from the sites' `max_delay` column. `measure` is the value of `--delay`. */
export function withDues(
  problem: Problem<RuledInstance>,
  measure: string | undefined,
): Problem<RuledInstance> {
  const { network, instance, decimals, units, notes } = problem;
  const own = siteFigures(network, MAX_DELAY_HEADER);
  if (!own) return problem;

  const unit = unitOfColumn(network, own.column, "delay");
  const [from, to] = [TIME_POWERS.get(unit ?? ""), TIME_POWERS.get(units.delay ?? "")];
  if ((units.delay === "hops" || measure === "reach") && from !== undefined) {
    throw new InputError(
      `${network.name}: the sites' column ${quote(own.column)} is in ${unit}, but the delay is in ${units.delay ?? "km"}.`,
    );
  }
  const places = decimals.delay + (from !== undefined && to !== undefined ? from - to : 0);
  const dues = instance.terminals.flatMap((site) => {
    const value = own.values[site];
    const shifted = value && {
      digits: value.digits * 10n ** BigInt(Math.max(0, places)),
      places: value.places + Math.max(0, -places),
    };
    return shifted ? [{ site, delay: limitInUnits(shifted, 0) }] : [];
  });
  const note =
    `The column ${quote(own.column)} gives ${countOf(dues.length, "terminal")} a delay limit of their own. ` +
    "It does not count for other sites.";
  return { ...problem, instance: { ...instance, dues }, notes: [...notes, note] };
}

/** For the questions that cannot keep a site's own limit. A front that broke one would be no answer. */
export function withoutDues<Own extends RuledInstance>(problem: Problem<Own>): Problem<Own> {
  const { network, question, assumptions, notes } = problem;
  const own = siteFigures(network, MAX_DELAY_HEADER);
  if (!own?.values.some(Boolean)) return problem;
  const column = `the sites' column ${quote(own.column)}`;
  if (!takes(question, "root"))
    return {
      ...problem,
      notes: [...notes, `There is no root to count a delay from, so ${column} is not used.`],
    };
  if (assumptions.earlierRules)
    return {
      ...problem,
      notes: [...notes, earlierRule(`did not hold the sites to their column ${quote(own.column)}`)],
    };
  throw new InputError(
    `${question.wording.askedBy} cannot go with ${column}: this question cannot keep a site's own delay limit. ` +
      "Rename the column to solve without it.",
  );
}

/** For the questions that left the sites' own limits out before version 0.2.0. */
export function withDuesUnlessEarlier(
  problem: Problem<RuledInstance>,
  measure: string | undefined,
): Problem<RuledInstance> {
  return problem.assumptions.earlierRules ? withoutDues(problem) : withDues(problem, measure);
}

/** A path's slack ends where its terminal's own limit is reached, if that comes first. */
export function withinDues(
  { network, instance, decimals }: Problem<RuledInstance>,
  paths: TerminalPath[],
): TerminalPath[] {
  const dues = new Map(instance.dues?.map(({ site, delay }) => [network.sites[site]!.id, delay]));
  for (const path of paths) {
    const due = dues.get(path.terminal);
    if (due === undefined) continue;
    const margin = fromUnits(due - toUnits(path.delay, decimals.delay), decimals.delay);
    path.slack = Math.min(path.slack, margin);
  }
  return paths;
}
