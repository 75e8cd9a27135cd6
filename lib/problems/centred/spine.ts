import { Draft } from "@/lib/problems/draft";
import type { Instance, Tree } from "@/lib/problems/instance";
import { sumsFrom } from "@/lib/problems/walk";
import type { Case } from "@/lib/sweep/case";

/** A path that the tree holds. Every other site of the tree hangs from one of its sites. */
export interface Spine {
  sites: number[];
  links: number[];
  /** Sites that may hang from only one of the spine's, given by its place in `sites`. */
  confined: ReadonlyMap<number, number>;
}

/** Sites that must each be in the tree, within a delay that depends on where they hang. */
export interface Demand {
  sites: number[];
  /** One figure for each site of the spine. */
  within: number[];
}

/** What a refused tree looks like. */
export interface Shape {
  /** Per demand and site of the spine, the delay down to the farthest site there; -Infinity without one. */
  heights: number[][];
  /** A site that hangs from two sites of the spine. */
  doubled: number | undefined;
}

/**
 * The trees that hold a spine and meet some demands, as a case of the main question. A new root feeds the
 * spine's sites, each the later the less time it has, and a site that is due sooner than others gets a slow leaf.
 *
 * One clock serves all sites of the spine whose demands differ by the same amounts. Each further clock needs
 * a copy of the network, and so the case admits trees that use a site twice.
 */
export function spineCase(
  instance: Instance,
  spine: Spine,
  demands: Demand[],
  refine: (shape: Shape) => Case[],
): Case {
  const { siteCount, from } = instance;
  const loosest = spine.sites.map((_, place) =>
    Math.max(-1, ...demands.map(({ sites, within }) => (sites.length > 0 ? within[place]! : -1))),
  );
  const horizon = Math.max(0, ...loosest);
  const leads = loosest.map((most, place) =>
    demands.map(({ sites, within }) => (sites.length > 0 ? most - within[place]! : 0)),
  );
  const clocks = [...new Map(leads.map((lead) => [String(lead), lead])).values()];
  const copyOf = leads.map((lead) => clocks.findIndex((clock) => String(clock) === String(lead)));
  const inCopy = (site: number, copy: number): number => site + copy * siteCount;

  const draft = copied(instance, clocks.length, (site, copy) => {
    const place = spine.confined.get(site);
    return !spine.sites.includes(site) && (place === undefined || copyOf[place] === copy);
  });
  const networkLinks = draft.from.length;
  const root = draft.addSite();
  const tops = spine.sites.map((site, place) => inCopy(site, copyOf[place]!));
  tops.forEach((top, place) => draft.addArc(root, top, horizon - loosest[place]!));

  const members = demands.map(({ sites }) => new Set(sites));
  const terminals: number[] = [];
  const leafOf = new Map<number, number>();
  for (const site of new Set(demands.flatMap(({ sites }) => sites))) {
    const delays = clocks.map((lead) => Math.max(...lead.filter((_, demand) => members[demand]!.has(site))));
    if (clocks.length === 1) terminals.push(site);
    if (clocks.length === 1 && delays[0] === 0) continue;
    const leaf = draft.addSite();
    delays.forEach((delay, copy) => draft.addArc(inCopy(site, copy), leaf, delay));
    terminals.push(leaf);
    leafOf.set(site, leaf);
  }
  const own = draft.finish(root, terminals);

  const shapeOf = (tree: Tree): Shape => {
    const hanging = tree.links.filter((link) => own.from[link] !== root);
    const real = own.delay.map((delay, link) => (link < networkLinks ? delay : 0));
    const depths = tops.map((top) => sumsFrom(own, hanging, top, real));
    const heights = demands.map(({ sites }) =>
      depths.map((depth) =>
        sites.reduce((most, site) => Math.max(most, depth.get(leafOf.get(site) ?? site) ?? most), -Infinity),
      ),
    );
    const used = depths.flatMap((depth) =>
      [...depth.keys()].filter((node) => node < root).map((node) => node % siteCount),
    );
    return { heights, doubled: used.find((site, index) => used.indexOf(site) < index) };
  };
  return {
    instance: own,
    bound: horizon,
    surcharge: spine.links.reduce((total, link) => total + instance.cost[link]!, 0),
    linksOf: (tree) => [
      ...spine.links,
      ...tree.links.filter((link) => link < networkLinks).map((link) => link % from.length),
    ],
    split: (refused) => refine(shapeOf(refused)),
  };
}

/** Several copies of a network side by side. */
function copied(instance: Instance, count: number, mayEnter: (site: number, copy: number) => boolean): Draft {
  const { siteCount, from, to, cost, delay } = instance;
  const draft = new Draft(instance);
  draft.siteCount = count * siteCount;
  for (let shift = siteCount; shift < draft.siteCount; shift += siteCount) {
    from.forEach((one, link) => draft.addLink(one + shift, to[link]! + shift, cost[link]!, delay[link]!, 0));
  }
  for (let link = 0; link < draft.from.length; link++) {
    for (const end of [draft.from[link]!, draft.to[link]!]) {
      if (!mayEnter(end % siteCount, Math.floor(end / siteCount))) draft.barEntry(link, end);
    }
  }
  return draft;
}
