// What the brute-force references of the questions about trees have in common.
import type { Instance } from "@/lib/model/instance";
import { Draw } from "./samples";
import type { RuledInstance } from "@/lib/questions/trees/rules";

/** Calls `visit` once for every tree that holds the root; `arrival` maps its sites to delays. */
export function forEachTree(
  { siteCount, from, to, delay, oneWay, root }: Instance,
  visit: (links: number[], arrival: Pick<Map<number, number>, "has" | "get">) => void,
): void {
  // Sets of links are bits, and delays an array, or this would take most of the time of the tests that use it.
  if (from.length > 32) throw new Error("Brute force takes at most 32 links.");
  const [leaving, touching] = [new Int32Array(siteCount), new Int32Array(siteCount)];
  from.forEach((site, link) => {
    if (site === to[link]) return;
    for (const end of [site, to[link]!]) touching[end]! |= 1 << link;
    for (const end of oneWay[link] ? [site] : [site, to[link]!]) leaving[end]! |= 1 << link;
  });
  const delays = new Float64Array(siteCount).fill(-1);
  delays[root] = 0;
  const has = (site: number): boolean => delays[site]! >= 0;
  const arrival = { has, get: (site: number) => (has(site) ? delays[site] : undefined) };
  const chosen: number[] = [];
  /** The `open` links lead out of the tree and are still undecided. The `met` ones have an end in it. */
  const grow = (open: number, met: number): void => {
    if (open === 0) return visit(chosen, arrival);
    const link = 31 - Math.clz32(open & -open);
    const near = has(from[link]!) ? from[link]! : to[link]!;
    const far = from[link]! + to[link]! - near;
    delays[far] = delays[near]! + delay[link]!;
    chosen.push(link);
    grow((open & ~touching[far]!) | (leaving[far]! & ~met), met | touching[far]!);
    chosen.pop();
    delays[far] = -1;
    grow(open & ~(1 << link), met);
  };
  grow(leaving[root]!, touching[root]!);
}

/** The most that a figure sums to along a tree from a source to a target, by relaxing all triples. */
export function worstBetween(
  { siteCount, from, to }: Instance,
  links: number[],
  perLink: Float64Array,
  [sources, targets]: [number[], number[]],
): number {
  const sites = [...Array(siteCount).keys()];
  const sums = sites.map((a) => sites.map((b): number => (a === b ? 0 : Infinity)));
  for (const link of links) sums[from[link]!]![to[link]!] = sums[to[link]!]![from[link]!] = perLink[link]!;
  for (const via of sites)
    for (const a of sites)
      for (const b of sites) sums[a]![b] = Math.min(sums[a]![b]!, sums[a]![via]! + sums[via]![b]!);
  return Math.max(0, ...sources.flatMap((a) => targets.map((b) => sums[a]![b]!)));
}

/** Whether a tree joins the sources and targets, holds the required links, keeps the limits, and has no more. */
export function fits(
  instance: RuledInstance,
  links: number[],
  sources: number[],
  targets: number[],
): boolean {
  const { from, to, root, required = [], limits = [] } = instance;
  const degree = new Array<number>(instance.siteCount).fill(0);
  for (const link of links) {
    degree[from[link]!]!++;
    degree[to[link]!]!++;
  }
  const isReached = (site: number): boolean => site === root || degree[site]! > 0;
  const isSpare = (site: number): boolean =>
    degree[site] === 1 && site !== root && !sources.includes(site) && !targets.includes(site);
  return (
    sources.every(isReached) &&
    targets.every(isReached) &&
    required.every((link) => links.includes(link)) &&
    links.every((link) => required.includes(link) || !(isSpare(from[link]!) || isSpare(to[link]!))) &&
    limits.every(({ amount, limit }) => worstBetween(instance, links, amount, [sources, targets]) <= limit)
  );
}

export function costOf({ cost }: Instance, links: number[]): number {
  return links.reduce((sum, link) => sum + cost[link]!, 0);
}

/** A sample as it is, with required links, with limits, and with both. */
export function underEachRule<Own extends RuledInstance>(
  name: string,
  sample: (seed: number) => Own,
  rules: (keyof typeof RULES)[][] = [[], ["required"], ["limits"], ["required", "limits"]],
): Record<string, (seed: number) => Own> {
  const ruled = (names: (keyof typeof RULES)[], seed: number): Own => {
    const draw = new Draw(seed + 1e6);
    return names.reduce((instance, rule) => ({ ...instance, ...RULES[rule](instance, draw) }), sample(seed));
  };
  return Object.fromEntries(
    rules.map((names) => [[name, ...names].join(", "), (seed) => ruled(names, seed)]),
  );
}

const RULES = {
  required: ({ from }: Instance, draw: Draw): Partial<RuledInstance> => ({
    required: draw.some(from.keys(), 4),
  }),
  limits: ({ delay }: Instance, draw: Draw): Partial<RuledInstance> => ({
    limits: Array.from({ length: 1 + Math.floor(2 * draw.random()) }, () => {
      const hops = draw.random() < 0.5;
      const amount = delay.map(() => (hops ? 1 : Math.floor(6 * draw.random())));
      return { name: "extra", amount, limit: draw.figure(amount, 4) };
    }),
  }),
  dues: ({ terminals, delay }: Instance, draw: Draw): Partial<RuledInstance> => ({
    dues: draw.some(terminals, 2).map((site) => ({ site, delay: draw.figure(delay, 2) })),
  }),
  promises: ({ siteCount, delay }: Instance, draw: Draw): Partial<RuledInstance> => ({
    dues: draw.some(Array(siteCount).keys(), 6).map((site) => ({ site, delay: draw.figure(delay, 2) })),
  }),
  hops: ({ delay }: Instance): Partial<RuledInstance> => ({ delay: delay.map(() => 1) }),
};

/** The rules for a question that chooses whom to serve. */
export const WITH_PROMISES: (keyof typeof RULES)[][] = [
  [],
  ["required"],
  ["limits"],
  ["promises"],
  ["required", "limits", "promises"],
];

export function isInTime({ dues = [] }: RuledInstance, site: number, delay: number): boolean {
  return dues.every((due) => due.site !== site || delay <= due.delay);
}
