import { describeSite, listOf } from "@/lib/model/wording";
import type { Problem } from "@/lib/questions/kind";
import { shortestDelays } from "@/lib/questions/shortest-delays";
import { explainUnreachable } from "@/lib/questions/unreachable";
import type { Feasibility } from "@/lib/questions/verdict";
import { brokenRule } from "../trees/feasibility";
import type { CentredInstance } from "./instance";

/** Shortest paths say whether the sites can be joined at all. How fast, only the solver can tell. */
export function centredFeasibility(problem: Problem<CentredInstance>): Feasibility {
  const { network, instance } = problem;
  const { measure } = instance;
  const delays = shortestDelays(instance);
  const nameSite = (site: number): string => describeSite(network.sites[site]!);
  const apart = [...(measure.kind === "roots" ? measure.roots : []), ...instance.terminals].filter(
    (site) => delays[site] === Infinity,
  );
  if (apart.length > 0) {
    const obstacle = `No tree exists: ${listOf(apart.map(nameSite))} cannot be reached from ${nameSite(instance.root)}.${explainUnreachable(problem, apart)}`;
    return { leastDelay: Infinity, attained: false, obstacle };
  }
  return {
    leastDelay: instance.terminals.reduce((worst, site) => Math.max(worst, delays[site]!), 0),
    attained: false,
    obstacle: brokenRule(problem, fromFarthestRoot(instance, delays)),
  };
}

/** A site's own limit holds from every root. */
function fromFarthestRoot(instance: CentredInstance, fromFirst: Float64Array): Float64Array {
  const { measure, dues } = instance;
  if (measure.kind !== "roots" || !dues?.length) return fromFirst;
  const all = measure.roots.map((root) => shortestDelays(instance, [root]));
  return fromFirst.map((_, site) => Math.max(...all.map((delays) => delays[site]!)));
}
