import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Result } from "@/lib/front/result";
import { packagePath } from "@/server/package-path";

export interface Measurement {
  /** The whole process, Node's start included. */
  seconds: number;
  peakMegabytes: number;
  /** Absent if the run failed. */
  result?: Result;
  errors: string;
}

/**
 * Runs `treefront solve` in a process of its own, so that one case's memory is not counted for the next.
 * @param build The folder of a built treefront; this one by default.
 */
export function measureSolve(file: string, options: string[], build = packagePath(".")): Measurement {
  const { output, ...measured } = measureNode([
    join(build, "bin/treefront.js"),
    "solve",
    file,
    "--json",
    ...options,
  ]);
  return { ...measured, result: output ? (JSON.parse(output) as Result) : undefined };
}

/** A process that is killed after `limitSeconds` has no output, and its memory counts as 0. */
export function measureNode(
  args: string[],
  limitSeconds?: number,
): Omit<Measurement, "result"> & { output: string } {
  const probe = pathToFileURL(packagePath("bench/peak-memory.js")).href;
  const start = performance.now();
  const { output, error, signal } = spawnSync(process.execPath, ["--import", probe, ...args], {
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: Infinity,
    timeout: limitSeconds && Math.ceil(limitSeconds * 1000),
  });
  if (error && (error as NodeJS.ErrnoException).code !== "ETIMEDOUT") throw error;
  const [, printed, errors, peakKilobytes] = output;
  return {
    seconds: (performance.now() - start) / 1000,
    peakMegabytes: Number(peakKilobytes) / 1024,
    output: signal ? "" : (printed ?? ""),
    errors: errors?.trim() || (signal && !error ? `killed by ${signal}` : ""),
  };
}
