import type { Domain } from "./graph/domain";
import type { Graph } from "./graph/graph";
import type { LoadTerms } from "./loads/network";

/** Σ weight × (use of arc) ≤ `limit` for every tree that matters. */
export interface SideRow {
  weights: Map<number, number>;
  limit: number;
}

/** One delay bound to solve, as the engine sees it. */
export interface Task {
  /** Only trees that cost at most this can improve on the incumbent. */
  cutoff(): number;
  /**
   * Whether faster trees are wanted too: the cutoff then lies above the incumbent, and under it every tree
   * matters that no other beats on both figures. `narrow` lowers the cutoff to the incumbent's for good.
   */
  readonly wide: boolean;
  narrow(): void;
  /** Whether the graph may hold trees that are no designs. A best design then need not be a best tree of it. */
  readonly relaxes?: boolean;
  /** Set where trees carry loads. The graph is then the network's own, and keeps its numbering. */
  readonly loads?: LoadTerms;
  /** Whether the task's own bound is proven, whatever is left of the faster ones. */
  settled(): boolean;
  /** Hands in the links of a tree. Any will do: one that breaks a rule here may serve another bound. True if it keeps them all. */
  offer(links: number[]): boolean;
  /** Reports that every tree within the bound that improves on the incumbent costs at least `lower`. */
  raise(lower: number): void;
  /** Rules that the graph's windows do not express: finds rows that the arcs' values in the LP violate. */
  separate?(domain: Domain, use: Float64Array): SideRow[];
  /** A split of the domain that suits the question better than the usual ones; the more promising half first. */
  branch?(domain: Domain, use: Float64Array): [Domain, Domain] | undefined;
  /** The graph on which to build trees, with the same arcs, if it is not the one that is searched. */
  timed?(graph: Graph): Graph;
}

/** A task for part of the trees, when those of the other parts are only known to cost at least `elsewhere`. */
export function partOf(task: Task, elsewhere: number): Task {
  return { ...copyOf(task), wide: false, raise: (lower) => task.raise(Math.min(lower, elsewhere)) };
}

/** Whether cost and delay are all that matters in a tree. */
export function isPlain(task: Task): boolean {
  return !task.separate && !task.branch && !task.timed && !task.loads;
}

/** The task for the rest of a tree, when some links are bought. Only a plain task may buy any. */
export function beyond(task: Task, bought: { cost: number; links: number[] }): Task {
  return {
    ...copyOf(task),
    get wide() {
      return task.wide;
    },
    cutoff: () => task.cutoff() - bought.cost,
    offer: (links) => task.offer(links.concat(bought.links)),
    raise: (lower) => task.raise(lower + bought.cost),
  };
}

function copyOf(task: Task): Omit<Task, "wide" | "raise"> {
  return {
    relaxes: task.relaxes,
    loads: task.loads,
    narrow: () => task.narrow(),
    settled: () => task.settled(),
    cutoff: () => task.cutoff(),
    offer: (links) => task.offer(links),
    separate: task.separate?.bind(task),
    branch: task.branch?.bind(task),
    timed: task.timed?.bind(task),
  };
}
