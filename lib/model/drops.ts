import type { DropChoice, Instance } from "./instance";
import type { Network } from "./network";

/** The positions of each site's drops, the shortest first, by the site's id. */
export function dropsBySite({ links }: Pick<Network, "links">): Map<string, number[]> {
  const drops = new Map<string, number[]>();
  links.forEach(({ drop, to }, link) => {
    if (drop) drops.set(to, [...(drops.get(to) ?? []), link]);
  });
  return drops;
}

/** Keeps paths that start at `sources` from passing through a site: its drops lead only to it, or only from a source. */
export function withDropsDirected<Own extends Instance>(
  instance: Own,
  choices: DropChoice[],
  sources: number[],
): Own {
  const [from, to, oneWay] = [instance.from.slice(), instance.to.slice(), instance.oneWay.slice()];
  for (const { site, links } of choices) {
    for (const link of links.filter((each) => from[each] !== to[each])) {
      const foot = from[link]! + to[link]! - site;
      [from[link], to[link]] = sources.includes(site) ? [site, foot] : [foot, site];
      oneWay[link] = 1;
    }
  }
  return { ...instance, from, to, oneWay };
}

/** Those sites with several drops that have no other link, and so are leaves of any tree that may branch at none. */
export function leafChoices({ from, to, siteCount, dropChoices = [] }: Instance): DropChoice[] {
  if (dropChoices.length === 0) return [];
  const drops = new Set(dropChoices.flatMap(({ links }) => links));
  const hasOthers = new Uint8Array(siteCount);
  from.forEach((site, link) => {
    if (!drops.has(link) && site !== to[link]) hasOthers[site] = hasOthers[to[link]!] = 1;
  });
  return dropChoices.filter(({ site }) => !hasOthers[site]);
}

/** Two drops of one site among some links, if they hold such a pair. */
export function doubleDrop({ dropChoices }: Instance, among: readonly number[]): DropChoice | undefined {
  const held = new Set(dropChoices && among);
  for (const { site, links } of dropChoices ?? []) {
    const used = links.filter((link) => held.has(link));
    if (used.length > 1) return { site, links: used.slice(0, 2) };
  }
  return undefined;
}
