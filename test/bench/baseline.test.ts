import { expect, test } from "vitest";
import { baselineFront } from "@/bench/baseline";
import { bruteForceFront, randomInstance } from "../support/brute-force";
import { highs } from "../support/sweeping";

/** A MIP's tolerances cannot tell figures in the billions apart. */
function smallInstance(seed) {
  const instance = randomInstance(seed);
  const shrink = (figure) => figure % 1000;
  return { ...instance, cost: instance.cost.map(shrink), delay: instance.delay.map(shrink) };
}

test("gives the front of brute force", () => {
  for (let seed = 1; seed <= 80; seed++) {
    const instance = smallInstance(seed);
    const { trees, finished } = baselineFront(highs, instance);
    expect(finished).toBe(true);
    expect(
      trees.map(({ delay, cost }) => [delay, cost]),
      `seed ${seed}`,
    ).toEqual(bruteForceFront(instance));
  }
});

test("does not call a front finished when the time is up", () => {
  const instance = { ...smallInstance(1), root: 0, terminals: [1] };
  expect(baselineFront(highs, instance, 0)).toEqual({ trees: [], finished: false });
});
