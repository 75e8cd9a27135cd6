import { formatGap } from "@/lib/front/band";
import { GAINS } from "@/lib/front/gains";
import type { Answer } from "@/lib/front/result";
import { add, formatDecimal, subtract, ZERO, type Decimal } from "@/lib/model/decimal";
import { InputError } from "@/lib/model/errors";
import { isUnusedSiteColumnsNote } from "@/lib/model/figures/site-columns";
import { MAX_TOTAL, totalOf } from "@/lib/model/instance";
import { linkPositions, linksListed } from "@/lib/model/link-positions";
import type { Figure } from "@/lib/model/options/value-types";
import { formatFigure, formatUnits, fromUnits, parseFigure, scaleToUnits, toUnits } from "@/lib/model/units";
import { countOf, describeSite, listOf, quote } from "@/lib/model/wording";
import type { SweepRequest } from "@/lib/options/request";
import { gainFigures, limitInUnits } from "@/lib/questions/figures";
import type { Problem } from "@/lib/questions/kind";
import { withLifetime } from "@/lib/questions/lifetime";
import { fullCostOf } from "@/lib/questions/loads/check";
import { demandsOf } from "@/lib/questions/loads/terms";
import type { RuledInstance } from "@/lib/questions/trees/rules";
import { checkSchedule } from "./check";
import { type Phasing } from "./phasing";
import { schedule } from "./search";
import type { Project } from "./steps";

/** Where no limit is given, so that the answer is the same on every machine. */
const USUAL_WORK = 3;

/** A tree that has passed the checker, and the problem cut down to the terminals that it reaches. */
export interface GivenTree {
  problem: Problem<RuledInstance>;
  tree: Answer;
  notes: string[];
}

/** Any tree that hangs from the roots can be phased, whatever it leaves out, has to spare or is slow at. */
export function givenTree(posed: Problem<RuledInstance>, ids: string[], root?: string): GivenTree {
  const { question, network } = posed;
  if (!question.hasPhases)
    throw new InputError(
      `Phases are for a tree that grows from a root, and not for ${question.wording.askedBy}.`,
    );
  const links = linksListed(network, ids, "The design");
  const whole: Problem<RuledInstance> = question.withOwnRoot?.(posed, links, root) ?? posed;
  const { instance } = whole;
  const touched = new Set(links.flatMap((link) => [network.links[link]!.from, network.links[link]!.to]));
  const isReached = (site: number): boolean => touched.has(network.sites[site]!.id);
  const terminals = instance.terminals.filter(isReached);
  const problem = { ...whole, instance: { ...instance, terminals, required: links, dues: [], limits: [] } };
  const verdict = question.check(problem, { links });
  if (!verdict.valid) throw new InputError(`These links make no tree to build: ${verdict.fault}.`);
  const missed = instance.terminals
    .filter((site) => !isReached(site))
    .map((site) => describeSite(network.sites[site]!));
  const notes = missed.length > 0 ? [`The tree does not reach ${listOf(missed)}.`] : [];
  const openingCost = question.rootFigures?.(whole, links).openingCost;
  if (openingCost)
    notes.push(`Opening the root costs ${formatFigure(openingCost)}, which is not taken from the budgets.`);
  return { problem, tree: withLifetime(problem, verdict.describe()), notes };
}

/** The order of building that serves most, summed over the phases. */
export function planPhases(
  given: GivenTree,
  budgets: Figure[],
  { demand, workLimit, timeLimit }: Pick<SweepRequest, "demand" | "workLimit" | "timeLimit">,
  started = performance.now(),
): Phasing {
  const { problem, tree } = given;
  const { network, decimals } = problem;
  const amounts = budgets.map((budget) => parseFigure(String(budget), "A budget"));
  const sums = amounts.map((_, at) => amounts.slice(0, at + 1).reduce(add));
  const worth = worthOf(given, amounts.length, demand);
  const [positions, entries] = [linkPositions(network), new Map(tree.links.map(({ to }, at) => [to, at]))];
  const project: Project = {
    parent: tree.links.map(({ from }) => entries.get(from) ?? -1),
    cost: tree.links.map(({ id, load = 0 }) =>
      fullCostOf(problem.instance, positions.get(id)!, toUnits(load, decimals.load ?? 0)),
    ),
    value: tree.links.map(({ to }) => worth.units.get(to) ?? 0),
    funds: sums.map((sum) => limitInUnits(sum, decimals.cost)),
  };

  const found = schedule(project, {
    work: workLimit ?? (timeLimit === undefined ? USUAL_WORK : Infinity),
    isLate: () => performance.now() - started >= 1000 * (timeLimit ?? Infinity),
  });
  const phase = withRestBuilt(project, found.phase);
  const figures = checkSchedule(project, phase, found);
  const total = totalOf(figures.map(({ served }) => served));
  const builtIn = (now: number): Answer["links"] => tree.links.filter((_, link) => phase[link] === now);
  const money = (figure: Decimal): number => Number(formatDecimal(figure));
  const phases = figures.map(({ spent, served }, now) => {
    const soFar = totalOf(figures.slice(0, now + 1).map((each) => each.spent));
    return {
      links: builtIn(now).map(({ id }) => id),
      spent: fromUnits(spent, decimals.cost),
      served: fromUnits(served, worth.decimals),
      budget: money(amounts[now]!),
      unspent: money(subtract(sums[now]!, { digits: BigInt(soFar), places: decimals.cost })),
      terminals: builtIn(now).flatMap(({ to }) => (worth.units.has(to) ? to : [])),
    };
  });
  const proven = total === found.upperBound;
  const notes = [
    ...problem.notes.filter((note) => !isUnusedSiteColumnsNote(note)),
    ...given.notes,
    ...worth.notes,
    ...(problem.lifetime
      ? ["A phase pays the present value of its links, their monthly cost included."]
      : []),
    ...(figures.some(({ spent }) => spent > 0) ? [] : explainIdleness(given, project, phase, sums.at(-1)!)),
  ];
  if (!proven) {
    const gap = formatGap((found.upperBound - total) / total || 1);
    notes.push(
      `Another order may serve up to ${total > 0 ? gap : "somewhat"} more. --time-limit lets the search go on for longer.`,
    );
  }
  return {
    phases,
    left: builtIn(amounts.length).map(({ id }) => id),
    proven,
    total: fromUnits(total, worth.decimals),
    upperBound: fromUnits(found.upperBound, worth.decimals),
    serves: worth.serves,
    whole: fromUnits(totalOf(project.value), worth.decimals),
    notes: [...new Set(notes)],
  };
}

interface Worth {
  serves: Phasing["serves"];
  /** By the id of each terminal. */
  units: Map<string, number>;
  decimals: number;
  notes: string[];
}

function worthOf({ problem, tree }: GivenTree, phaseCount: number, demand?: string): Worth {
  const { question, network } = problem;
  const positions = new Map(network.sites.map(({ id }, site) => [id, site]));
  const { roots, terminals } = question.roles(problem, tree);
  const gain = GAINS.find((each) => gainFigures(network, each));
  const earned = gain && gainFigures(network, gain);
  const { values, notes } = earned
    ? { ...earned, notes: [`What is served is ${gain}: the sites' column ${quote(earned.column)}.`] }
    : demandsOf(
        problem,
        roots.map((id) => positions.get(id)!),
        demand,
      );
  const serves = gain ?? "demand";
  const scaled = scaleToUnits(
    terminals.map((id) => values[positions.get(id)!] ?? ZERO),
    Math.floor(MAX_TOTAL / phaseCount),
  );
  if (!scaled)
    throw new InputError(
      `${network.name}: the ${serves} is too large for exact arithmetic. Use a larger unit.`,
    );
  if (scaled.roundedTo !== undefined)
    notes.push(`Each terminal's ${serves} was rounded to ${countOf(scaled.roundedTo, "decimal place")}.`);
  const units = new Map(terminals.map((id, at) => [id, scaled.units[at]!]));
  return { serves, units, decimals: scaled.decimals, notes };
}

/** By link, the cost of the way to its far end from what has been built. */
function costsToReach({ parent, cost, funds }: Project, phase: number[]): number[] {
  const costs: number[] = [];
  parent.forEach((before, link) =>
    costs.push(phase[link]! < funds.length ? 0 : cost[link]! + (costs[before] ?? 0)),
  );
  return costs;
}

/**
 * The search builds only what serves more. Free links are there as soon as they are joined, and the last phase finishes
 * any branch that the money that is left will pay for.
 */
function withRestBuilt(project: Project, found: number[]): number[] {
  const { parent, cost, value, funds } = project;
  const [phase, never] = [[...found], funds.length];
  const inner = new Set(parent);
  let money = funds.at(-1)! - totalOf(cost.filter((_, link) => phase[link]! < never));
  for (const end of parent.keys()) {
    if (inner.has(end) && value[end] === 0) continue;
    const path: number[] = [];
    let price = 0;
    for (let link = end; phase[link] === never && price <= money; link = parent[link]!) {
      path.push(link);
      price += cost[link]!;
    }
    if (price > money) continue;
    money -= price;
    for (const link of path) phase[link] = never - 1;
  }
  parent.forEach((before, link) => cost[link] === 0 && (phase[link] = phase[before] ?? 0));
  return phase;
}

/** A note on why nothing is spent. Where the budgets pay for no link at all, they are refused. */
function explainIdleness(
  { problem, tree }: GivenTree,
  project: Project,
  phase: number[],
  money: Decimal,
): string[] {
  const costs = costsToReach(project, phase);
  const open = [...costs.keys()].filter((link) => costs[link]! > 0).sort((a, b) => costs[a]! - costs[b]!);
  const [first] = open;
  if (first === undefined) return [];
  const priced = (link: number): string => formatUnits(costs[link]!, problem.decimals.cost);
  const nearest = open.find((link) => project.value[link]! > 0);
  const site = problem.network.sites.find(({ id }) => id === tree.links[nearest ?? -1]?.to);
  const reach = site
    ? ` The cheapest terminal to reach is ${describeSite(site)}, for ${priced(nearest!)}.`
    : "";
  const opening = `The budgets come to ${formatDecimal(money)}`;
  const isServedFree = project.value.some((value, link) => value > 0 && costs[link] === 0);
  if (costs[first]! <= project.funds.at(-1)! || isServedFree)
    return [`${opening}, which joins no further terminal.${reach}`];
  throw new InputError(
    `${opening}, which pays for nothing. The cheapest first step is the link ${quote(tree.links[first]!.id)}, for ${priced(first)}.${reach}`,
  );
}
