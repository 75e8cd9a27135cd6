// Price risk. If each link's cost may be off by a share s, a design x loses most to the best one when its own links
// cost 1 + s times their price and all others 1 - s times. Against any rival y, the links that both have cancel, and
// every other link is then at its worst for x. So one more solve, at those prices, gives the greatest regret.
import type { RivalEvent, SweepEvent } from "@/lib/front/events";
import { Ledger } from "@/lib/front/ledger";
import type { Point, Regret } from "@/lib/front/result";
import { formatDecimal } from "@/lib/model/decimal";
import type { Design } from "@/lib/model/design";
import { InputError } from "@/lib/model/errors";
import { MAX_TOTAL, totalOf } from "@/lib/model/instance";
import { linkPositions } from "@/lib/model/link-positions";
import { parseFigure } from "@/lib/model/units";
import { quote } from "@/lib/model/wording";
import type { Problem } from "./kind";

/** A unit of cost at its price, at its dearest and at its cheapest, in finer units of which each is `unit` of it. */
interface Factors {
  listed: number;
  dear: number;
  cheap: number;
  unit: { digits: bigint; places: number };
}

function factorsOf(swing: number): Factors {
  const { digits, places } = parseFigure(String(swing), "--price-swing");
  const [whole, off] = [100 * 10 ** places, Number(digits)];
  // The only prime factors of a power of ten.
  let common = 1;
  for (const prime of [2, 5])
    while (whole % (common * prime) === 0 && off % (common * prime) === 0) common *= prime;
  return {
    listed: whole / common,
    dear: (whole + off) / common,
    cheap: (whole - off) / common,
    unit: { digits: BigInt(common), places: places + 2 },
  };
}

/** What all links together may cost, so that the rival's prices are exact too. */
export function mostTotalCost(swing: number | undefined): number {
  return swing === undefined ? MAX_TOTAL : Math.floor(MAX_TOTAL / factorsOf(swing).dear);
}

/** Names a design in the events about its rival. */
export function againstOf(links: number[]): string {
  return links.toSorted((a, b) => a - b).join(" ");
}

const lastRivalry = new WeakMap<Problem, { against: string; rivalry: Problem }>();

/** The same question at the prices that are worst for a design. Its costs are in the finer units. */
export function rivalryOf(problem: Problem, against: string): Problem {
  const last = lastRivalry.get(problem);
  if (last?.against === against) return last.rivalry;
  const { dear, cheap } = factorsOf(problem.swing!);
  const own = new Set(against.split(" "));
  const cost = problem.instance.cost.map((units, link) => units * (own.has(String(link)) ? dear : cheap));
  if (totalOf(cost) > MAX_TOTAL)
    throw new InputError("--price-swing: the costs have too many digits for exact arithmetic.");
  const rivalry = { ...problem, instance: { ...problem.instance, cost }, swing: undefined };
  lastRivalry.set(problem, { against, rivalry });
  return rivalry;
}

/** The search for a design's rival. */
export interface Contest {
  against: string;
  rivalry: Problem;
  /** What is known of the rivals. It holds the design itself. */
  ledger: Ledger;
}

/** @param design By default the best that the ledger has. Nothing without one, or without `--price-swing`. */
export function contestOf(
  problem: Problem,
  ledger: Ledger,
  design = ledger.designs.within(problem.plan.range.max),
): Contest | undefined {
  if (problem.swing === undefined || !design) return undefined;
  const { dear, cheap } = factorsOf(problem.swing);
  const [against, delay] = [againstOf(design.links), problem.plan.range.max];
  const given: SweepEvent[] = [
    { type: "design", ...design, cost: dear * design.cost },
    { type: "bound", delay, cost: cheap * ledger.lower(delay) },
  ];
  const found = new Ledger([...given, ...(ledger.rivals.get(against)?.facts() ?? [])]);
  const trusted = found.contradictory() ? new Ledger(given) : found;
  return { against, rivalry: rivalryOf(problem, against), ledger: trusted };
}

export function isDecided({ rivalry, ledger }: Contest): boolean {
  return ledger.open(rivalry.plan).length === 0;
}

export function asRivalEvent({ against }: Contest, event: SweepEvent): RivalEvent | undefined {
  return event.type === "design" || event.type === "bound" ? { type: "rival", against, event } : undefined;
}

/** @param describe Checks a design of the rivalry, and gives its links. */
export function regretOf(
  problem: Problem,
  design: Design,
  { rivalry, ledger }: Contest,
  describe: (rivalry: Problem, rival: Design) => Point["links"],
): Regret {
  const { max } = problem.plan.range;
  const own = factorsOf(problem.swing!).dear * design.cost;
  const best = ledger.designs.within(max)!;
  const rival = best.cost < own ? best : { ...design, cost: own };
  return {
    amount: moneyOf(problem, own - rival.cost),
    upperBound: moneyOf(problem, own - ledger.lower(max)),
    links: describe(rivalry, rival),
  };
}

function moneyOf({ swing, decimals }: Problem, units: number): number {
  const { digits, places } = factorsOf(swing!).unit;
  return Number(formatDecimal({ digits: BigInt(units) * digits, places: places + decimals.cost }));
}

/** What is wrong with the regret that a saved point states. That no rival is better still cannot be seen. */
export function regretFault(problem: Problem, links: number[], { regret }: Point): string | undefined {
  if (!regret) return undefined;
  if (problem.swing === undefined) return "it states a regret, so give --price-swing";
  const positions = linkPositions(problem.network);
  const unknown = regret.links.find(({ id }) => !positions.has(id));
  if (unknown) return `its rival has the unknown link ${quote(unknown.id)}`;
  const rivalry = rivalryOf(problem, againstOf(links));
  const rival = problem.question.check(rivalry, { links: regret.links.map(({ id }) => positions.get(id)!) });
  if (!rival.valid) return `its rival is no valid design: ${rival.fault}`;
  if (rival.delay > problem.plan.range.max) return "its rival is slower than the delay budget";
  const loss = totalOf(links.map((link) => rivalry.instance.cost[link]!)) - rival.cost;
  if (loss < 0) return "its rival costs more than it does, even at the worst prices";
  if (moneyOf(problem, loss) !== regret.amount)
    return `its rival gives a regret of ${moneyOf(problem, loss)}`;
  return regret.upperBound < regret.amount ? "the upper bound of its regret is below the amount" : undefined;
}
