import type { Highs } from "highs";
import { PARAMETERS, type Parameters } from "@/lib/engine/parameters";
import { countInto, Work, type Clock } from "@/lib/engine/work";
import { UNBOUNDED, type SweepEvent } from "@/lib/front/events";
import type { Design } from "@/lib/model/design";
import { Archive } from "./archive";
import { BandNarrower } from "./band";
import { Peers, type Team } from "./peers";
import type { SweepPlan } from "./plan";
import { Prover } from "./prover";
import type { Question } from "./question";
import { proofShare } from "./share";
import { breakTie } from "./tie";
import { truncatedSweep } from "./truncated";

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
  /** Turns the debug-solution check on; see `SolverContext`. */
  debugDesigns?: Design[];
}

/** The epsilon-constraint method: solves delay bounds until the plan's range is proven. Blocks its thread. */
export function sweep(question: Question, plan: SweepPlan, host: SweepHost): void {
  const { highs, debugDesigns, parameters = PARAMETERS, work = new Work(), clock = work.clock } = host;
  countInto(work);
  const archive = new Archive(question, host.known ?? [], host.emit);
  const { floor } = question;
  archive.recordLinks(question.first.links, question.first.choices);
  archive.record({ type: "bound", delay: floor === UNBOUNDED ? floor : floor - 1, cost: UNBOUNDED });
  if (archive.open(plan).length === 0 && !archive.tieRange(plan.range.min)) return;
  const solver = question.solver({
    plan,
    archive,
    highs,
    clock,
    parameters,
    debugDesigns,
    rank: host.team?.rank ?? 0,
  });
  if (plan.method === "heuristic")
    return solver.sweepHeuristically ? solver.sweepHeuristically() : truncatedSweep(solver, archive, plan);

  const peers = new Peers(archive, host.team, plan.single);
  const band = new BandNarrower(plan, archive, solver, peers, clock);
  const prover = new Prover(plan, archive, solver, peers, clock);
  const { firstBand, round } = PARAMETERS.sweep;
  const started = clock();
  for (let probes = 0; probes < firstBand.probes && !plan.single; probes++) {
    const isLate = probes >= 2 && clock() > started + firstBand.time;
    if (isLate || band.widest() <= firstBand.width || !band.probe()) break;
  }

  // The ms that proof is owed. A probe cannot be cut short, so the shares hold only over several rounds.
  let owed = 0;
  try {
    while (archive.open(plan).length > 0) {
      const share = proofShare(plan, prover.timeLeft(band.usualTime), clock() - started, band.widest());
      const since = clock();
      const proves = owed >= 0 && prover.work(share * round);
      if (!proves && !band.probe() && !prover.work(round)) peers.rest();
      const time = clock() - since;
      owed = Math.min(round, owed + share * time - (proves ? time : 0));
      peers.listen();
    }
  } finally {
    prover.close();
  }
  if (plan.single) breakTie(plan.range.max, clock() - started, { archive, solver, peers, clock });
}
