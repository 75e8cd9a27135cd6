import type { IncomingMessage, ServerResponse } from "node:http";
import { Aside, type Duty } from "./aside";

const MOST_AT_ONCE = 2;
/** After a request up to this size, a thread waits for the next. After a larger one it ends, and takes its memory with it. */
const SMALL_BYTES = 2 ** 18;
const IDLE_MS = 300_000;

export class TooSlowError extends Error {
  override readonly name = "TooSlowError";
}

/** Threads for the requests that bring files. However small a file is, it may take any time to read, so each has a thread to itself. */
export class Readers {
  private readonly waiting: (() => void)[] = [];
  private busy = 0;
  /** A page asks for a preview and its tables together, so all threads may wait. Each has the timer that ends it. */
  private readonly spare = new Map<Aside, NodeJS.Timeout>();

  constructor(
    private readonly duty: Duty,
    private readonly seconds: number,
  ) {}

  /** Rejects with `TooSlowError` when the time is up. */
  async answer(request: IncomingMessage, response: ServerResponse, body: Buffer): Promise<void> {
    if (this.busy < MOST_AT_ONCE) this.busy++;
    else await new Promise<void>((proceed) => this.waiting.push(proceed));
    try {
      // The caller may have left while it waited.
      if (!response.destroyed) await this.answerOn(this.take(), request, response, body);
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.busy--;
    }
  }

  private async answerOn(aside: Aside, ...call: [IncomingMessage, ServerResponse, Buffer]): Promise<void> {
    const [, response, body] = call;
    let timer: NodeJS.Timeout | undefined;
    let isLate = false;
    let isFit = false;
    try {
      await aside.ready;
      timer = setTimeout(
        () => {
          if (response.headersSent) return;
          isLate = true;
          void aside.terminate();
        },
        Math.min(1000 * this.seconds, 2 ** 31 - 1),
      );
      await aside.answer(...call);
      // If the caller has left, the thread may still be at work.
      isFit = response.writableEnded && body.length <= SMALL_BYTES;
    } catch (error) {
      throw isLate ? new TooSlowError() : error;
    } finally {
      clearTimeout(timer);
      if (isFit) this.keep(aside);
      else void aside.terminate();
    }
  }

  private take(): Aside {
    for (const [aside, idle] of this.spare) {
      clearTimeout(idle);
      this.spare.delete(aside);
      if (!aside.hasEnded) return aside;
    }
    return new Aside(this.duty);
  }

  private keep(aside: Aside): void {
    const end = (): void => {
      this.spare.delete(aside);
      void aside.terminate();
    };
    this.spare.set(aside, setTimeout(end, IDLE_MS).unref());
  }
}
