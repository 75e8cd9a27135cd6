import type { Command } from "commander";
import { poseProblem } from "@/lib/formats/pose";
import { InputError } from "@/lib/model/errors";
import { OUTPUT_OPTIONS } from "@/lib/options/output";
import type { SweepRequest } from "@/lib/options/request";
import { READING_GROUP, SWEEP_GROUPS } from "@/lib/options/table";
import type { Problem } from "@/lib/questions/kind";
import { reportResult } from "@/lib/questions/report";
import { collectSweep, poseInTime, unposedResult } from "@/server/collect";
import { threadsFor } from "@/server/threads";
import { TimeLimit } from "@/server/time-limit";
import { EXIT } from "./support/exit-status";
import { prepareExport, type ExportOptions } from "./support/export";
import { inputPaths, loadInput, readInput } from "./support/input";
import { addOptions, requestOf, type TypedOptions } from "./support/options";
import { showProgress } from "./support/progress";
import { solveOnServer, type Outcome } from "./support/remote-sweep";
import { resultLines } from "./support/result-table";
import { printError, printLines } from "./support/terminal";

export function registerSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("compute the front of a network")
    .argument("<file>", "a network, in any format that treefront reads");
  const output = { title: "Output", options: OUTPUT_OPTIONS };
  addOptions(command, READING_GROUP, ...SWEEP_GROUPS, output).action(solve);
}

interface SolveOptions extends TypedOptions, ExportOptions {
  server?: string;
  log?: boolean;
}

async function solve(file: string, options: SolveOptions): Promise<void> {
  const request = requestOf(options);
  if (options.log && options.server !== undefined)
    throw new InputError("--log cannot go with --server: the search runs there.");
  const limit = new TimeLimit(request.timeLimit, 0);
  const posed = poseInTime(limit, () => {
    const input = loadInput(file, options);
    const network = readInput(input);
    return { input, network, problem: poseProblem(network, request) };
  });
  if (!posed) return reportUnposed(limit, options);
  const { input, network, problem } = posed;
  const writeExport = prepareExport(problem, options, inputPaths(file, options), async (result) => {
    const { pageOfResult } = await import("./support/page");
    return pageOfResult(
      { network, request, problem, limit, stop: server === undefined ? stop : undefined },
      result,
    );
  });

  const stopper = stopOnSignals();
  const stop = stopper.signal;
  const { server } = options;
  // A sweep in this process keeps the limit itself.
  if (server !== undefined) limit.enforce(stopper);
  const { result, fault } =
    server === undefined
      ? await solveHere(problem, request, stop, limit, options.log)
      : await solveOnServer(server, { input, request, problem }, stop);
  if (result.status === "partial" && stop.aborted && !result.notes.includes(String(stop.reason)))
    result.notes.push(String(stop.reason));
  if (fault) result.notes.push(fault);

  if (options.json) process.stdout.write(`${JSON.stringify(result)}\n`);
  else if (options.export === undefined || options.out !== undefined)
    printLines(resultLines(problem, result));
  else result.notes.forEach(printError);
  if (fault && options.json) printError(fault);
  await writeExport(result);
  const { gap = -1 } = problem.plan;
  const isEnough = result.status === "partial" && result.points.length > 0 && result.gap <= gap;
  process.exitCode =
    fault && result.points.length === 0 ? EXIT.fault : EXIT[isEnough ? "complete" : result.status];
}

function reportUnposed(limit: TimeLimit, { json }: SolveOptions): void {
  const result = unposedResult(limit, process.uptime());
  if (json) process.stdout.write(`${JSON.stringify(result)}\n`);
  else result.notes.forEach(printError);
  process.exitCode = EXIT.partial;
}

async function solveHere(
  problem: Problem,
  request: SweepRequest,
  stop: AbortSignal,
  limit: TimeLimit,
  logs = false,
): Promise<Outcome> {
  const { ledger, fault, work, cutShort } = await collectSweep(problem, stop, threadsFor(request), {
    limit,
    log: logs ? (line) => process.stderr.write(`${line}\n`) : undefined,
    watch: logs ? undefined : (ledger) => showProgress(problem, ledger),
  });
  const result = reportResult(problem, ledger, process.uptime(), work);
  if (cutShort && result.status === "partial") result.notes.push(cutShort);
  return { result, fault };
}

/** Aborts on Ctrl-C. Its reason is a note. */
function stopOnSignals(): AbortController {
  const stop = new AbortController();
  // Not `once`: npx hands on a signal that the terminal has already sent, and the second would lose the result.
  for (const signal of ["SIGINT", "SIGTERM"])
    process.on(signal, () => stop.abort("The run was interrupted."));
  return stop;
}
