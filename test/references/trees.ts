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
  if (Math.max(from.length, siteCount) > 32) throw new Error("Brute force takes at most 32 links and sites.");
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

/** The most that a figure sums to along a tree from a source to a target. */
export function worstBetween(
  { siteCount, from, to }: Instance,
  links: number[],
  perLink: Float64Array,
  [sources, targets]: [number[], number[]],
): number {
  let worst = 0;
  for (const source of sources) {
    const sums = new Array<number>(siteCount).fill(Infinity);
    sums[source] = 0;
    for (let isGrowing = true; isGrowing;) {
      isGrowing = false;
      for (const link of links) {
        const one = sums[from[link]!]!;
        const other = sums[to[link]!]!;
        if ((one === Infinity) === (other === Infinity)) continue;
        sums[one === Infinity ? from[link]! : to[link]!] = Math.min(one, other) + perLink[link]!;
        isGrowing = true;
      }
    }
    for (const target of targets) worst = Math.max(worst, sums[target]!);
  }
  return worst;
}

/** The sites of a tree, and those at which it ends with a link that is not required, as bits. The root is no end. */
export function shapeOf(
  { from, to, root, required = [] }: RuledInstance,
  links: number[],
): { sites: number; ends: number } {
  let sites = 1 << root;
  let excused = sites;
  for (const link of links) {
    const both = (1 << from[link]!) | (1 << to[link]!);
    excused |= required.includes(link) ? both : both & sites;
    sites |= both;
  }
  return { sites, ends: sites & ~excused };
}

export function bitsOf(sites: number[]): number {
  return sites.reduce((bits, site) => bits | (1 << site), 0);
}

/** Whether a tree joins the sources and targets, holds the required links, keeps the limits, and has no more. */
export function fits(
  instance: RuledInstance,
  links: number[],
  sources: number[],
  targets: number[],
): boolean {
  const { required = [], limits = [] } = instance;
  const { sites, ends } = shapeOf(instance, links);
  const wanted = bitsOf(sources) | bitsOf(targets);
  return (
    (wanted & ~sites) === 0 &&
    (ends & ~wanted) === 0 &&
    required.every((link) => links.includes(link)) &&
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
