import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { formatGap } from "@/lib/front/band";
import type { Case } from "../cases";
import { cityStp } from "../city";
import type { Bench, Run } from "./bench";
import type { Outcome, Row } from "./rows";
import { inSeconds, provenCount } from "./runs";
import type { Asked } from "./stopwatch";

const gapOf = (run: Run): number => run.result?.gap ?? 1;

function describeGap(run: Run): string {
  return `${run.name} ${run.complete ? `complete in ${inSeconds(run.seconds)}` : formatGap(gapOf(run))}`;
}

/** @param allowed The widest gap after so many seconds. A time beyond `--limit` is left out. */
export function gapsOf(
  bench: Bench,
  cases: (Case & { request?: Asked })[],
  allowed: Record<number, number>,
  request = {},
): Outcome | undefined {
  const stages = Object.entries(allowed)
    .filter(([seconds]) => Number(seconds) <= bench.settings.limit)
    .map(([seconds, gap]) => {
      const runs = cases.map((each) =>
        bench.solve(each, { ...request, ...each.request, timeLimit: Number(seconds) }),
      );
      return {
        text: `at ${seconds} s: ${runs.map(describeGap).join(", ")}`,
        met: runs.every((run) => gapOf(run) <= gap),
      };
    });
  if (cases.length === 0 || stages.length === 0) return undefined;
  return { figure: stages.map(({ text }) => text).join("; "), met: stages.every(({ met }) => met) };
}

export const SCALE_ROWS: Record<string, Row> = {
  spanning: {
    work: "backbones with every site a terminal",
    target: "gap at most 0.5% in 10 s and 0.1% in 60 s",
    megabytes: 2048,
    measure: (bench) => gapsOf(bench, bench.cases(["spanning"]), { 10: 0.005, 60: 0.001 }),
  },

  towns: {
    work: "street maps",
    target: "gap at most 2% in 10 s and 1% in 60 s",
    megabytes: 2048,
    measure: (bench) => gapsOf(bench, bench.cases(["towns"]), { 10: 0.02, 60: 0.01 }),
  },

  city: {
    work: "a grid of 50,000 junctions with 2,000 terminals",
    target: "gap at most 8% in 10 s and 4% in 60 s",
    megabytes: 2048,
    measure: (bench) => gapsOf(bench, [bench.write("city", cityStp(1))], { 10: 0.08, 60: 0.04 }),
  },

  steiner: {
    work: "plain Steiner trees of PACE 2018 and Vienna, 10 s each",
    target: "18 of 21 proven",
    megabytes: 2048,
    measure(bench) {
      const chosen = new RegExp(bench.settings.cases ?? "");
      const runs = ["pace2018", "streets"]
        .map((folder) => join(bench.dir, "data", folder))
        .filter((folder) => existsSync(folder))
        .flatMap((folder) =>
          readFileSync(join(folder, "optima.csv"), "utf8")
            .trim()
            .split("\n")
            .slice(1)
            .flatMap((line) => {
              const [name = "", ...figures] = line.trim().split(",");
              if (!chosen.test(name)) return [];
              const run = bench.solve(
                { name, path: join(folder, `${name}.gr`) },
                { at: 100_000, timeLimit: 10 },
              );
              const { cost = Infinity, lowerBound = 0 } = run.result?.points[0] ?? {};
              const optimum = Number(figures.at(-1));
              if (cost < optimum || lowerBound > optimum) run.fault = `the optimum is ${optimum}`;
              return run;
            }),
        );
      if (runs.length === 0) return undefined;
      const open = runs.filter((run) => !run.complete);
      return { figure: [provenCount(runs), ...open.map(describeGap)].join(", "), met: open.length <= 3 };
    },
  },
};
