import { ascend } from "@/lib/engine/dual/ascent";
import { Domain } from "@/lib/engine/graph/domain";
import { Graph } from "@/lib/engine/graph/graph";
import { timeless } from "@/lib/engine/graph/reduce";
import type { Outcome, PlugIn } from "@/lib/engine/search/plug-in";
import type { ProtectedNode, ProtectedStage } from "../node";

/** A protected design holds a tree, so an ascent bounds its cost. That is all there is for a network too large for the LP. */
export class TreeBound implements PlugIn<ProtectedStage> {
  private isDone = false;

  static holds({ traffic, tuning }: ProtectedNode): boolean {
    return traffic.mesh.edgeCount > tuning.mostEdges;
  }

  constructor(private readonly node: ProtectedNode) {}

  *turn(): Generator<void, Outcome> {
    if (this.isDone) return undefined;
    const { archive, plan } = this.node.context;
    const { mesh, terminals } = this.node.traffic;
    const root = mesh.roots[0]!;
    const merged = (node: number): number => (mesh.roots.includes(node) ? root : node);
    const { cost, delay, oneWay, nodeCount: siteCount } = mesh;
    const [from, to] = [mesh.from.map(merged), mesh.to.map(merged)];
    const domain = new Domain(
      timeless(Graph.of({ siteCount, from, to, cost, delay, oneWay, root, terminals }))!,
    );
    domain.propagate();
    archive.recordBound(plan.range.max, ascend(domain).bound);
    this.isDone = true;
    yield;
    return undefined;
  }
}
