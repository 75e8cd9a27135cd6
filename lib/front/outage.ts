import type { TreeLink } from "./result";

export interface Outage {
  link: TreeLink;
  /** Ids of the sites beyond the link, terminals or not. */
  sites: string[];
  terminalCount: number;
}

/** What the failure of each link of a tree would cut off from the root, the worst first. */
export function outagesOf(links: TreeLink[], terminals: string[]): Outage[] {
  const isTerminal = new Set(terminals);
  const outageAbove = new Map(
    links.map((link): [string, Outage] => [link.to, { link, sites: [], terminalCount: 0 }]),
  );
  for (const { to: site } of links) {
    for (let outage = outageAbove.get(site); outage; outage = outageAbove.get(outage.link.from)) {
      outage.sites.push(site);
      if (isTerminal.has(site)) outage.terminalCount++;
    }
  }
  return [...outageAbove.values()].sort(
    (a, b) => b.terminalCount - a.terminalCount || b.sites.length - a.sites.length,
  );
}
