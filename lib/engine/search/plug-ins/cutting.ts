import { fromSites, holdsIn, toSites } from "../../lp/cut";
import { TreeLp } from "../../lp/tree-lp";
import type { Primal, SearchNode } from "../node";
import type { Outcome, PlugIn } from "../plug-in";
import type { Stage } from "../stages";

/** Proves a node by branch, cut and price. What is too close to the cutoff for an LP goes back to be split. */
export class Cutting implements PlugIn {
  private run: { lp: TreeLp; steps: Generator<void, void> } | undefined;

  /** The task's rules become rows. */
  static holds({ task }: SearchNode): boolean {
    return task.loads?.network.isLinear ?? true;
  }

  constructor(private readonly node: SearchNode<Primal>) {}

  *turn(stage: Stage): Generator<void, Outcome> {
    if (stage.shares.lp === 0) return undefined;
    const { node } = this;
    const time = stage.shares.lp * stage.time();
    const until = node.watch.elapsed + time;
    const { lp, steps } = (this.run ??= this.start());
    while (node.watch.elapsed < until) {
      if (steps.next().done) {
        node.warmStart.lpWon();
        return { parts: lp.ties, branches: true };
      }
      node.lpDual = lp.rootDual;
      yield;
    }
    return undefined;
  }

  close(): void {
    const { run, node } = this;
    run?.steps.return();
    if (run) node.warmStart.cuts = run.lp.rootCuts.map((cut) => toSites(cut, node.domain.graph));
  }

  private start(): { lp: TreeLp; steps: Generator<void, void> } {
    const { node } = this;
    const { task, domain, warmStart } = node;
    task.narrow();
    node.keepsGraph = true;
    const lp = new TreeLp(node.tools, task, (use) => node.primal.followUse(use));
    const inherited = fromSites(warmStart.cuts, domain.graph).filter((cut) => holdsIn(cut, domain));
    warmStart.cutsReused += inherited.length;
    return { lp, steps: lp.steps(domain, node.duals[0]!, inherited) };
  }
}
