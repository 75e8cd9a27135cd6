import { tally } from "@/lib/engine/work";
import type { Instance } from "@/lib/model/instance";

const countWalkedLinks = tally(450);

/** The links of a tree, each pointing away from one site, parents first. */
export function branchesOf(
  { from, to }: Instance,
  links: number[],
  start: number,
): { link: number; from: number; to: number }[] {
  const linksAt = new Map<number, number[]>();
  for (const link of links) {
    for (const site of [from[link]!, to[link]!])
      (linksAt.get(site) ?? linksAt.set(site, []).get(site)!).push(link);
  }
  const reached = new Set([start]);
  const branches = [];
  for (const site of reached) {
    for (const link of linksAt.get(site) ?? []) {
      const next = from[link]! + to[link]! - site;
      if (!reached.has(next)) branches.push({ link, from: site, to: next });
      reached.add(next);
    }
  }
  countWalkedLinks(links.length);
  return branches;
}

/** Sums a figure of the links along a tree, from one site to each of the others. */
export function sumsFrom(
  instance: Instance,
  links: number[],
  start: number,
  perLink: Float64Array,
): Map<number, number> {
  const sums = new Map([[start, 0]]);
  for (const { link, from, to } of branchesOf(instance, links, start))
    sums.set(to, sums.get(from)! + perLink[link]!);
  return sums;
}

export function worstOf(sums: Map<number, number>, sites: number[]): number {
  return sites.reduce((worst, site) => Math.max(worst, sums.get(site)!), 0);
}

/** The root and the ends of some links. */
export function sitesOf({ from, to, root }: Instance, links: number[]): Set<number> {
  return new Set([root, ...links.flatMap((link) => [from[link]!, to[link]!])]);
}

/** The links of a tree between two of its sites. */
export function pathBetween(instance: Instance, links: number[], a: number, b: number): number[] {
  const { from, to } = instance;
  const hops = instance.delay.map(() => 1);
  const [fromA, fromB] = [sumsFrom(instance, links, a, hops), sumsFrom(instance, links, b, hops)];
  const isOnPath = (site: number): boolean => fromA.get(site)! + fromB.get(site)! === fromA.get(b);
  return links.filter((link) => isOnPath(from[link]!) && isOnPath(to[link]!));
}
