import type { Answer, Point, TreeLink } from "@/lib/front/result";
import { linkPositions } from "@/lib/model/link-positions";
import { formatFigure, formatPadded, fromUnits, toUnits } from "@/lib/model/units";
import type { Cells, Exported, OwnFields, Problem, Summary } from "../kind";
import type { RuledInstance } from "../trees/rules";
import { checkLoadClaim, describeCables } from "./claim";

/** Before a type's name, this heads the column that counts its cables. */
const COUNT_OF = "cables_";

/** What loads add to points and exports. A sweep without them gets none of it. */
export const LOAD_FIELDS: OwnFields<RuledInstance, Point> = {
  schema: (z) => ({
    worstDelay: z.number().optional().describe("Where `delay` is the average."),
    cableTotals: z
      .array(z.object({ type: z.string(), links: z.number(), km: z.number().optional(), cost: z.number() }))
      .optional(),
  }),
  checkClaim: checkLoadClaim,
  columns: ({ costs, worstDelay }) => ({
    worst_delay: worstDelay,
    link_cost: costs?.load === undefined ? undefined : costs.links,
    load_cost: costs?.load,
    cable_cost: costs?.cables,
  }),
  linkColumns,
  restore,
  summary,
};

function linkColumns(problem: Problem<RuledInstance>, answer: Answer): Map<string, Cells> {
  const { network, instance, decimals } = problem;
  if (!instance.loads) return new Map();
  const { price, cables } = instance.loads;
  const hasPrices = price.some(Boolean);
  const positions = linkPositions(network);
  const used =
    cables?.types.filter(({ name }) => answer.cableTotals?.some(({ type }) => type === name)) ?? [];
  const cellsOf = (link: TreeLink): Cells => {
    const at = positions.get(link.id)!;
    const counts = used.map(({ name }) => link.cables?.find(({ type }) => type === name)?.count ?? 0);
    const perKm = counts.reduce((sum, count, type) => sum + count * used[type]!.price, 0);
    return {
      load: link.load,
      spare_capacity: link.spare,
      ...(hasPrices && {
        load_cost: fromUnits(price[at]! * toUnits(link.load!, decimals.load!), decimals.cost),
      }),
      ...(cables && {
        cable_cost: fromUnits(cables.length[at]! * perKm, decimals.cost),
        cable: describeCables(link),
        cables: counts.reduce((a, b) => a + b, 0),
        ...Object.fromEntries(used.map(({ name }, type) => [COUNT_OF + name, counts[type]])),
      }),
    };
  };
  return new Map(answer.links.map((link) => [link.id, cellsOf(link)]));
}

function restore({ summary, links, figure }: Exported): object | undefined {
  if (summary.load_cost === undefined) return undefined;
  const number = (text?: string): number | undefined => (text ? Number(text) : undefined);
  return {
    worstDelay: figure("worst_delay"),
    costs: { links: figure("link_cost"), load: figure("load_cost"), cables: figure("cable_cost") },
    links: links.map(({ id, from, to, ...row }) => ({
      id,
      from,
      to,
      load: number(row.load),
      spare: number(row.spare_capacity),
      ...(row.cables !== undefined && {
        cables: Object.entries(row)
          .filter(([name, count]) => name.startsWith(COUNT_OF) && Number(count) !== 0)
          .map(([name, count]) => ({ type: name.slice(COUNT_OF.length), count: Number(count) })),
      }),
    })),
  };
}

function summary(answer: Answer, problem?: Problem<RuledInstance>): Summary {
  const { costs, worstDelay, cableTotals, links } = answer;
  if (costs?.load === undefined) return { cells: {}, sentences: [] };
  const show = (figure: number, kind: "cost" | "delay"): string =>
    formatPadded(figure, problem?.decimals[kind] ?? 0);
  const pricesLoad = problem?.instance.loads!.price.some(Boolean) ?? costs.load > 0;
  const cells = {
    ...(worstDelay !== undefined && { "worst delay": show(worstDelay, "delay") }),
    ...((pricesLoad || cableTotals) && { "route cost": show(costs.links, "cost") }),
    ...(pricesLoad && { "load cost": show(costs.load, "cost") }),
    ...(cableTotals && { "cable cost": show(costs.cables!, "cost") }),
  };
  const lengths =
    cableTotals?.flatMap(({ type, km }) => (km ? `${formatFigure(km)} km of ${type}` : [])) ?? [];
  const full = links.filter(({ load, spare }) => load && spare === 0).length;
  const sentences = [
    lengths.length > 0 && `Cable: ${lengths.join(", ")}.`,
    full > 0 && `Links that are full: ${full} of ${links.length}.`,
  ];
  return { cells, sentences: sentences.filter((sentence) => sentence !== false) };
}
