import { once } from "node:events";
import { request as send, type IncomingMessage, type ServerResponse } from "node:http";
import type { Socket } from "node:net";
import { pipeline } from "node:stream/promises";
import { MessageChannel, Worker, type MessagePort } from "node:worker_threads";
import { packagePath } from "@/server/package-path";
import { socketOn } from "./port-socket";

/** What a thread beside the one that answers requests is for. */
export type Duty =
  | { kind: "pages" }
  | { kind: "api"; databaseUrl: string }
  | { kind: "workers"; databaseUrl: string; count: number };

/** A connection to answer, or the wish that the thread should end. */
export type Order = MessagePort | "stop";

export const HEAP_MIB = 4096;
const HOP_HEADERS = ["connection", "keep-alive", "transfer-encoding", "expect", "upgrade"];

/** A thread for work that would keep other requests waiting. It has no port of its own, so access control holds. */
export class Aside {
  /** Rejects if it cannot start. */
  readonly ready: Promise<unknown>;
  /** With the error, if one ended it. */
  readonly ended: Promise<Error | undefined>;
  hasEnded = false;
  private readonly thread: Worker;

  constructor(duty: Duty) {
    this.thread = new Worker(packagePath("dist/aside-thread.js"), {
      workerData: duty,
      execArgv: [],
      // A thread's limit would pass on to the solver threads that it starts.
      resourceLimits: duty.kind === "workers" ? undefined : { maxOldGenerationSizeMb: HEAP_MIB },
    });
    this.ended = new Promise((resolve) =>
      this.thread.on("error", resolve).on("exit", () => resolve(undefined)),
    );
    void this.ended.then(() => (this.hasEnded = true));
    this.ready = once(this.thread, "message");
    this.ready.catch(() => {});
  }

  /** Has the thread answer a request. Only bytes cross, as copying a big network would itself stall. */
  async answer(request: IncomingMessage, response: ServerResponse, body?: Buffer): Promise<void> {
    await this.ready;
    if (response.destroyed) return;
    const { port1, port2 } = new MessageChannel();
    this.thread.postMessage(port2 satisfies Order, [port2]);
    const headers = { ...request.headers, "content-length": body?.length ?? 0 };
    for (const name of HOP_HEADERS) delete headers[name as keyof typeof headers];
    const socket = socketOn(port1);
    const sent = send({
      method: request.method,
      path: request.url,
      headers,
      createConnection: () => socket as Socket,
    });
    response.once("close", () => socket.destroy());
    try {
      for (let at = 0; body && at < body.length; at += 2 ** 20) sent.write(body.subarray(at, at + 2 ** 20));
      const [answer] = (await once(sent.on("error", () => {}).end(), "response")) as [IncomingMessage];
      for (const name of HOP_HEADERS) delete answer.headers[name];
      await pipeline(answer, response.writeHead(answer.statusCode!, answer.headers));
    } catch (error) {
      if (response.destroyed) return;
      const cause = await Promise.race([this.ended, new Promise((resolve) => setTimeout(resolve, 1000))]);
      throw cause ?? error;
    }
  }

  /** Lets the thread close what it has opened. */
  async stop(): Promise<void> {
    this.thread.postMessage("stop" satisfies Order);
    await this.ended;
  }

  async terminate(): Promise<void> {
    await this.thread.terminate();
  }
}
