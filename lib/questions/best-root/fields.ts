import type { Answer } from "@/lib/front/result";
import { formatDecimal, parseDecimal, subtract } from "@/lib/model/decimal";
import { formatFigure } from "@/lib/model/units";
import type { OwnFields, Problem } from "../kind";
import { invalid } from "../verdict";
import { checkBestRoot } from "./check";
import type { BestRootInstance, BestRootPoint } from "./instance";

function choicesOf({ network }: Problem<BestRootInstance>, { root }: Answer<BestRootPoint>): number[] {
  const site = network.sites.findIndex(({ id }) => id === root);
  return site < 0 ? [] : [site];
}

export const BEST_ROOT_FIELDS: OwnFields<BestRootInstance, BestRootPoint> = {
  schema: (z) => ({ root: z.string().optional(), openingCost: z.number().optional() }),
  choicesOf,
  checkClaim(problem, links, claim) {
    const choices = choicesOf(problem, claim);
    if (choices.length === 0)
      return invalid(claim.root === undefined ? "it names no root" : "its root is no site");
    const verdict = checkBestRoot(problem, { links, choices });
    const actual = verdict.valid ? (verdict.describe().openingCost ?? 0) : undefined;
    const isWrong = verdict.valid && (claim.openingCost ?? actual) !== actual;
    return isWrong ? invalid(`its root costs ${actual} to open`) : verdict;
  },
  columns: ({ root, openingCost }) => ({ chosen_root: root, root_opening_cost: openingCost }),
  restore({ summary, figure }) {
    if (summary.chosen_root === undefined) return undefined;
    const openingCost = figure("root_opening_cost");
    const ofLinks = (): number =>
      Number(
        formatDecimal(subtract(parseDecimal(summary.cost!)!, parseDecimal(summary.root_opening_cost!)!)),
      );
    const costs = summary.monthly_cost && openingCost && figure("cost") ? { links: ofLinks() } : undefined;
    return { root: summary.chosen_root, openingCost, ...(costs && { costs }) };
  },
  summary: ({ root = "", openingCost }, problem) => {
    const name = problem?.network.sites.find(({ id }) => id === root)?.name;
    return {
      cells: { root: name ?? root, ...(openingCost !== undefined && { opening: formatFigure(openingCost) }) },
      sentences: [],
    };
  },
};
