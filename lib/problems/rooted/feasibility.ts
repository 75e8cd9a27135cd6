import FlatQueue from "flatqueue";
import { formatUnits } from "@/lib/network/units";
import { describeSite, listOf } from "@/lib/network/wording";
import type { Instance } from "@/lib/problems/instance";
import type { Problem } from "@/lib/problems/problem";

export interface Feasibility {
  /** The delay of the fastest tree, in whole units; Infinity where there is no tree. */
  leastDelay: number;
  /** Why no tree lies in the plan's range, if none does. */
  obstacle?: string;
}

/** Shortest paths settle whether a tree exists. Like the checker, this takes nothing from the engine. */
export function judgeFeasibility({ network, instance, plan, decimals }: Problem): Feasibility {
  const delays = shortestDelays(instance);
  const leastDelay = instance.terminals.reduce((worst, terminal) => Math.max(worst, delays[terminal]!), 0);
  if (leastDelay <= plan.range.max) return { leastDelay };

  const nameSite = (site: number): string => describeSite(network.sites[site]!);
  const farthest = instance.terminals.filter((terminal) => delays[terminal] === leastDelay);
  const named = `${farthest.length === 1 ? "terminal" : "terminals"} ${listOf(farthest.map(nameSite))}`;
  const obstacle =
    leastDelay === Infinity
      ? `No tree exists: the ${named} cannot be reached from the root ${nameSite(instance.root)}.`
      : `No tree is fast enough: the least possible delay is ${formatUnits(leastDelay, decimals.delay)}, ` +
        `that of the fastest route to the ${named}.`;
  return { leastDelay, obstacle };
}

function shortestDelays(instance: Instance): Float64Array {
  const exits = Array.from({ length: instance.siteCount }, (): { to: number; delay: number }[] => []);
  instance.delay.forEach((delay, link) => {
    const [from, to] = [instance.from[link]!, instance.to[link]!];
    exits[from]!.push({ to, delay });
    if (!instance.oneWay[link]) exits[to]!.push({ to: from, delay });
  });

  const delays = new Float64Array(instance.siteCount).fill(Infinity);
  const queue = new FlatQueue<number>();
  queue.push(instance.root, 0);
  while (queue.length > 0) {
    const arrival = queue.peekValue()!;
    const site = queue.pop()!;
    if (delays[site] !== Infinity) continue;
    delays[site] = arrival;
    for (const { to, delay } of exits[site]!) if (delays[to] === Infinity) queue.push(to, arrival + delay);
  }
  return delays;
}
