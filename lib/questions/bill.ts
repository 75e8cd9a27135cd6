import type { Answer } from "@/lib/front/result";
import { cellOf, headerKey } from "@/lib/model/columns";
import { formatDecimal } from "@/lib/model/decimal";
import { InputError } from "@/lib/model/errors";
import { ColumnChoice } from "@/lib/model/figures/column-choice";
import { measureAmounts, measureLengths } from "@/lib/model/figures/measures";
import { totalOf } from "@/lib/model/instance";
import { fromUnits } from "@/lib/model/units";
import type { BestRootPoint } from "./best-root/instance";
import type { Problem } from "./kind";
import { lifetimeParts, type LifetimeParts } from "./lifetime";
import type { RuledInstance } from "./trees/rules";

/** With `--monthly`, `cost` is the present value of the one-off and the monthly part. */
export interface BillLine extends Partial<LifetimeParts> {
  kind: string;
  state: "new" | "built" | "";
  links: number;
  /** Absent where the lengths are unknown, and for the price of loads. */
  km?: number;
  cost: number;
  /** With loads, on the total: all the demand that is served, and the cost of a unit of it. */
  demand?: number;
  costPerDemand?: number;
}

type Billed = Pick<Answer, "links"> & Partial<Answer<BestRootPoint>>;

/** Headers that usually say what kind of route a link takes, the likeliest first. */
const KIND_HEADERS = [
  /^(route |link |construction )?(kind|type)$/,
  /^(highway|deployment|construction|medium|surface|category|class)$/,
];

/**
 * A design's bill of quantities: length and cost by kind of route, new against built, then its cables by type and the
 * price of its loads, or the opening of its root. The last line is the total, whose length is that of the routes.
 */
export function billOf(
  problem: Problem<RuledInstance>,
  design: Billed,
): { column?: string; lines: BillLine[] } {
  const { network, instance, decimals, assumptions, built } = problem;
  const columns = new ColumnChoice(network);
  const stated = assumptions.priceBy || network.kindColumn;
  const column = stated
    ? columns.named(stated)
    : KIND_HEADERS.flatMap((pattern) => columns.all.filter((name) => pattern.test(headerKey(name))))[0];
  const lengths = lengthsOf(problem);
  const ids = new Set(design.links.map(({ id }) => id));
  const used = Array.from(network.links.keys()).filter((link) => ids.has(network.links[link]!.id));
  const line = (kind: string, state: BillLine["state"], links: number[]): BillLine => ({
    kind,
    state,
    links: links.length,
    km: lengths && Number(links.reduce((sum, link) => sum + lengths[link]!, 0).toPrecision(12)),
    ...lifetimeParts(problem, links),
    cost: fromUnits(
      links.reduce((sum, link) => sum + instance.cost[link]!, 0),
      decimals.cost,
    ),
  });
  const lines = (["new", "built"] as const).flatMap((state) => {
    const byKind = new Map<string, number[]>();
    for (const position of used.filter((link) => (built?.has(link) ?? false) === (state === "built"))) {
      const link = network.links[position]!;
      const kind = link.drop ? "drop" : column === undefined ? "route" : cellOf(link, column) || "not given";
      (byKind.get(kind) ?? byKind.set(kind, []).get(kind)!).push(position);
    }
    return Array.from(byKind, ([kind, links]) => line(kind, state, links)).sort((a, b) => b.cost - a.cost);
  });
  const total = line("Total", "", used);
  const extras = instance.loads ? loadLines(design) : openingLines(design);
  if (!instance.loads && extras.length === 0) return { column, lines: [...lines, total] };
  const demand = instance.loads && fromUnits(totalOf(instance.loads.demand), decimals.load!);
  const { cost = total.cost } = design;
  const perDemand = demand !== undefined &&
    demand > 0 && { costPerDemand: Number((cost / demand).toPrecision(6)) };
  const whole = { ...total, cost, demand, ...perDemand };
  if (total.oneOff === undefined) return { column, lines: [...lines, ...extras, whole] };
  // Loads, cables and the root are paid for once.
  const oneOff = Number(extras.reduce((sum, each) => sum + each.cost, total.oneOff).toPrecision(15));
  const paidOnce = extras.map((each) => ({ ...each, oneOff: each.cost, monthly: 0 }));
  return { column, lines: [...lines, ...paidOnce, { ...whole, oneOff }] };
}

function openingLines({ openingCost: cost }: Billed): BillLine[] {
  return cost ? [{ kind: "opening the root", state: "", links: 0, cost }] : [];
}

function loadLines({ links, costs, cableTotals = [] }: Billed): BillLine[] {
  const cables = cableTotals.map(({ type, ...figures }): BillLine => ({
    kind: `cable: ${type}`,
    state: "",
    ...figures,
  }));
  const loaded = links.filter(({ load }) => load).length;
  return costs?.load ? [...cables, { kind: "load", state: "", links: loaded, cost: costs.load }] : cables;
}

const knownLengths = new WeakMap<Problem, number[] | undefined>();

function lengthsOf(problem: Problem<RuledInstance>): number[] | undefined {
  if (knownLengths.has(problem)) return knownLengths.get(problem);
  let lengths: number[] | undefined;
  try {
    const { network, assumptions, instance } = problem;
    const { values } = instance.loads
      ? measureLengths(network, assumptions)
      : measureAmounts(network, "length", assumptions);
    lengths = values.map((km) => Number(formatDecimal(km)));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  knownLengths.set(problem, lengths);
  return lengths;
}
