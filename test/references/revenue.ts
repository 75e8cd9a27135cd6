import type { Design } from "@/lib/model/design";
import { totalOf } from "@/lib/model/instance";
import { Draw, randomInstance, type Reference } from "./samples";
import { costOf, fits, forEachTree, isInTime, underEachRule, WITH_PROMISES } from "./trees";
import type { RevenueInstance } from "@/lib/questions/revenue/instance";
import { GROWTH, REVENUE } from "@/lib/questions/revenue/kind";

function designs(instance: RevenueInstance): Design[] {
  const { root, amounts, fixed } = instance;
  const found: Design[] = [];
  const earning = [...amounts.keys()].filter((site) => amounts[site]! > 0);
  forEachTree(instance, (links, arrival) => {
    const isServed = (site: number): boolean =>
      arrival.has(site) && isInTime(instance, site, arrival.get(site)!);
    const served = earning.filter(isServed);
    const cost = costOf(instance, links);
    const delay = Math.max(0, ...served.map((site) => arrival.get(site)!));
    if ("budget" in fixed ? cost > fixed.budget : delay > fixed.delay) return;
    if (!fits(instance, links, [root], served)) return;
    const lost = totalOf(amounts.filter((_, site) => !isServed(site)));
    found.push({ links: [...links], delay: "budget" in fixed ? delay : cost, cost: lost });
  });
  return found;
}

function sample(seed: number, fixed: "budget" | "delay"): RevenueInstance {
  const instance = randomInstance(seed, { sites: 10, links: 16 });
  const { random } = new Draw(seed);
  const top = [2, 10, 1000][seed % 3]!;
  const amounts = new Float64Array(instance.siteCount).map(() =>
    random() < 0.3 ? 0 : Math.floor(top * random()),
  );
  const share = (figures: Float64Array): number => Math.floor(0.5 * random() * totalOf(figures));
  const limit = fixed === "budget" ? { budget: share(instance.cost) } : { delay: share(instance.delay) };
  return { ...instance, terminals: [], amounts, fixed: limit };
}

export const REFERENCES: Reference<RevenueInstance>[] = [
  {
    question: REVENUE,
    samples: underEachRule("a budget", (seed) => sample(seed, "budget"), WITH_PROMISES),
    designs,
  },
  {
    question: GROWTH,
    samples: underEachRule("a delay", (seed) => sample(seed, "delay"), WITH_PROMISES),
    designs,
  },
];
