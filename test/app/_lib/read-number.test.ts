import { expect, test } from "vitest";
import { readDecimal, readNumber, requireDecimals } from "@/app/_lib/read-number";
import { formatFigure } from "@/lib/report/format";

test.each([
  ["1,500", "1500"],
  [" 8 000 ", "8000"],
  ["8\u202f000.25", "8000.25"],
  ["1'234'567", "1234567"],
  ["1.500", "1.500"],
  ["0.1000000000000000001", "0.1000000000000000001"],
])("%j is %s", (typed, plain) => expect(readDecimal(typed)).toBe(plain));

test.each(["", "1,5", "0,500", "1,5000", "1.234,5", "1,234 567", "1 5", "0x10", "Infinity", "5 km"])(
  "%j is no number",
  (typed) => expect(readDecimal(typed)).toBeUndefined(),
);

test("whatever a page prints is read back", () => {
  for (const value of [0, 0.0049, 999, 1500, 1234567.891])
    expect(readNumber(formatFigure(value))).toBe(value);
});

test.each([
  ["4 5 6", ["4", "5", "6"]],
  ["4, 5; 6.5", ["4", "5", "6.5"]],
  ["8 000; 1,500 2,500", ["8000", "1500", "2500"]],
  ["1000 2000", ["1000", "2000"]],
])("%j lists %j", (typed, values) => expect(requireDecimals(typed, "It")).toEqual(values));

test.each([
  ["100 200", "could be one number or several"],
  ["8 000 9 000", "must be a number"],
  ["4,5", "must be a number"],
])("%j is not guessed at", (typed, words) => expect(() => requireDecimals(typed, "It")).toThrow(words));
