import type { Clock } from "./work";

/** Counts the ms of work that a generator does, leaving out its pauses. */
export class Stopwatch {
  private total = 0;
  private since = 0;

  constructor(private readonly clock: Clock) {}

  /** Only meaningful while the generator is running. */
  get elapsed(): number {
    return this.total + this.clock() - this.since;
  }

  *timing<Outcome>(steps: Generator<void, Outcome>): Generator<void, Outcome> {
    try {
      for (;;) {
        this.since = this.clock();
        const step = steps.next();
        if (step.done) return step.value;
        this.total = this.elapsed;
        yield;
      }
    } finally {
      steps.return(undefined as Outcome);
    }
  }
}
