import { expect, test } from "vitest";
import { powersToFirst, timesTenTo } from "@/lib/front/common-unit";
import { unitOfColumn } from "@/lib/model/figures/column-units";

test.each([
  [
    ["kEUR", "EUR", "MEUR"],
    [0, -3, 3],
  ],
  [
    ["ms", "s", "µs", "ns"],
    [0, 3, -3, -6],
  ],
  [
    ["m", "km"],
    [0, 3],
  ],
  [
    [undefined, undefined],
    [0, 0],
  ],
  [["kEUR", "kUSD"], undefined],
  [["ms", "m"], undefined],
  [["EUR", undefined], undefined],
  [["hops", "s"], undefined],
])("%j take the powers %j", (units, powers) => {
  expect(powersToFirst(units)).toEqual(powers);
});

test("a conversion leaves no float dust", () => {
  expect([timesTenTo(1.005, 3), timesTenTo(1e-7, 3), timesTenTo(0, -3)]).toEqual([1005, 0.0001, 0]);
});

test.each([
  ["cost_meur", "MEUR"],
  ["length_m", "m"],
  ["cost_m", undefined],
])("the column %s is in %s", (header, unit) => {
  expect(unitOfColumn({ notes: [] }, header, "cost")).toBe(unit);
});
