import { PARAMETERS } from "@/lib/engine/parameters";
import type { Clock } from "@/lib/engine/work";
import type { Archive } from "./archive";
import type { Peers } from "./peers";
import { proofSteps } from "./proof";
import type { Solver } from "./question";

/**
 * Looks for the fastest design that costs no more than the best one within `bound`. It tries just below that design,
 * which mostly settles the matter, and after each tie it also halves the delays that are left.
 *
 * @param spent The ms that the proof of the cost took. This search gets as many again.
 */
export function breakTie(
  bound: number,
  spent: number,
  { archive, solver, peers, clock }: { archive: Archive; solver: Solver; peers: Peers; clock: Clock },
): void {
  const until = clock() + Math.max(spent, PARAMETERS.sweep.leastTieTime);
  for (let turn = 0; clock() < until; turn++) {
    const open = archive.tieRange(bound);
    if (!open) return;
    const trial = turn % 2 === 0 ? open.max : Math.floor((open.min + open.max) / 2);
    const cost = archive.upper(bound);
    const steps = proofSteps(solver, archive, trial);
    while (archive.lower(trial) <= cost && archive.upper(trial) > cost && clock() < until) {
      if (steps.next().done) break;
      peers.listen();
    }
    steps.return();
  }
}
