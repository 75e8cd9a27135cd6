import type { Design } from "@/lib/model/design";
import { totalOf } from "@/lib/model/instance";
import { shuffled } from "@/lib/model/random";
import { Draw, randomInstance, type Reference } from "./samples";
import { bitsOf, costOf, fits, forEachTree, isInTime, shapeOf, underEachRule, WITH_PROMISES } from "./trees";
import type { Facilities, FacilityInstance } from "@/lib/questions/facilities/instance";
import { FACILITIES } from "@/lib/questions/facilities/kind";

/** The cheapest way to serve all customers from some facilities within their capacities, by trying every one. */
function cheapestAssignment(
  { assignment, sizes }: Facilities,
  open: number[],
): { cost: number; assigned: number[] } {
  const room = sizes!.capacity.slice();
  let best = { cost: Infinity, assigned: [] as number[] };
  const extend = (assigned: number[], cost: number): void => {
    const customer = assigned.length;
    if (cost >= best.cost) return;
    if (customer === assignment.length) return void (best = { cost, assigned });
    for (const each of open) {
      room[each]! -= sizes!.demand[customer]!;
      if (room[each]! >= 0) extend([...assigned, each], cost + assignment[customer]![each]!);
      room[each]! += sizes!.demand[customer]!;
    }
  };
  extend([], 0);
  return best;
}

/** Tries every set of facilities on every tree. */
function designs(instance: FacilityInstance): Design[] {
  const { sites, opening, assignment, sizes } = instance.facilities;
  const cheapest = new Map<number, ReturnType<typeof cheapestAssignment>>();
  const found: Design[] = [];
  const sets = Array.from({ length: 2 ** sites.length }, (_, bits) => {
    const chosen = [...sites.keys()].filter((each) => bits & (1 << each));
    const open = chosen.map((each) => sites[each]!);
    return { bits, chosen, open, openBits: bitsOf(open) };
  }).filter(({ open }) => open.includes(instance.root) || !sites.includes(instance.root));
  forEachTree(instance, (links, arrival) => {
    const shape = shapeOf(instance, links);
    for (const { bits, chosen, open, openBits } of sets) {
      // Most sets fail here, sooner than in `fits`.
      if (openBits & ~shape.sites || shape.ends & ~openBits) continue;
      const choices = [...chosen];
      if (!fits(instance, links, [instance.root], open)) continue;
      if (!open.every((site) => isInTime(instance, site, arrival.get(site)!))) continue;
      if (sizes && !cheapest.has(bits)) cheapest.set(bits, cheapestAssignment(instance.facilities, choices));
      const limited = cheapest.get(bits);
      const cost = totalOf([
        costOf(instance, links),
        ...choices.map((each) => opening[each]!),
        limited?.cost ?? totalOf(assignment.map((costs) => Math.min(...choices.map((each) => costs[each]!)))),
      ]);
      const delay = Math.max(0, ...open.map((site) => arrival.get(site)!));
      choices.push(...(limited?.assigned ?? []).map((each) => sites.length + each));
      if (cost < Infinity) found.push({ links: [...links], choices, delay, cost });
    }
  });
  return found;
}

/** The root may or may not be a facility, and some customers cannot use some facilities. */
function sample(seed: number): FacilityInstance {
  const instance = randomInstance(seed, { sites: 9, links: 14 });
  const { random } = new Draw(seed);
  const scale = 2 + 3 * Math.max(...instance.cost) * random();
  const sites = shuffled([...Array(instance.siteCount).keys()], random).slice(0, 2 + (seed % 5));
  const opening = Float64Array.from(sites, () => Math.floor(0.5 * scale * random()));
  const assignment = Array.from({ length: 1 + (seed % 7) }, () =>
    Float64Array.from(sites, () => (random() < 0.15 ? Infinity : Math.floor(2 * scale * random()))),
  );
  const customers = assignment.map((_, id) => String(id));
  return { ...instance, terminals: [], facilities: { sites, opening, assignment, customers } };
}

/** Most capacities bind. Some demands are 0, and some facilities hold nothing or have no limit. */
function withCapacities(instance: FacilityInstance, seed: number): FacilityInstance {
  const { random } = new Draw(seed + 1e6);
  const { facilities } = instance;
  const largest = [2, 6, 1e6][seed % 3]!;
  const demand = Float64Array.from(facilities.customers, () => Math.floor((largest + 1) * random()));
  const capacity = Float64Array.from(facilities.sites, () =>
    random() < 0.1 ? Infinity : Math.floor((0.1 + random()) * totalOf(demand)),
  );
  return { ...instance, facilities: { ...facilities, sizes: { demand, capacity, decimals: 0 } } };
}

export const REFERENCES: Reference<FacilityInstance>[] = [
  {
    question: FACILITIES,
    samples: {
      ...underEachRule("customers", sample, WITH_PROMISES),
      ...underEachRule("capacities", (seed) => withCapacities(sample(seed), seed), WITH_PROMISES),
    },
    designs,
  },
];
