/** Counts the milliseconds that a generator runs, leaving out its pauses. */
export class Stopwatch {
  private total = 0;
  private since = 0;

  /** Only meaningful while the generator is running. */
  get elapsed(): number {
    return this.total + performance.now() - this.since;
  }

  *timing(steps: Generator<void, void>): Generator<void, void> {
    try {
      for (this.since = performance.now(); !steps.next().done; this.since = performance.now()) {
        this.total = this.elapsed;
        yield;
      }
    } finally {
      steps.return();
    }
  }
}
