import type { Selection } from "@/lib/model/design";
import { describeSite, quote } from "@/lib/model/wording";
import type { Problem } from "../kind";
import { checkTree, type Branch } from "../trees/check";
import { invalid, type Verdict } from "../verdict";
import type { CentredInstance } from "./instance";

/** Judges a tree whose delay is a diameter, or counts from several roots. It shares no code with the solver. */
export function checkCentredTree(problem: Problem<CentredInstance>, { links }: Selection): Verdict {
  const { network, instance } = problem;
  const { measure, limits = [] } = instance;
  const members = [
    ...new Set([instance.root, ...(measure.kind === "roots" ? measure.roots : []), ...instance.terminals]),
  ];
  const tree = checkTree(
    { ...problem, instance: { ...instance, terminals: members.slice(1), limits: [], dues: [] } },
    links,
  );
  if (!tree.valid) return tree;
  const held = new Set(links);
  const passed = instance.dropChoices?.find(
    (choice) => choice.links.filter((link) => held.has(link)).length > 1,
  );
  if (passed)
    return invalid(`it passes through ${describeSite(network.sites[passed.site]!)} from one drop to another`);
  const beyond = (from: number[], to: number[], perLink: Float64Array, limit: number): string | undefined => {
    const sums = farthestOf(from, tree.branches, perLink);
    const site = to.find((each) => sums.get(each)! > limit);
    return site === undefined ? undefined : describeSite(network.sites[site]!);
  };

  if (measure.kind === "diameter" && measure.primary) {
    const { sites, limit } = measure.primary;
    const late = beyond(sites, sites, instance.delay, limit);
    if (late) return invalid(`${late} is beyond the limit from another primary site`);
  }
  const sources = measure.kind === "roots" ? measure.roots : members;
  const targets = measure.kind === "roots" && !measure.pairs ? instance.terminals : members;
  for (const { name, amount, limit } of limits) {
    const over = beyond(sources, targets, amount, limit);
    if (over) return invalid(`a path to ${over} breaks the limit on ${quote(name)}`);
  }
  const delays = farthestOf(sources, tree.branches, instance.delay);
  const late = instance.dues?.find(({ site, delay }) => delays.get(site)! > delay);
  if (late) return invalid(`${describeSite(network.sites[late.site]!)} is reached later than its own limit`);
  const delay = targets.reduce((worst, site) => Math.max(worst, delays.get(site)!), 0);
  return { valid: true, cost: tree.cost, delay, describe: () => tree.describe(delay) };
}

/** For each site of a tree, the delay from the farthest source: once up the tree, once down. */
function farthestOf(sources: number[], branches: Branch[], delay: Float64Array): Map<number, number> {
  // The two longest ways that arrive at a site by different links; a source has a way of no length.
  const best = new Map(sources.map((site) => [site, 0]));
  const second = new Map<number, number>();
  const of = (ways: Map<number, number>, site: number): number => ways.get(site) ?? -Infinity;
  const offer = (site: number, way: number): void => {
    second.set(site, Math.max(of(second, site), Math.min(way, of(best, site))));
    best.set(site, Math.max(of(best, site), way));
  };
  for (const { link, from, to } of branches.toReversed()) offer(from, of(best, to) + delay[link]!);
  for (const { link, from, to } of branches) {
    const cameFromBelow = of(best, from) === of(best, to) + delay[link]!;
    offer(to, of(cameFromBelow ? second : best, from) + delay[link]!);
  }
  return best;
}
