import { countingClock } from "../../support/counting-clock";
import { referenceFor } from "../../support/references";
import { describe, expect, test } from "vitest";
import { bruteForceFront, randomInstance } from "../../support/brute-force";
import { falseBounds, sweepHere } from "../../support/sweeping";

const DIRECTIONS = ["high-to-low", "low-to-high"];
const REUSES = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => ({
  solutions: (bits & 1) > 0,
  cuts: (bits & 2) > 0,
  graph: (bits & 4) > 0,
}));

const cases = Array.from({ length: 1600 }, (_, seed) => {
  const instance = randomInstance(seed, seed % 4 === 0 ? { sites: 10, links: 19 } : {});
  return { seed, instance, front: bruteForceFront(instance) };
});
const rich = cases.filter(({ front }) => front.length >= 4).slice(0, 100);

test("the seeded networks include infeasible ones and long fronts", () => {
  expect(cases.some(({ front }) => front.length === 0)).toBe(true);
  expect(rich).toHaveLength(100);
});

describe.each(DIRECTIONS)("%s", (direction) => {
  test.each(REUSES)("equals brute force with reuse %o", (reuse) => {
    for (const { seed, instance, front } of cases) {
      const run = sweepHere(instance, { direction, reuse, method: "layered" });
      expect([seed, run.front, run.open, falseBounds(run.events, front)]).toEqual([seed, front, [], []]);
    }
  });

  test("a range gives the best tree for every bound in it", () => {
    for (const { instance, front } of rich) {
      const range = { min: front[2][0] - 1, max: front.at(-1)[0] - 1 };
      const run = sweepHere(instance, { direction, range });
      expect([run.front, run.open]).toEqual([front.slice(1, -1), []]);
    }
  });

  test("a single bound gives a best tree within it, or proves that there is none", () => {
    for (const { instance, front } of rich) {
      const at = (bound) =>
        sweepHere(instance, { direction, range: { min: bound, max: bound }, single: true });
      expect(at(front[2][0]).front).toEqual([front[2]]);
      expect(at(front[2][0] - 1).front.map(([, cost]) => cost)).toEqual([front[1][1]]);
      if (front[0][0] > 0) expect(at(front[0][0] - 1)).toMatchObject({ front: [], open: [] });
    }
  });

  test("any start of the event stream is enough to resume", () => {
    for (const { instance, front } of rich.slice(0, 20)) {
      const { events } = sweepHere(instance, { direction });
      for (let count = 0; count <= events.length; count++) {
        const run = sweepHere(instance, { direction }, { known: events.slice(0, count) });
        expect([run.front, run.open]).toEqual([front, []]);
      }
    }
  });
});

test("where rules put the least delay far above the shortest paths, the sweep does not walk there unit by unit", () => {
  const { question, samples } = referenceFor("growth");
  // With a clock that leaps, the band gets every turn that it asks for.
  const { ledger, front } = sweepHere(
    samples["a delay, required"](38),
    {},
    { question, clock: countingClock(5) },
  );
  expect([front.length, ledger.solves < 30]).toEqual([1, true]);
});
