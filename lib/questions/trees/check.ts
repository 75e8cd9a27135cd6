import type { Answer } from "@/lib/front/result";
import { fromUnits } from "@/lib/model/units";
import { describeSite, listOf, quote } from "@/lib/model/wording";
import type { Problem } from "../kind";
import { invalid, type Invalid } from "../verdict";
import type { RuledInstance } from "./rules";

/** A link of a tree, pointing away from the root. All three are positions in the network. */
export interface Branch {
  link: number;
  from: number;
  to: number;
}

/** A tree with its cost and its worst delay from the root, in whole units. */
export interface CheckedTree {
  valid: true;
  cost: number;
  delay: number;
  /** Parents first. */
  branches: Branch[];
  /** A question that measures delay in its own way passes its figure. */
  describe(delay?: number): Answer;
}

/**
 * Judges a set of links by the problem's definition alone. It shares no code with the engine, so that
 * one mistake cannot both make a wrong tree and pass it.
 */
export function checkTree(
  { network, instance, decimals }: Problem<RuledInstance>,
  links: readonly number[],
): CheckedTree | Invalid {
  const nameLink = (link: number): string => `link ${quote(network.links[link]!.id)}`;
  const nameSite = (site: number): string => describeSite(network.sites[site]!);

  const excluded = new Map(instance.excluded?.map((site) => [network.sites[site]!.id, site]));
  const unwalked = new Set<number>();
  const linksAt = new Map<number, number[]>();
  for (const link of links.toSorted((a, b) => a - b)) {
    if (!Number.isInteger(link) || !network.links[link]) return invalid(`there is no link number ${link}`);
    if (unwalked.has(link)) return invalid(`${nameLink(link)} is listed twice`);
    const { from, to } = network.links[link];
    const barred = excluded.get(from) ?? excluded.get(to);
    if (barred !== undefined)
      return invalid(`${nameLink(link)} touches the excluded site ${nameSite(barred)}`);
    if (instance.from[link] === instance.to[link]) return invalid(`${nameLink(link)} is forbidden`);
    unwalked.add(link);
    for (const end of [instance.from[link]!, instance.to[link]!]) {
      if (!linksAt.has(end)) linksAt.set(end, []);
      linksAt.get(end)!.push(link);
    }
  }

  // A Map's iterator also visits what is added on the way, which makes this a breadth-first walk.
  const arrival = new Map([[instance.root, 0]]);
  const branches: Branch[] = [];
  for (const [from, departure] of arrival) {
    for (const link of linksAt.get(from) ?? []) {
      if (!unwalked.delete(link)) continue;
      const forward = instance.from[link] === from;
      const to = forward ? instance.to[link]! : instance.from[link]!;
      if (arrival.has(to)) return invalid(`${nameLink(link)} closes a cycle`);
      if (!forward && instance.oneWay[link]) return invalid(`one-way ${nameLink(link)} is used backwards`);
      arrival.set(to, departure + instance.delay[link]!);
      branches.push({ link, from, to });
    }
  }

  const missed = instance.terminals.filter((terminal) => !arrival.has(terminal));
  if (missed.length > 0) return invalid(`it does not reach ${listOf(missed.map(nameSite))}`);
  const [stray] = unwalked;
  if (stray !== undefined) return invalid(`${nameLink(stray)} is not joined to the root`);
  const { required = [] } = instance;
  const absent = required.find((link) => !links.includes(link));
  if (absent !== undefined) return invalid(`it lacks the required ${nameLink(absent)}`);
  const terminals = new Set(instance.terminals);
  const spare = branches.find(
    ({ link, to }) => linksAt.get(to)!.length === 1 && !terminals.has(to) && !required.includes(link),
  );
  if (spare)
    return invalid(`${nameLink(spare.link)} is a spare branch: ${nameSite(spare.to)} is no terminal`);

  const late = instance.dues?.find(({ site, delay }) => terminals.has(site) && arrival.get(site)! > delay);
  if (late)
    return invalid(
      `${nameSite(late.site)} is reached later than ${instance.loads?.isAverage ? "the limit on its delay" : "its own limit"}`,
    );
  for (const { name, amount, limit } of instance.limits ?? []) {
    const sums = new Map([[instance.root, 0]]);
    for (const { link, from, to } of branches) sums.set(to, sums.get(from)! + amount[link]!);
    const over = instance.terminals.find((terminal) => sums.get(terminal)! > limit);
    if (over !== undefined)
      return invalid(`the path to ${nameSite(over)} breaks the limit on ${quote(name)}`);
  }

  const cost = links.reduce((sum, link) => sum + instance.cost[link]!, 0);
  const worst = instance.terminals.reduce((most, terminal) => Math.max(most, arrival.get(terminal)!), 0);
  const describe = (delay = worst): Answer => ({
    delay: fromUnits(delay, decimals.delay),
    cost: fromUnits(cost, decimals.cost),
    links: branches.map(({ link, from, to }) => ({
      id: network.links[link]!.id,
      from: network.sites[from]!.id,
      to: network.sites[to]!.id,
    })),
  });
  return { valid: true, cost, delay: worst, branches, describe };
}
