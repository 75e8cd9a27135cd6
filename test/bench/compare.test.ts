import { expect, test } from "vitest";
import { compareFront } from "@/bench/compare";

const EXPECTED = [
  [2, 11],
  [3, 6],
  [7, 3],
];

test.each([
  ["matches", "complete", EXPECTED, {}],
  ["matches", "complete", [[3, 6]], { minDelay: 4, maxDelay: 6 }],
  ["matches", "complete", [[5, 6]], { at: 6 }],
  [
    "mismatch",
    "complete",
    [
      [2, 11],
      [7, 3],
    ],
    {},
  ],
  ["mismatch", "infeasible", [], {}],
  ["mismatch", "partial", [[3, 7]], {}],
  ["agrees", "partial", [[3, 7, 5]], {}],
  [
    "beats",
    "complete",
    [
      [2, 11],
      [3, 5],
      [7, 3],
    ],
    {},
  ],
])("%s: %s %j %j", (verdict, status, front, request) => {
  const points = front.map(([delay, cost, lowerBound = cost]) => ({ delay, cost, lowerBound }));
  expect(compareFront({ status, points }, EXPECTED, request).verdict).toBe(verdict);
});
