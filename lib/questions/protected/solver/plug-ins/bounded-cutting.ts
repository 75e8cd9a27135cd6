import { branchAndCut } from "@/lib/engine/branching/branch-and-cut";
import { DenseSimplex } from "@/lib/engine/lp/dense-simplex";
import type { RowLp } from "@/lib/engine/lp/row-lp";
import { SparseLp } from "@/lib/engine/lp/sparse-lp";
import { CLOSED, type Outcome, type PlugIn } from "@/lib/engine/search/plug-in";
import { cutModel } from "../cut-model";
import type { ProtectedNode, ProtectedStage } from "../node";

/** Proves a bound by branch and cut, from the rows of earlier bounds. */
export class BoundedCutting implements PlugIn<ProtectedStage> {
  private run: { lp: RowLp; steps: Generator<void, void> } | undefined;

  static holds({ traffic, tuning }: ProtectedNode): boolean {
    return traffic.mesh.edgeCount <= tuning.mostEdges;
  }

  constructor(private readonly node: ProtectedNode) {}

  *turn({ rounds }: ProtectedStage): Generator<void, Outcome> {
    const { steps } = (this.run ??= this.start());
    for (let round = 0; round < rounds; round++) {
      if (steps.next().done) return CLOSED;
      yield;
    }
    return undefined;
  }

  close(): void {
    this.run?.steps.return();
    this.run?.lp.dispose?.();
  }

  private start(): { lp: RowLp; steps: Generator<void, void> } {
    const { traffic, separation, tuning, context } = this.node;
    const { required, cost, edgeCount } = traffic.mesh;
    const costs = new Float64Array((separation.orientation ? 2 : 1) * edgeCount);
    costs.set(cost);
    const lp = costs.length > tuning.denseUpTo ? new SparseLp(context, costs) : new DenseSimplex(costs);
    const domain = { lower: required, upper: required.map(() => 1) };
    return { lp, steps: branchAndCut({ domain, lower: 0 }, cutModel(this.node, lp)) };
  }
}
