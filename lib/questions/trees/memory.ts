import type { Graph } from "@/lib/engine/graph/graph";
import type { WarmStart } from "@/lib/engine/search/warm-start";
import type { SolverContext } from "@/lib/sweep/question";
import { firstWarmStart } from "./first-warm-start";
import type { Subproblem } from "./subproblem";

/** What a line of searches hands on from one to the next. */
export class Memory {
  /** The subproblem that was searched last. */
  part: Subproblem | undefined;
  /** By whether the tree's only rules are those of the graph. Other provers win where there are more. */
  private readonly warmStarts = new Map<boolean, WarmStart>();

  constructor(private readonly context: SolverContext) {}

  /** How many cuts LPs have taken over from earlier ones. */
  get cutsReused(): number {
    return [...this.warmStarts.values()].reduce((sum, { cutsReused }) => sum + cutsReused, 0);
  }

  /** How many prices of cost shares it holds. */
  get prices(): number {
    const { graph } = this.warmStarts.get(false)?.loads.prices?.network ?? {};
    return graph ? graph.terminals.length * graph.arcCount : 0;
  }

  /** The links of the tight arcs of the latest ascents. */
  get tight(): number[][] {
    return [...this.warmStarts.values()].flatMap(({ tight }) => tight);
  }

  warmStartFor(graph: () => Graph, isPlain: boolean): WarmStart {
    if (!this.warmStarts.has(isPlain))
      this.warmStarts.set(isPlain, firstWarmStart(this.context, graph(), isPlain));
    return this.warmStarts.get(isPlain)!;
  }

  forgetCuts(): void {
    for (const warmStart of this.warmStarts.values()) warmStart.forgetCuts();
  }

  turnToAnotherBound(): void {
    for (const warmStart of this.warmStarts.values()) warmStart.turnToAnotherBound();
  }

  /** A probe begins at the first stage, and follows an ascent's order only at the bound for which it was made. */
  forProbe(isSameBound: boolean): Memory {
    const memory = new Memory(this.context);
    for (const [isPlain, warmStart] of this.warmStarts) {
      const copy = Object.assign(warmStart.copy(), { stage: 0 });
      if (!isSameBound) copy.choices.order = [];
      memory.warmStarts.set(isPlain, copy);
    }
    return memory;
  }
}
