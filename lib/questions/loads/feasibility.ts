import { UNBOUNDED } from "@/lib/front/events";
import { totalOf } from "@/lib/model/instance";
import { formatFigure } from "@/lib/model/units";
import type { Problem } from "../kind";
import { shortestDelays } from "../shortest-delays";
import { treeFeasibility } from "../trees/feasibility";
import { limitsLoads, type RuledInstance } from "../trees/rules";
import type { Feasibility } from "../verdict";
import { meanOf } from "./average";
import { findBottleneck } from "./bottleneck";

/** @param merged The same instance with one root. */
export function feasibilityWithLoads(
  problem: Problem<RuledInstance>,
  roots: number[],
  merged = problem.instance,
): Feasibility {
  const { instance, plan } = problem;
  const isAverage = instance.loads?.isAverage;
  const range = isAverage ? { min: 0, max: UNBOUNDED } : plan.range;
  const plain = treeFeasibility({ ...problem, instance: merged, plan: { ...plan, range } });
  if (!instance.loads || plain.leastDelay === Infinity) return plain;
  const { attained } = plain;
  const obstacle = (limitsLoads(instance) ? findBottleneck(problem, roots) : undefined) ?? plain.obstacle;
  if (!isAverage) return { ...plain, obstacle };

  const { demand } = instance.loads;
  const delays = shortestDelays(merged);
  const leastDelay = totalOf(instance.terminals.map((site) => demand[site]! * delays[site]!));
  if (obstacle || leastDelay <= plan.range.max) return { leastDelay, attained, obstacle };
  const least = `${attained ? "" : "at least "}${formatFigure(meanOf(problem).shown(leastDelay))}`;
  return {
    leastDelay,
    attained,
    obstacle: `No tree is fast enough: the least possible average delay is ${least}, that of the fastest routes.`,
  };
}
