import type { Graph } from "./graph/graph";

/** One delay bound to solve, as the engine sees it. */
export interface Task {
  /** Only trees that cost at most this can improve on the incumbent. */
  cutoff(): number;
  /** Hands in the arcs of a tree. Any delay will do: a tree too slow here may serve another bound. */
  offer(graph: Graph, arcs: Iterable<number>): void;
  /** Reports that every tree within the bound that improves on the incumbent costs at least `lower`. */
  raise(lower: number): void;
}
