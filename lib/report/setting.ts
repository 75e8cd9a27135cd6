import type { Axes } from "@/lib/front/axes";
import type { Point, TreeLink } from "@/lib/front/result";
import { linkPositions } from "@/lib/model/link-positions";
import type { Network } from "@/lib/model/network";
import { fromUnits } from "@/lib/model/units";
import { delayNameOf } from "@/lib/options/combinations";
import type { SweepRequest } from "@/lib/options/request";
import type { Problem } from "@/lib/questions/kind";
import type { Roles, TerminalPath } from "@/lib/questions/verdict";
import { linkLabeller } from "./link-label";
import { siteLabels } from "./site-label";
import type { Units } from "./units";

/** A point of the front, or a pinned copy of one. */
export type Tree = Omit<Point, "proven">;

/** What is needed to explain any tree of a sweep. Sites go by their ids. */
export interface Setting {
  network: Network;
  problem: Problem;
  axes: Axes;
  /** What this question calls a terminal. */
  terminalNoun: string;
  /** With no tree, the roles that the question itself gives. */
  rolesIn: (tree?: Tree) => Roles;
  units: Units;
  siteName: (id: string) => string;
  linkName: (link: TreeLink) => string;
  /** A link's place in the instance. */
  positionOf: (id: string) => number;
  /** Their own costs, without load and cables. */
  costOf: (links: TreeLink[]) => number;
  paysForLoad: boolean;
  /** The slowest first. */
  pathsOf: (tree: Tree) => TerminalPath[];
}

export function settingOf(
  network: Network,
  problem: Problem,
  request: SweepRequest,
  units: Units = {},
): Setting {
  const delayName = delayNameOf(request, problem.question);
  const paysForLoad = request.modules === true || (request.cables ?? request.loadCost) !== undefined;
  const { question, instance, decimals } = problem;

  const names = siteLabels(network.sites);
  const positions = linkPositions(network);
  return {
    network,
    problem,
    axes: question.scale(problem).axes,
    terminalNoun: question.wording.terminal ?? "Terminal",
    rolesIn: (tree) => question.roles(problem, tree),
    units: {
      cost: units.cost,
      delay: units.delay,
      delayName,
      costName: problem.lifetime && "Present value",
      designName: question.wording.design,
    },
    siteName: (id) => names.get(id)!,
    linkName: linkLabeller(network),
    positionOf: (id) => positions.get(id)!,
    costOf: (tree) =>
      fromUnits(
        tree.reduce((sum, link) => sum + instance.cost[positions.get(link.id)!]!, 0),
        decimals.cost,
      ),
    paysForLoad,
    pathsOf: (tree) => question.paths(problem, tree).sort((a, b) => b.delay - a.delay),
  };
}
