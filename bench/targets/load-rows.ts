import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { countOf } from "@/lib/model/wording";
import type { Front } from "../compare";
import type { Bench, Run, Subject } from "./bench";
import { geometricMean } from "./figures";
import { expectOptimum, published, timed, variantOf } from "./question-rows";
import { ratioOf, speedUp, TUNING_CASES, type Row } from "./rows";
import { allComplete, provenCount, timeOf } from "./runs";
import { gapsOf } from "./scale-rows";
import type { Asked } from "./stopwatch";

/** A case with its options. Its name tells them, so that it is held to no other front. */
type Loaded = Subject & { request: Asked };

const BACKBONES = ["germany50-1-K25", "northamerica-1-K40"];
const BACKBONE_OPTIONS = [
  ["--load-cost", "0.01"],
  ["--cables", "backbone-cables.csv"],
  ["--fan-out", "2"],
  ["--measure", "average"],
];
const TOWNS = ["scheveningen-1-K60", "scheveningen-1-K300", "manhattan-1-K60"];
/** Above every delay, so that `--at` asks for the cheapest tree of all. */
const NO_BUDGET = 1_000_000;

/** These need the case library. */
export const LOAD_ROWS: Record<string, Row> = {
  loads: {
    work: "whole fronts with loads, 12 terminals",
    target: "the expected fronts, in 5 s each",
    megabytes: 2048,
    measure(bench) {
      const runs = expectedCases(bench).map((each) => bench.solve(each, each.request));
      return runs.length > 0 ? timed(runs, () => 5) : undefined;
    },
  },

  "loads-baseline": {
    work: "those, against the textbook MILP",
    target: "geometric mean of at least 30 times",
    megabytes: 2048,
    measure(bench) {
      // Where no tree exists there is no front to time.
      const pairs = expectedCases(bench)
        .filter(({ front }) => front!.length > 0)
        .map((each) =>
          ratioOf(bench.time(each, "baseline", each.request), bench.time(each, "sweep", each.request)),
        );
      return pairs.length > 0 ? speedUp(pairs, 30) : undefined;
    },
  },

  "loads-backbones": {
    work: "backbones of 25 and 40 terminals, with a price of load, cables, fan-out or the average delay",
    target: "gap at most 2% in 60 s",
    megabytes: 2048,
    measure: (bench) => gapsOf(bench, casesOf(bench, BACKBONES, BACKBONE_OPTIONS), { 60: 0.02 }),
  },

  "loads-towns": {
    work: "towns with --load-cost 500",
    target: "gap at most 1% in 60 s",
    megabytes: 2048,
    measure: (bench) => gapsOf(bench, casesOf(bench, TOWNS, [["--load-cost", "500"]]), { 60: 0.01 }),
  },

  "cables-towns": {
    work: "towns with cables",
    target: "trees over the whole range in 5 s; gap at most 5% in 60 s",
    megabytes: 2048,
    measure: (bench) =>
      gapsOf(bench, casesOf(bench, TOWNS, [["--cables", "town-cables.csv"]]), { 5: 0.99, 60: 0.05 }),
  },

  capacity: {
    work: "OR-Library's capacitated spanning trees",
    target: "within 0.5% of the optimum in 10 s; tc40 proven in 60 s",
    megabytes: 2048,
    measure(bench) {
      const cases = published(bench, "capacity")
        .map(({ name, capacity, optimum }) => ({
          ...variantOf(bench, "hops", name!, `capacity-${capacity}`),
          request: { terminals: "all", delay: "hops", at: NO_BUDGET, capacity } as const,
          optimum: Number(optimum),
        }))
        .filter((each) => isChosen(bench, each));
      if (cases.length === 0) return undefined;
      const solve = (each: (typeof cases)[number], timeLimit: number): Run & { excess: number } => {
        const run = bench.solve(each, { ...each.request, timeLimit });
        const { cost = Infinity, lowerBound = 0 } = run.result?.points[0] ?? {};
        if (cost < each.optimum || lowerBound > each.optimum) run.fault = `the optimum is ${each.optimum}`;
        return { ...run, excess: cost / each.optimum - 1 };
      };
      const early = cases.map((each) => solve(each, 10));
      const proofs = cases.flatMap((each, at) =>
        each.name.startsWith("tc40") ? [early[at]!.complete ? early[at]! : solve(each, 60)] : [],
      );
      const excesses = early.map(({ name, excess }) => `${name} +${(100 * excess).toFixed(2)}%`);
      return {
        figure: `at 10 s: ${excesses.join(", ")}; ${[provenCount(proofs), ...proofs.map(timeOf)].join(", ")}`,
        met: early.every(({ excess }) => excess <= 0.005) && allComplete(proofs),
      };
    },
  },

  "capacitated-facilities": {
    work: "Holmberg's capacitated facilities",
    target: "each proven in 30 s",
    megabytes: 2048,
    measure(bench) {
      const folder = join(bench.dir, "cases/capacitated");
      const runs = parse<{ name: string; optimum: string }>(readFileSync(join(folder, "optima.csv")), {
        columns: true,
      })
        .filter((row) => isChosen(bench, row))
        .map(({ name, optimum }) => {
          const request = { root: "R", facilities: join(folder, `${name}-facilities.csv`) };
          const run = bench.solve({ name, path: join(folder, `${name}-links.csv`) }, request);
          expectOptimum(run, run.result?.points.at(-1)?.cost, Number(optimum));
          return run;
        });
      return runs.length > 0 ? timed(runs, () => 30) : undefined;
    },
  },
};

export const UNLOADED_ROWS: Record<string, Row> = {
  unloaded: {
    work: "sweeps without loads, against another build",
    target: "no slower, within 5% for noise",
    measure(bench) {
      const { against } = bench.settings;
      const pairs = (against ? bench.cases(["classes", "planner"], TUNING_CASES) : []).map((each) =>
        ratioOf(bench.solve(each, { threads: 1 }), bench.solve(each, { threads: 1 }, against)),
      );
      if (pairs.length === 0) return undefined;
      const mean = geometricMean(pairs.map(({ ratio }) => ratio));
      return {
        figure: `${mean.toFixed(2)} times the time, geometric mean of ${countOf(pairs.length, "case")}`,
        met: allComplete(pairs.map(({ over }) => over)) && mean <= 1.05,
      };
    },
  },
};

function isChosen(bench: Bench, { name }: { name: string }): boolean {
  return new RegExp(bench.settings.cases ?? "").test(name);
}

/** @param args Flags and their values by turns, as on the command line. */
function caseOf(bench: Bench, name: string, args: string[]): Loaded {
  const inFolder = (file: string): string => join(bench.dir, "cases/loads", file);
  const options = args.flatMap((flag, at): [string, string][] => {
    if (at % 2 === 1) return [];
    const key = flag.slice(2).replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    return [[key, key === "cables" ? inFolder(args[at + 1]!) : args[at + 1]!]];
  });
  return {
    name: [name, ...args.filter((word) => !word.endsWith(".csv"))].join("-").replace(/-+/g, "-"),
    path: inFolder(`${name}-links.csv`),
    request: { nodes: inFolder(`${name}-sites.csv`), ...Object.fromEntries(options) },
  };
}

function casesOf(bench: Bench, names: string[], options: string[][]): Loaded[] {
  return names
    .flatMap((name) => options.map((args) => caseOf(bench, name, args)))
    .filter((each) => isChosen(bench, each));
}

function expectedCases(bench: Bench): Loaded[] {
  const rows = JSON.parse(readFileSync(join(bench.dir, "expected/loads.json"), "utf8")) as {
    case: string;
    args: string[];
    front: Front;
  }[];
  return rows
    .map((row) => ({ ...caseOf(bench, row.case, row.args), front: row.front }))
    .filter((each) => isChosen(bench, each));
}
