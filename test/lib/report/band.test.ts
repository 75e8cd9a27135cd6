import { expect, test } from "vitest";
import { bandCorners } from "@/lib/report/drawing/band";

const POINTS = [
  { delay: 10, cost: 9 },
  { delay: 35, cost: 5 },
];
const step = (min, max, lowerBound) => ({ min, max, lowerBound });

test("the band turns at every tree and every bound, and goes a little past the last tree", () => {
  expect(bandCorners(POINTS, [step(10, 19, 9), step(20, 99, 4), step(100, null, 1)])).toEqual([
    { x: 10, ys: [9, 9] },
    { x: 20, ys: [4, 9] },
    { x: 35, ys: [4, 5] },
    { x: 36, ys: [4, 5] },
  ]);
});

test("a proven front has no band", () => {
  expect(bandCorners(POINTS, [step(10, 34, 9), step(35, null, 5)])).toEqual([]);
});

test("a revenue band lies above the trees, along the swept figure", () => {
  const points = [
    { delay: 9, cost: 0, revenue: 1 },
    { delay: 2, cost: 25, revenue: 6 },
  ];
  const band = [{ min: 0, max: 25, upperBound: 7 }];
  expect(bandCorners(points, band, { swept: "cost", goal: "revenue" })).toEqual([
    { x: 0, ys: [7, 1] },
    { x: 25, ys: [7, 6] },
  ]);
});
