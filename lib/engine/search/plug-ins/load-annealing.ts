import { LoadedPrimal } from "../../loads/primal";
import type { SearchNode } from "../node";
import { CLOSED, type Outcome, type PlugIn } from "../plug-in";
import type { Stage } from "../stages";

/** Anneals the best tree of a node with loads. */
export class LoadAnnealing implements PlugIn {
  static holds({ task }: SearchNode): boolean {
    return task.loads !== undefined;
  }

  constructor(private readonly node: SearchNode) {}

  *turn(stage: Stage): Generator<void, Outcome> {
    const { primal, task, loadDual, tools } = this.node;
    if (!(primal instanceof LoadedPrimal)) return undefined;
    // A walk cannot pause, so a long turn is several walks.
    const { longestWalk } = tools.parameters.loads.annealing;
    for (let left = (stage.shares.annealing ?? 0) * stage.time(); left > 0; left -= longestWalk) {
      primal.improve(Math.min(left, longestWalk));
      if (loadDual && loadDual.bound > task.cutoff()) return CLOSED;
      yield;
    }
    return undefined;
  }
}
