import { checkLoadBound } from "../../debug/loads";
import { LoadRecursion, MOST_WATCHED } from "../../loads/recursion";
import { afterRecursion } from "../after-recursion";
import type { SearchNode } from "../node";
import type { Outcome, PlugIn } from "../plug-in";
import type { Stage } from "../stages";

/** Proves a node with loads by the subset recursion, which the node's cost shares prune. */
export class LoadedRecursion implements PlugIn {
  private run: { recursion: LoadRecursion; gap: number } | undefined;
  private readonly watched: number[];
  /** The gap at which it last ran out of memory. */
  private stuckAt = Infinity;

  static holds({ task }: SearchNode): boolean {
    return task.loads !== undefined;
  }

  constructor(private readonly node: SearchNode) {
    this.watched = node.warmStart.loads.watched.slice(-node.tools.parameters.loads.watchedKept);
  }

  *turn(stage: Stage): Generator<void, Outcome> {
    const { node } = this;
    const { task, watch, loadDual } = node;
    if (stage.shares.recursion === 0 || !loadDual) return undefined;
    const { clearProgress } = node.tools.parameters.search;
    const time = stage.shares.recursion * stage.time();
    const since = watch.elapsed;
    if (!this.tellsDelays()) task.narrow();
    const gap = (): number => task.cutoff() - loadDual.bound;
    if (gap() >= clearProgress * this.stuckAt) return undefined;
    if (this.run && gap() < clearProgress * this.run.gap) this.run = undefined;

    let outcome;
    do {
      this.run ??= {
        recursion: new LoadRecursion(node.domain, task.loads!, loadDual, task, this.watched),
        gap: gap(),
      };
      const { recursion } = this.run;
      outcome = recursion.run();
      if (!task.wide)
        checkLoadBound(
          "the subset recursion",
          node.domain,
          task.loads!,
          Math.min(recursion.lower, task.cutoff() + 1),
        );
      task.raise((node.reached = recursion.lower));
      if (outcome === "clashes" && !this.watch(recursion.clashes)) outcome = "stuck";
      if (outcome === "clashes" || outcome === "stuck") this.run = undefined;
      if (outcome !== "done") yield;
    } while (outcome !== "done" && outcome !== "stuck" && watch.elapsed < since + time);

    node.isStuck = outcome === "stuck";
    if (node.isStuck) this.stuckAt = gap();
    return afterRecursion(node, stage, { isDone: outcome === "done", since, lower: loadDual.bound });
  }

  /** Whether subtrees differ by the figure that the sweep bounds, so that one pass can serve smaller bounds too. */
  private tellsDelays(): boolean {
    const { graph } = this.node.domain;
    const { network, budget } = this.node.task.loads!;
    return network.isAverage ? budget < Infinity : graph.bound > 0 && !network.hasDues;
  }

  /** False if there would be too many. */
  private watch(nodes: Set<number>): boolean {
    if (this.watched.length + nodes.size > MOST_WATCHED) return false;
    this.watched.push(...nodes);
    this.node.warmStart.loads.watched = [...this.watched];
    return true;
  }
}
