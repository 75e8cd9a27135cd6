import { expect, test } from "vitest";
import { geometricMean, meanExcess } from "@/bench/targets/figures";

test("the excess is a mean over bounds, and a bound without a tree is not forgiven", () => {
  const exact = [
    [2, 10],
    [4, 5],
    [5, 4],
  ];
  expect(
    meanExcess(
      [
        { delay: 2, cost: 10 },
        { delay: 5, cost: 4 },
      ],
      exact,
    ),
  ).toBe(1 / 4);
  expect(meanExcess([{ delay: 4, cost: 5 }], exact)).toBe(Infinity);
});

test("the geometric mean", () => expect(geometricMean([2, 50, 10])).toBeCloseTo(10));
