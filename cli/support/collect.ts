import { Ledger } from "@/lib/front/ledger";
import { checkTreeEvent } from "@/lib/front/report";
import type { Problem } from "@/lib/problems/problem";
import { judgeFeasibility } from "@/lib/problems/judge";
import type { SweepEvent } from "@/lib/sweep/events";
import { runSweep } from "@/server/solver/run-sweep";
import { showProgress } from "./progress";

export interface Collected {
  ledger: Ledger;
  /** What ended the sweep, if it was a fault of ours. */
  fault?: string;
}

/** Sweeps until the end or until `stop`, and keeps every checked tree whatever happens to the solver. */
export async function collectSweep(
  problem: Problem,
  stop: AbortSignal,
  threads: number,
  run = runSweep,
): Promise<Collected> {
  const ledger = new Ledger();
  const { leastDelay, obstacle } = judgeFeasibility(problem);
  if (obstacle) return { ledger };

  const wrongTree = new AbortController();
  const onEvent = (event: SweepEvent): void => {
    if (wrongTree.signal.aborted) return;
    try {
      checkTreeEvent(problem, event);
      ledger.add(event);
    } catch (error) {
      wrongTree.abort(error);
    }
  };

  const { instance, plan } = problem;
  const hideProgress = showProgress(ledger, plan.range, leastDelay);
  let fault: string | undefined;
  try {
    await run({ instance, plan, threads, signal: AbortSignal.any([stop, wrongTree.signal]), onEvent });
  } catch (error) {
    fault = `The solver stopped on a fault: ${messageOf(error)}`;
  } finally {
    hideProgress();
  }
  if (!wrongTree.signal.aborted) return { ledger, fault };

  // A solver that gave a wrong tree may have given wrong bounds too.
  const trees = ledger.facts().filter((event) => event.type === "tree");
  return { ledger: new Ledger(trees), fault: messageOf(wrongTree.signal.reason) };
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
