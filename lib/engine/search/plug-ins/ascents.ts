import { isCity } from "../../city/main-roads";
import type { Ascent } from "../../dual/ascent";
import { fixByReducedCost } from "../../dual/fixing";
import { withDual } from "../../dual/pool";
import { tightArcsOf } from "../../dual/tight";
import type { Parameters } from "../../parameters";
import type { SearchNode } from "../node";
import { CLOSED, type Outcome, type PlugIn } from "../plug-in";
import type { Stage } from "../stages";

/** Bounds a node by dual ascents, builds trees along them, and closes arcs by their reduced costs. */
export class Ascents implements PlugIn {
  private readonly tuning: Parameters["search"];
  /** The gap at which fixing last closed next to nothing. */
  private idleGap = Infinity;
  private count = 0;
  private trees = 0;
  private treeDue = 0;

  /** Rules only take trees away, so the bound holds under any. It is of no use where cost or delay goes by the load. */
  static holds({ task }: SearchNode): boolean {
    return task.loads?.network.isLinear ?? true;
  }

  constructor(private readonly node: SearchNode) {
    this.tuning = node.tools.parameters.search;
  }

  /** The count starts again whenever the graph shrinks. */
  *turn({ ascents }: Stage): Generator<void, Outcome> {
    const { node } = this;
    for (let made = 0; made < ascents; made++) {
      const { graph } = node.domain;
      const dual = node.ascents.next(node.domain, node.primal.guide);
      node.task.raise(dual.bound);
      if (dual.bound <= node.task.cutoff() && this.isTreeDue()) this.follow(dual);
      if (dual.bound > node.task.cutoff()) return CLOSED;
      node.duals = withDual(node.duals, dual, node.random);
      yield;

      if ((node.duals[0] === dual || made <= 3) && !this.fix(dual)) return CLOSED;
      if (node.domain.graph !== graph) made = -1;
    }
    return undefined;
  }

  close(): void {
    // A half's warm start is its own copy, which nothing reads afterwards.
    if (this.node.isTop) this.node.ascents.pass();
  }

  private isTreeDue(): boolean {
    const { domain, primal, tools } = this.node;
    // On a city, a tree from the whole graph takes longer than one from its main roads, and is worse.
    if (primal.guide && domain.graph.bound > 0 && isCity(domain.graph, tools.parameters.city)) return false;
    return this.count++ >= this.treeDue && (this.node.isTop || this.trees++ < this.tuning.treesPerHalf);
  }

  private follow(ascent: Ascent): void {
    const { warmStart, task, primal, ascents, random } = this.node;
    const { ascentsPerTree, treesByUse, coreAscents } = this.tuning;
    const tight = tightArcsOf(ascent);
    warmStart.tight = [ascent.domain.graph.links(tight), ...warmStart.tight].slice(0, coreAscents);
    const cutoff = task.cutoff();
    if (this.count > 2 && random() < treesByUse) primal.followUse(ascents.use);
    else primal.followAscent(ascent, tight);
    const pause = task.cutoff() < cutoff ? 0 : ascentsPerTree.growth * this.count;
    this.treeDue = this.count + Math.max(ascentsPerTree.least - 1, pause);
  }

  /** False if no tree below the cutoff is left. */
  private fix(dual: Ascent): boolean {
    const { node } = this;
    const { fixableGap, idleFixing, clearProgress, shrink } = this.tuning;
    const { graph } = node.domain;
    const cutoff = node.task.cutoff();
    const gap = cutoff - dual.bound;
    if (gap * graph.terminals.length > fixableGap * cutoff || gap > clearProgress * this.idleGap) return true;

    const fixed = fixByReducedCost(dual, cutoff);
    if (!fixed) return false;
    this.idleGap = fixed.openCount() > idleFixing * node.domain.openCount() ? gap : Infinity;
    node.domain = fixed;
    if (node.keepsGraph || fixed.openCount() >= shrink * graph.arcCount) return true;

    const { links } = node.primal;
    if (!node.enter(fixed.compact())) return false;
    node.primal.followLinks(links);
    return true;
  }
}
