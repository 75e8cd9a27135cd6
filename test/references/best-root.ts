import type { Design } from "@/lib/model/design";
import type { BestRootInstance } from "@/lib/questions/best-root/instance";
import { BEST_ROOT } from "@/lib/questions/best-root/kind";
import { rootedDesigns } from "./rooted";
import { Draw, randomInstance, type Reference } from "./samples";
import { underEachRule } from "./trees";

/** The trees of each candidate in turn. */
function designs(instance: BestRootInstance): Design[] {
  return [...instance.candidates].flatMap(([root, opening]) =>
    rootedDesigns({
      ...instance,
      root,
      terminals: instance.terminals.filter((site) => site !== root),
      dues: instance.dues?.filter(({ site }) => site !== root),
    }).map((design) => ({ ...design, cost: design.cost + opening, choices: [root] })),
  );
}

function sample(seed: number): BestRootInstance {
  const [instance, draw] = [randomInstance(seed, { sites: 7, links: 12 }), new Draw(seed)];
  const sites = draw.some(Array(instance.siteCount).keys(), 9);
  const candidates = new Map(sites.map((site) => [site, seed % 2 ? draw.figure(instance.cost, 1) : 0]));
  return { ...instance, root: sites[0]!, terminals: [instance.root, ...instance.terminals], candidates };
}

export const REFERENCES: Reference<BestRootInstance>[] = [
  {
    question: BEST_ROOT,
    samples: underEachRule("candidates", sample, [[], ["required", "limits", "dues"]]),
    designs,
  },
];
