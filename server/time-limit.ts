import { createContext, Script } from "node:vm";

const CALL = new Script("work()");
let context: { work?: () => unknown } | undefined;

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
    return `The time limit of ${this.seconds} s was reached.`;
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
