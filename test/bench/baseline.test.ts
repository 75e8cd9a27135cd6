import { expect, test } from "vitest";
import { baselineFront } from "@/bench/baseline";
import { seededRandom } from "@/lib/model/random";
import { loadedDesigns } from "../references/loads";
import { bruteForceFront, frontOf, randomInstance } from "../support/brute-force";
import { highs } from "../support/sweeping";

/** On models this small, that heuristic takes most of the time. */
const BRISK = { mip_heuristic_run_feasibility_jump: false };

/** A MIP's tolerances cannot tell figures in the billions apart. */
function smallInstance(seed) {
  const instance = randomInstance(seed);
  const shrink = (figure) => figure % 1000;
  return { ...instance, cost: instance.cost.map(shrink), delay: instance.delay.map(shrink) };
}

test("gives the front of brute force", () => {
  for (let seed = 1; seed <= 80; seed++) {
    const instance = smallInstance(seed);
    const { trees, finished } = baselineFront(highs, instance, Infinity, BRISK);
    expect(finished).toBe(true);
    expect(
      trees.map(({ delay, cost }) => [delay, cost]),
      `seed ${seed}`,
    ).toEqual(bruteForceFront(instance));
  }
});

test("gives the front of brute force with loads", () => {
  // The presolve of HiGHS 1.15 loses the optimum of seed 29.
  for (let seed = 1; seed <= 40; seed++) {
    const instance = smallInstance(seed);
    const random = seededRandom(seed);
    const below = (count) => Math.floor(count * random());
    const perLink = (draw) => instance.cost.map(draw);
    const perSite = (draw) => Float64Array.from({ length: instance.siteCount }, (_, site) => draw(site));
    const several = seed % 4 === 0;
    const types = [2, 7].map((capacity) => ({
      name: String(capacity),
      capacity,
      price: capacity + below(4),
    }));
    const most = seed % 2 === 0 && !several ? 7 : Infinity;
    const loads = {
      demand: perSite((site) => (instance.terminals.includes(site) ? below(4) : 0)),
      price: perLink(() => below(3)),
      capacity: perLink(() => (below(4) ? most : below(7))),
      fanOut: perSite(() => (below(3) ? Infinity : 1 + below(2))),
      cables: seed % 2 === 0 ? { length: perLink(() => below(9)), types, several } : undefined,
      isAverage: seed % 3 === 0,
    };
    const loaded = { ...instance, loads };
    expect([
      seed,
      frontOf(baselineFront(highs, loaded, Infinity, { ...BRISK, presolve: "off" }).trees),
    ]).toEqual([seed, frontOf(loadedDesigns(loaded))]);
  }
});

test("does not call a front finished when the time is up", () => {
  const instance = { ...smallInstance(1), root: 0, terminals: [1] };
  expect(baselineFront(highs, instance, 0)).toEqual({ trees: [], finished: false });
});
