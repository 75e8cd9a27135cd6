import { parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import loadHighs from "highs";
import type { SweepEvent } from "@/lib/front/events";
import { modelOf } from "@/lib/questions/models";
import { sweep } from "@/lib/sweep/sweep";
import { memoryGuard } from "./memory";
import type { ThreadOrder } from "./run-sweep";

const REST_MS = 2;

const { question, instance, plan, known, index, rank, megabytes, working, inbox } = workerData as ThreadOrder;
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

sweep(modelOf({ name: question }, instance), plan, {
  highs: await loadHighs(),
  known,
  emit(event) {
    parentPort?.postMessage(event);
    checkMemory();
  },
  team: { index, rank, working, receive, rest: () => Atomics.wait(neverSignalled, 0, 0, REST_MS) },
});
