import { greatest } from "d3-array";
import type { Run } from "./bench";

export function allComplete(runs: Run[]): boolean {
  return runs.every((run) => run.complete);
}

export function provenCount(runs: Run[]): string {
  return `${runs.filter((run) => run.complete).length} of ${runs.length} proven`;
}

export function slowest(runs: Run[]): Run | undefined {
  return greatest(runs, (run) => run.seconds);
}

export function timeOf({ name, seconds, complete }: Run): string {
  return `${name} ${complete ? "" : "unproven at "}${inSeconds(seconds)}`;
}

export function inSeconds(seconds: number): string {
  return `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;
}
