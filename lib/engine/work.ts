// Work is counted, not timed, so that a search takes the same path on any machine and under any load. Each kernel
// says how many things it has looked at, and about how many nanoseconds one of them takes.

export const STEPS = [
  "reductions",
  "dual ascent",
  "cost shares",
  "fixing",
  "heuristics",
  "subset recursion",
  "LP",
  "separation",
  "pricing",
] as const;

export type Step = (typeof STEPS)[number];

/** What one kind of step has cost, in ms of counted work, and how many designs and bounds it has improved. */
export interface Account {
  ms: number;
  designs: number;
  bounds: number;
}

/** Counted work in ms. All sharing of effort goes by it, and a test may put a plain counter in its place. */
export type Clock = () => number;

/** A loop that waits for the clock must end, even if nothing in it counts. */
const READING_MS = 0.002;

export class Work {
  ms = 0;
  readonly accounts = Object.fromEntries(
    STEPS.map((step) => [step, { ms: 0, designs: 0, bounds: 0 }]),
  ) as Record<Step, Account>;
  /** The step that worked last, which gets the credit for what is found. */
  latest: Step = "heuristics";
  /** The nodes that wait in branch and bound. */
  openNodes = 0;
  private due = 0;

  /** @param report Is called as the work goes on, and returns the ms at which it next wants to be. */
  constructor(private readonly report: (work: Work) => number = () => Infinity) {}

  readonly clock: Clock = () => {
    this.spend(this.latest, READING_MS);
    return this.ms;
  };

  spend(step: Step, ms: number): void {
    this.latest = step;
    this.accounts[step].ms += ms;
    this.ms += ms;
    if (this.ms >= this.due) this.due = this.report(this);
  }
}

let current = new Work();

/** The work of the sweep that this thread is running. */
export function currentWork(): Work {
  return current;
}

export function countInto(work: Work): void {
  current = work;
}

/** A counter of things that take about `nanoseconds` each. Without a step, they count for the one that asked for them. */
export function tally(nanoseconds: number, step?: Step): (count: number) => void {
  const ms = nanoseconds / 1e6;
  return (count) => current.spend(step ?? current.latest, ms * count);
}
