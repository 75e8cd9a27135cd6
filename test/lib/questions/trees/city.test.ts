import { expect, test, vi } from "vitest";
import { PARAMETERS } from "@/lib/engine/parameters";
import { City } from "@/lib/questions/trees/city";
import { backbone } from "../../../support/backbone";
import { randomInstance } from "../../../support/brute-force";
import { parametersWith } from "../../../support/parameters";
import { expectTrueFront, referenceFor } from "../../../support/references";
import { falseBounds, PROBES_FIRST, sweepHere } from "../../../support/sweeping";

const SEEDS = Number(process.env.TREEFRONT_TEST_SEEDS ?? 150);

/** Every network counts as a city. */
const parameters = parametersWith({
  city: { fromNodes: 0, fromTerminals: 1, bounding: { ...PARAMETERS.city.bounding, after: 1 } },
  sweep: { ...PROBES_FIRST.sweep, sketches: { ...PARAMETERS.sweep.sketches, firstSearch: 0.03 } },
});

test("a sweep that sketches gives the front of brute force, with rules and by every method", () => {
  const turns = vi.spyOn(City.prototype, "turn");
  for (let seed = 0; seed < SEEDS; seed++) {
    const plain = randomInstance(seed);
    const hops = { amount: plain.cost.map(() => 1), limit: 3 };
    const instance = [
      plain,
      { ...plain, required: [seed % plain.cost.length] },
      { ...plain, limits: [hops] },
    ][seed % 3];
    const method = ["auto", "auto", "layered", "subsets", "auto"][seed % 5];
    expectTrueFront(referenceFor("rooted"), instance, { method }, seed, { parameters });
  }
  expect(turns.mock.calls.length).toBeGreaterThan(SEEDS);
  turns.mockRestore();
});

test("sketches keep to the range that is asked for, and leave the proof to the searches", () => {
  const turns = vi.spyOn(City.prototype, "turn");
  for (let seed = 0; seed < 4; seed++) {
    const instance = backbone(seed, 36, 12);
    const { front } = sweepHere(instance);
    const [min, max] = [front[1][0], front.at(-2)[0]];
    const range = seed % 2 ? { min, max } : { min, max: min };
    turns.mockClear();
    const run = sweepHere(instance, { range, single: seed % 2 === 0 }, { parameters });
    const wanted = front.filter(([delay]) => delay >= range.min && delay <= range.max);
    expect([seed, run.front, run.open, falseBounds(run.events, front)]).toEqual([seed, wanted, [], []]);
    expect(turns.mock.calls.filter(([bound]) => bound < range.min || bound > range.max)).toEqual([]);
    if (seed % 2) expect(turns).toHaveBeenCalled();
  }
  turns.mockRestore();
});

test("a network on which delay plays no part gets no sketch", () => {
  const turns = vi.spyOn(City.prototype, "turn");
  const { open } = sweepHere(
    backbone(1, 36, 12),
    { range: { min: 1e9, max: 1e9 }, single: true },
    { parameters },
  );
  expect([open, turns.mock.calls]).toEqual([[], []]);
  turns.mockRestore();
});
