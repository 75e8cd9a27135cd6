import type { Command } from "commander";
import { reportResult } from "@/lib/front/report";
import { poseProblem } from "@/lib/problems/pose";
import { threadsFor } from "@/server/threads";
import { collectSweep } from "./support/collect";
import { EXIT } from "./support/exit-status";
import { prepareExport, type ExportOptions } from "./support/export";
import { loadNetwork } from "./support/files";
import { addSweepOptions, requestOf, type SweepOptions } from "./support/options";
import { addReadOptions, readOptionsOf } from "./support/read-options";
import { resultLines } from "./support/result-table";
import { printError, printLines } from "./support/terminal";

export function registerSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("compute the front of a network")
    .argument("<file>", "an STP file or a CSV of links");
  addReadOptions(addSweepOptions(command))
    .option("--json", "print the result as JSON, and nothing else")
    .option(
      "--export <format>",
      "write the front as csv, xlsx or json; with --at that tree, also as geojson, kml, graphml, dot or svg",
    )
    .option("--out <path>", "where the export goes (default: standard output)")
    .action(solve);
}

async function solve(file: string, options: SweepOptions & ExportOptions): Promise<void> {
  const request = requestOf(options);
  const problem = poseProblem(loadNetwork(file, options.nodes, readOptionsOf(options)), request);
  const writeExport = prepareExport(problem, options, options.nodes ? [file, options.nodes] : [file]);

  const stop = stopSignal(request.timeLimit);
  const { ledger, fault } = await collectSweep(problem, stop, threadsFor(request));
  const result = reportResult(problem, ledger, process.uptime());
  if (result.status === "partial" && stop.aborted) result.notes.push(String(stop.reason));
  if (fault) result.notes.push(fault);

  if (options.json) process.stdout.write(`${JSON.stringify(result)}\n`);
  else if (options.export === undefined || options.out !== undefined)
    printLines(resultLines(problem, result));
  else result.notes.forEach(printError);
  if (fault && options.json) printError(fault);
  writeExport(result);
  process.exitCode = fault && result.points.length === 0 ? EXIT.fault : EXIT[result.status];
}

/** Aborts on Ctrl-C, or when the process has lived for `timeLimit` seconds. Its reason is a note. */
function stopSignal(timeLimit: number | undefined): AbortSignal {
  const stop = new AbortController();
  // Not `once`: npx hands on a signal that the terminal has already sent, and the second would lose the result.
  for (const signal of ["SIGINT", "SIGTERM"])
    process.on(signal, () => stop.abort("The run was interrupted."));
  if (timeLimit !== undefined) {
    const expire = (): void => stop.abort(`The time limit of ${timeLimit} s was reached.`);
    const secondsLeft = timeLimit - process.uptime();
    if (secondsLeft > 0) setTimeout(expire, secondsLeft * 1000).unref();
    else expire();
  }
  return stop.signal;
}
