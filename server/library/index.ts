// What `import "treefront"` gives. Every name here is a promise to callers, so there are few.
import * as z from "zod";
import { readChosenRoot, readDesign } from "@/lib/formats/claim/read-design";
import { readResult } from "@/lib/formats/claim/read-result";
import { openOwnFile } from "@/lib/formats/own-file";
import { writeReport } from "@/lib/formats/paper/report";
import { poseProblem } from "@/lib/formats/pose";
import { readNetwork as readInputFile, type InputFile } from "@/lib/formats/read";
import { readOptionsSchema } from "@/lib/formats/read-options";
import { encodeFile } from "@/lib/formats/sent-file";
import type { Result as ResultOf } from "@/lib/front/result";
import { InputError, SolverFault } from "@/lib/model/errors";
import type { Network } from "@/lib/model/network";
import type { SentFile } from "@/lib/model/options/sent-file";
import { NAMING_STRANGERS, parseOptions } from "@/lib/options/parse";
import { mapFiles, parseSweepRequest } from "@/lib/options/request";
import type { AnyPoint } from "@/lib/questions/registry";
import { reportResult } from "@/lib/questions/report";
import type { Rating as RatingOf } from "@/lib/questions/verdict";
import { verifyClaim } from "@/lib/questions/verify";
import { compareResults, type Comparison } from "@/lib/report/compare-results";
import { measureDesign } from "@/lib/whatif/measure";
import { parseBudgets } from "@/lib/whatif/phases/budgets";
import type { Phasing } from "@/lib/whatif/phases/phasing";
import { givenTree, planPhases } from "@/lib/whatif/phases/plan";
import { collectSweep, poseInTime, unposedResult } from "@/server/collect";
import { loadWithSidecars } from "@/server/files";
import { threadsFor } from "@/server/threads";
import { TimeLimit } from "@/server/time-limit";
import type { FilePath, NetworkFile, ReadOptions, SolveOptions } from "./options";

export { InputError, SolverFault };
export type { TreeLink } from "@/lib/front/result";
export type Point = AnyPoint;
export type Result = ResultOf<Point>;
export type Rating = RatingOf<Point>;
export type { Comparison, FilePath, Network, NetworkFile, Phasing, ReadOptions, SolveOptions };

/** Reads a network in any format that treefront knows. Throws `InputError` at a fault in the file. */
export function readNetwork(
  file: NetworkFile | FilePath,
  { nodes, delays, ...options }: ReadOptions = {},
): Network {
  const parsed = parseOptions(z.strictObject(readOptionsSchema.shape, NAMING_STRANGERS), options);
  return readInputFile(inputFile(file), nodes && inputFile(nodes), {
    ...parsed,
    delays: delays && inputFile(delays),
  });
}

/**
 * Computes the front on threads of its own. A run that is cut short resolves as `partial`.
 * Rejects with `InputError` at a wrong option, and with `SolverFault` if the solver fails before any tree.
 */
export async function solve(
  network: Network,
  { signal, log, ...options }: SolveOptions = {},
): Promise<Result> {
  const started = performance.now();
  if (!Array.isArray(network?.links)) throw new InputError("solve takes a network from readNetwork.");
  const request = parseSweepRequest(mapFiles(options, sentFile));
  const limit = new TimeLimit(request.timeLimit, started);
  const seconds = (): number => (performance.now() - started) / 1000;
  const { problem } = poseInTime(limit, () => ({ problem: poseProblem(network, request) })) ?? {};
  if (!problem) return unposedResult(limit, seconds());

  const stop = signal ?? new AbortController().signal;
  const { ledger, fault, work, cutShort } = await collectSweep(problem, stop, threadsFor(request), {
    limit,
    log: log === true ? (line) => console.error(line) : log || undefined,
  });
  const result = reportResult(problem, ledger, seconds(), work);
  if (fault && result.points.length === 0) throw new SolverFault(fault);
  if (result.status === "partial" && (cutShort || stop.aborted))
    result.notes.push(cutShort ?? "The run was interrupted.");
  if (fault) result.notes.push(fault);
  return result;
}

/** Rates given links, by their ids or as a file, under the options of `solve`. Throws `InputError` at a wrong one. */
export function measure(
  network: Network,
  design: (string | number)[] | NetworkFile | FilePath,
  options: Omit<SolveOptions, "signal" | "log"> = {},
): Rating {
  if (!Array.isArray(network?.links)) throw new InputError("measure takes a network from readNetwork.");
  const ids = idsIn(network, design);
  return measureDesign(
    network,
    parseSweepRequest(mapFiles(options, sentFile)),
    ids,
    openOwnFile,
    rootIn(design),
  );
}

/** The order in which to build a tree, from a budget for each phase. Throws `InputError` at a wrong option. */
export function phase(
  network: Network,
  design: (string | number)[] | NetworkFile | FilePath,
  options: Omit<SolveOptions, "signal" | "log"> & { budgets: (number | string)[] },
): Phasing {
  const started = performance.now();
  if (!Array.isArray(network?.links)) throw new InputError("phase takes a network from readNetwork.");
  const { budgets, ...rest } = { ...options };
  const request = parseSweepRequest(mapFiles(rest, sentFile));
  const given = givenTree(poseProblem(network, request), idsIn(network, design), rootIn(design));
  return planPhases(given, parseBudgets(budgets), request, started);
}

function rootIn(design: (string | number)[] | NetworkFile | FilePath): string | undefined {
  return Array.isArray(design) ? undefined : readChosenRoot(inputFile(design));
}

function idsIn(network: Network, design: (string | number)[] | NetworkFile | FilePath): string[] {
  return Array.isArray(design) ? design.map(String) : readDesign(network, inputFile(design));
}

/**
 * A page of HTML that needs nothing else, for a result and the options that `solve` was given. It is the report of the
 * chosen `point`, by default the one design of `at`, and else shows the front.
 */
export function exportHtml(
  network: Network,
  result: Result,
  options: Omit<SolveOptions, "signal" | "log"> = {},
  choice: { point?: Point; name?: string; note?: string; phases?: Phasing } = {},
): string {
  if (!Array.isArray(network?.links) || !Array.isArray(result?.points))
    throw new InputError("exportHtml takes a network from readNetwork, and a result from solve.");
  const request = parseSweepRequest(mapFiles(options, sentFile));
  const problem = poseProblem(network, request);
  const point = choice.point ?? (problem.plan.single ? result.points[0] : undefined);
  const [fault] = verifyClaim(problem, { points: point ? [point] : result.points });
  if (fault) throw new InputError(`This result does not fit the network and the options. ${fault}`);
  return writeReport(
    problem,
    { ...result, request, networkName: network.name },
    point && { ...choice, point },
  );
}

/** Says which of some results, by name, is the best at each budget. Throws `InputError` if their axes differ. */
export function compare(results: Record<string, Result>, { at }: { at?: number } = {}): Comparison {
  if (at !== undefined && !(typeof at === "number" && at >= 0))
    throw new InputError("at must be a number of at least 0.");
  return compareResults(
    Object.entries(results ?? {}).map(([name, result]) => readResult(name, result)),
    at,
  );
}

function inputFile(file: NetworkFile | FilePath): InputFile {
  const { name, content, companions = [], path } = (file ?? {}) as Partial<NetworkFile & FilePath>;
  if (content === undefined && typeof path === "string") return loadWithSidecars(path);
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  if (typeof name === "string" && bytes instanceof Uint8Array && Array.isArray(companions))
    return { name, bytes, companions: companions.map(inputFile) };
  throw new InputError(
    "Give a file as { name, content }, with its text or bytes as the content, or as { path }.",
  );
}

/** A request holds a file as the API sends it, which a caller may also have done. */
function sentFile(file: NetworkFile | FilePath | SentFile): SentFile {
  return Object.hasOwn(file, "fileName") ? (file as SentFile) : encodeFile(inputFile(file as NetworkFile));
}
