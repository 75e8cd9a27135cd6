// A program that times one solve from the inside, so that neither Node's start nor loading HiGHS or the
// case is counted. It takes a `Job` as its argument and prints a `Timing`.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import loadHighs from "highs";
import { collectSweep } from "@/server/collect";
import { loadInput, readInput } from "@/cli/support/input";
import { Work } from "@/lib/engine/work";
import { Ledger } from "@/lib/front/ledger";
import { reportResult } from "@/lib/questions/report";
import type { Result } from "@/lib/front/result";
import { poseProblem } from "@/lib/formats/pose";
import type { SentFile } from "@/lib/model/options/sent-file";
import type { SweepRequest } from "@/lib/options/request";
import { UNBOUNDED } from "@/lib/front/events";
import { modelOf } from "@/lib/questions/models";
import { sweep } from "@/lib/sweep/sweep";
import { tuneCompiler } from "@/server/solver/tune-compiler";
import { baselineFront } from "../baseline";

export interface Job {
  path: string;
  /** `sweep` runs on this thread. `threads` starts `request.threads` solver threads, and counts their start. */
  solver: "sweep" | "threads" | "baseline";
  request: Asked & { timeLimit: number };
}

/** A request with paths for its files, as on the command line. */
export type Asked = Omit<SweepRequest, "facilities" | "cables"> &
  Partial<Record<"nodes" | "facilities" | "cables", string>>;

export interface Timing {
  seconds: number;
  result: Result;
}

const { path, solver, request } = JSON.parse(process.argv[2]!) as Job;
if (solver !== "baseline") tuneCompiler();
const { nodes, facilities, cables, ...options } = request;
const sent = (file?: string): SentFile | undefined =>
  file === undefined ? undefined : { fileName: basename(file), content: readFileSync(file, "utf8") };
const problem = poseProblem(readInput(loadInput(path, nodes ? { nodes } : {})), {
  ...options,
  facilities: sent(facilities),
  cables: sent(cables),
});
const highs = await loadHighs();
const work = new Work();
const start = performance.now();
const ledger = await { sweep: bySweep, threads: byThreads, baseline: byBaseline }[solver]();
const seconds = (performance.now() - start) / 1000;
console.log(
  JSON.stringify({
    seconds,
    result: reportResult(problem, ledger, seconds, work.ms / 1000),
  } satisfies Timing),
);

function bySweep(): Ledger {
  const ledger = new Ledger();
  sweep(modelOf(problem.question, problem.instance), problem.plan, {
    highs,
    work,
    emit: (event) => void ledger.add(event),
  });
  return ledger;
}

async function byThreads(): Promise<Ledger> {
  const stop = AbortSignal.timeout(Math.ceil(request.timeLimit * 1000));
  const { ledger, fault } = await collectSweep(problem, stop, request.threads ?? 1);
  if (fault) throw new Error(fault);
  return ledger;
}

/** Each of the baseline's trees is the cheapest up to the delay of the next. */
function byBaseline(): Ledger {
  const { trees, finished } = baselineFront(highs, problem.instance, request.timeLimit);
  const ledger = new Ledger();
  trees.forEach((tree, index) => {
    ledger.add({ type: "design", ...tree });
    ledger.add({ type: "bound", delay: (trees[index + 1]?.delay ?? UNBOUNDED + 1) - 1, cost: tree.cost });
  });
  if (finished) ledger.add({ type: "bound", delay: (trees[0]?.delay ?? UNBOUNDED + 1) - 1, cost: UNBOUNDED });
  return ledger;
}
