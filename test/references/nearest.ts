import type { Design } from "@/lib/model/design";
import { Draw, randomInstance, type Reference } from "./samples";
import { rootedDesigns } from "./rooted";
import { underEachRule } from "./trees";
import type { NearestInstance } from "@/lib/questions/nearest/instance";
import { NEAREST_ROOT } from "@/lib/questions/nearest/kind";

/** The trees that hold a free link from the first root to each other one. */
function designs(instance: NearestInstance): Design[] {
  const { from, to, cost, delay, oneWay, root, required = [], limits } = instance;
  const others = instance.roots.slice(1);
  const longer = (figures: ArrayLike<number>, added = 0): number[] => [
    ...Array.from(figures),
    ...others.map(() => added),
  ];
  return rootedDesigns({
    ...instance,
    from: Int32Array.from(longer(from, root)),
    to: Int32Array.from([...to, ...others]),
    cost: Float64Array.from(longer(cost)),
    delay: Float64Array.from(longer(delay)),
    oneWay: Uint8Array.from(longer(oneWay, 1)),
    required: [...required, ...others.map((_, at) => from.length + at)],
    limits: limits?.map((limit) => ({ ...limit, amount: Float64Array.from(longer(limit.amount)) })),
  }).map((design) => ({ ...design, links: design.links.filter((link) => link < from.length) }));
}

function sample(seed: number): NearestInstance {
  const instance = randomInstance(seed);
  const roots = [...new Set([instance.root, ...new Draw(seed).some(Array(instance.siteCount).keys(), 2)])];
  return { ...instance, roots, terminals: instance.terminals.filter((site) => !roots.includes(site)) };
}

export const REFERENCES: Reference<NearestInstance>[] = [
  {
    question: NEAREST_ROOT,
    samples: underEachRule("roots", sample, [[], ["required", "limits", "dues"]]),
    designs,
  },
];
