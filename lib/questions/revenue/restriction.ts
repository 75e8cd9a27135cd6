import { Graph, ROOT, TERMINAL } from "@/lib/engine/graph/graph";
import { leastDelays } from "@/lib/engine/graph/least-delays";
import { reduce } from "@/lib/engine/graph/reduce";
import { totalOf } from "@/lib/model/instance";
import { hasRules, requiredEnds } from "../trees/rules";
import type { RevenueInstance } from "./instance";

/** What one bound leaves of the network. */
export interface Restriction {
  /** Its terminals are the earning sites within reach, and the ends of the required links. */
  network: Graph;
  /** What is left to spend once the required links are paid for. */
  budget: number;
  /** The revenue that is out of reach. */
  forgone: number;
}

/** Per link, what it takes of the budget that is left. */
export function spendingOf({ cost, required = [] }: RevenueInstance): Float64Array {
  const spending = cost.slice();
  for (const link of required) spending[link] = 0;
  return spending;
}

/** The network for all bounds. A detour that is cheaper and faster may still break a rule. */
export function baseGraph(instance: RevenueInstance): Graph {
  const terminals = [...instance.terminals, ...requiredEnds(instance)];
  const graph = Graph.of({ ...instance, cost: spendingOf(instance), terminals });
  return hasRules(instance) ? graph : reduce(graph);
}

/** Nothing if the required links alone are too dear, or out of reach. */
export function restrict(base: Graph, instance: RevenueInstance, bound: number): Restriction | undefined {
  const { amounts, fixed, required = [] } = instance;
  const paid = totalOf(required.map((link) => instance.cost[link]!));
  const budget = Math.min("budget" in fixed ? fixed.budget : bound, totalOf(instance.cost)) - paid;
  const delay = Math.min("budget" in fixed ? bound : fixed.delay, totalOf(base.delay));
  if (budget < 0) return undefined;
  const soonest = leastDelays(base);
  const cheapest = leastDelays(base.withDelays(base.cost, budget));
  const mayBeLate = new Set(instance.dues?.map(({ site }) => site));
  // The way to a required link may take any time, as long as it passes no site that is served.
  const isTimed = (node: number): boolean =>
    required.length === 0 || (amounts[base.site[node]!]! > 0 && !mayBeLate.has(base.site[node]!));
  const arcs = base
    .arcs()
    .filter((arc) => !isTimed(arc.head) || soonest[arc.tail]! + arc.delay <= delay)
    .filter((arc) => cheapest[arc.tail]! + arc.cost <= budget);
  const terminal = new Uint8Array(base.nodeCount);
  for (const { head } of arcs) terminal[head] = base.terminal[head]!;

  const ends = new Set(requiredEnds(instance));
  const missed = base.terminals.filter((node) => node !== ROOT && terminal[node] !== TERMINAL);
  if (missed.some((node) => ends.has(base.site[node]!))) return undefined;
  const network = new Graph({ ...base.nodes, terminal }, arcs, delay);
  return { network, budget, forgone: totalOf(missed.map((node) => amounts[base.site[node]!]!)) };
}
