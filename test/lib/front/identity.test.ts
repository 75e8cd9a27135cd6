import { expect, test } from "vitest";
import { figuresIn, keyOf, ownGap, withProof } from "@/lib/front/identity";

test.each([
  { delay: 1e-7, cost: 0 },
  { delay: 12.5, cost: 900, revenue: 0 },
])("a key gives back %j", (figures) => {
  expect(figuresIn(keyOf(figures))).toEqual(figures);
});

test.each(["", "1", "1_", "a_b", "NaN_1", "1_2_3_4"])("%j is no key", (text) => {
  expect(figuresIn(text)).toBeUndefined();
});

test.each([
  [1, 90],
  [4, 90],
  [5, 60],
])("a design with the delay %d has the bound %d", (delay, lowerBound) => {
  const band = [
    { min: 2, max: 4, lowerBound: 90 },
    { min: 5, max: null, lowerBound: 60 },
  ];
  expect(withProof({ delay, cost: 90, links: [] }, band)).toMatchObject({
    lowerBound,
    proven: lowerBound === 90,
  });
});

test("with revenue, the bound lies above", () => {
  const axes = { swept: "cost", goal: "revenue" } as const;
  const point = withProof(
    { delay: 9, cost: 1, revenue: 75, links: [] },
    [{ min: 0, max: 5, upperBound: 100 }],
    axes,
  );
  expect([point.upperBound, ownGap(point, axes)]).toEqual([100, 0.25]);
});
