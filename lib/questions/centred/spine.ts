import { leafChoices } from "@/lib/model/drops";
import { totalOf, type Instance } from "@/lib/model/instance";
import { InstanceBuilder } from "@/lib/questions/trees/instance-builder";
import { sumsFrom } from "@/lib/questions/trees/walk";
import { requiredEnds } from "../trees/rules";
import { positions, type Subproblem } from "../trees/subproblem";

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
 * The trees that hold a spine and meet some demands, as a subproblem of the main question. A new root feeds the
 * spine's sites, each the later the less time it has, and a site that is due sooner than others gets a slow leaf.
 *
 * One clock serves all sites of the spine whose demands differ by the same amounts. Each further clock needs
 * a copy of the network, and so the subproblem admits trees that use a site twice.
 */
export function spineSubproblem(
  instance: Instance,
  spine: Spine,
  timed: Demand[],
  refine: (shape: Shape) => Subproblem[],
): Subproblem {
  const { siteCount, from, required = [] } = instance;
  const loosestOf = (some: Demand[]): number[] =>
    spine.sites.map((_, place) =>
      Math.max(-1, ...some.map(({ sites, within }) => (sites.length > 0 ? within[place]! : -1))),
    );
  // The ends of required links must be reached, but have more time than any path takes.
  const ample = loosestOf(timed).map((most) => most + 1 + totalOf(instance.delay));
  const demands = [...timed, { sites: requiredEnds(instance), within: ample }];
  const loosest = loosestOf(demands);
  const horizon = Math.max(0, ...loosest);
  const leads = loosest.map((most, place) =>
    demands.map(({ sites, within }) => (sites.length > 0 ? most - within[place]! : 0)),
  );
  const clocks = [...new Map(leads.map((lead) => [String(lead), lead])).values()];
  const copyOf = leads.map((lead) => clocks.findIndex((clock) => String(clock) === String(lead)));
  const inCopy = (site: number, copy: number): number => site + copy * siteCount;
  const inAllCopies = (links: number[]): number[] =>
    clocks.flatMap((_, copy) => links.map((link) => link + copy * from.length));

  const builder = copied(instance, clocks.length, (site, copy) => {
    const place = spine.confined.get(site);
    return !spine.sites.includes(site) && (place === undefined || copyOf[place] === copy);
  });
  for (const { site, links } of leafChoices(instance)) {
    if (spine.sites.includes(site)) continue;
    for (const link of inAllCopies(links)) {
      for (const end of [builder.from[link]!, builder.to[link]!])
        if (end % siteCount !== site) builder.barEntry(link, end);
    }
  }
  const networkLinks = builder.from.length;
  for (const link of inAllCopies(required)) builder.cost[link] = 0;
  const root = builder.addSite();
  const tops = spine.sites.map((site, place) => inCopy(site, copyOf[place]!));
  tops.forEach((top, place) => builder.addArc(root, top, horizon - loosest[place]!));

  const members = demands.map(({ sites }) => new Set(sites));
  const terminals: number[] = [];
  const leafOf = new Map<number, number>();
  for (const site of new Set(demands.flatMap(({ sites }) => sites))) {
    const delays = clocks.map((lead) => Math.max(...lead.filter((_, demand) => members[demand]!.has(site))));
    if (clocks.length === 1) terminals.push(site);
    if (clocks.length === 1 && delays[0] === 0) continue;
    const leaf = builder.addSite();
    delays.forEach((delay, copy) => builder.addArc(inCopy(site, copy), leaf, delay));
    terminals.push(leaf);
    leafOf.set(site, leaf);
  }
  const own = builder.finish(root, terminals);

  const shapeOf = (links: number[]): Shape => {
    const hanging = links.filter((link) => own.from[link] !== root);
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
    surcharge: totalOf([...new Set([...spine.links, ...required])].map((link) => instance.cost[link]!)),
    selectionOf: (links) => ({
      links: [
        ...spine.links,
        ...links.filter((link) => link < networkLinks).map((link) => link % from.length),
      ],
    }),
    linksFor: ({ links }) => [...inAllCopies(links), ...positions(networkLinks, own.from.length)],
    split: (refused) => refine(shapeOf(refused)),
  };
}

/** Several copies of a network side by side. */
function copied(
  instance: Instance,
  count: number,
  mayEnter: (site: number, copy: number) => boolean,
): InstanceBuilder {
  const { siteCount, from, to, cost, delay } = instance;
  const builder = new InstanceBuilder(instance);
  builder.siteCount = count * siteCount;
  for (let shift = siteCount; shift < builder.siteCount; shift += siteCount) {
    from.forEach((one, link) =>
      builder.addLink(one + shift, to[link]! + shift, cost[link]!, delay[link]!, 0),
    );
  }
  for (let link = 0; link < builder.from.length; link++) {
    for (const end of [builder.from[link]!, builder.to[link]!]) {
      if (!mayEnter(end % siteCount, Math.floor(end / siteCount))) builder.barEntry(link, end);
    }
  }
  return builder;
}
