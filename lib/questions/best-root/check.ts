import type { Selection } from "@/lib/model/design";
import { formatUnits, fromUnits } from "@/lib/model/units";
import { describeSite } from "@/lib/model/wording";
import type { Problem } from "../kind";
import { shortestDelays } from "../shortest-delays";
import { checkTree } from "../trees/check";
import { treeFeasibility } from "../trees/feasibility";
import { hasRules } from "../trees/rules";
import { invalid, type Feasibility, type Verdict } from "../verdict";
import { rootedAt, withOpenDrops, type BestRootInstance, type BestRootPoint } from "./instance";

type Choosing = Problem<BestRootInstance>;

/** Judges a tree from its root. Links that come without one get the fastest candidate among their sites. */
export function checkBestRoot(problem: Choosing, { links, choices = [] }: Selection): Verdict<BestRootPoint> {
  const { from, to, candidates, terminals } = problem.instance;
  if (choices.length > 1) return invalid("it has more than one root");
  const sites = new Set([...links.flatMap((link) => [from[link]!, to[link]!]), ...terminals.slice(0, 1)]);
  const roots = choices.length > 0 ? choices : [...sites].filter((site) => candidates.has(site));
  const verdicts = roots.map((root) => checkFrom(problem, links, root));
  const [best] = verdicts
    .filter((verdict) => verdict.valid)
    .sort((a, b) => a.delay - b.delay || a.cost - b.cost);
  return best ?? verdicts[0] ?? invalid("it holds no candidate for the root");
}

function checkFrom(problem: Choosing, links: number[], root: number): Verdict<BestRootPoint> {
  const { network, instance, decimals } = problem;
  const opening = instance.candidates.get(root);
  if (opening === undefined) return invalid("its root is no candidate");
  const tree = checkTree({ ...problem, instance: rootedAt(instance, root) }, links);
  if (!tree.valid) return tree;
  const cost = tree.cost + opening;
  return {
    valid: true,
    delay: tree.delay,
    cost,
    describe: () => ({
      ...tree.describe(),
      cost: fromUnits(cost, decimals.cost),
      root: network.sites[root]!.id,
      ...([...instance.candidates.values()].some(Boolean) && {
        openingCost: fromUnits(opening, decimals.cost),
      }),
    }),
  };
}

/** Without further rules, the candidate whose farthest terminal is nearest gives the fastest tree. */
export function bestRootFeasibility(problem: Choosing): Feasibility {
  const { network, instance, plan, decimals } = problem;
  const { root, delay } = mostCentral(instance);
  const own = (): Feasibility => treeFeasibility({ ...problem, instance: rootedAt(instance, root) });
  if (instance.candidates.size === 1) return own();
  const attained = !hasRules(instance);
  const name = describeSite(network.sites[root]!);
  if (delay === Infinity)
    return {
      leastDelay: delay,
      attained,
      obstacle: `No candidate reaches all the terminals. From ${name}: ${own().obstacle}`,
    };
  if (delay <= plan.range.max) return { leastDelay: delay, attained, obstacle: brokenPromise(problem) };
  const least = `${attained ? "" : "at least "}${formatUnits(delay, decimals.delay)}`;
  return {
    leastDelay: delay,
    attained,
    obstacle: `No tree is fast enough: the least possible delay is ${least}, from ${name}.`,
  };
}

/** A search back from a far terminal says of every candidate how slow it is at least, so few need a search of their own. */
function mostCentral(instance: BestRootInstance): { root: number; delay: number } {
  const atLeast = new Map(Array.from(instance.candidates.keys(), (site) => [site, 0]));
  let best = { root: instance.root, delay: Infinity };
  while (atLeast.size > 0) {
    const [root, least] = [...atLeast].reduce((one, other) => (other[1] < one[1] ? other : one));
    if (least >= best.delay) break;
    atLeast.delete(root);
    const delays = shortestDelays(rootedAt(instance, root));
    const farthest = instance.terminals.reduce(
      (far, site) => (delays[site]! > delays[far]! ? site : far),
      root,
    );
    if (delays[farthest]! < best.delay) best = { root, delay: delays[farthest]! };
    const back = shortestDelays({ ...withOpenDrops(instance), from: instance.to, to: instance.from }, [
      farthest,
    ]);
    for (const [site, known] of atLeast) atLeast.set(site, Math.max(known, back[site]!));
  }
  return best;
}

/** Names a terminal whose own limit not even its nearest candidate keeps. */
function brokenPromise({ network, instance, decimals }: Choosing): string | undefined {
  const nearest = shortestDelays(withOpenDrops(instance), [...instance.candidates.keys()]);
  const late = instance.dues?.find(({ site, delay }) => nearest[site]! > delay);
  if (!late) return undefined;
  const least = formatUnits(nearest[late.site]!, decimals.delay);
  return `No tree exists: even from the nearest candidate, ${describeSite(network.sites[late.site]!)} has a delay of at least ${least}, which breaks its own delay limit.`;
}
