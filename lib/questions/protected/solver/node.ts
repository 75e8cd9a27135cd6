import type { Random } from "@/lib/model/random";
import type { Goal } from "@/lib/sweep/goal";
import type { SolverContext } from "@/lib/sweep/question";
import type { Brancher } from "./brancher";
import type { Designer, Lean } from "./designer";
import type { PROTECTION_PARAMETERS } from "./parameters";
import type { Separation } from "./separation";
import type { Traffic } from "./traffic";

/** The protected designs within one bound. All but the goal is shared with the other bounds. */
export interface ProtectedNode {
  goal: Goal;
  context: SolverContext;
  tuning: typeof PROTECTION_PARAMETERS;
  traffic: Traffic;
  designer: Designer;
  separation: Separation;
  brancher: Brancher;
  random: Random;
}

/** What each plug-in may do in one round of turns. */
export interface ProtectedStage {
  moves: number;
  /** Of the LP. */
  rounds: number;
}

export function record({ goal, traffic }: ProtectedNode, design: Lean): Lean {
  const { archive } = goal;
  const { delay, cost, edges } = design;
  if (archive.designs.admits(design))
    archive.record({ type: "design", delay, cost, links: traffic.mesh.linksOf(edges) });
  goal.note(design);
  return design;
}
