import type { SearchTools } from "@/lib/engine/search/node";
import type { Design, Selection } from "@/lib/model/design";
import type { Archive, Designs } from "./archive";
import type { Goal } from "./goal";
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
  /** How many threads there are. */
  threads: number;
  /**
   * For the debug-solution check: every design that is a cheapest one within its own delay. A step of the solver
   * that excludes one of them wrongly throws a `SolverFault` with its own name.
   */
  debugDesigns?: Design[];
}

/** What a question supplies to the sweep. Only `search` is needed: proofs, probes and glances are all made of it. */
export interface Solver {
  /**
   * Hands designs and lower bounds to the goal. It pauses often, and may be abandoned at any pause.
   * At its end no design within the bound costs at most the goal's cutoff, and the goal has been raised to say so.
   */
  search(goal: Goal): Generator<void, void>;
  /** Drops the cuts that earlier searches have left. */
  forgetCuts?(): void;
  /** A short spell of work on cost shares, which raise the band round a bound. Nothing where they do not apply. */
  share?(bound: number): Generator<void, void> | undefined;
  /**
   * A turn at designs and lower bounds round a bound, by means that are quick on a large network but leave a gap.
   * Nothing where they do not apply.
   */
  sketch?(bound: number): Generator<void, void> | undefined;
  /** Looks for cheaper designs at the bound that it has just worked on, for about that many milliseconds. */
  polish?(bound: number, time: number): void;
  /** For `--method heuristic`: a short search of one bound. The first has no design to start from. Without it, `search` is cut short. */
  glance?(goal: Goal, isFirst: boolean): void;
  /** The whole of `--method heuristic`, where glances will not do. */
  sweepHeuristically?(): void;
  /** Frees what it holds outside the heap between its turns. */
  close?(): void;
}
