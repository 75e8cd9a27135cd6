import type { SearchNode } from "./node";
import { CLOSED, type Outcome } from "./plug-in";
import type { Stage } from "./stages";

/**
 * Ends the turn of either subset recursion. One that is slow to finish gives up the trees of smaller bounds.
 * @param since What the node's watch showed as the turn began.
 * @param lower The bound of the dual that pruned it.
 */
export function afterRecursion(
  { task, watch, warmStart }: SearchNode,
  stage: Stage,
  { isDone, since, lower }: { isDone: boolean; since: number; lower: number },
): Outcome {
  if (!isDone && !task.settled()) {
    if (!stage.isFirst) task.narrow();
    return undefined;
  }
  warmStart.recursionWon(stage.index, 1 - since / watch.elapsed, task.cutoff() - lower);
  if (!isDone) task.narrow();
  return CLOSED;
}
