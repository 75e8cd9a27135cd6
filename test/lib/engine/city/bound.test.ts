import { expect, test } from "vitest";
import { TrunkBound } from "@/lib/engine/city/bound";
import { Graph } from "@/lib/engine/graph/graph";
import { reduce } from "@/lib/engine/graph/reduce";
import { PARAMETERS } from "@/lib/engine/parameters";
import { UNBOUNDED } from "@/lib/front/events";
import { seededRandom } from "@/lib/model/random";
import { backbone } from "../../../support/backbone";
import { bruteForceFront, randomInstance } from "../../../support/brute-force";
import { falseBounds, sweepHere } from "../../../support/sweeping";

const SEEDS = Number(process.env.TREEFRONT_TEST_SEEDS ?? 300);

/** The bounds after each round, as events. */
function roundsOf(instance, range, count, seed) {
  const bound = new TrunkBound(reduce(Graph.of(instance)), range, PARAMETERS.city.trunks, seededRandom(seed));
  return Array.from({ length: count }, () => {
    Array.from(bound.improve());
    return bound.bounds.map(({ delay, cost }) => ({ type: "bound", delay, cost: Math.ceil(cost) }));
  });
}

test("no bound by trunks is above the front of brute force, and time raises many of them", () => {
  let raised = 0;
  for (let seed = 0; seed < SEEDS; seed++) {
    const instance = randomInstance(seed);
    const front = bruteForceFront(instance);
    if (front.length === 0 || instance.terminals.length === 0) continue;
    const [delay] = front[seed % front.length];
    const range = [
      { min: 0, max: UNBOUNDED },
      { min: delay, max: delay },
      { min: 0, max: delay + 1 },
    ][seed % 3];
    const bounds = roundsOf(instance, range, 5, seed).flat();
    expect([seed, bounds.every(({ cost }) => cost >= 0), falseBounds(bounds, front)]).toEqual([
      seed,
      true,
      [],
    ]);
    raised += Number(bounds.some(({ cost }) => cost > front.at(-1)[1]));
  }
  expect(raised).toBeGreaterThan(SEEDS / 10);
});

test("the LP raises the bound at the fast end and nearly meets the cheapest tree, also where most links are free", () => {
  let rise = 0;
  for (let seed = 0; seed < 6; seed++) {
    const drawn = backbone(seed, 40, 14);
    const instance = {
      ...drawn,
      cost: drawn.cost.map((cost, link) => (seed % 2 && link % 5 < 2 ? 0 : cost)),
    };
    const { front } = sweepHere(instance);
    const rounds = roundsOf(instance, { min: 0, max: UNBOUNDED }, 8, seed);
    const [top] = roundsOf(instance, { min: 1e9, max: 1e9 }, 8, seed).at(-1);
    const isNear = top.cost >= 0.98 * front.at(-1)[1];
    expect([seed, falseBounds([...rounds.flat(), top], front), isNear]).toEqual([seed, [], true]);
    rise += rounds.at(-1)[0].cost - rounds[0][0].cost;
  }
  expect(rise).toBeGreaterThan(0);
});
