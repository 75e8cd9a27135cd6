import { createContext, Script } from "node:vm";

const POLL_MS = 20;
const CALL = new Script("work()");
let context: { work?: () => unknown } | undefined;

export function timeLimitNote(seconds: number): string {
  return `The time limit of ${seconds} s was reached.`;
}

/** The time that a run may take. It also cuts short work that never looks at the clock, such as reading a file. */
export class TimeLimit {
  private readonly end: number;

  /** @param start On the clock of `performance.now`, which begins with the process. */
  constructor(
    readonly seconds = Infinity,
    start = performance.now(),
  ) {
    this.end = start + 1000 * seconds;
  }

  /** In ms. */
  get left(): number {
    return this.end - performance.now();
  }

  get note(): string {
    return timeLimitNote(this.seconds);
  }

  /**
   * Aborts when the time is up, with the note as the reason. Returns the step that calls this off.
   *
   * @param sooner The ms by which to be early, which may change meanwhile.
   */
  enforce(stop: AbortController, sooner = (): number => 0): () => void {
    let timer: NodeJS.Timeout | undefined;
    const look = (): void => {
      const left = this.left - sooner();
      if (left <= 0) stop.abort(this.note);
      else if (left < Infinity) timer = setTimeout(look, Math.min(left, POLL_MS)).unref();
    };
    look();
    return () => clearTimeout(timer);
  }

  /**
   * Does some work, or gives nothing if the time runs out first. V8 then unwinds it without running its `finally`
   * blocks, so it must leave nothing half made that is used again.
   *
   * @param grace The ms by which it may overrun.
   */
  within<Value>(work: () => Value, grace = 0): Value | undefined {
    const timeout = Math.ceil(this.left + grace);
    if (timeout <= 0) return undefined;
    if (timeout >= 2 ** 31) return work();
    context ??= createContext();
    context.work = work;
    try {
      return CALL.runInContext(context, { timeout, displayErrors: false }) as Value;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return undefined;
      throw error;
    } finally {
      context.work = undefined;
    }
  }
}
