// Loads are rules of two questions, so this has no `REFERENCES`: test/lib/questions/loads holds the solver to it.
import type { Design } from "@/lib/model/design";
import type { Cables } from "@/lib/model/loads";
import type { NearestInstance } from "@/lib/questions/nearest/instance";
import type { RuledInstance } from "@/lib/questions/trees/rules";
import { REFERENCES } from "./nearest";
import { rootedDesigns } from "./rooted";

/** Every valid design of an instance with loads, with one root or with any of several. */
export function loadedDesigns(instance: RuledInstance & { roots?: number[] }): Design[] {
  const trees = instance.roots
    ? REFERENCES[0]!.designs(instance as NearestInstance)
    : rootedDesigns(instance);
  return trees.flatMap((tree) => loaded(instance, instance.roots ?? [instance.root], tree) ?? []);
}

function loaded(instance: RuledInstance, roots: number[], tree: Design): Design | undefined {
  const { from, to, delay } = instance;
  const { demand, price, capacity, fanOut, cables, isAverage } = instance.loads!;
  let [cost, weighted, fits] = [tree.cost, 0, true];
  const loadBelow = (site: number, entry: number): number => {
    const exits = tree.links.filter((link) => link !== entry && (from[link] === site || to[link] === site));
    fits &&= exits.length <= fanOut[site]!;
    let sum = demand[site]!;
    for (const link of exits) {
      const load = loadBelow(from[link]! + to[link]! - site, link);
      fits &&= load <= capacity[link]!;
      cost += price[link]! * load + (cables && fits ? cables.length[link]! * cablePrice(cables, load) : 0);
      weighted += delay[link]! * load;
      sum += load;
    }
    return sum;
  };
  for (const root of roots) loadBelow(root, -1);
  return fits ? { links: tree.links, cost, delay: isAverage ? weighted : tree.delay } : undefined;
}

const known = new WeakMap<Cables, Map<number, number>>();

export function cablePrice(cables: Cables, load: number): number {
  if (load <= 0) return 0;
  const prices = known.get(cables) ?? known.set(cables, new Map()).get(cables)!;
  if (!prices.has(load)) {
    const usable = cables.types.filter(({ capacity }) => cables.several || capacity >= load);
    prices.set(
      load,
      Math.min(...usable.map(({ capacity, price }) => price + cablePrice(cables, load - capacity))),
    );
  }
  return prices.get(load)!;
}
