import { greatest, least } from "d3-array";
import { formatGap } from "@/lib/front/band";
import { countOf, listOf } from "@/lib/model/wording";
import { bigCase } from "../classes";
import type { Bench, Run } from "./bench";
import { geometricMean, meanExcess, sum } from "./figures";
import { allComplete, inSeconds, provenCount, slowest, timeOf } from "./runs";

export interface Row {
  work: string;
  target: string;
  /** The most memory that a run may take; 1 GB unless said. */
  megabytes?: number;
  /** Undefined if there is no case to measure. */
  measure: (bench: Bench) => Outcome | undefined;
}

export interface Outcome {
  figure: string;
  /** Undefined if the measurement cannot tell. */
  met: boolean | undefined;
}

const RATIO_CASES = /^(R20-1-D20|T[RCE]20-1-D10|cost266-1-K12|germany50-1-K(12|25))$/;
/** The ratio cases, and some that take long enough to show what the search costs. */
export const TUNING_CASES = new RegExp(
  `${RATIO_CASES.source}|^(R50-1-D20|T[RCE]40-1-D10|northamerica-1-K40)$`,
);
const SLOW_SECONDS = 5;

export const ROWS: Record<string, Row> = {
  classes: {
    work: "the class cases, one thread",
    target: "all proven, 90 s together",
    measure(bench) {
      const runs = bench.cases(["classes"]).map((each) => bench.solve(each, { threads: 1 }));
      const [total, worst] = [sum(runs.map((run) => run.seconds)), slowest(runs)];
      return (
        worst && {
          figure: `${provenCount(runs)}, ${inSeconds(total)} together, slowest ${timeOf(worst)}`,
          met: allComplete(runs) && total <= 90,
        }
      );
    },
  },

  baseline: {
    work: "against the textbook MILP",
    target: "geometric mean of at least 700 times",
    measure(bench) {
      const pairs = bench.cases(["classes", "planner"], RATIO_CASES).map((each) => {
        // A generated case has no expected front, so there the two solvers check each other.
        const ours = bench.time(each, "sweep");
        return ratioOf(
          bench.time({ ...each, front: bench.frontOf(each) ?? exactFront(ours) }, "baseline"),
          ours,
        );
      });
      if (pairs.length === 0) return undefined;
      return speedUp(pairs, 700);
    },
  },

  planner: {
    work: "the planner cases",
    target: "all proven; up to 12 terminals in 2 s each (world: 10 s), the rest in 15 s each",
    measure(bench) {
      const runs = bench.cases(["planner"]).map((each) => bench.solve(each));
      if (runs.length === 0) return undefined;
      const groups = [2, 10, 15].flatMap((allowed) => {
        const worst = slowest(runs.filter((run) => secondsAllowed(run) === allowed));
        return worst ? [`slowest of those allowed ${allowed} s: ${timeOf(worst)}`] : [];
      });
      const late = runs.filter((run) => !run.complete || run.seconds > secondsAllowed(run));
      const missed = late.length > 0 ? [`missed: ${listOf(late.map(timeOf))}`] : [];
      return { figure: [provenCount(runs), ...groups, ...missed].join("; "), met: late.length === 0 };
    },
  },

  finer: {
    work: "delays 1000 times finer",
    target: "at most 1.5 times the time",
    measure(bench) {
      const pairs = bench
        .cases(["classes", "planner"], TUNING_CASES)
        .map((each) => ratioOf(bench.time(bench.finer(each, 1000), "sweep"), bench.time(each, "sweep")));
      const worst = greatest(pairs, ({ ratio }) => ratio);
      return (
        worst && {
          figure: `${meanOf(pairs)}; worst ${describeRatio(worst)}`,
          met: pairs.every(isExact) && worst.ratio <= 1.5,
        }
      );
    },
  },

  threads: {
    work: `two threads against one, on cases over ${SLOW_SECONDS} s`,
    target: "at least 1.6 times",
    measure(bench) {
      const cases = bench.cases(["classes", "planner", "spanning", "towns"]);
      if (cases.length === 0) return undefined;
      const slow = cases.filter((each) => {
        const { complete, seconds } = bench.solve(each, { threads: 1 });
        return complete && seconds > SLOW_SECONDS;
      });
      const pairs = slow.map((each) =>
        ratioOf(bench.time(each, "threads", { threads: 1 }), bench.time(each, "threads", { threads: 2 })),
      );
      const worst = least(pairs, ({ ratio }) => ratio);
      if (!worst) return { figure: `no proven case takes over ${SLOW_SECONDS} s`, met: undefined };
      return {
        figure: `${meanOf(pairs)}; worst ${describeRatio(worst)}`,
        met: pairs.every(isExact) && geometricMean(pairs.map(({ ratio }) => ratio)) >= 1.6,
      };
    },
  },

  reuse: {
    work: "reuse against none, on fronts of 30 points or more",
    target: "3 times less work",
    measure(bench) {
      const cases = bench
        .cases(["classes", "planner"], /^(T[RCE]40-1-D100|R50-1-D50|germany50-1-K25|gabriel100-1-K30)$/)
        .filter((each) => (bench.time(each, "sweep").result?.points.length ?? 0) >= 30);
      const pairs = cases.map((each) =>
        ratioOf(bench.time(each, "sweep", { reuse: "none" }), bench.time(each, "sweep")),
      );
      if (pairs.length === 0) return undefined;
      const work = geometricMean(pairs.map(({ over, under }) => workOf(over) / workOf(under)));
      return {
        figure: `${times(work)} less work; in time ${meanOf(pairs)} (${pairs.map(describeRatio).join(", ")})`,
        met: work >= 3,
      };
    },
  },

  "idle-rule": {
    work: "--limit hops=9999 against no limit",
    target: "at most 1.3 times the time",
    measure(bench) {
      const pairs = bench
        .cases(["classes", "planner"], TUNING_CASES)
        .map((each) =>
          ratioOf(bench.time(each, "sweep", { limit: ["hops=9999"] }), bench.time(each, "sweep")),
        );
      const worst = greatest(pairs, ({ ratio }) => ratio);
      return (
        worst && {
          figure: `${meanOf(pairs)}; worst ${describeRatio(worst)}`,
          met: pairs.every(isExact) && geometricMean(pairs.map(({ ratio }) => ratio)) <= 1.3,
        }
      );
    },
  },

  large: {
    work: "world-1-K100",
    target: "first trees in 2 s; band within 2% everywhere in 60 s",
    measure(bench) {
      const [world] = bench.cases(["large"], /^world-1-K100$/);
      if (!world) return undefined;
      const timeLimit = Math.min(60, bench.settings.limit);
      const early = bench.solve(world, { timeLimit: 2 }).result?.points.length ?? 0;
      const { points = [], gap = 1 } = bench.solve(world, { timeLimit }).result ?? {};
      return {
        figure: `${countOf(early, "tree")} at 2 s; ${points.length} at ${timeLimit} s, widest gap ${formatGap(gap)}`,
        met: early > 0 && gap <= 0.02,
      };
    },
  },

  heuristic: {
    work: "heuristic on the class cases, 2 s each",
    target: "mean cost within 1% of the exact front, over all bounds",
    measure(bench) {
      const excesses = bench.cases(["classes"]).flatMap((each) => {
        const exact = bench.frontOf(each) ?? exactFront(bench.solve(each, { threads: 1 }));
        if (!exact) return [];
        const { result } = bench.solve(each, { method: "heuristic", timeLimit: 2 });
        return [{ name: each.name, excess: meanExcess(result?.points ?? [], exact) }];
      });
      const worst = greatest(excesses, ({ excess }) => excess);
      const mean = sum(excesses.map(({ excess }) => excess)) / excesses.length;
      return (
        worst && {
          figure: `${formatGap(mean)} over ${countOf(excesses.length, "case")}; worst ${worst.name} ${formatGap(worst.excess)}`,
          met: mean <= 0.01,
        }
      );
    },
  },

  complete: {
    work: "a complete graph of 1,000 nodes, 500 terminals",
    target: "a heuristic front in 60 s and 2 GB",
    megabytes: 2048,
    measure(bench) {
      const { name, text } = bigCase(1);
      // The limit leaves time to check and print the trees.
      const timeLimit = Math.min(55, bench.settings.limit);
      const { result, seconds } = bench.solve(bench.write(name, text()), { method: "heuristic", timeLimit });
      const count = result?.points.length ?? 0;
      const ending = seconds < timeLimit ? "ended by itself" : `stopped at a limit of ${timeLimit} s`;
      return {
        figure: `${countOf(count, "tree")} in ${inSeconds(seconds)}, ${ending}`,
        met: count > 1 && seconds <= 60,
      };
    },
  },
};

/** The time of one run over that of another. */
interface Ratio {
  over: Run;
  under: Run;
  ratio: number;
}

/** How many times as fast as the baseline our runs were. */
export function speedUp(pairs: Ratio[], wanted: number): Outcome {
  const mean = geometricMean(pairs.map(({ ratio }) => ratio));
  const [ours, theirs] = [
    allComplete(pairs.map(({ under }) => under)),
    allComplete(pairs.map(({ over }) => over)),
  ];
  return {
    figure: `${hedge(theirs, ours)}${times(mean)} (${pairs.map(describeRatio).join(", ")})`,
    met: ours && (mean >= wanted || (theirs ? false : undefined)),
  };
}

export function ratioOf(over: Run, under: Run): Ratio {
  return { over, under, ratio: over.seconds / under.seconds };
}

function workOf({ result }: Run): number {
  return result?.stats.work ?? NaN;
}

function isExact({ over, under }: Ratio): boolean {
  return over.complete && under.complete;
}

/** An unfinished run's time is only a lower bound. */
function hedge(overComplete: boolean, underComplete: boolean): string {
  if (overComplete) return underComplete ? "" : "at most ";
  return underComplete ? "at least " : "both unfinished, ";
}

function describeRatio({ over, under, ratio }: Ratio): string {
  return `${under.name} ${hedge(over.complete, under.complete)}${times(ratio)}`;
}

function meanOf(pairs: Ratio[]): string {
  return `${times(geometricMean(pairs.map(({ ratio }) => ratio)))}, geometric mean of ${countOf(pairs.length, "case")}`;
}

/** A planner case is named `<network>-<draw>-K<terminals>`. */
function secondsAllowed({ name }: Run): number {
  if (Number(/-K(\d+)$/.exec(name)?.[1]) > 12) return 15;
  return name.startsWith("world") ? 10 : 2;
}

function exactFront({ complete, result }: Run): [number, number][] | undefined {
  return complete ? result!.points.map(({ delay, cost }) => [delay, cost]) : undefined;
}

function times(ratio: number): string {
  return `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;
}
