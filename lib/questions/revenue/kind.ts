import { UNBOUNDED } from "@/lib/front/events";
import type { Answer } from "@/lib/front/result";
import { decimalRuler, type Scale } from "@/lib/front/scale";
import { totalOf } from "@/lib/model/instance";
import { linkPositions } from "@/lib/model/link-positions";
import { fromUnits, toUnits } from "@/lib/model/units";
import type { Problem, QuestionKind } from "../kind";
import { idsOf, servedFromRoot, TREE_DEFAULTS } from "../trees/defaults";
import type { Roles } from "../verdict";
import { checkRevenueTree, servedBy } from "./check";
import type { RevenueInstance } from "./instance";
import { REVENUE_OPTIONS } from "./options";
import { poseRevenue } from "./pose";

type RevenueKind = QuestionKind<RevenueInstance, typeof REVENUE_OPTIONS>;

/** The tree that earns most within a budget, against delay. */
export const REVENUE: RevenueKind = {
  ...TREE_DEFAULTS,
  name: "revenue",
  wording: {
    title: "revenue",
    invitation: "Earn most within a budget",
    askedBy: "--maximize revenue",
    terminal: "Served site",
  },
  options: REVENUE_OPTIONS,
  askedWith: { maximize: "revenue" },
  hasPhases: true,
  isAsked: ({ maximize, sweep }) => maximize !== undefined && sweep !== "budget",
  declines: {
    terminals: "the sweep itself chooses which sites to serve",
    skipUnreachable: "a site that cannot be reached is simply not served",
    priceSwing: "the goal is revenue, and other prices would change what the budget buys",
    "method subsets": "the subset recursion cannot keep a budget",
  },
  pose: poseRevenue,
  scale,
  check: checkRevenueTree,
  roles,
};

/** The tree that earns most within a delay, against its cost. */
export const GROWTH: RevenueKind = {
  ...REVENUE,
  name: "growth",
  wording: {
    ...REVENUE.wording,
    title: "revenue by budget",
    invitation: "Earn most as the budget grows",
    askedBy: "--sweep budget",
  },
  askedWith: { maximize: "revenue", sweep: "budget" },
  isAsked: undefined,
  declines: {
    ...REVENUE.declines,
    minDelay: "the delay is fixed by --at",
    maxDelay: "the delay is fixed by --at",
  },
};

function scale({ instance: { amounts, fixed }, decimals }: Problem<RevenueInstance>): Scale {
  const total = totalOf(amounts);
  const swept = "budget" in fixed ? "delay" : "cost";
  return {
    axes: { swept, goal: "revenue" },
    swept: decimalRuler(decimals[swept]),
    bound: (lost) => ({ upperBound: fromUnits(total - Math.floor(lost), decimals.revenue!) }),
    lower: (bound) => total - toUnits(bound, decimals.revenue!),
    proportioned: (stretch) =>
      stretch.upper === UNBOUNDED
        ? stretch
        : { ...stretch, upper: total - stretch.lower, lower: total - stretch.upper },
  };
}

function roles(problem: Problem<RevenueInstance>, answer?: Answer): Roles {
  const positions = linkPositions(problem.network);
  const links = answer?.links.map(({ id }) => positions.get(id)!) ?? [];
  const served = new Set(idsOf(problem, servedBy(problem.instance, links)));
  return servedFromRoot(problem, answer?.links.map((link) => link.to).filter((id) => served.has(id)) ?? []);
}
