import type { SweepEvent } from "@/lib/front/events";
import { Ledger } from "@/lib/front/ledger";
import type { Result } from "@/lib/front/result";
import type { Problem } from "@/lib/questions/kind";
import { checkDesignEvent, feasibilityOf, meetsGap } from "@/lib/questions/report";
import { together, workLimitNote } from "@/server/solver/progress";
import { runProblem } from "@/server/solver/run-problem";
import { runSweep } from "@/server/solver/run-sweep";
import { SearchLog } from "@/server/solver/search-log";
import { TimeLimit } from "./time-limit";

/** By so much, checking and reporting may pass the time limit. A small network is then always read and posed. */
const GRACE_MS = 500;
/** Checking a design again, describing it and writing it out take about so many times as long as its first check. */
const REPORTING_FACTOR = 3;

export interface Collected {
  ledger: Ledger;
  /** What ended the sweep, if it was a fault of ours. */
  fault?: string;
  /** The note on the limit that ended it, if one did. */
  cutShort?: string;
  work: number;
}

interface CollectOptions {
  run?: typeof runSweep;
  limit?: TimeLimit;
  /** Takes the lines of `--log`. */
  log?: (line: string) => void;
  /** Is handed the ledger before it fills, and returns the step that ends the watching. */
  watch?: (ledger: Ledger) => () => void;
}

/** Reads and poses a problem, and settles what can be without the solver. Nothing if the time runs out first. */
export function poseInTime<Posed extends { problem: Problem }>(
  limit: TimeLimit,
  pose: () => Posed,
): Posed | undefined {
  return limit.within(() => {
    const posed = pose();
    feasibilityOf(posed.problem);
    return posed;
  }, GRACE_MS);
}

/** The result of a run whose time ran out in `poseInTime`. */
export function unposedResult(limit: TimeLimit, seconds: number): Result {
  const notes = ["The time ran out while the network was read and prepared.", limit.note];
  const stats = { seconds: Math.round(seconds * 1000) / 1000, bounds: 0, work: 0 };
  return { status: "partial", points: [], provenRanges: [], band: [], gap: 1, notes, stats };
}

/** Sweeps until the end, the plan's gap or work limit, the time limit or `stop`, and keeps every checked tree whatever happens to the solver. */
export async function collectSweep(
  problem: Problem,
  stop: AbortSignal,
  threads: number,
  { run = runSweep, limit = new TimeLimit(), watch, log }: CollectOptions = {},
): Promise<Collected> {
  const ledger = new Ledger();
  if (feasibilityOf(problem).obstacle) return { ledger, work: 0 };
  if (limit.left <= 0) return { ledger, work: 0, cutShort: limit.note };

  const [wrongTree, late] = [new AbortController(), new AbortController()];
  let dropped = false;
  const checks = { count: 0, time: 0 };
  /** A long front of big designs takes a while to report, so its search must end that much sooner. */
  const spare = (): number =>
    GRACE_MS - (REPORTING_FACTOR * ledger.designs.steps.length * checks.time) / Math.max(1, checks.count);
  const isChecked = (event: SweepEvent): boolean => {
    const started = performance.now();
    const passed = limit.within(() => (checkDesignEvent(problem, event), true), spare()) ?? false;
    const time = performance.now() - started;
    checks.count++;
    checks.time += time;
    return passed && limit.left + spare() > REPORTING_FACTOR * time;
  };
  const onEvent = (event: SweepEvent): void => {
    if (wrongTree.signal.aborted || dropped) return;
    try {
      if (event.type === "rival") checkDesignEvent(problem, event);
      dropped = event.type === "design" && !isChecked(event);
      if (dropped) late.abort();
      else ledger.add(event);
    } catch (error) {
      wrongTree.abort(error);
    }
  };

  const { plan } = problem;
  const lift = limit.enforce(late, () => Math.max(0, -spare()));
  const stopWatching = watch?.(ledger);
  const searchLog = log && new SearchLog(problem, ledger, log);
  let progress = together([]);
  let fault: string | undefined;
  try {
    await runProblem(
      problem,
      {
        secondsLeft: limit.left / 1000,
        plan,
        threads,
        signal: AbortSignal.any([stop, late.signal, wrongTree.signal]),
        onEvent,
        onProgress(latest) {
          progress = latest;
          searchLog?.note(latest);
        },
        isEnough: () => meetsGap(problem, ledger),
      },
      run,
    );
  } catch (error) {
    fault = `The solver stopped on a fault: ${messageOf(error)}`;
  } finally {
    lift();
    stopWatching?.();
  }
  searchLog?.close(progress);
  const { work } = progress;
  const { workLimit = Infinity } = plan;
  const cutShort =
    work >= workLimit ? workLimitNote(workLimit) : late.signal.aborted ? limit.note : undefined;
  if (!wrongTree.signal.aborted) return { ledger, fault, work, cutShort };

  // A solver that gave a wrong tree may have given wrong bounds too.
  const trees = ledger.facts().filter((event) => event.type === "design");
  return { ledger: new Ledger(trees), work, fault: messageOf(wrongTree.signal.reason) };
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
