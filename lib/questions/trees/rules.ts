import type { Instance } from "@/lib/model/instance";
import type { Loads } from "@/lib/model/loads";

/** An instance with the rules that a tree's paths may have to keep besides the delay bound. */
export interface RuledInstance extends Instance {
  /** Sites with a delay limit of their own, which holds where they are terminals. */
  dues?: Due[];
  limits?: Limit[];
  /** Only where a request speaks of loads. */
  loads?: Loads;
}

export interface Due {
  site: number;
  delay: number;
}

/** A further figure of the links, held to a limit on every path from a root to a terminal. */
export interface Limit {
  name: string;
  amount: Float64Array;
  limit: number;
}

export function hasRules({ required, dues, limits }: RuledInstance): boolean {
  return [required, dues, limits].some((rules) => rules?.length);
}

/** Whether a capacity or a fan-out may forbid a tree. */
export function limitsLoads({ loads }: RuledInstance): boolean {
  return loads !== undefined && (loads.capacity.some(Number.isFinite) || loads.fanOut.some(Number.isFinite));
}

/** The ends of the required links. A tree must reach them, but their delay does not count. */
export function requiredEnds({ from, to, required = [] }: Instance): number[] {
  return required.flatMap((link) => [from[link]!, to[link]!]);
}

/** The own limits that count: a site that is only passed has none. */
export function duesOfTerminals({ dues = [], terminals }: RuledInstance): Due[] {
  const served = new Set(dues.length > 0 ? terminals : []);
  return dues.filter(({ site }) => served.has(site));
}
