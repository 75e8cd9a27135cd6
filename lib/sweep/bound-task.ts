import type { Graph } from "@/lib/engine/graph/graph";
import type { Task } from "@/lib/engine/task";
import type { Archive } from "./archive";

/** Ties the engine's work on one delay bound to the archive. */
export class BoundTask implements Task {
  /** @param incumbent The cost of a tree in the archive that keeps the bound. */
  constructor(
    private readonly archive: Archive,
    readonly bound: number,
    public incumbent: number,
  ) {}

  cutoff(): number {
    return this.incumbent - this.archive.granule;
  }

  offer(graph: Graph, arcs: Iterable<number>): void {
    const tree = this.archive.recordLinks(graph.links(arcs));
    if (tree && tree.delay <= this.bound) this.incumbent = Math.min(this.incumbent, tree.cost);
  }

  raise(lower: number): void {
    this.archive.recordBound(this.bound, Math.min(lower, this.incumbent));
  }
}
