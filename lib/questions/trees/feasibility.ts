import { formatUnits } from "@/lib/model/units";
import { describeSite, listOf, quote } from "@/lib/model/wording";
import type { Problem } from "@/lib/questions/kind";
import { shortestDelays } from "@/lib/questions/shortest-delays";
import { explainUnreachable } from "@/lib/questions/unreachable";
import type { Feasibility } from "@/lib/questions/verdict";
import { duesOfTerminals, hasRules, limitsLoads, type RuledInstance } from "./rules";
import { SiteGroups } from "./site-groups";

/** Shortest paths settle whether a tree exists. Like the checker, this takes nothing from the engine. */
export function treeFeasibility(problem: Problem<RuledInstance>): Feasibility {
  const { network, instance, plan, decimals } = problem;
  const delays = shortestDelays(instance);
  const leastDelay = instance.terminals.reduce((worst, terminal) => Math.max(worst, delays[terminal]!), 0);
  const attained = !hasRules(instance) && !limitsLoads(instance);
  if (leastDelay <= plan.range.max) return { leastDelay, attained, obstacle: brokenRule(problem, delays) };

  const nameSite = (site: number): string => describeSite(network.sites[site]!);
  const farthest = instance.terminals.filter((terminal) => delays[terminal] === leastDelay);
  const named = `${farthest.length === 1 ? "terminal" : "terminals"} ${listOf(farthest.map(nameSite))}`;
  const rest =
    farthest.length < instance.terminals.length ? " --skip-unreachable serves the other terminals." : "";
  const obstacle =
    leastDelay === Infinity
      ? `No tree exists: the ${named} cannot be reached from the root ${nameSite(instance.root)}.` +
        `${explainUnreachable(problem, farthest)}${rest}`
      : `No tree is fast enough: the least possible delay is ${attained ? "" : "at least "}${formatUnits(leastDelay, decimals.delay)}, ` +
        `that of the fastest route to the ${named}.`;
  return { leastDelay, attained, obstacle };
}

/** A rule that no tree can keep, whatever the other rules are. */
export function brokenRule(
  { network, instance, decimals }: Problem<RuledInstance>,
  delays: Float64Array,
): string | undefined {
  const { from, to, required = [] } = instance;
  const groups = new SiteGroups(instance.siteCount);
  for (const link of required) {
    const subject = `No tree exists: the required link ${quote(network.links[link]!.id)}`;
    if (delays[from[link]!] === Infinity) return `${subject} cannot be reached from the root.`;
    if (!groups.join(from[link]!, to[link]!)) return `${subject} closes a cycle of required links.`;
  }
  const nameSite = (site: number): string => describeSite(network.sites[site]!);
  const late = duesOfTerminals(instance).find(({ site, delay }) => delays[site]! > delay);
  const due = instance.loads?.isAverage ? "the limit on its delay" : "its own delay limit";
  if (late) {
    const least = formatUnits(delays[late.site]!, decimals.delay);
    return `No tree exists: even the fastest route to ${nameSite(late.site)}, with a delay of ${least}, breaks ${due}.`;
  }
  for (const { name, amount, limit } of instance.limits ?? []) {
    const least = shortestDelays({ ...instance, delay: amount });
    const over = instance.terminals.filter((terminal) => least[terminal]! > limit);
    if (over.length > 0)
      return `No tree exists: every route to ${listOf(over.map(nameSite))} breaks the limit on ${quote(name)}.`;
  }
  return undefined;
}
