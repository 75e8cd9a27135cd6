import { SubsetRecursion } from "../../subsets/recursion";
import { afterRecursion } from "../after-recursion";
import type { SearchNode } from "../node";
import type { Outcome, PlugIn } from "../plug-in";
import type { Stage } from "../stages";

/** A recursion, with the gap and the number of duals that it began with. */
interface Run {
  recursion: SubsetRecursion;
  gap: number;
  duals: number;
}

/** Proves a node by the subset recursion, which the node's duals prune. */
export class Recursion implements PlugIn {
  private run: Run | undefined;

  /** Under rules that subtrees know nothing of, it stops at the first tree that breaks one. */
  static holds({ task }: SearchNode): boolean {
    return !task.loads;
  }

  constructor(private readonly node: SearchNode) {}

  *turn(stage: Stage): Generator<void, Outcome> {
    if (stage.shares.recursion === 0) return undefined;
    const { node } = this;
    const time = stage.shares.recursion * stage.time();
    const since = node.watch.elapsed;
    const isDone = yield* this.recurse(since + time);
    return afterRecursion(node, stage, { isDone, since, lower: node.duals[0]!.bound });
  }

  /** True if the recursion ends before the watch shows `until`. */
  private *recurse(until: number): Generator<void, boolean> {
    const { node } = this;
    const { recursion } = this.current();
    let outcome;
    do {
      outcome = recursion.run();
      node.task.raise((node.reached = recursion.lower));
      if (outcome !== "done") yield;
    } while (outcome === "paused" && node.watch.elapsed < until);

    // A full recursion is retried under better duals, but one that is stuck for good must not be the only prover.
    if (outcome === "stuck") this.run!.gap = Infinity;
    if (outcome === "stuck" && node.warmStart.lpShare === 0)
      node.warmStart.lpShare = node.tools.parameters.warmStart.lpShare.least;
    return outcome === "done";
  }

  /** Its work grows so steeply with the gap that a clearly smaller one is worth starting again. */
  private current(): Run {
    const { run, node } = this;
    const duals = node.lpDual ? [node.lpDual, ...node.duals].sort((a, b) => b.bound - a.bound) : node.duals;
    const gap = node.task.cutoff() - duals[0]!.bound;
    const goesOn =
      run &&
      node.reached !== undefined &&
      gap >= node.tools.parameters.search.clearProgress * run.gap &&
      duals.length <= 2 * run.duals;
    if (goesOn) return run;
    return (this.run = {
      recursion: new SubsetRecursion(node.domain, duals, node.task),
      gap,
      duals: duals.length,
    });
  }
}
