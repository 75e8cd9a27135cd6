import { spawnSync } from "node:child_process";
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

/** Runs `treefront solve` in a process of its own, so that one case's memory is not counted for the next. */
export function measureSolve(file: string, options: string[]): Measurement {
  const probe = pathToFileURL(packagePath("bench/peak-memory.js")).href;
  const command = ["--import", probe, packagePath("bin/treefront.js"), "solve", file, "--json", ...options];
  const start = performance.now();
  const { output, error } = spawnSync(process.execPath, command, {
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (error) throw error;
  const [, json, errors, peakKilobytes] = output;
  return {
    seconds: (performance.now() - start) / 1000,
    peakMegabytes: Number(peakKilobytes) / 1024,
    result: json ? (JSON.parse(json) as Result) : undefined,
    errors: errors?.trim() ?? "",
  };
}
