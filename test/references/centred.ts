import type { Design } from "@/lib/model/design";
import type { Instance } from "@/lib/model/instance";
import { Draw, randomInstance, type Reference } from "./samples";
import { costOf, fits, forEachTree, underEachRule, worstBetween } from "./trees";
import type { CentredInstance } from "@/lib/questions/centred/instance";
import { DIAMETER, SEVERAL_ROOTS } from "@/lib/questions/centred/kind";

function designs(instance: CentredInstance): Design[] {
  const { root, terminals, delay, measure } = instance;
  const sources = measure.kind === "roots" ? measure.roots : [root, ...terminals];
  const targets = measure.kind === "roots" && !measure.pairs ? terminals : [...sources, ...terminals];
  const primary = measure.kind === "diameter" ? measure.primary : undefined;
  const found: Design[] = [];
  forEachTree(instance, (links) => {
    if (!fits(instance, links, sources, targets)) return;
    if (
      instance.dropChoices?.some((choice) => choice.links.filter((link) => links.includes(link)).length > 1)
    )
      return;
    if (primary && worstBetween(instance, links, delay, [primary.sites, primary.sites]) > primary.limit)
      return;
    if (instance.dues?.some((due) => worstBetween(instance, links, delay, [sources, [due.site]]) > due.delay))
      return;
    const worst = worstBetween(instance, links, delay, [sources, targets]);
    found.push({ links: [...links], delay: worst, cost: costOf(instance, links) });
  });
  return found;
}

function twoWay(seed: number, hops = false): Instance {
  const instance = randomInstance(seed);
  return {
    ...instance,
    oneWay: instance.oneWay.map(() => 0),
    delay: instance.delay.map((each) => (hops ? 1 : each)),
  };
}

function withPrimary(instance: Instance, draw: Draw): CentredInstance {
  const sites = draw.some([instance.root, ...instance.terminals], 5);
  return {
    ...instance,
    measure: { kind: "diameter", primary: { sites, limit: draw.figure(instance.delay, 3) } },
  };
}

function withRoots(seed: number): CentredInstance {
  const [instance, draw] = [twoWay(seed), new Draw(seed)];
  const roots = [...new Set([instance.root, ...draw.some(Array(instance.siteCount).keys(), 3)])];
  const terminals = instance.terminals.filter((site) => !roots.includes(site));
  return { ...instance, terminals, measure: { kind: "roots", roots, pairs: draw.random() < 0.5 } };
}

/** Makes drops of the links of two sites; the second may keep one as an ordinary link. */
function withDrops(instance: CentredInstance, draw: Draw): CentredInstance {
  const { from, to } = instance;
  const taken = new Set<number>();
  const dropChoices = [...new Set(draw.some(Array(instance.siteCount).keys(), 3))].flatMap((site, at) => {
    const own = [...from.keys()].filter((link) => (from[link] === site) !== (to[link] === site));
    if (own.some((link) => taken.has(link))) return [];
    for (const link of own) taken.add(link);
    return [{ site, links: own.slice(at % 2) }];
  });
  return { ...instance, dropChoices };
}

const plain = (seed: number): CentredInstance => ({ ...twoWay(seed), measure: { kind: "diameter" } });

export const REFERENCES: Reference<CentredInstance>[] = [
  {
    question: DIAMETER,
    samples: {
      ...underEachRule("any to any", plain, [[], ["hops"], ["required"]]),
      ...underEachRule("primary sites", (seed) => withPrimary(twoWay(seed), new Draw(seed)), [
        [],
        ["required"],
      ]),
      ...underEachRule("drops", (seed) => withDrops(plain(seed), new Draw(seed)), [[], ["required"]]),
      "primary sites, hops": (seed) => withPrimary(twoWay(seed, true), new Draw(seed)),
    },
    designs,
  },
  {
    question: SEVERAL_ROOTS,
    samples: {
      ...underEachRule("roots", withRoots, [
        [],
        ["hops"],
        ["required"],
        ["limits"],
        ["dues"],
        ["required", "limits", "dues"],
      ]),
      "roots, drops": (seed) => withDrops(withRoots(seed), new Draw(seed + 1)),
    },
    designs,
  },
];
