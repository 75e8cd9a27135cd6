import { UNBOUNDED, type DelayRange } from "@/lib/front/events";

/** What one bound hands to the next. */
export interface Reuse {
  solutions: boolean;
  cuts: boolean;
  graph: boolean;
}

/** How to sweep an instance. Plain JSON. */
export interface SweepPlan {
  range: DelayRange;
  /** Only a best design at `range.max` is wanted (`--at`). That it is the fastest of its cost is sought, but need not be proven. */
  single: boolean;
  direction: "high-to-low" | "low-to-high";
  method: "auto" | "layered" | "path-cut" | "subsets" | "heuristic";
  /** Starts the heuristics' random choices. */
  seed: number;
  reuse: Reuse;
  /** The share of the cost to which the band is wanted. Whoever runs the sweep stops it there. */
  gap?: number;
  /** Whoever runs the sweep stops it after so many seconds, so a proof that would take longer is not worth much. */
  timeLimit?: number;
  /** Likewise after so many units of counted work, over all threads. */
  workLimit?: number;
}

/** The subset recursion alone takes no more terminals than this, the root aside. */
export const MAX_SUBSET_TERMINALS = 20;

export const WHOLE_FRONT: SweepPlan = {
  range: { min: 0, max: UNBOUNDED },
  single: false,
  direction: "high-to-low",
  method: "auto",
  seed: 1,
  reuse: { solutions: true, cuts: true, graph: true },
};

/** Whether several workers can split the sweep. One bound is one piece, and the heuristic must be repeatable. */
export function isShareable({ single, method }: SweepPlan): boolean {
  return !single && method !== "heuristic";
}

/** On one bound, two threads race with different methods. More would only repeat them. */
export function threadsUsed(plan: SweepPlan, offered: number): number {
  return isShareable(plan) ? offered : Math.min(offered, plan.method === "auto" ? 2 : 1);
}
