import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readNetwork } from "@/lib/formats/read";
import { packagePath } from "@/server/package-path";

const read = (name) =>
  readNetwork({ name, bytes: readFileSync(packagePath(`../shared/cases/answers/${name}`)) });

test("a hidden row is read, and a note says so", () => {
  const { links, notes } = read("hidden.xlsx");
  expect(links).toHaveLength(3);
  expect(notes.join()).toContain("hidden rows, which are read like the others: 4");
});

test("a hidden sheet gives way to one that is shown", () => {
  const { links, notes } = read("hidden-sheet.xlsx");
  expect(links.map(({ attributes }) => attributes)).toEqual([{ Kosten: "99" }]);
  expect(notes.join()).toContain('hidden, and are not read: "Links"');
});

test.each(["far-row.xlsx", "far-column.xlsx"])("%s is refused", (name) => {
  expect(() => read(name)).toThrow("outside Excel's grid");
});
