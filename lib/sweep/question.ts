import type { SearchTools } from "@/lib/engine/search";
import type { Design, Selection } from "@/lib/model/design";
import type { Archive, Designs } from "./archive";
import type { SweepPlan } from "./plan";

/** One instance of a kind of question, as the sweep sees it. */
export interface Question extends Designs {
  /** No design is faster than this; `UNBOUNDED` if none can exist. */
  floor: number;
  /** Links and choices among which a first design is likely. */
  first: Selection;
  solver(context: SolverContext): Solver;
}

export interface SolverContext extends SearchTools {
  plan: SweepPlan;
  archive: Archive;
  /** Replaces some of the question's own parameters. */
  ownParameters?: object;
  /** Which of the threads this is, from 0. Those on one bound should go different ways. */
  rank: number;
  /**
   * For the debug-solution check: every design that is a cheapest one within its own delay. A step of the solver
   * that excludes one of them wrongly throws a `SolverFault` with its own name.
   */
  debugDesigns?: Design[];
}

/** How much a solve took over from earlier ones. */
export interface Reused {
  treesReused: number;
  cutsReused: number;
}

/** Solves single bounds. It records designs and lower bounds in the archive as it goes. */
export interface Solver {
  /**
   * Pauses often, and may be abandoned at any pause. At its end the archive
   * holds a best design within the bound, if there is any.
   */
  steps(bound: number): Generator<void, Reused>;
  /** Like `steps`, but it ends once the lower bound is within that share of the best design's cost. */
  narrow?(bound: number, tolerance: number): Generator<void, void>;
  /** A short spell of work on cost shares, which raise the band round a bound. Nothing where they do not apply. */
  share?(bound: number): Generator<void, void> | undefined;
  /** Looks for cheaper designs at the bound that it has just worked on, for about that many milliseconds. */
  polish?(bound: number, time: number): void;
  /** For `--method heuristic`: a short search of one bound. The first has no design to start from. Without it, `steps` is cut short. */
  glance?(bound: number, isFirst: boolean): void;
  /** The whole of `--method heuristic`, where glances will not do. */
  sweepHeuristically?(): void;
}
