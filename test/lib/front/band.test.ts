import { expect, test } from "vitest";
import { formatGap } from "@/lib/front/band";

test.each([
  [0, "0%"],
  [1e-9, "0.01%"],
  [0.07, "7%"],
  [0.04991, "5%"],
  [1, "100%"],
])("a gap of %d reads %s", (gap, text) => {
  expect(formatGap(gap)).toBe(text);
});
