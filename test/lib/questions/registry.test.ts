import { REVENUE_PARAMETERS } from "@/lib/questions/revenue/parameters";
import { describe, expect, test } from "vitest";
import { takes } from "@/lib/questions/kind";
import { QUESTIONS } from "@/lib/questions/registry";
import { frontOf, undominated } from "../../support/brute-force";
import { expectTrueFront, REFERENCES } from "../../support/references";
import { falseBounds, sweepHere } from "../../support/sweeping";

const SEEDS = Number(process.env.TREEFRONT_TEST_SEEDS ?? 60);

// The revenue heuristic's usual effort would take most of the time here, and adds nothing on networks so small.
const ownParameters = { effort: { ...REVENUE_PARAMETERS.effort, moves: 100 } };

test("every question has a brute-force reference", () => {
  const names = (questions) => questions.map(({ name }) => name).sort();
  expect(names(REFERENCES.map(({ question }) => question))).toEqual(names(QUESTIONS));
});

function problemOf(question, instance) {
  const named = (count, more) => Array.from({ length: count }, (_, id) => ({ id: String(id), ...more(id) }));
  const ends = (link) => ({ from: String(instance.from[link]), to: String(instance.to[link]) });
  const network = { sites: named(instance.siteCount, () => ({})), links: named(instance.from.length, ends) };
  return { question, instance, network, decimals: { cost: 0, delay: 0, revenue: 0 } };
}

describe.each(REFERENCES.map((reference) => [reference.question.name, reference]))("%s", (_, reference) => {
  const { question, samples, designs } = reference;
  const methods = ["auto", "layered", "path-cut", "subsets"].filter((method) =>
    takes(question, `method ${method}`),
  );

  describe.each(Object.entries(samples))("with %s", (_, sample) => {
    test("fronts equal brute force, and no step excludes an optimal design", () => {
      let points = 0;
      for (let seed = 0; seed < SEEDS; seed++) {
        const plan = {
          method: methods[seed % methods.length],
          direction: seed % 5 > 1 ? "high-to-low" : "low-to-high",
          reuse: { solutions: seed % 7 > 0, cuts: seed % 11 > 0, graph: seed % 13 > 0 },
        };
        points += expectTrueFront(reference, sample(seed), plan, seed, { ownParameters }).length;
      }
      expect(points).toBeGreaterThan(SEEDS / 8);
    });

    test("the heuristic gives true bounds, and a design wherever there is one", () => {
      for (let seed = 0; seed < 3; seed++) {
        const front = frontOf(designs(sample(seed)));
        const run = sweepHere(sample(seed), { method: "heuristic" }, { question, ownParameters });
        expect([seed, falseBounds(run.events, front), run.front.length > 0]).toEqual([
          seed,
          [],
          front.length > 0,
        ]);
      }
    });

    test("the checker agrees with the reference on its designs, and finds no better one in any set of links", () => {
      for (let seed = 0; seed < 15; seed++) {
        const instance = sample(seed);
        const problem = problemOf(question, instance);
        const all = designs(instance);
        const figures = (design) => {
          const { delay, cost, fault } = question.check(problem, design);
          return fault ?? [delay, cost];
        };
        expect([seed, all.map(figures)]).toEqual([seed, all.map(({ delay, cost }) => [delay, cost])]);
        if (instance.from.length > 10) continue;
        const { choices } = all.at(-1) ?? {};
        const passed = Array.from({ length: 2 ** instance.from.length }, (_, bits) =>
          figures({ links: [...instance.from.keys()].filter((link) => bits & (1 << link)), choices }),
        ).filter(Array.isArray);
        expect([seed, undominated([...passed, ...frontOf(all)])]).toEqual([seed, frontOf(all)]);
      }
    });
  });
});
