import { UNBOUNDED } from "@/lib/front/events";
import { InputError } from "@/lib/model/errors";
import { MAX_TOTAL } from "@/lib/model/instance";
import { scaleToUnits } from "@/lib/model/units";
import { countOf, quote } from "@/lib/model/wording";
import { gainFigures, optionInUnits } from "../figures";
import type { Problem, Request } from "../kind";
import { withDuesUnlessEarlier } from "../trees/dues";
import { withLimits } from "../trees/limits";
import type { RevenueInstance } from "./instance";
import type { REVENUE_OPTIONS } from "./options";

export function poseRevenue(
  given: Problem,
  request: Request<typeof REVENUE_OPTIONS>,
): Problem<RevenueInstance> {
  const problem = withDuesUnlessEarlier(withLimits(given, request), request.delay);
  const { network, instance, decimals } = problem;
  const figures = gainFigures(network, "revenue");
  if (!figures) {
    throw new InputError(
      `--maximize revenue: ${network.name} gives no revenues. Add a column "revenue" to the table of sites.`,
    );
  }
  const scaled = scaleToUnits(
    figures.values.map((value) => value ?? { digits: 0n, places: 0 }),
    MAX_TOTAL,
  );
  if (!scaled || scaled.roundedTo !== undefined) {
    throw new InputError(
      `${network.name}: the column ${quote(figures.column)} has too many digits for exact arithmetic.`,
    );
  }
  const notes = [
    `${countOf(scaled.units.filter(Boolean).length, "site")} with revenue may be served; only the root must be. Revenue is the sites' column ${quote(figures.column)}.`,
  ];
  const defaulted = <T>(given: T | undefined, fromFile: T | undefined, what: string): T | undefined => {
    if (given === undefined && fromFile !== undefined)
      notes.push(`The ${what} is ${fromFile}, as the file says.`);
    return given ?? fromFile;
  };
  const budgetText = defaulted(request.budget, network.budget, "budget");
  const budget = budgetText === undefined ? undefined : optionInUnits(budgetText, "--budget", decimals.cost);
  const limit = defaulted(request.at ?? request.maxDelay, network.hopLimit, "delay budget");

  let { plan } = problem;
  let fixed: RevenueInstance["fixed"];
  if (request.sweep === "budget") {
    if (limit === undefined) throw new InputError("--sweep budget needs the delay to sweep at: give --at.");
    fixed = { delay: optionInUnits(limit, "--at", decimals.delay) };
    plan = { ...plan, single: false, range: { min: 0, max: budget ?? UNBOUNDED } };
  } else {
    if (budget === undefined) throw new InputError("--maximize revenue needs --budget.");
    fixed = { budget };
    const max = limit === undefined ? UNBOUNDED : optionInUnits(limit, "--max-delay", decimals.delay);
    if (plan.range.min > max)
      throw new InputError(`--min-delay ${request.minDelay} is above --max-delay ${limit}.`);
    plan = { ...plan, range: { ...plan.range, max } };
  }
  return {
    ...problem,
    instance: { ...instance, amounts: scaled.units, fixed },
    plan,
    decimals: { ...decimals, revenue: scaled.decimals },
    notes: [...problem.notes, ...notes],
  };
}
