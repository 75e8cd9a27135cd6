// Links that are given, and not searched for, hang from one candidate.
import { InputError } from "@/lib/model/errors";
import { totalOf } from "@/lib/model/instance";
import { fromUnits } from "@/lib/model/units";
import { quote } from "@/lib/model/wording";
import type { Problem } from "../kind";
import { exitsAmong, fastestRoutes } from "../shortest-delays";
import { rootedAt, type BestRootInstance } from "./instance";

type Choosing = Problem<BestRootInstance>;

/** Leaves one candidate: the named one, or else the one that the links serve best. */
export function withOwnRoot(problem: Choosing, links: number[], named?: string): Choosing {
  const { network, instance } = problem;
  const root =
    named === undefined ? fastestRoot(instance, links) : network.sites.findIndex(({ id }) => id === named);
  const opening = instance.candidates.get(root);
  if (opening === undefined)
    throw new InputError(`The design's root ${quote(named!)} is no candidate of --best-root.`);
  const own: BestRootInstance = {
    ...rootedAt(instance, root),
    terminals: instance.terminals,
    candidates: new Map([[root, opening]]),
  };
  return { ...problem, instance: own };
}

/** The candidate that misses the fewest terminals, then the fastest, then the cheapest. */
function fastestRoot(instance: BestRootInstance, links: number[]): number {
  const { from, to, candidates, terminals } = instance;
  const touched = new Set(links.flatMap((link) => [from[link]!, to[link]!]));
  const onLinks = [...candidates].filter(([site]) => touched.has(site));
  const rated = (onLinks.length > 0 ? onLinks : [...candidates]).map(([site, opening]) => {
    const own = rootedAt(instance, site);
    const { delays } = fastestRoutes(own, exitsAmong(own, links), [site]);
    const reached = terminals.map((terminal) => delays[terminal]!).filter(Number.isFinite);
    return { site, opening, count: reached.length, delay: reached.reduce((a, b) => Math.max(a, b), 0) };
  });
  return rated.sort((a, b) => b.count - a.count || a.delay - b.delay || a.opening - b.opening)[0]!.site;
}

/** What the root adds to the rating of some links. The problem has been through `withOwnRoot`. */
export function rootFigures(
  problem: Choosing,
  links: number[],
): { cost: number; root: string; openingCost?: number } {
  const { network, instance, decimals } = problem;
  const opening = instance.candidates.get(instance.root)!;
  return {
    cost: fromUnits(opening + totalOf(links.map((link) => instance.cost[link]!)), decimals.cost),
    root: network.sites[instance.root]!.id,
    ...(opening > 0 && { openingCost: fromUnits(opening, decimals.cost) }),
  };
}
