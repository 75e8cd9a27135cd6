import { openArcsInto, soleTree, splitOnEntry } from "../../branching/rules";
import { checkKept, knownIn } from "../../debug/known-trees";
import type { SearchNode } from "../node";
import { CLOSED, type Outcome, type PlugIn } from "../plug-in";
import type { Stage } from "../stages";

/** Splits a node with loads at a site that the terminals' paths enter by several arcs. */
export class LoadSplitting implements PlugIn {
  static holds({ task }: SearchNode): boolean {
    return task.loads !== undefined;
  }

  constructor(private readonly node: SearchNode) {}

  *turn({ split }: Stage): Generator<void, Outcome> {
    const { domain, task, loadDual, isStuck, reached } = this.node;
    if (split === "never" || (split === "if worthwhile" && !isStuck)) return undefined;
    task.narrow();
    const arc = this.choose();
    if (arc === undefined) {
      task.offer(domain.graph.links(soleTree(domain)));
      return CLOSED;
    }
    yield;
    const halves = splitOnEntry(domain, arc);
    checkKept("branching under loads", knownIn(domain), halves);
    const lower = Math.max(loadDual?.bound ?? 0, reached ?? 0);
    return { parts: halves.map((half) => ({ domain: half, lower })) };
  }

  /** The arc most used at the site where most is at stake on another. Nothing if no site has a choice. */
  private choose(): number | undefined {
    const { domain, warmStart, task } = this.node;
    const { nodeCount, arcCount } = domain.graph;
    const { network } = task.loads!;
    const { prices } = warmStart.loads;
    const use = prices?.network === network ? prices.shares.arcUse() : new Float64Array(arcCount);
    let best: { arc?: number; score: number } = { score: -1 };
    for (let node = 1; node < nodeCount; node++) {
      const open = openArcsInto(domain, node).sort((a, b) => use[b]! - use[a]!);
      if (open.length < 2) continue;
      const [arc, rival] = open as [number, number];
      const score = (use[rival]! + 1e-3 * use[arc]!) * Math.sqrt(network.stake[arc]! + network.stake[rival]!);
      if (score > best.score) best = { arc, score };
    }
    return best.arc;
  }
}
