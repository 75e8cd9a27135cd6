import { parentPort, workerData } from "node:worker_threads";
import loadHighs from "highs";
import { sweep } from "@/lib/sweep/sweep";
import type { SweepRun } from "./run-sweep";

const { instance, plan, known } = workerData as Pick<SweepRun, "instance" | "plan" | "known">;
sweep(instance, plan, { highs: await loadHighs(), known, emit: (event) => parentPort?.postMessage(event) });
