import { describe, expect, test } from "vitest";
import { countingClock } from "../../support/counting-clock";
import { UNBOUNDED } from "@/lib/front/events";
import { backbone } from "../../support/backbone";
import { bruteForceFront, randomInstance } from "../../support/brute-force";
import { parametersWith, withoutHeuristics } from "../../support/parameters";
import { falseBounds, PROBES_FIRST, sweepHere } from "../../support/sweeping";

const METHODS = ["auto", "layered", "path-cut", "subsets"];

const cases = Array.from({ length: 200 }, (_, index) => {
  const instance = randomInstance(5000 + index, { sites: 10, links: 19 });
  return { seed: 5000 + index, instance, front: bruteForceFront(instance) };
});

describe.each(["high-to-low", "low-to-high"])("%s", (direction) => {
  test.each(METHODS)("%s equals brute force", (method) => {
    for (const { seed, instance, front } of cases) {
      const run = sweepHere(instance, { direction, method });
      expect([seed, run.front, run.open, falseBounds(run.events, front)]).toEqual([seed, front, [], []]);
    }
  });
});

test("the methods agree on larger networks", () => {
  for (let seed = 0; seed < 12; seed++) {
    const instance = backbone(seed, 22, 8);
    const { front } = sweepHere(instance, { method: "layered" });
    expect(front.length).toBeGreaterThan(2);
    for (const method of ["auto", "path-cut", "subsets"]) {
      const run = sweepHere(instance, { method });
      expect([seed, method, run.front, falseBounds(run.events, front)]).toEqual([seed, method, front, []]);
    }
  }
});

test("more terminals than one word of bits holds", () => {
  const instance = backbone(1, 60, 36);
  expect(sweepHere(instance, { method: "subsets" }).front).toEqual(
    sweepHere(instance, { method: "layered" }).front,
  );
});

test("the sweep of a larger network starts with trees and bounds across the whole range", () => {
  const { events, front } = sweepHere(backbone(3, 60, 12), {}, { parameters: PROBES_FIRST });
  const firstProof = events.findIndex((event) => event.type === "solve" && event.bound !== UNBOUNDED);
  const early = events
    .slice(0, firstProof)
    .filter((event) => event.type === "bound" && event.cost < UNBOUNDED);
  expect(front.length).toBeGreaterThan(10);
  expect(new Set(early.map((event) => event.delay)).size).toBeGreaterThan(2);
});

test("probes, splits and contraction agree with the LP on larger networks", () => {
  for (let seed = 0; seed < 6; seed++) {
    const instance = backbone(seed, 26, seed % 2 ? 25 : 12);
    const { front } = sweepHere(instance, { method: "layered" });
    const changes = { search: { manyTerminals: { count: 3, besideLp: 40 }, splitStage: 0 } };
    const run = sweepHere(instance, {}, { clock: countingClock(20), parameters: parametersWith(changes) });
    expect([seed, run.front, falseBounds(run.events, front)]).toEqual([seed, front, []]);
  }
});

test("costs of 15 digits give the front of brute force", () => {
  for (let seed = 0; seed < 60; seed++) {
    const whole = randomInstance(seed, { sites: 10, links: 19 });
    const instance = { ...whole, cost: whole.cost.map((cost) => Math.round(((cost % 10) * 1e12) / 3)) };
    const run = withoutHeuristics(() => sweepHere(instance, { method: "layered" }));
    expect([seed, run.front]).toEqual([seed, bruteForceFront(instance)]);
  }
});

test("an LP that runs out of pivots goes on, and starts again with more", () => {
  const instance = backbone(1, 22, 8);
  const parameters = parametersWith({ lp: { pivotsPerRun: 1, stalledRuns: 2 } });
  const run = sweepHere(instance, { method: "layered" }, { parameters });
  expect(run.front).toEqual(sweepHere(instance).front);
});
