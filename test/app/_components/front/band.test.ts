import { expect, test } from "vitest";
import { bandCorners } from "@/app/_components/front/band";

const POINTS = [
  { delay: 10, cost: 9 },
  { delay: 35, cost: 5 },
];
const step = (min, max, lowerBound) => ({ min, max, lowerBound });

test("the band turns at every tree and every bound, and goes a little past the last tree", () => {
  expect(bandCorners(POINTS, [step(10, 19, 9), step(20, 99, 4), step(100, null, 1)])).toEqual([
    { delay: 10, costs: [9, 9] },
    { delay: 20, costs: [4, 9] },
    { delay: 35, costs: [4, 5] },
    { delay: 36, costs: [4, 5] },
  ]);
});

test("a proven front has no band", () => {
  expect(bandCorners(POINTS, [step(10, 34, 9), step(35, null, 5)])).toEqual([]);
});
