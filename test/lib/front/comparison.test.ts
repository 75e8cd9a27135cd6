import { expect, test } from "vitest";
import { findLeads, isSettled } from "@/lib/front/comparison";
import { commonBox, hypervolume } from "@/lib/front/hypervolume";

const front = (...figures: [number, number][]) => ({
  points: figures.map(([delay, cost]) => ({ delay, cost })),
  provenRanges: [{ min: figures[0]![0], max: null }],
  noneFaster: true,
});
const A = front([1, 9], [2, 5], [6, 2]);
const B = front([3, 4], [7, 2]);

test("the lead changes where fronts cross, and is shared where they meet", () => {
  expect(findLeads([A, B])).toEqual([
    { from: 1, to: 3, leaders: [0], proven: true },
    { from: 3, to: 6, leaders: [1], proven: true },
    { from: 6, to: 7, leaders: [0], proven: true },
    { from: 7, to: null, leaders: [0, 1], proven: true },
  ]);
});

test("no lead is proven over budgets that a rival has not settled", () => {
  const part = { ...B, provenRanges: [{ min: 3, max: 6 }], noneFaster: false };
  expect(findLeads([A, part]).map(({ proven }) => proven)).toEqual([false, true, false, false]);
  expect([2, 6, Infinity].map((budget) => isSettled(part, budget, budget))).toEqual([false, true, false]);
});

test("hypervolume is the number of unit squares that a front dominates", () => {
  for (const reference of [
    { delay: 8, cost: 10 },
    { delay: 5, cost: 7 },
    { delay: 1, cost: 1 },
  ]) {
    let squares = 0;
    for (let x = 0; x < reference.delay; x++)
      for (let y = 0; y < reference.cost; y++)
        if (A.points.some(({ delay, cost }) => delay <= x && cost <= y)) squares++;
    expect(hypervolume(A.points, reference)).toBe(squares);
  }
});

test("the common reference lies beyond every front, even a lone point at zero", () => {
  expect(commonBox([A.points, [], B.points])).toEqual({
    ideal: { delay: 1, cost: 2 },
    reference: { delay: 7.6, cost: 9.7 },
  });
  expect(commonBox([[{ delay: 0, cost: 0 }]])?.reference).toEqual({ delay: 0.1, cost: 0.1 });
  expect(commonBox([[]])).toBeUndefined();
});
