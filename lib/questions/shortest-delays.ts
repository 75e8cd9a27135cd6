// The checkers' shortest paths. No solver may use them.
import FlatQueue from "flatqueue";
import type { Instance } from "@/lib/model/instance";

/** The fastest routes from the nearest root. */
export interface Routes {
  /** Per site; Infinity where there is no route. */
  delays: Float64Array;
  /** Per site, the last link of its route; -1 where it has none. */
  entry: Int32Array;
  /** The links of a site's route, from the root on. */
  linksTo(site: number): number[];
}

/** The least delay from the nearest root to each site; Infinity where there is no route. */
export function shortestDelays(instance: Instance, roots = [instance.root]): Float64Array {
  return fastestRoutes(instance, exitsAmong(instance, instance.from.keys()), roots).delays;
}

/** For each site, those of the links by which traffic can leave it. */
export function exitsAmong({ from, to, oneWay, siteCount }: Instance, links: Iterable<number>): number[][] {
  const exits = Array.from({ length: siteCount }, (): number[] => []);
  for (const link of links) {
    exits[from[link]!]!.push(link);
    if (!oneWay[link]) exits[to[link]!]!.push(link);
  }
  return exits;
}

export function fastestRoutes(
  { from, to, delay, siteCount }: Instance,
  exits: number[][],
  roots: number[],
  failed: ReadonlySet<number> = new Set(),
): Routes {
  const delays = new Float64Array(siteCount).fill(Infinity);
  const entry = new Int32Array(siteCount).fill(-1);
  const queue = new FlatQueue<number>();
  for (const root of roots) queue.push(root, (delays[root] = 0));
  while (queue.length > 0) {
    const arrival = queue.peekValue()!;
    const site = queue.pop()!;
    if (arrival > delays[site]!) continue;
    for (const link of exits[site]!) {
      const next = from[link]! + to[link]! - site;
      if (arrival + delay[link]! >= delays[next]! || failed.has(link)) continue;
      entry[next] = link;
      queue.push(next, (delays[next] = arrival + delay[link]!));
    }
  }
  const linksTo = (site: number): number[] => {
    const links: number[] = [];
    for (let on = site; entry[on]! >= 0; on = from[entry[on]!]! + to[entry[on]!]! - on)
      links.push(entry[on]!);
    return links.reverse();
  };
  return { delays, entry, linksTo };
}
