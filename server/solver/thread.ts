import { parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import { Work } from "@/lib/engine/work";
import type { SweepEvent } from "@/lib/front/events";
import { modelOf } from "@/lib/questions/models";
import { sweep } from "@/lib/sweep/sweep";
import { highsOnDemand } from "./highs";
import { memoryGuard } from "./memory";
import { progressOf } from "./progress";
import type { ThreadOrder } from "./run-sweep";

const REST_MS = 2;
/** Of counted work. */
const REPORT_MS = 25;

const { question, instance, plan, known, index, rank, threads, megabytes, working, inbox } =
  workerData as ThreadOrder;
const checkMemory = memoryGuard(megabytes);
const neverSignalled = new Int32Array(new SharedArrayBuffer(4));

function receive(): SweepEvent[] {
  checkMemory();
  const events: SweepEvent[] = [];
  for (let next = receiveMessageOnPort(inbox); next; next = receiveMessageOnPort(inbox)) {
    events.push(next.message as SweepEvent);
  }
  return events;
}

function report(work: Work): number {
  parentPort?.postMessage({ type: "progress", ...progressOf(work) });
  const limit = 1000 * (plan.workLimit ?? Infinity);
  return Math.min(work.ms + REPORT_MS, work.ms < limit ? limit : Infinity);
}

const work = new Work(report);
sweep(modelOf({ name: question }, instance), plan, {
  highs: highsOnDemand(),
  known,
  work,
  emit(event) {
    parentPort?.postMessage(event);
    checkMemory();
  },
  team: { index, rank, threads, working, receive, rest: () => Atomics.wait(neverSignalled, 0, 0, REST_MS) },
});
report(work);
