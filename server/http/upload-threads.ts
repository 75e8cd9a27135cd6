import type { ServerResponse } from "node:http";
import { Worker } from "node:worker_threads";
import { packagePath } from "@/server/package-path";
import { sendError } from "./respond";

/** A tRPC call as it came. Only bytes cross between threads, as copying a big network would itself stall. */
export interface UploadCall {
  url: string;
  contentType: string;
  body: Uint8Array<ArrayBuffer>;
  databaseUrl: string;
}

export interface UploadAnswer {
  status: number;
  body: Uint8Array<ArrayBuffer>;
}

const MOST_THREADS = 2;
const HEAP_MIB = 4096;

let busy = 0;
const waiting: (() => void)[] = [];

/** Answers a call on a thread of its own, which takes its memory with it when it ends. */
export async function answerOnThread(call: UploadCall, response: ServerResponse): Promise<void> {
  if (busy < MOST_THREADS) busy++;
  else await new Promise<void>((proceed) => waiting.push(proceed));
  try {
    if (response.destroyed) return;
    const answer = await runThread(call, response);
    if (answer) response.writeHead(answer.status, { "Content-Type": "application/json" }).end(answer.body);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
    const message = `Reading this file takes more than ${HEAP_MIB} MiB of memory, which is the limit.`;
    sendError(response, "PAYLOAD_TOO_LARGE", message);
  } finally {
    const next = waiting.shift();
    if (next) next();
    else busy--;
  }
}

/** Resolves to undefined if the caller leaves first. */
function runThread(call: UploadCall, response: ServerResponse): Promise<UploadAnswer | undefined> {
  const thread = new Worker(packagePath("dist/upload-thread.js"), {
    workerData: call,
    transferList: [call.body.buffer],
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MIB },
  });
  return new Promise<UploadAnswer | undefined>((resolve, reject) => {
    thread.on("message", resolve).on("error", reject);
    thread.on("exit", () => reject(new Error("The thread that read an upload ended without an answer.")));
    response.once("close", () => resolve(undefined));
  }).finally(() => void thread.terminate());
}
