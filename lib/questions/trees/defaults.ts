import type { Answer } from "@/lib/front/result";
import { costScale, type Scale } from "@/lib/front/scale";
import type { Instance } from "@/lib/model/instance";
import { linkPositions } from "@/lib/model/link-positions";
import { fromUnits } from "@/lib/model/units";
import type { Problem } from "../kind";
import type { Roles, TerminalPath } from "../verdict";
import { withinDues } from "./dues";
import { treeFeasibility } from "./feasibility";
import { terminalPaths } from "./paths";

/** What most questions about trees have in common. A kind spreads this, and replaces what differs. */
export const TREE_DEFAULTS = {
  declines: {},
  scale: ({ decimals }: Problem): Scale => costScale(decimals),
  feasibility: treeFeasibility,
  roles: (problem: Problem): Roles => servedFromRoot(problem, idsOf(problem, problem.instance.terminals)),
  paths(problem: Problem, answer: Answer): TerminalPath[] {
    const { question, network, instance, decimals } = problem;
    const { sources, targets } = question.roles(problem, answer);
    const positions = linkPositions(network);
    const links = answer.links.map((link) => ({
      ...link,
      delay: fromUnits(instance.delay[positions.get(link.id)!]!, decimals.delay),
    }));
    return withinDues(problem, terminalPaths(links, targets, sources));
  },
};

export function servedFromRoot(problem: Problem, served: string[]): Roles {
  const roots = idsOf(problem, [problem.instance.root]);
  const terminals = served.filter((id) => id !== roots[0]);
  return { roots, terminals, sources: roots, targets: terminals };
}

/** With no source named, each terminal's path starts at whichever root serves it. */
export function servedFromAnyRoot(problem: Problem<Instance & { roots: number[] }>): Roles {
  const terminals = idsOf(problem, problem.instance.terminals);
  return { roots: idsOf(problem, problem.instance.roots), terminals, sources: [], targets: terminals };
}

export function idsOf({ network }: Problem, sites: number[]): string[] {
  return sites.map((site) => network.sites[site]!.id);
}
