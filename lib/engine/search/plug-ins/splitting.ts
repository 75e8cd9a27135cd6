import { soleTree } from "../../branching/rules";
import { findSplit } from "../../branching/strong-branching";
import type { SearchNode } from "../node";
import { CLOSED, type Outcome, type PlugIn } from "../plug-in";
import type { Stage } from "../stages";

/** Splits a node on an arc or a site, which it chooses by trial ascents. */
export class Splitting implements PlugIn {
  static holds({ task }: SearchNode): boolean {
    return !task.loads;
  }

  constructor(private readonly node: SearchNode) {}

  *turn({ split }: Stage): Generator<void, Outcome> {
    const { node } = this;
    if (split === "never" || (split === "if many terminals" && !node.hasManyTerminals())) return undefined;
    const { task, warmStart, domain, primal } = node;
    const { clearProgress, splitStage } = node.tools.parameters.search;
    const isForced = split !== "if worthwhile";
    const lower = node.duals[0]!.bound;
    const isNearlyDone = (node.reached ?? lower) > lower + clearProgress * (task.cutoff() - lower);
    if (!isForced && (!primal.guide || isNearlyDone)) return undefined;

    const options = { guide: primal.guide ?? new Uint8Array(domain.graph.arcCount), ...node.ascents.best() };
    const parts = yield* findSplit(
      { domain, lower },
      task.cutoff(),
      options,
      isForced ? Infinity : undefined,
    );
    if (!parts && !isForced) return undefined;
    if (!parts) {
      task.offer(domain.graph.links(soleTree(domain)));
      return CLOSED;
    }
    task.narrow();
    warmStart.stage = node.reached === undefined ? 0 : splitStage;
    node.ascents.pass();
    return { parts };
  }
}
