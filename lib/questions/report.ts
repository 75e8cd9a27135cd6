import { boundOf, COST_BY_DELAY } from "@/lib/front/axes";
import { formatGap, isProven, joinRanges, stretchesOf, widestGap, type Stretch } from "@/lib/front/band";
import { UNBOUNDED, type SweepEvent, type DelayRange } from "@/lib/front/events";
import { Ledger } from "@/lib/front/ledger";
import type { Answer, BoundRange, Point, Regret, Result } from "@/lib/front/result";
import { type Scale } from "@/lib/front/scale";
import type { Design } from "@/lib/model/design";
import { SolverFault } from "@/lib/model/errors";
import { formatFigure } from "@/lib/model/units";
import { listOf } from "@/lib/model/wording";
import { AVERAGE_DELAY, type Problem } from "./kind";
import { withLifetime } from "./lifetime";
import { contestOf, regretOf, rivalryOf } from "./regret";
import type { RuledInstance } from "./trees/rules";
import type { Feasibility, Verdict } from "./verdict";

function noTree({ instance, plan }: Problem<RuledInstance>, ownLimits: string | undefined): string {
  const { loads } = instance;
  const limited = [
    ownLimits,
    loads?.capacity.some(Number.isFinite) &&
      (loads.cables ? "the capacities of links and cables" : "the capacities"),
    loads?.fanOut.some(Number.isFinite) && "the fan-out",
  ].filter(Boolean);
  const among = limited.length > 0 ? `, ${limited.join(" and ")} among them` : "";
  if (plan.range.max !== UNBOUNDED)
    return `No tree is fast enough: within this delay, none joins the sites and keeps every rule${among}.`;
  return limited.length > 0 &&
    ![instance.required, instance.dues, instance.limits].some((rules) => rules?.length)
    ? `No tree exists: none joins all the terminals within ${limited.join(" and ")}.`
    : `No tree exists: none keeps all the limits and required links at once${among}.`;
}

const feasibilities = new WeakMap<Problem, Feasibility>();

/** Worked out once, since on a big network it takes long. */
export function feasibilityOf(problem: Problem): Feasibility {
  if (!feasibilities.has(problem)) feasibilities.set(problem, problem.question.feasibility(problem));
  return feasibilities.get(problem)!;
}

/** Says what a ledger knows, in the planner's ids and units. Throws `SolverFault` at a wrong tree. */
export function reportResult(problem: Problem, ledger: Ledger, seconds: number, work = 0): Result {
  const { units, question, instance } = problem;
  const delayName = (instance as RuledInstance).loads?.isAverage ? AVERAGE_DELAY : question.wording.delay;
  const measures = { units, ...(delayName && { delayName }) };
  const notes = [...problem.notes, ...ledger.notes];
  const rounded = (value: number): number => Math.round(value * 1000) / 1000;
  const stats = { seconds: rounded(seconds), bounds: ledger.solves, work: rounded(work) };

  const { plan } = problem;
  const feasibility = feasibilityOf(problem);
  // One bound that is known to be false discredits them all.
  const trusted =
    !ledger.contradictory() && !(feasibility.attained && ledger.lower(feasibility.leastDelay) === UNBOUNDED);
  const known = trusted ? ledger : new Ledger(ledger.facts().filter((event) => event.type === "design"));
  const leastDelay = Math.max(feasibility.leastDelay, known.floor());
  const obstacle =
    feasibility.obstacle ?? (leastDelay > plan.range.max ? noTree(problem, feasibility.limits) : undefined);
  if (obstacle) {
    const nothing = {
      points: [],
      provenRanges: [],
      band: [],
      gap: 0,
      ...measures,
      ...(plan.range.max === UNBOUNDED && { noneFaster: true }),
    };
    return { status: "infeasible", ...nothing, notes: [...notes, obstacle], stats };
  }

  const scale = problem.question.scale(problem);
  const points = known.designsFor(plan.range).map((design) => {
    const point = toPoint(problem, scale, design, known.lower(design.delay));
    const regret = reportRegret(problem, known, design);
    return regret ? { ...point, regret } : point;
  });
  const axes = scale.axes === COST_BY_DELAY ? {} : { axes: scale.axes };
  const front = {
    ...axes,
    points,
    ...toBand(scale, stretchesOf(known, plan.range, leastDelay)),
    ...measures,
  };
  if (!trusted) {
    notes.push("The solver's lower bounds contradict a tree, so none is used. This is a fault in treefront.");
    return { status: "partial", ...front, notes, stats };
  }

  const open = ledger.open(plan);
  if (open.length > 0 && meetsGap(problem, ledger))
    notes.push(
      `No design can be beaten by more than ${formatGap(front.gap)}, which is within the gap that was asked for.`,
    );
  if (open.length > 0)
    notes.push(points.length > 0 ? describeOpen(scale, open) : "No tree was found so far.");
  else if (ledger.tieRange(plan.range.min))
    notes.push("A faster design may be just as good as this one: the search for it was left open.");
  if (points.some(({ regret }) => regret && regret.amount < regret.upperBound))
    notes.push(
      "A rival may exist that gives a greater regret, up to its upper bound: the search for it was left open.",
    );
  const isWhole = open.length === 0 && plan.range.min === 0 && !plan.single;
  return {
    status: open.length === 0 ? "complete" : "partial",
    ...front,
    ...(isWhole && { noneFaster: true }),
    notes,
    stats,
  };
}

/** A result that holds a given design, and knows no more of it than that nothing costs less than 0. */
export function unprovenResult(problem: Problem, design: Answer): Result {
  const scale = problem.question.scale(problem);
  const bound = scale.bound(0);
  const point = { ...design, proven: boundOf(bound) === design[scale.axes.goal], ...bound };
  const stats = { seconds: 0, bounds: 0, work: 0 };
  const { units, notes } = problem;
  return { status: "partial", points: [point], provenRanges: [], band: [], gap: 1, units, notes, stats };
}

/** Nothing without `--price-swing`. Throws `SolverFault` at a wrong rival. */
export function reportRegret(problem: Problem, ledger: Ledger, design: Design): Regret | undefined {
  const contest = contestOf(problem, ledger, design);
  return contest && regretOf(problem, design, contest, (...rival) => checked(...rival).describe().links);
}

/** The gap that the result would have, without the cost of describing its designs. */
export function gapOf(problem: Problem, ledger: Ledger): number {
  const { question, plan } = problem;
  if (ledger.open(plan).length === 0) return 0;
  const leastDelay = Math.max(feasibilityOf(problem).leastDelay, ledger.floor());
  return widestGap(stretchesOf(ledger, plan.range, leastDelay).map(question.scale(problem).proportioned));
}

/** Whether the plan asks for a gap, and the result's would be within it. */
export function meetsGap(problem: Problem, ledger: Ledger): boolean {
  const { plan } = problem;
  if (!plan.gap || ledger.designsFor(plan.range).length === 0) return false;
  // A proven design still waits for the search for a faster one, which ends by itself.
  if (plan.single && ledger.open(plan).length === 0) return false;
  return gapOf(problem, ledger) <= plan.gap;
}

/** Throws `SolverFault` unless a tree is valid and has the figures it claims. Other events pass. */
export function checkDesignEvent(problem: Problem, event: SweepEvent): void {
  if (event.type === "design") checked(problem, event);
  if (event.type === "rival") checkDesignEvent(rivalryOf(problem, event.against), event.event);
}

function checked(problem: Problem, design: Design): Verdict & { valid: true } {
  const verdict = problem.question.check(problem, design);
  if (!verdict.valid) throw new SolverFault(`The solver gave a wrong tree: ${verdict.fault}.`);
  for (const figure of ["cost", "delay"] as const) {
    const actual = verdict[figure];
    if (actual === design[figure]) continue;
    throw new SolverFault(
      `The solver gave a tree a ${figure} of ${design[figure]} units, but its links give ${actual}.`,
    );
  }
  return verdict;
}

function toPoint(problem: Problem, scale: Scale, design: Design, lower: number): Point {
  const { delay, cost, ...rest } = withLifetime(problem, checked(problem, design).describe());
  return { delay, cost, proven: lower === design.cost, ...scale.bound(lower), ...rest };
}

export function toBand(scale: Scale, stretches: Stretch[]): Pick<Result, "provenRanges" | "band" | "gap"> {
  const toRange = ({ min, max }: DelayRange): BoundRange => ({
    min: scale.swept.fromUnits(min),
    max: max === UNBOUNDED ? null : scale.swept.fromUnits(max),
  });
  return {
    provenRanges: joinRanges(stretches.filter(isProven)).map(toRange),
    band: joinRanges(stretches, (a, b) => a.lower === b.lower).map((step) => ({
      ...toRange(step),
      ...scale.bound(step.lower),
    })),
    gap: widestGap(stretches.map(scale.proportioned)),
  };
}

function describeOpen({ axes, swept }: Scale, open: DelayRange[]): string {
  const show = (bound: number): string => formatFigure(swept.fromUnits(bound));
  const ranges = joinRanges(open).map(({ min, max }) => {
    if (max === UNBOUNDED) return `${show(min)} and above`;
    return min === max ? show(min) : `${show(min)} to ${show(max)}`;
  });
  return `Better trees may exist for these ${axes.swept} budgets: ${listOf(ranges)}.`;
}
