import { describe, expect, test } from "vitest";
import { parseClaim } from "@/lib/questions/claim";
import { checkDesignEvent, reportResult } from "@/lib/questions/report";
import { verifyClaim } from "@/lib/questions/verify";
import { loadedDesigns } from "../../../references/loads";
import { frontOf, undominated } from "../../../support/brute-force";
import { expectTrueFront } from "../../../support/references";
import { falseBounds, sweepHere } from "../../../support/sweeping";
import { MIXES, sampleOf } from "./samples";

const SEEDS = Number(process.env.TREEFRONT_TEST_SEEDS ?? 40);
const METHODS = ["auto", "layered", "path-cut", "subsets"];

describe.each(Object.keys(MIXES))("loads with %s", (mix) => {
  test("fronts equal brute force, and no step excludes an optimal design", () => {
    let points = 0;
    for (let seed = 0; seed < SEEDS; seed++) {
      const { question, instance } = sampleOf(mix, seed).problem;
      const plan = {
        method: METHODS[seed % METHODS.length],
        direction: seed % 5 > 1 ? "high-to-low" : "low-to-high",
        reuse: { solutions: seed % 7 > 0, cuts: seed % 11 > 0, graph: seed % 13 > 0 },
      };
      points += expectTrueFront({ question, designs: loadedDesigns }, instance, plan, seed).length;
    }
    expect(points).toBeGreaterThan(SEEDS / 8);
  });

  test("results pass verify, and the heuristic's bounds are true", () => {
    for (let seed = 0; seed < SEEDS / 10; seed++) {
      const { problem } = sampleOf(mix, seed);
      const { question, instance } = problem;
      const plan = { ...problem.plan, method: seed % 2 ? "heuristic" : "auto" };
      const { events, ledger } = sweepHere(instance, plan, { question });
      for (const event of events) checkDesignEvent(problem, event);
      const claim = parseClaim(JSON.stringify(reportResult({ ...problem, plan }, ledger, 0)), "result.json");
      const front = frontOf(loadedDesigns(instance));
      expect([seed, falseBounds(events, front), verifyClaim(problem, claim)]).toEqual([seed, [], []]);
    }
  });

  test("the checker agrees with the reference on its designs, and finds no better one in any set of links", () => {
    for (let seed = 0; seed < SEEDS / 4; seed++) {
      const { problem } = sampleOf(mix, seed, { sites: 6, links: 8 });
      const { question, instance } = problem;
      const all = loadedDesigns(instance);
      const figures = (design) => {
        const { delay, cost, fault } = question.check(problem, design);
        return fault ?? [delay, cost];
      };
      expect([seed, all.map(figures)]).toEqual([seed, all.map(({ delay, cost }) => [delay, cost])]);
      const passed = Array.from({ length: 2 ** instance.from.length }, (_, bits) =>
        figures({ links: [...instance.from.keys()].filter((link) => bits & (1 << link)) }),
      ).filter(Array.isArray);
      expect([seed, undominated(passed)]).toEqual([seed, frontOf(all)]);
    }
  });

  test("what is said without the solver is true", () => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const { problem } = sampleOf(mix, seed);
      const { leastDelay, attained, obstacle } = problem.question.feasibility(problem);
      const [fastest] = frontOf(loadedDesigns(problem.instance));
      if (obstacle) expect([seed, obstacle, fastest]).toEqual([seed, obstacle, undefined]);
      else if (attained) expect([seed, fastest?.[0]]).toEqual([seed, leastDelay]);
      else expect([seed, leastDelay <= (fastest?.[0] ?? Infinity)]).toEqual([seed, true]);
    }
  });
});
