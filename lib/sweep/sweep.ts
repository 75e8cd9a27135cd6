import type { Highs } from "highs";
import { PARAMETERS, type Parameters } from "@/lib/engine/parameters";
import { countInto, Work, type Clock } from "@/lib/engine/work";
import { UNBOUNDED, type SweepEvent } from "@/lib/front/events";
import type { Design } from "@/lib/model/design";
import { Archive } from "./archive";
import { glanceAtAll } from "./glances";
import { Peers, type Team } from "./peers";
import type { SweepPlan } from "./plan";
import type { Question } from "./question";
import { Scheduler } from "./scheduler";

export interface SweepHost {
  highs: Highs;
  /** Events of an earlier run on the same instance. */
  known?: SweepEvent[];
  emit: (event: SweepEvent) => void;
  team?: Team;
  /** Where the work is counted. */
  work?: Work;
  clock?: Clock;
  parameters?: Parameters;
  ownParameters?: object;
  /** Turns the debug-solution check on; see `SolverContext`. */
  debugDesigns?: Design[];
}

/** The epsilon-constraint method: solves delay bounds until the plan's range is proven. Blocks its thread. */
export function sweep(question: Question, plan: SweepPlan, host: SweepHost): void {
  const {
    highs,
    debugDesigns,
    ownParameters,
    parameters = PARAMETERS,
    work = new Work(),
    clock = work.clock,
  } = host;
  countInto(work);
  const archive = new Archive(question, host.known ?? [], host.emit);
  const { floor } = question;
  archive.recordLinks(question.first.links, question.first.choices);
  archive.record({ type: "bound", delay: floor === UNBOUNDED ? floor : floor - 1, cost: UNBOUNDED });
  if (archive.open(plan).length === 0 && !archive.tieRange(plan.range.min)) return;
  const context = {
    plan,
    archive,
    highs,
    clock,
    parameters,
    ownParameters,
    debugDesigns,
    rank: host.team?.rank ?? 0,
    threads: host.team?.threads ?? 1,
  };
  const solver = question.solver(context);
  if (plan.method !== "heuristic")
    new Scheduler(context, solver, new Peers(archive, host.team, plan.single)).run();
  else if (solver.sweepHeuristically) solver.sweepHeuristically();
  else glanceAtAll(solver, context);
}
