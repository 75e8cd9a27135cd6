import { doubleDrop } from "@/lib/model/drops";
import type { ConflictFinder } from "../trees/conflicts";
import type { RuledInstance } from "../trees/rules";
import { SiteGroups } from "../trees/site-groups";
import { pathBetween, sumsFrom } from "../trees/walk";

/** Finds two drops of one site, a path that would close a cycle with a required link, or one from a source to a target that breaks a limit. */
export function conflictFinder(
  instance: RuledInstance,
  sources: number[],
  targets: number[],
): ConflictFinder {
  const { from, to, required = [], limits = [], dues = [] } = instance;
  return (given) => {
    const links = [...new Set(given)];
    const double = doubleDrop(instance, links);
    if (double) return double.links.filter((link) => !required.includes(link));
    const groups = new SiteGroups(instance.siteCount);
    // A tree that uses a site twice is first split by that site.
    if (!links.every((link) => groups.join(from[link]!, to[link]!))) return undefined;
    const path = (a: number, b: number): number[] =>
      pathBetween(instance, links, a, b).filter((link) => !required.includes(link));

    const missed = required.find((link) => !links.includes(link));
    if (missed !== undefined) return path(from[missed]!, to[missed]!);
    for (const source of dues.length > 0 ? sources : []) {
      const delays = sumsFrom(instance, links, source, instance.delay);
      const late = dues.find(({ site, delay }) => delays.get(site)! > delay);
      if (late) return path(source, late.site);
    }
    for (const { amount, limit } of limits) {
      for (const source of sources) {
        const sums = sumsFrom(instance, links, source, amount);
        const over = targets.find((target) => sums.get(target)! > limit);
        if (over !== undefined) return path(source, over);
      }
    }
    return undefined;
  };
}
