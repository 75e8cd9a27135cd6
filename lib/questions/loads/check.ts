// What a tree carries and what that costs, by the definition alone. No solver may use this.
import type { Answer, TreeLink } from "@/lib/front/result";
import { totalOf } from "@/lib/model/instance";
import { formatUnits, fromUnits } from "@/lib/model/units";
import { countOf, describeSite, quote } from "@/lib/model/wording";
import type { Problem } from "../kind";
import type { Branch, CheckedTree } from "../trees/check";
import type { RuledInstance } from "../trees/rules";
import { invalid, type Invalid, type Verdict } from "../verdict";
import { meanOf } from "./average";
import { cablesFor, sumOver, type CableSet } from "./cable-choice";

/** The figures of a design with loads, in whole units. */
export interface Carriage {
  cost: number;
  delay: number;
  /** Each overloaded link, and each site with too many links. */
  faults: string[];
  /** `choices` are other cables than ours, and as cheap, by link. */
  describe(choices?: Map<number, CableSet>): Answer;
}

/** Adds the rules and the costs of loads to the verdict on a tree. */
export function checkLoads(problem: Problem<RuledInstance>, tree: CheckedTree | Invalid): Verdict {
  if (!tree.valid || !problem.instance.loads) return tree;
  const { faults, ...figures } = carry(problem, tree.branches);
  return faults[0] ? invalid(faults[0]) : { valid: true, ...figures };
}

/** What a link costs with a load on it, its cables included. */
export function fullCostOf({ cost, loads }: RuledInstance, link: number, load: number): number {
  if (!loads) return cost[link]!;
  const { price, cables } = loads;
  const laid = cables ? cables.length[link]! * sumOver(cables, cablesFor(cables, load), "price") : 0;
  return cost[link]! + price[link]! * load + laid;
}

/**
 * @param branches Parents first. They reach every terminal.
 * @param idle Further links, which are paid for and carry nothing.
 */
export function carry(problem: Problem<RuledInstance>, branches: Branch[], idle: Branch[] = []): Carriage {
  const { network, instance, decimals } = problem;
  const { demand, price, capacity, fanOut, cables, isAverage } = instance.loads!;
  const loadPlaces = decimals.load ?? 0;

  const behind = demand.slice();
  for (const { from, to } of branches.toReversed()) behind[from]! += behind[to]!;
  const carried = [
    ...branches.map((branch) => ({ ...branch, load: behind[branch.to]! })),
    ...idle.map((branch) => ({ ...branch, load: 0 })),
  ].map((each) => ({ ...each, set: cables ? cablesFor(cables, each.load) : [] }));

  const arrival = new Float64Array(instance.siteCount);
  const exits = new Map<number, number>();
  for (const { link, from, to } of branches) {
    arrival[to] = arrival[from]! + instance.delay[link]!;
    exits.set(from, (exits.get(from) ?? 0) + 1);
  }
  const worst = instance.terminals.reduce((most, site) => Math.max(most, arrival[site]!), 0);
  const delay = isAverage ? totalOf(instance.terminals.map((site) => demand[site]! * arrival[site]!)) : worst;

  const costs = {
    links: totalOf(carried.map(({ link }) => instance.cost[link]!)),
    load: totalOf(carried.map(({ link, load }) => price[link]! * load)),
    cables: cables
      ? totalOf(carried.map(({ link, set }) => cables.length[link]! * sumOver(cables, set, "price")))
      : 0,
  };
  const cost = totalOf(Object.values(costs));

  const faults = [
    ...carried
      .filter(({ link, load }) => load > capacity[link]!)
      .map(
        ({ link, load }) =>
          `link ${quote(network.links[link]!.id)} carries ${formatUnits(load, loadPlaces)}, ` +
          `but may carry at most ${formatUnits(capacity[link]!, loadPlaces)}`,
      ),
    ...[...exits]
      .filter(([site, count]) => count > fanOut[site]!)
      .map(
        ([site, count]) =>
          `${describeSite(network.sites[site]!)} feeds ${countOf(count, "link")}, but may feed at most ${fanOut[site]}`,
      ),
  ];

  function describe(choices?: Map<number, CableSet>): Answer {
    const money = (units: number): number => fromUnits(units, decimals.cost);
    const laid = carried.map((each) => ({ ...each, set: choices?.get(each.link) ?? each.set }));
    const links = laid.map(({ link, from, to, load, set }): TreeLink => {
      const room = Math.min(capacity[link]!, cables ? sumOver(cables, set, "capacity") : Infinity);
      return {
        id: network.links[link]!.id,
        from: network.sites[from]!.id,
        to: network.sites[to]!.id,
        load: fromUnits(load, loadPlaces),
        ...(cables && {
          cables: set.flatMap((count, type) => (count > 0 ? { type: cables.types[type]!.name, count } : [])),
        }),
        ...(room <= Number.MAX_SAFE_INTEGER && { spare: fromUnits(room - load, loadPlaces) }),
      };
    });
    const cableTotals = cables?.types.flatMap(({ name, price }, type) => {
      const own = laid.filter(({ set }) => set[type]! > 0);
      const length = totalOf(own.map(({ link, set }) => set[type]! * cables.length[link]!));
      const km = decimals.length === undefined ? {} : { km: fromUnits(length, decimals.length) };
      return own.length > 0 ? { type: name, links: own.length, ...km, cost: money(length * price) } : [];
    });
    const worstDelay = fromUnits(worst, decimals.delay);
    return {
      delay: isAverage ? meanOf(problem).shown(delay) : worstDelay,
      cost: money(cost),
      costs: { links: money(costs.links), load: money(costs.load), cables: money(costs.cables) },
      ...(isAverage && { worstDelay }),
      ...(cableTotals && { cableTotals }),
      links,
    };
  }
  return { cost, delay, faults, describe };
}
