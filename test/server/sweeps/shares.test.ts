import { expect, test } from "vitest";
import { WHOLE_FRONT } from "@/lib/sweep/plan";
import { sharesOf } from "@/server/sweeps/shares";

const open = [0, 10, 20, 30].map((min) => ({ min, max: min + 9 }));
const ranges = (gaps, plan = {}) =>
  sharesOf(gaps, { ...WHOLE_FRONT, ...plan }).map(({ range }) => `${range.min}-${range.max}`);

test("shares begin away from the leading job and run to the far end", () => {
  expect(ranges(open)).toEqual(["0-19", "0-29", "0-9"]);
  expect(ranges(open, { direction: "low-to-high" })).toEqual(["20-39", "10-39", "30-39"]);
});

test("what is one piece of work is not shared", () => {
  expect(ranges([])).toEqual([]);
  expect(ranges(open.slice(0, 1))).toEqual([]);
  for (const plan of [{ single: true }, { method: "heuristic" }]) expect(ranges(open, plan)).toEqual([]);
});
