import type { TreeLink } from "@/lib/front/result";
import { cellOf, headerKey } from "@/lib/model/columns";
import { formatDecimal } from "@/lib/model/decimal";
import { InputError } from "@/lib/model/errors";
import { ColumnChoice } from "@/lib/model/figures/column-choice";
import { measureAmounts } from "@/lib/model/figures/measures";
import { fromUnits } from "@/lib/model/units";
import type { Problem } from "./kind";

export interface BillLine {
  kind: string;
  state: "new" | "built" | "";
  links: number;
  /** Absent where the lengths are unknown. */
  km?: number;
  cost: number;
}

/** Headers that usually say what kind of route a link takes, the likeliest first. */
const KIND_HEADERS = [
  /^(route |link |construction )?(kind|type)$/,
  /^(highway|deployment|construction|medium|surface|category|class)$/,
];

/** A design's bill of quantities: length and cost by kind of route, new against built. The last line is the total. */
export function billOf(problem: Problem, design: TreeLink[]): { column?: string; lines: BillLine[] } {
  const { network, instance, decimals, assumptions, built } = problem;
  const columns = new ColumnChoice(network);
  const stated = assumptions.priceBy || network.kindColumn;
  const column = stated
    ? columns.named(stated)
    : KIND_HEADERS.flatMap((pattern) => columns.all.filter((name) => pattern.test(headerKey(name))))[0];
  const lengths = lengthsOf(problem);
  const ids = new Set(design.map(({ id }) => id));
  const used = Array.from(network.links.keys()).filter((link) => ids.has(network.links[link]!.id));
  const line = (kind: string, state: BillLine["state"], links: number[]): BillLine => ({
    kind,
    state,
    links: links.length,
    km: lengths && Number(links.reduce((sum, link) => sum + lengths[link]!, 0).toPrecision(12)),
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
  return { column, lines: [...lines, line("Total", "", used)] };
}

const knownLengths = new WeakMap<Problem, number[] | undefined>();

function lengthsOf(problem: Problem): number[] | undefined {
  if (knownLengths.has(problem)) return knownLengths.get(problem);
  let lengths: number[] | undefined;
  try {
    lengths = measureAmounts(problem.network, "length", problem.assumptions).values.map((km) =>
      Number(formatDecimal(km)),
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  knownLengths.set(problem, lengths);
  return lengths;
}
