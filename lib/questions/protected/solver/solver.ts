import { plugInsFor, takeTurns, type PlugInKind } from "@/lib/engine/search/plug-in";
import { seededRandom } from "@/lib/model/random";
import { Goal } from "@/lib/sweep/goal";
import type { Solver, SolverContext } from "@/lib/sweep/question";
import { Brancher } from "./brancher";
import type { Designer } from "./designer";
import type { ProtectedNode, ProtectedStage } from "./node";
import { PROTECTION_PARAMETERS } from "./parameters";
import { BoundedCutting } from "./plug-ins/bounded-cutting";
import { Rebuilding } from "./plug-ins/rebuilding";
import { TreeBound } from "./plug-ins/tree-bound";
import { Separation } from "./separation";
import type { Traffic } from "./traffic";

/** In the order of their turns. */
const PLUG_INS: PlugInKind<ProtectedNode, ProtectedStage>[] = [Rebuilding, TreeBound, BoundedCutting];

/** Poses each bound of the protected question to its plug-ins. */
export class ProtectionSolver implements Solver {
  private readonly shared: Omit<ProtectedNode, "goal">;

  constructor(traffic: Traffic, designer: Designer, context: SolverContext) {
    this.shared = {
      context,
      tuning: { ...PROTECTION_PARAMETERS, ...context.ownParameters },
      traffic,
      designer,
      separation: new Separation(traffic),
      brancher: new Brancher(traffic.mesh.cost),
      random: seededRandom(context.plan.seed + context.rank),
    };
  }

  *search(goal: Goal): Generator<void, void> {
    const { moves, roundsPerProbe } = this.shared.tuning;
    const isProbe = goal.tolerance > 0;
    // A probe may be left at its first pause, and the LP's early rounds give poor bounds.
    let rounds = 0;
    for (const pause of this.steps(goal, isProbe ? 0 : moves.beforeProof))
      if (!isProbe || ++rounds >= roundsPerProbe) yield pause;
  }

  forgetCuts(): void {
    this.shared.separation.forget();
  }

  polish(bound: number, time: number): void {
    const { archive, clock } = this.shared.context;
    const until = clock() + time;
    const steps = this.steps(new Goal(archive, bound, true), Infinity);
    while (!steps.next().done && clock() < until);
    steps.return();
  }

  glance(goal: Goal): void {
    const { moves, roundsPerGlance } = this.shared.tuning;
    const steps = this.steps(goal, moves.alone);
    for (let count = 0; count < moves.alone + roundsPerGlance && !steps.next().done; count++);
    steps.return();
  }

  /** It pauses for every move, and for every round of the LP. */
  private steps(goal: Goal, firstMoves: number): Generator<void, void> {
    return goal.pursue(takeTurns(plugInsFor({ ...this.shared, goal }, PLUG_INS), stages(firstMoves)));
  }
}

/** The LP runs to its end. Where there is none, the heuristic goes on for good. */
function* stages(firstMoves: number): Generator<ProtectedStage, never> {
  for (let moves = firstMoves; ; moves = Infinity) yield { moves, rounds: Infinity };
}
