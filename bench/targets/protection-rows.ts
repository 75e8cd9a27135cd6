import { readFileSync } from "node:fs";
import { seededRandom, shuffled } from "@/lib/model/random";
import { geometricMean } from "./figures";
import type { Row } from "./rows";
import { allComplete, inSeconds, timeOf } from "./runs";
import { gapsOf } from "./scale-rows";

const LINKS = { protect: "links" } as const;
const FOLDERS = ["planner", "classes"];

export const PROTECTION_ROWS: Record<string, Row> = {
  protected: {
    work: "whole fronts with --protect links",
    target: "cost266 in 3 s, the others in 60 s",
    megabytes: 2048,
    measure(bench) {
      const cases = bench.cases(FOLDERS, /^(cost266-1-K12|germany50-1-K(12|25)|(R|TC)20-1-D10)$/);
      const runs = cases.map((each) => bench.solve(bench.protect(each), LINKS));
      if (runs.length === 0) return undefined;
      const met =
        allComplete(runs) &&
        runs.every(({ name, seconds }) => seconds <= (name.startsWith("cost266") ? 3 : 60));
      return { figure: runs.map(timeOf).join(", "), met };
    },
  },

  "protected-large": {
    work: "backbones of 250 to 554 sites with --protect links",
    target: "designs over the whole range in 5 s; gap at most 10% in 60 s",
    megabytes: 2048,
    measure(bench) {
      const cases = bench.cases(["planner"], /^(northamerica|europe)-1-/).map((each) => bench.protect(each));
      return gapsOf(bench, cases, { 5: 0.99, 60: 0.1 }, LINKS);
    },
  },

  "protected-some": {
    work: "germany50-1-K25 with five terminals protected against links, three draws",
    target: "complete in 30 s",
    megabytes: 2048,
    measure(bench) {
      const runs = bench.cases(["planner"], /^germany50-1-K25$/).flatMap(({ name, path }) => {
        const terminals = Array.from(readFileSync(path, "utf8").matchAll(/^T (\d+)/gm), ([, id]) => id).slice(
          1,
        );
        return [1, 2, 3].map((seed) => {
          const rows = shuffled([...terminals], seededRandom(seed))
            .slice(0, 5)
            .map((id) => `${id},links`);
          const nodes = bench.write(`classes-${seed}`, ["id,class", ...rows].join("\n"), "csv").path;
          const request = { protectBy: "class", nodes };
          return bench.solve({ name: `${name}-draw${seed}`, path }, request);
        });
      });
      if (runs.length === 0) return undefined;
      return {
        figure: runs.map(timeOf).join(", "),
        met: allComplete(runs) && runs.every(({ seconds }) => seconds <= 30),
      };
    },
  },

  "protected-sites": {
    work: "--protect sites against --protect links",
    target: "at most twice the time",
    megabytes: 2048,
    measure(bench) {
      const pairs = bench.cases(FOLDERS, /^(cost266-1-K12|germany50-1-K12|(R|TC)20-1-D10)$/).map((each) => ({
        links: bench.solve(bench.protect(each), LINKS),
        sites: bench.solve({ ...each, name: `${each.name}-sites` }, { protect: "sites" }),
      }));
      if (pairs.length === 0) return undefined;
      const ratios = pairs.map(({ links, sites }) => sites.seconds / links.seconds);
      const times = pairs.map(({ links, sites }) => `${timeOf(sites)} against ${inSeconds(links.seconds)}`);
      return {
        figure: `${geometricMean(ratios).toFixed(2)} times: ${times.join(", ")}`,
        met: allComplete(pairs.map(({ sites }) => sites)) && Math.max(...ratios) <= 2,
      };
    },
  },
};
