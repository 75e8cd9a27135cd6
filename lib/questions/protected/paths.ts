import { group } from "d3-array";
import type { Answer } from "@/lib/front/result";
import { linkPositions } from "@/lib/model/link-positions";
import { fromUnits } from "@/lib/model/units";
import { Carrier } from "../carrier";
import { nameFailure, NO_FAILURE, type NamedFailure } from "../failures";
import type { Problem } from "../kind";
import type { Routes } from "../shortest-delays";
import { withinDues } from "../trees/dues";
import type { TerminalPath } from "../verdict";
import { harmsTo } from "./impacts";
import type { ProtectedInstance } from "./instance";

type Protected = Problem<ProtectedInstance>;

export function positionsOf({ network }: Protected, { links }: Answer): number[] {
  const positions = linkPositions(network);
  return links.map(({ id }) => positions.get(id)!).sort((a, b) => a - b);
}

/** The paths of the terminals that have one. */
export function pathsAlong(
  { network, instance, decimals }: Protected,
  routes: Routes,
  terminals = instance.terminals,
): TerminalPath[] {
  const reached = terminals.filter((site) => routes.delays[site]! < Infinity);
  const worst = reached.reduce((most, site) => Math.max(most, routes.delays[site]!), 0);
  return reached.map((terminal) => {
    const links = routes.linksTo(terminal);
    const sites = [terminal];
    for (const link of links.toReversed())
      sites.push(instance.from[link]! + instance.to[link]! - sites.at(-1)!);
    return {
      terminal: network.sites[terminal]!.id,
      sites: sites.reverse().map((site) => network.sites[site]!.id),
      links: links.map((link) => network.links[link]!.id),
      delay: fromUnits(routes.delays[terminal]!, decimals.delay),
      slack: fromUnits(worst - routes.delays[terminal]!, decimals.delay),
    };
  });
}

export function workingPaths(problem: Protected, answer: Answer): TerminalPath[] {
  const { instance } = problem;
  const { normal } = new Carrier(instance, instance.roots, positionsOf(problem, answer));
  return withinDues(problem, pathsAlong(problem, normal));
}

/** Each terminal's own worst failure, and its path then. The margin is against its own limit after a failure. */
export function worstPaths(problem: Protected, answer: Answer): (TerminalPath & { failure: NamedFailure })[] {
  const { network, instance } = problem;
  const design = new Carrier(instance, instance.roots, positionsOf(problem, answer));
  const latest = design.normal.delays.slice();
  const worst = new Map(instance.terminals.map((site) => [site, NO_FAILURE]));
  for (const { failure, detours } of harmsTo(instance, design)) {
    for (const { site, delay } of detours) {
      if (delay <= latest[site]!) continue;
      latest[site] = delay;
      worst.set(site, failure);
    }
  }
  const paths = [...group(instance.terminals, (site) => worst.get(site)!)].flatMap(([failure, sites]) =>
    pathsAlong(problem, design.under(failure), sites).map((path) => ({
      ...path,
      failure: nameFailure(network, failure),
    })),
  );
  withinDues({ ...problem, instance: { ...instance, dues: instance.duesAfterFailure } }, paths);
  return paths;
}
