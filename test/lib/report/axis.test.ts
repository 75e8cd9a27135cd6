import { expect, test } from "vitest";
import { axisFor } from "@/lib/report/drawing/axis";

test("ticks are round, without float dust", () => {
  expect(axisFor([0.07, 0.61])).toEqual({ domain: [0.07, 0.61], ticks: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6] });
});

test("there is no half hop", () => {
  expect(axisFor([3, 4, 5]).ticks).toEqual([3, 4, 5]);
});

test("a lone point sits in the middle, at the only tick", () => {
  expect(axisFor([0])).toEqual({ domain: [-1, 1], ticks: [0] });
});
