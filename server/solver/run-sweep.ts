import { MessageChannel, Worker, type MessagePort } from "node:worker_threads";
import type { SweepEvent } from "@/lib/front/events";
import type { Instance } from "@/lib/model/instance";
import { threadsUsed, type SweepPlan } from "@/lib/sweep/plan";
import { packagePath } from "@/server/package-path";
import type { Link } from "./link";
import { outOfMemory } from "./memory";
import { together, type Progress } from "./progress";

export interface SweepRun {
  /** The name of the kind whose instance this is. */
  question: string;
  instance: Instance;
  plan: SweepPlan;
  /** Events of an earlier run on the same instance; the sweep goes on from them. */
  known?: SweepEvent[];
  /** How many solver threads may share the work; 1 by default. */
  threads?: number;
  /** Ends the run at once, even in the middle of an LP. */
  signal?: AbortSignal;
  /** The memory that each thread may use. */
  megabytes?: number;
  link?: Link;
  onEvent: (event: SweepEvent) => void;
  /** Hears how far all threads together have come. */
  onProgress?: (progress: Progress) => void;
  /** Is asked after each event. Once it says so, or the plan's work is spent, nothing later is passed on. */
  isEnough?: () => boolean;
}

/** What a solver thread starts with. */
export interface ThreadOrder extends Required<Pick<SweepRun, "question" | "instance" | "plan" | "known">> {
  index: number;
  rank: number;
  threads: number;
  megabytes?: number;
  working: Float64Array;
  /** Brings the other threads' trees and bounds. */
  inbox: MessagePort;
}

/** How many bounds of linked runs the threads can keep off. Beyond that, two may solve the same one. */
const LINKED_SEATS = 64;
/** On a small network the first thread starts alone, with a core to spare for the compiler. It is often done by then. */
const ALONE = { links: 2000, ms: 400 };

/**
 * Sweeps on solver threads, passing each one's trees and bounds to the others. Resolves when the sweep ends
 * or is aborted, and rejects if a thread dies; either way the events so far stay true.
 */
export async function runSweep(run: SweepRun): Promise<void> {
  const {
    question,
    instance,
    plan,
    known = [],
    signal,
    megabytes,
    link,
    onEvent,
    onProgress,
    isEnough,
  } = run;
  if (signal?.aborted) return;
  const count = threadsUsed(plan, run.threads ?? 1);
  const size = count + (link ? LINKED_SEATS : 0);
  const working = new Float64Array(new SharedArrayBuffer(8 * size)).fill(-1);
  // A thread's seat says how far it jumps on meeting another, so the seats are spread evenly.
  const seats = Array.from({ length: count }, (_, index) => Math.floor(((index + 0.5) * size) / count));
  const channels = Array.from({ length: count }, () => new MessageChannel());
  const threads: Worker[] = [];
  let reinforcing: NodeJS.Timeout | undefined;
  function stop(): void {
    clearTimeout(reinforcing);
    for (const thread of threads) void thread.terminate();
  }
  const progress = new Map<number, Progress>();
  // A thread runs on for a while after it is told to stop. A run that is to repeat must not depend on how long.
  let isOver = false;
  function hear(from: number, message: SweepEvent | ({ type: "progress" } & Progress)): void {
    if (isOver) return;
    if (message.type === "progress") {
      const all = together([...progress.set(from, message).values()]);
      onProgress?.(all);
      isOver = all.work >= (plan.workLimit ?? Infinity);
    } else {
      onEvent(message);
      if (message.type === "design" || message.type === "bound")
        channels.forEach(({ port1 }, other) => other !== from && port1.postMessage(message));
      isOver = isEnough?.() ?? false;
    }
    if (isOver) stop();
  }

  let failure: NodeJS.ErrnoException | undefined;
  const ends: Promise<void>[] = [];
  function start(index: number): void {
    const inbox = channels[index]!.port2;
    const order: ThreadOrder = {
      question,
      instance,
      plan,
      known,
      index: seats[index]!,
      rank: index,
      threads: count,
      megabytes,
      working,
      inbox,
    };
    const thread = new Worker(packagePath("dist/solver-thread.js"), {
      workerData: order,
      transferList: [inbox],
      // A thread would inherit flags that suit only the main script, such as --input-type.
      execArgv: [],
      resourceLimits: megabytes ? { maxOldGenerationSizeMb: megabytes } : {},
    });
    threads.push(thread);
    thread.on("message", (message) => hear(index, message));
    thread.on("error", (error: Error) => (failure ??= error));
    // The first thread to end has seen the whole front, or has died; both end the run.
    ends.push(new Promise((resolve) => thread.on("exit", () => resolve(stop()))));
  }

  const startOthers = (): void => seats.slice(1).forEach((_, index) => start(index + 1));
  start(0);
  if (instance.from.length > ALONE.links) startOthers();
  else reinforcing = setTimeout(startOthers, ALONE.ms);

  if (link) {
    const linkedSeats = [...working.keys()].filter((seat) => !seats.includes(seat));
    link.working = () => seats.map((seat) => working[seat]!).filter((bound) => bound >= 0);
    link.tell = (events, taken) => {
      for (const { port1 } of channels) for (const event of events) port1.postMessage(event);
      linkedSeats.forEach((seat, index) => (working[seat] = taken[index] ?? -1));
    };
  }

  signal?.addEventListener("abort", stop);
  for (const end of ends) await end;
  signal?.removeEventListener("abort", stop);
  for (const { port1 } of channels) port1.close();
  if (megabytes && failure?.code === "ERR_WORKER_OUT_OF_MEMORY") throw outOfMemory(megabytes);
  if (failure) throw failure;
}
