import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { formatGap } from "@/lib/front/band";
import type { Front } from "../compare";
import type { Bench, Run, Subject } from "./bench";
import { sum } from "./figures";
import type { Outcome, Row } from "./rows";
import { allComplete, inSeconds, provenCount, slowest, timeOf } from "./runs";

type Published = Record<string, string>;

const REVENUE = { maximize: "revenue", threads: 1 } as const;

export const QUESTION_ROWS: Record<string, Row> = {
  hops: {
    work: "hop limits on the spanning cases",
    target: "each in 5 s, tc80-1 in 10 s",
    measure(bench) {
      const runs = bench
        .cases(["hops"])
        .map((each) => bench.solve(each, { delay: "hops", terminals: "all" }));
      for (const row of published(bench, "hops")) {
        const run = runs.find(({ name }) => name === row.case);
        const point = run?.result?.points.findLast(({ delay }) => delay <= Number(row.hops));
        if (run) expectOptimum(run, point?.cost, Number(row.optimum));
      }
      return timed(runs, ({ name }) => (name === "tc80-1" ? 10 : 5));
    },
  },

  diameter: {
    work: "diameter of b01 to b18; hop diameter of tc40-1",
    target: "60 s each; 600 s",
    measure(bench) {
      const fronts = JSON.parse(readFileSync(join(bench.dir, "expected/diameter.json"), "utf8")) as Record<
        string,
        Front
      >;
      const runs = Array.from({ length: 18 }, (_, index) => `b${String(index + 1).padStart(2, "0")}`).map(
        (name) =>
          bench.solve(
            { ...fileOf(bench, "data/steinlib", name), front: fronts[name] },
            { measure: "diameter", delay: "cost" },
          ),
      );
      const spanning = bench.solve(variantOf(bench, "hops", "tc40-1", "diameter"), {
        measure: "diameter",
        delay: "hops",
        timeLimit: 600,
      });
      const [first, second] = [timed(runs, () => 60), timed([spanning], () => 600)];
      return { figure: `${first.figure}; ${second.figure}`, met: first.met && second.met };
    },
  },

  "two-level": {
    work: "tc40-1, ten primary sites within 4 hops, at 7",
    target: "proven in 120 s",
    measure(bench) {
      const primary = Array.from({ length: 10 }, (_, index) => index + 1);
      const request = {
        measure: "diameter",
        delay: "hops",
        primary,
        primaryLimit: 4,
        at: 7,
        timeLimit: 120,
      } as const;
      return timed([bench.solve(variantOf(bench, "hops", "tc40-1", "two-level"), request)], () => 120);
    },
  },

  roots: {
    work: "germany50-1-K12, its last terminal a second root",
    target: "whole front in 60 s",
    measure(bench) {
      const subject = variantOf(bench, "planner", "germany50-1-K12", "roots");
      const text = readFileSync(subject.path, "utf8");
      const root = [/^Root (\d+)/m.exec(text)![1]!, [...text.matchAll(/^T (\d+)/gm)].at(-1)![1]!];
      return timed([bench.solve(subject, { root })], () => 60);
    },
  },

  "best-root": {
    work: "--best-root all against one root, on germany50-1-K12",
    target: "at most 10 times the time",
    measure(bench) {
      const [subject] = bench.cases(["planner"], /^germany50-1-K12$/);
      if (!subject) return undefined;
      const one = bench.time(subject, "sweep");
      const all = bench.time({ ...subject, name: `${subject.name}-best-root` }, "sweep", { bestRoot: "all" });
      const ratio = all.seconds / one.seconds;
      return { figure: `${ratio.toFixed(2)} times`, met: all.complete && ratio <= 10 };
    },
  },

  limits: {
    work: "germany50-1-K25 within 8 hops",
    target: "whole front in 30 s",
    measure: (bench) =>
      timed(
        [bench.solve(variantOf(bench, "planner", "germany50-1-K25", "hops8"), { limit: ["hops=8"] })],
        () => 30,
      ),
  },

  revenue: {
    work: "revenue at the hop limit: B files; C files",
    target: "all B in 180 s together; 12 of 14 C in 120 s each, and all within 1%",
    measure(bench) {
      const runs = published(bench, "revenue").map((row) => {
        const run = bench.solve(fileOf(bench, "data/stprbh", row.case!), {
          ...REVENUE,
          at: row.hops,
          timeLimit: 120,
        });
        expectOptimum(run, run.result?.points[0]?.revenue, Number(row.revenue));
        return { ...run, shortfall: shortfallOf(run, row) };
      });
      const [b, c] = [
        runs.filter(({ name }) => name.startsWith("B")),
        runs.filter(({ name }) => name.startsWith("C")),
      ];
      const total = sum(b.map((run) => run.seconds));
      return {
        figure: `${provenCount(b)}, ${inSeconds(total)} together; ${timed(c, () => 120).figure}`,
        met:
          allComplete(b) &&
          total <= 180 &&
          c.filter((run) => run.complete).length >= 12 &&
          c.every((run) => run.shortfall <= 0.01),
      };
    },
  },

  "revenue-heuristic": {
    work: "revenue by the heuristic, 2 s each",
    target: "within 1% on average",
    measure(bench) {
      const shortfalls = published(bench, "revenue").map((row) => {
        const request = { ...REVENUE, at: row.hops, method: "heuristic", timeLimit: 2 } as const;
        return shortfallOf(bench.solve(fileOf(bench, "data/stprbh", row.case!), request), row);
      });
      const mean = sum(shortfalls) / shortfalls.length;
      return {
        figure: `${formatGap(mean)} over ${shortfalls.length} files; worst ${formatGap(Math.max(...shortfalls))}`,
        met: mean <= 0.01,
      };
    },
  },

  facilities: {
    work: "facility location: c5 and c10 with 3 or 5 hops; the rest",
    target: "proven in 30 s each; a tree and a bound in 120 s each",
    measure(bench) {
      const runs = published(bench, "facilities").map((row) => {
        const subject = {
          ...fileOf(bench, "data/steinlib", row.network!),
          name: `${row.network}-${row.facilities}-${row.hops}`,
        };
        const facilities = join(bench.dir, "data/ufllib", `${row.facilities}.txt`);
        const run = bench.solve(subject, {
          root: 1,
          delay: "hops",
          at: row.hops,
          facilities,
          timeLimit: 120,
        });
        expectOptimum(run, run.result?.points[0]?.cost, Number(row.optimum));
        return run;
      });
      const isNamed = ({ name }: Run): boolean => /^c(05|10)-.*-[35]$/.test(name);
      const [named, rest] = [
        timed(runs.filter(isNamed), () => 30),
        timed(
          runs.filter((run) => !isNamed(run)),
          () => 120,
        ),
      ];
      return {
        figure: `${named.figure}; ${rest.figure}`,
        met: named.met && runs.every((run) => run.result?.points.length),
      };
    },
  },
};

export function published(bench: Bench, name: string): Published[] {
  return parse<Published>(readFileSync(join(bench.dir, "expected", `${name}.csv`)), { columns: true });
}

function fileOf(bench: Bench, folder: string, name: string): Subject {
  return { name, path: join(bench.dir, folder, `${name}.stp`) };
}

/** A case under another name, so that it is not held to the main question's front. */
export function variantOf(bench: Bench, folder: string, name: string, variant: string): Subject {
  return { ...fileOf(bench, `cases/${folder}`, name), name: `${name}-${variant}` };
}

/** The papers round to two decimals. */
export function expectOptimum(run: Run, found: number | undefined, optimum: number): void {
  if (!run.complete || Math.abs((found ?? NaN) - optimum) <= 0.0051) return;
  run.fault = `${found} is proven, but ${optimum} is published`;
  console.error(`${run.name}: ${run.fault}`);
}

function shortfallOf(run: Run, row: Published): number {
  return 1 - (run.result?.points[0]?.revenue ?? 0) / Number(row.revenue);
}

export function timed(runs: Run[], allowed: (run: Run) => number): Outcome {
  const worst = slowest(runs);
  return {
    figure:
      runs.length === 1 ? timeOf(worst!) : `${provenCount(runs)}, slowest ${worst ? timeOf(worst) : "none"}`,
    met: runs.every((run) => run.complete && run.seconds <= allowed(run)),
  };
}
