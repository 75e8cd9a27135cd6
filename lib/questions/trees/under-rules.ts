import { UNBOUNDED } from "@/lib/front/events";
import { totalOf } from "@/lib/model/instance";
import { withEntries } from "./entries";
import { duesOfTerminals, requiredEnds } from "./rules";
import { positions, type Subproblem } from "./subproblem";

/**
 * Puts the required links and the terminals' own limits of a subproblem's instance in terms that the engine knows.
 *
 * Required links are free and their ends are terminals, but with all the time in the world: the subproblem's bound
 * is a far horizon, and each real terminal gets a leaf whose delay makes up the difference to its own due time.
 * Where a cheap tree leaves a required link out, the subproblem is split by the site at which trees enter its group.
 *
 * @param entries The sites of entry that are settled.
 */
export function underRules(base: Subproblem, entries: number[] = []): Subproblem {
  const { instance, bound } = base;
  const { from, root, terminals, required = [], limits = [] } = instance;
  const { builder, unreachable, choices } = withEntries(instance, entries);
  const dues = duesOfTerminals(instance);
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
    split: choices && ((refused) => choices(refused).map((each) => underRules(base, each))),
  };
}
