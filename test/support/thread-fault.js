// Preloaded into a worker. The solver thread that finds the file in FAULT_FILE meets the fault named there, once.
// The fault `hold` is for all threads instead: after a few slow events, each waits until the file is gone.
import { existsSync, readFileSync, rmSync } from "node:fs";
import process from "node:process";
import { parentPort, workerData } from "node:worker_threads";

/** A module whose start function is the instruction `unreachable`, which is how HiGHS aborts. */
const TRAP = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 8, 1, 0, 10, 5, 1, 3, 0, 0, 11];
const { Instance, Module } = globalThis.WebAssembly;
const hoard = [];
const pause = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
const FAULTS = {
  abort: () => new Instance(new Module(Uint8Array.from(TRAP))),
  heap() {
    for (let count = 0; count < 5000; count++) hoard.push(new Array(10_000).fill(0.5));
  },
  buffers() {
    hoard.push(new Uint8Array(300 * 2 ** 20));
    // Memory is checked four times a second, and a quick sweep could end in between.
    pause(300);
  },
};

const file = process.env.FAULT_FILE;

function hold(events) {
  if (existsSync(file)) pause(50);
  while (events >= 6 && existsSync(file)) pause(20);
}

// Other threads load this too, and have no instance.
if (workerData?.instance && existsSync(file)) {
  const name = readFileSync(file, "utf8");
  if (name !== "hold") rmSync(file);
  const post = parentPort.postMessage.bind(parentPort);
  let events = 0;
  parentPort.postMessage = (message) => {
    post(message);
    if (message.type !== "design" && message.type !== "bound") return;
    events++;
    if (name === "hold") hold(events);
    else if (events === 3) FAULTS[name]();
  };
}
