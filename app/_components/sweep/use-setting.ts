import { useMemo } from "react";
import { linkLabeller } from "@/app/_lib/link-label";
import { siteLabels } from "@/app/_lib/site-label";
import type { Units } from "@/app/_lib/units";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import type { Axes } from "@/lib/front/axes";
import type { Point, TreeLink } from "@/lib/front/result";
import { linkPositions } from "@/lib/model/link-positions";
import type { Network } from "@/lib/model/network";
import { fromUnits } from "@/lib/model/units";
import { poseNetwork } from "@/lib/options/apply/pose-network";
import { delayNameOf } from "@/lib/options/combinations";
import { inEdition } from "@/lib/options/edition";
import type { Problem } from "@/lib/questions/kind";
import type { Roles, TerminalPath } from "@/lib/questions/verdict";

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

/** Poses the request as the server does, so that each link has the very figures that the solver saw. */
export function useSetting(network: Network, { request, edition, units }: Sweep): Setting {
  const problem = useMemo(
    () => poseNetwork(network, inEdition(request, edition)),
    [network, request, edition],
  );
  const { cost: costUnit, delay: delayUnit } = units ?? {};
  const delayName = delayNameOf(request, problem.question);
  const paysForLoad = request.modules === true || (request.cables ?? request.loadCost) !== undefined;
  return useMemo(() => {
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
        cost: costUnit,
        delay: delayUnit,
        delayName,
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
  }, [network, problem, costUnit, delayUnit, delayName, paysForLoad]);
}
