import { expect, test } from "vitest";
import { searchOptions } from "@/app/_lib/site-options";

const OPTIONS = Object.entries({
  "PL-0042": "Łódź Fabryczna",
  "PL-0043": "Łódź",
  SE1: "Örebro",
  DE1: "Gießen",
  NO1: "Tromsø",
}).map(([value, label]) => ({ value, label }));

test.each([
  ["lodz", "PL-0043 PL-0042"],
  ["fabr lodz", "PL-0042"],
  ["0042", "PL-0042"],
  ["örebro", "SE1"],
  ["GIESSEN", "DE1"],
  ["tromso", "NO1"],
  ["oslo", ""],
])("%j finds %j", (search, found) => {
  const values = searchOptions(OPTIONS, search).map(({ value }) => value);
  expect(values.join(" ")).toBe(found);
});
