import { dropsBySite, withDropsDirected } from "@/lib/model/drops";
import type { Instance } from "@/lib/model/instance";
import type { Network } from "@/lib/model/network";
import { countOf, describeSite, listOf, quote } from "@/lib/model/wording";
import type { Problem } from "@/lib/questions/kind";

/** A line is dear if a km of it costs this many times what it does on the cheapest quarter of the lines. */
const DEAR = 5;

/** Lets the solver choose among a site's drops, but not use two of them as a way from one line to another. */
export function withDropChoices(instance: Instance, network: Network, roots: number[]): Instance {
  const dropChoices = [...dropsBySite(network).values()]
    .filter((links) => links.length > 1)
    .map((links) => ({ site: instance.to[links[0]!]!, links }));
  return dropChoices.length > 0
    ? withDropsDirected({ ...instance, dropChoices }, dropChoices, roots)
    : instance;
}

/** Names the sites whose drops all land on forbidden or dear lines. One such house can double a town's cost. */
export function notesOnDrops({ network, instance }: Problem, roots: number[]): string[] {
  const drops = dropsBySite(network);
  if (drops.size === 0) return [];
  const rates = network.links.map(({ attributes }, link) => {
    if (instance.from[link] === instance.to[link]) return Infinity;
    return Number(attributes.length) > 0 ? instance.cost[link]! / Number(attributes.length) : 0;
  });
  const lineOf = (link: number): string => {
    const { id, portion, attributes } = network.links[link]!;
    return (portion && attributes.file_id) ?? id;
  };
  const cheapestAt = new Map<string, number>();
  const ofLines = new Map<string, number>();
  network.links.forEach(({ from, to, drop }, link) => {
    if (drop) return;
    const rate = rates[link]!;
    if (rate > 0 && rate < Infinity) ofLines.set(lineOf(link), rate);
    for (const site of [from, to])
      if (!cheapestAt.has(site) || rate < rates[cheapestAt.get(site)!]!) cheapestAt.set(site, link);
  });
  const usual = Float64Array.from(ofLines.values()).sort()[ofLines.size >> 2] ?? Infinity;

  const landings = [...roots, ...instance.terminals].flatMap((position) => {
    const site = network.sites[position]!;
    const [line] = (drops.get(site.id) ?? [])
      .flatMap((drop) => cheapestAt.get(network.links[drop]!.from) ?? [])
      .sort((a, b) => rates[a]! - rates[b]!);
    return line === undefined ? [] : [{ site, line, rate: rates[line]! }];
  });
  const most = [...drops.values()].reduce((count, { length }) => Math.max(count, length), 0);
  const note = (kind: string, isOfKind: (rate: number) => boolean): string[] => {
    const found = landings.filter(({ rate }) => isOfKind(rate)).sort((a, b) => b.rate - a.rate);
    if (found.length === 0) return [];
    const listed = listOf(found.map(({ site, line }) => `${describeSite(site)} on ${quote(lineOf(line))}`));
    return [
      `For ${countOf(found.length, "site")}, the drop lands on ${kind}: ${listed}. ` +
        `--drops ${most + 2} lets the solver choose among more lines.`,
    ];
  };
  return [
    ...note("a forbidden line", (rate) => rate === Infinity),
    ...note(
      `a line that costs over ${DEAR} times as much per km as the cheaper ones`,
      (rate) => rate > DEAR * usual && rate < Infinity,
    ),
  ];
}
