import { LoadedNetwork } from "@/lib/engine/loads/network";
import { Tariff } from "@/lib/engine/loads/tariff";
import { PARAMETERS } from "@/lib/engine/parameters";
import { extractTree } from "@/lib/engine/trees/extract";
import { UNBOUNDED } from "@/lib/front/events";
import type { Design } from "@/lib/model/design";
import { totalOf } from "@/lib/model/instance";
import type { Loads } from "@/lib/model/loads";
import { greatestCommonDivisor } from "@/lib/sweep/archive";
import type { Question } from "@/lib/sweep/question";
import { withEntries } from "../trees/entries";
import { InstanceBuilder } from "../trees/instance-builder";
import { requiredEnds, type RuledInstance } from "../trees/rules";
import { withRulesLast } from "../trees/rules-last";
import { TreeSolver, type TreeModel } from "../trees/solver";
import { positions, type Subproblem } from "../trees/subproblem";
import { treeUnderRules } from "../trees/tree-under-rules";
import { sumsFrom } from "../trees/walk";
import { withLoads, type Carrying } from "./model-tree";

/**
 * Trees that carry loads, from one root or from any of several.
 * @param merged The instance with all its roots as one, in which they have no fan-outs of their own.
 */
export function loadedModel(
  given: RuledInstance,
  loads: Loads,
  roots: number[],
  merged: RuledInstance,
): Question {
  const instance = underOneRoot(given, loads, roots);
  const linkCount = given.from.length;
  const isOwn = (link: number): boolean => link < linkCount;
  const added = positions(linkCount, instance.from.length);
  const designOf = (links: Iterable<number>): Design | undefined => {
    const tree = withLoads(
      instance,
      treeUnderRules(instance, [...added, ...Array.from(links).filter(isOwn)]),
    );
    return tree && { ...tree, links: tree.links.filter(isOwn) };
  };

  const subproblems = new Map<string, Omit<Subproblem, "bound" | "split"> & Pick<Entered, "choices">>();
  function subproblemAt(bound: number, entries: number[] = []): Subproblem {
    const key = entries.join();
    if (!subproblems.has(key)) {
      if (subproblems.size >= MOST_KEPT) subproblems.clear();
      subproblems.set(key, {
        ...entered(instance, entries),
        selectionOf: (links) => ({ links: links.filter(isOwn) }),
        linksFor: ({ links }) => [...links, ...added],
      });
    }
    const { choices, ...part } = subproblems.get(key)!;
    const split =
      choices && ((refused: number[]) => choices(refused).map((each) => subproblemAt(bound, each)));
    return { ...part, bound, split };
  }

  const fastest = extractTree(instance, instance.from.keys());
  const isPlainlyPriced = !loads.isAverage && !loads.cables && !loads.price.some(Boolean);
  const model = (): TreeModel =>
    isPlainlyPriced
      ? { partsOf: withRulesLast(merged, subproblemAt).partsOf }
      : { partsOf: (bound) => [subproblemAt(bound)] };
  return {
    costs: greatestCosts(instance),
    size: PARAMETERS.loads.size,
    floor: fastest ? floorOf(instance, fastest) : UNBOUNDED,
    first: { links: fastest?.links.filter(isOwn) ?? [] },
    designOf,
    solver: (context) => new TreeSolver(model(), context),
  };
}

/** How many ways of entering the required links keep their networks, and with them what their searches have learnt. */
const MOST_KEPT = 64;

type Entered = Pick<Subproblem, "instance" | "surcharge" | "isDirect" | "loaded"> &
  Pick<ReturnType<typeof withEntries>, "choices">;

/** The required links are free, and their ends are terminals that have no demand and all the time in the world. */
function entered(instance: Carrying, entries: number[]): Entered {
  const { root, terminals, required = [], dues = [], limits = [], loads, tariff } = instance;
  const { builder, unreachable, choices } = withEntries(instance, entries);
  const own = builder.finish(root, [...terminals, ...requiredEnds(instance), ...unreachable]);
  const served = new Map(terminals.map((site) => [site, Infinity]));
  for (const { site, delay } of dues) served.set(site, Math.min(delay, served.get(site) ?? Infinity));
  const ruled = { ...own, terminals, dues, limits };
  return {
    instance: own,
    surcharge: totalOf(required.map((link) => instance.cost[link]!)),
    isDirect: required.length === 0,
    choices,
    loaded: {
      network: new LoadedNetwork({ ...own, loads, served, limits }),
      treeOf: (links) => withLoads({ ...own, loads, tariff }, treeUnderRules(ruled, links, own.terminals)),
    },
  };
}

/** Several roots hang from a new one by links that cost nothing and hold all. */
function underOneRoot(instance: RuledInstance, loads: Loads, roots: number[]): Carrying {
  const tariff = new Tariff(loads.cables, totalOf(loads.demand));
  if (roots.length === 1) return { ...instance, loads, tariff };
  const builder = new InstanceBuilder(instance);
  const top = builder.addSite();
  const isRoot = new Set(roots);
  instance.from.forEach((from, link) => {
    for (const end of [from, instance.to[link]!]) if (isRoot.has(end)) builder.barEntry(link, end);
  });
  for (const root of roots) builder.addArc(top, root, 0);
  const perLink = (values: Float64Array, rest: number): Float64Array =>
    Float64Array.from(builder.from, (_, link) => values[link] ?? rest);
  return {
    ...instance,
    ...builder.finish(top, instance.terminals),
    limits: instance.limits?.map((limit) => ({ ...limit, amount: perLink(limit.amount, 0) })),
    tariff,
    loads: {
      ...loads,
      demand: Float64Array.from([...loads.demand, 0]),
      fanOut: Float64Array.from([...loads.fanOut, Infinity]),
      price: perLink(loads.price, 0),
      capacity: perLink(loads.capacity, Infinity),
      cables: loads.cables && { ...loads.cables, length: perLink(loads.cables.length, 0) },
    },
  };
}

function floorOf(instance: Carrying, fastest: Design): number {
  const { root, terminals, delay, loads } = instance;
  if (!loads.isAverage) return fastest.delay;
  const arrivals = sumsFrom(instance, fastest.links, root, delay);
  return totalOf(terminals.map((site) => loads.demand[site]! * arrivals.get(site)!));
}

/** What each link costs at most, and a figure of which every cost is a multiple. */
function greatestCosts({ cost, loads, tariff }: Carrying): Float64Array {
  const divisorOf = (values: Iterable<number> = []): number =>
    Array.from(values).reduce(greatestCommonDivisor, 0);
  const total = totalOf(loads.demand);
  const step = divisorOf([
    divisorOf(cost),
    divisorOf(loads.price) * divisorOf(loads.demand),
    divisorOf(loads.cables?.length) * divisorOf(tariff.prices),
  ]);
  const most = cost.map(
    (own, link) =>
      own + loads.price[link]! * total + (loads.cables?.length[link] ?? 0) * tariff.priceOf(total),
  );
  return Float64Array.from([...most, step]);
}
