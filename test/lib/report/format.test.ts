import { expect, test } from "vitest";
import { columnFormat, formatFigure, formatPremium, formatSeconds } from "@/lib/report/format";

test("figures keep every digit and gain no dust", () => {
  expect([0.3, 1234567.000001, 1e-7].map(formatFigure)).toEqual(["0.3", "1,234,567.000001", "0.0000001"]);
});

test("a column has the decimals of its longest figure", () => {
  const values = [2, 10.125, 0.1];
  expect(values.map(columnFormat(values))).toEqual(["2.000", "10.125", "0.100"]);
});

test.each([
  [150, 100, "+50.0%"],
  [100_001, 100_000, "<0.1%"],
  [100, 100, "–"],
  [5, 0, "–"],
])("the premium of %d over %d is %s", (cost, base, text) => {
  expect(formatPremium(cost, base)).toBe(text);
});

test("seconds carry into minutes", () => {
  expect([0.42, 59.99, 119.7].map(formatSeconds)).toEqual(["0.4 s", "1 min 0 s", "2 min 0 s"]);
});
