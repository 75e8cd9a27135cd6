import { UNBOUNDED } from "@/lib/front/events";
import { totalOf } from "@/lib/model/instance";
import { InstanceBuilder } from "./instance-builder";
import { requiredEnds } from "./rules";
import { positions, type Subproblem } from "./subproblem";
import { withRequired } from "./tree-under-rules";
import { sumsFrom } from "./walk";

/**
 * Puts the required links and the terminals' own limits of a subproblem's instance in terms that the engine knows.
 *
 * Required links are free and their ends are terminals, but with all the time in the world: the subproblem's bound
 * is a far horizon, and each real terminal gets a leaf whose delay makes up the difference to its own due time.
 * A tree enters each connected group of required links at one site, which settles their directions; where a
 * cheap tree leaves a required link out, the subproblem is split by that site.
 *
 * @param entries The sites of entry that are settled.
 */
export function underRules(base: Subproblem, entries: number[] = []): Subproblem {
  const { instance, bound } = base;
  const { from, to, root, terminals, required = [], dues = [], limits = [] } = instance;
  const builder = new InstanceBuilder(instance);
  for (const link of required) builder.cost[link] = 0;
  const depthsFrom = (entry: number): Map<number, number> =>
    sumsFrom(
      instance,
      required,
      entry,
      instance.delay.map(() => 1),
    );
  const depth = new Map([root, ...entries].flatMap((entry) => [...depthsFrom(entry)]));
  const isRequired = new Set(required);
  from.forEach((one, link) => {
    for (const [site, other] of [
      [one, to[link]!],
      [to[link]!, one],
    ] as const) {
      if (!depth.has(site)) continue;
      const mayEnter = isRequired.has(link) ? depth.get(other)! < depth.get(site)! : depth.get(site) === 0;
      if (!mayEnter) builder.barEntry(link, site);
    }
  });

  const spare = requiredEnds(instance);
  const total = totalOf(instance.delay);
  const timed = bound < total || dues.length > 0;
  const horizon = spare.length > 0 ? total : Math.min(bound, total);
  const due = new Map(dues.map(({ site, delay }) => [site, delay]));
  const leaves = terminals.flatMap((site) => {
    const lead = horizon - Math.min(horizon, bound, due.get(site) ?? Infinity);
    if (lead === 0 && (spare.length === 0 || limits.length === 0)) return [];
    const leaf = builder.addSite();
    builder.addArc(site, leaf, lead);
    return [leaf];
  });
  const ownLimits = limits.map(({ name, amount, limit }) => {
    const reach = spare.length > 0 ? Math.max(limit, totalOf(amount)) : limit;
    return {
      name,
      amount: Float64Array.from(builder.from, (_, link) => amount[link] ?? reach - limit),
      limit: reach,
    };
  });

  // No tree holds a cycle of required links. Without a terminal that nothing reaches, every tree would be tried.
  const unreachable = withRequired(instance, []) ? [] : [builder.addSite()];
  const unsettled = required.filter((link) => !depth.has(from[link]!));
  const split = (refused: number[]): Subproblem[] => {
    const missed = unsettled.find((link) => !refused.includes(link)) ?? unsettled[0]!;
    return Array.from(depthsFrom(from[missed]!).keys(), (entry) => underRules(base, [...entries, entry]));
  };
  return {
    instance: {
      ...builder.finish(root, [...terminals, ...spare, ...leaves, ...unreachable]),
      limits: ownLimits,
    },
    bound: timed ? horizon : UNBOUNDED,
    surcharge: base.surcharge + totalOf(required.map((link) => instance.cost[link]!)),
    selectionOf: (links) => base.selectionOf(links.filter((link) => link < from.length)),
    linksFor: (design) => [...base.linksFor(design), ...positions(from.length, builder.from.length)],
    holds: base.holds,
    split: unsettled.length > 0 ? split : undefined,
  };
}
