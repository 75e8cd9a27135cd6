import { useMemo } from "react";
import { siteLabels } from "@/app/_lib/site-label";
import type { Units } from "@/app/_lib/units";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import { terminalPaths, type TerminalPath } from "@/lib/front/paths";
import type { TreeLink } from "@/lib/front/result";
import type { Network } from "@/lib/network/network";
import { fromUnits } from "@/lib/network/units";
import { poseProblem } from "@/lib/problems/pose";

/** What is needed to explain any tree of a sweep. Sites go by their ids. */
export interface Setting {
  network: Network;
  root: string;
  terminals: string[];
  units: Units;
  siteName: (id: string) => string;
  linkName: (link: TreeLink) => string;
  costOf: (links: TreeLink[]) => number;
  /** The slowest first. */
  pathsOf: (links: TreeLink[]) => TerminalPath[];
}

/** Poses the request as the server does, so that each link has the very figures that the solver saw. */
export function useSetting(network: Network, { request, units }: Sweep): Setting {
  const problem = useMemo(() => poseProblem(network, request), [network, request]);
  const { cost: costUnit, delay: delayUnit } = units ?? {};
  return useMemo(() => {
    const { instance, decimals } = problem;
    const { sites, links } = problem.network;
    const names = siteLabels(sites);
    const positions = new Map(links.map((link, position) => [link.id, position]));
    const unitsOf = (axis: "cost" | "delay", { id }: TreeLink): number => instance[axis][positions.get(id)!]!;
    const terminals = Array.from(instance.terminals, (position) => sites[position]!.id);
    return {
      network,
      root: sites[instance.root]!.id,
      terminals,
      units: { cost: costUnit, delay: delayUnit },
      siteName: (id) => names.get(id)!,
      linkName: ({ from, to }) => `${names.get(from)} – ${names.get(to)}`,
      costOf: (tree) =>
        fromUnits(
          tree.reduce((sum, link) => sum + unitsOf("cost", link), 0),
          decimals.cost,
        ),
      pathsOf: (tree) =>
        terminalPaths(
          tree.map((link) => ({ ...link, delay: fromUnits(unitsOf("delay", link), decimals.delay) })),
          terminals,
        ).sort((a, b) => b.delay - a.delay),
    };
  }, [network, problem, costUnit, delayUnit]);
}
