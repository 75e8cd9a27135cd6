import { extractTree } from "@/lib/engine/trees/extract";
import type { Design } from "@/lib/model/design";
import type { Instance } from "@/lib/model/instance";
import { duesOfTerminals, hasRules, requiredEnds, type RuledInstance } from "./rules";
import { SiteGroups } from "./site-groups";
import { sumsFrom, worstOf } from "./walk";

/**
 * The tree that some links make for an instance's terminals, if it keeps every rule.
 * @param spare Further sites that it must reach.
 */
export function treeUnderRules(
  instance: RuledInstance,
  links: Iterable<number>,
  spare = requiredEnds(instance),
): Design | undefined {
  if (!hasRules(instance) && spare.length === 0) return extractTree(instance, links);
  const { root, terminals, limits = [] } = instance;
  const forest = withRequired(instance, links);
  const tree = forest && extractTree({ ...instance, terminals: [...terminals, ...spare] }, forest);
  if (!tree) return undefined;
  const arrivals = sumsFrom(instance, tree.links, root, instance.delay);
  const keepsRules =
    duesOfTerminals(instance).every(({ site, delay }) => arrivals.get(site)! <= delay) &&
    limits.every(
      ({ amount, limit }) => worstOf(sumsFrom(instance, tree.links, root, amount), terminals) <= limit,
    );
  return keepsRules ? { ...tree, delay: worstOf(arrivals, terminals) } : undefined;
}

/** The required links, and those of the others that close no cycle. Nothing if the required ones close one. */
export function withRequired(instance: Instance, links: Iterable<number>): number[] | undefined {
  const { from, to, required = [] } = instance;
  const groups = new SiteGroups(instance.siteCount);
  const joins = (link: number): boolean => groups.join(from[link]!, to[link]!);
  return required.every(joins) ? [...required, ...Array.from(links).filter(joins)] : undefined;
}

/** Those of some sites that the links reach within their own limits, for the questions that choose whom to serve. */
export function reachedOf(instance: RuledInstance, sites: number[], links: number[]): Set<number> {
  const usable = hasRules(instance) ? (withRequired(instance, links) ?? []) : links;
  const tree = extractTree({ ...instance, terminals: sites }, usable, true)!;
  const reached = sumsFrom(instance, tree.links, instance.root, instance.delay);
  for (const { site, delay } of instance.dues ?? []) if (reached.get(site)! > delay) reached.delete(site);
  return new Set(sites.filter((site) => reached.has(site)));
}
