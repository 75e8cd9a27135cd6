import type { Graph } from "@/lib/engine/graph/graph";
import { WarmStart } from "@/lib/engine/search/warm-start";
import type { SolverContext } from "@/lib/sweep/question";

/**
 * `auto` leans on the subset recursion where terminals are few or links sparse, and on the LP elsewhere.
 * @param maySplit Whether a sparse graph may be split instead of being given to the LP.
 */
export function firstWarmStart(
  { plan: { method }, parameters }: Pick<SolverContext, "plan" | "parameters">,
  { arcCount, nodeCount, terminals }: Graph,
  maySplit: boolean,
): WarmStart {
  const { sparse: below, firstLpShares } = parameters.warmStart;
  const hasFewArcs = arcCount < below.arcsPerNode * nodeCount;
  const sparse = hasFewArcs && terminals.length < below.terminalShare * nodeCount;
  if (method !== "auto" && method !== "heuristic") return new WarmStart(method === "subsets" ? 0 : 1, sparse);
  const { share } = firstLpShares.find((each) => sparse || terminals.length <= each.terminals)!;
  return Object.assign(new WarmStart(share, sparse), {
    branches: maySplit && hasFewArcs && method === "auto",
  });
}
