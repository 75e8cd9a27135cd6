import { Worker } from "node:worker_threads";
import type { Instance } from "@/lib/problems/instance";
import type { SweepEvent } from "@/lib/sweep/events";
import type { SweepPlan } from "@/lib/sweep/plan";
import { packagePath } from "@/server/package-path";

export interface SweepRun {
  instance: Instance;
  plan: SweepPlan;
  /** Events of an earlier run on the same instance; the sweep goes on from them. */
  known?: SweepEvent[];
  /** Ends the run at once, even in the middle of an LP. */
  signal?: AbortSignal;
  onEvent: (event: SweepEvent) => void;
}

/**
 * Sweeps on a solver thread. Resolves when the sweep ends or is aborted, and rejects if the thread dies;
 * either way the events so far stay true.
 */
export async function runSweep({ instance, plan, known = [], signal, onEvent }: SweepRun): Promise<void> {
  if (signal?.aborted) return;
  const thread = new Worker(packagePath("dist/solver-thread.js"), { workerData: { instance, plan, known } });
  const stop = (): void => void thread.terminate();
  signal?.addEventListener("abort", stop);
  try {
    await new Promise((resolve, reject) =>
      thread.on("message", onEvent).on("error", reject).on("exit", resolve),
    );
  } finally {
    signal?.removeEventListener("abort", stop);
  }
}
