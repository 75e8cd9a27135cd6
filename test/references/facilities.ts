import type { Design } from "@/lib/model/design";
import { totalOf } from "@/lib/model/instance";
import { shuffled } from "@/lib/model/random";
import { Draw, randomInstance, type Reference } from "./samples";
import { costOf, fits, forEachTree, underEachRule } from "./trees";
import type { FacilityInstance } from "@/lib/questions/facilities/instance";
import { FACILITIES } from "@/lib/questions/facilities/kind";

/** Tries every set of facilities on every tree. */
function designs(instance: FacilityInstance): Design[] {
  const { sites, opening, assignment } = instance.facilities;
  const found: Design[] = [];
  forEachTree(instance, (links, arrival) => {
    for (let bits = 0; bits < 2 ** sites.length; bits++) {
      if (sites.some((site, each) => (bits & (1 << each) ? !arrival.has(site) : site === instance.root)))
        continue;
      const choices = [...sites.keys()].filter((each) => bits & (1 << each));
      const open = choices.map((each) => sites[each]!);
      if (!fits(instance, links, [instance.root], open)) continue;
      const cost = totalOf([
        costOf(instance, links),
        ...choices.map((each) => opening[each]!),
        ...assignment.map((costs) => Math.min(...choices.map((each) => costs[each]!))),
      ]);
      const delay = Math.max(0, ...open.map((site) => arrival.get(site)!));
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

export const REFERENCES: Reference<FacilityInstance>[] = [
  { question: FACILITIES, samples: underEachRule("customers", sample), designs },
];
