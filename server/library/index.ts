// What `import "treefront"` gives. Every name here is a promise to callers, so there are few.
import { InputError, SolverFault } from "@/lib/errors";
import { readNetwork as readInputFile, type InputFile } from "@/lib/formats/read";
import { readOptionsSchema } from "@/lib/formats/read-options";
import { reportResult } from "@/lib/front/report";
import type { Result } from "@/lib/front/result";
import type { Network } from "@/lib/network/network";
import { poseProblem } from "@/lib/problems/pose";
import { parseSweepRequest } from "@/lib/problems/request";
import { collectSweep } from "@/server/collect";
import { threadsFor } from "@/server/threads";
import type { NetworkFile, ReadOptions, SolveOptions } from "./options";

export { InputError, SolverFault };
export type { Point, Result, TreeLink } from "@/lib/front/result";
export type { Network, NetworkFile, ReadOptions, SolveOptions };

/** Reads a network in any format that treefront knows. Throws `InputError` at a fault in the file. */
export function readNetwork(file: NetworkFile, { nodes, ...options }: ReadOptions = {}): Network {
  const parsed = readOptionsSchema.strict().safeParse(options);
  if (!parsed.success) {
    const { path, message } = parsed.error.issues[0]!;
    throw new InputError(`${path.join(".") || "options"}: ${message}.`);
  }
  return readInputFile(inputFile(file), nodes && inputFile(nodes), parsed.data);
}

/**
 * Computes the front on threads of its own. A run that is cut short resolves as `partial`.
 * Rejects with `InputError` at a wrong option, and with `SolverFault` if the solver fails before any tree.
 */
export async function solve(network: Network, { signal, ...options }: SolveOptions = {}): Promise<Result> {
  const started = performance.now();
  if (!Array.isArray(network?.links)) throw new InputError("solve takes a network from readNetwork.");
  const request = parseSweepRequest(options);
  const { timeLimit } = request;
  const expiry = timeLimit === undefined ? undefined : AbortSignal.timeout(Math.ceil(timeLimit * 1000));
  const problem = poseProblem(network, request);

  const stop = AbortSignal.any([signal, expiry].filter((each) => each !== undefined));
  const { ledger, fault } = await collectSweep(problem, stop, threadsFor(request));
  const result = reportResult(problem, ledger, (performance.now() - started) / 1000);
  if (fault && result.points.length === 0) throw new SolverFault(fault);
  if (result.status === "partial" && stop.aborted)
    result.notes.push(
      expiry?.aborted ? `The time limit of ${timeLimit} s was reached.` : "The run was interrupted.",
    );
  if (fault) result.notes.push(fault);
  return result;
}

function inputFile(file: NetworkFile): InputFile {
  const { name, content } = file ?? {};
  if (typeof name === "string" && typeof content === "string") return { name, bytes: Buffer.from(content) };
  if (typeof name === "string" && content instanceof Uint8Array) return { name, bytes: content };
  throw new InputError("Give a file as { name, content }, with its text or bytes as the content.");
}
