import { CLOSED, type Outcome, type PlugIn } from "@/lib/engine/search/plug-in";
import type { Lean } from "../designer";
import { record, type ProtectedNode, type ProtectedStage } from "../node";

/** Repairs the designs on either side of the bound, and walks on from the best. It pauses before every move. */
export class Rebuilding implements PlugIn<ProtectedStage> {
  static holds(): boolean {
    return true;
  }

  constructor(private readonly node: ProtectedNode) {}

  *turn({ moves }: ProtectedStage): Generator<void, Outcome> {
    const { node } = this;
    const { goal, designer, random, tuning } = node;
    let present = this.start();
    const heat = (tuning.heat * present.cost) / (1 + designer.chainsOf(present.edges).length);
    for (let count = 0; count < moves && !goal.isSettled(); count++) {
      yield;
      const next = record(node, designer.move(present, goal.bound, random));
      if (next.cost <= present.cost - heat * Math.log(1 - random())) present = next;
    }
    return goal.isSettled() ? CLOSED : undefined;
  }

  private start(): Lean {
    const { node } = this;
    const { mesh } = node.traffic;
    return [mesh.required, ...node.goal.guides().map(({ links }) => mesh.select(links))]
      .map((start) => record(node, node.designer.repair(start, node.goal.bound, mesh.cost)))
      .reduce((best, other) => (other.cost < best.cost ? other : best));
  }
}
