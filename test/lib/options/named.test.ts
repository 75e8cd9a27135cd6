import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inPageWords } from "@/app/_components/ui/page-words";
import { optionsNamedIn, withoutAdvice } from "@/lib/options/named";
import { packagePath } from "@/server/package-path";

test("a message's options are its flags, but not those in a user's text", () => {
  const message =
    'No column "x --snap" in a--root.csv; choose with --link-columns length=FIELD, or --crs, or --crs.';
  expect(optionsNamedIn(message)).toEqual(["linkColumns", "crs"]);
  expect(inPageWords(message)).toBe(
    'No column "x --snap" in a--root.csv; choose with “Columns of links”, or “Coordinate system”, or “Coordinate system”.',
  );
});

test("a page leaves out what only a command line needs", () => {
  expect(inPageWords('Add one, or give --link-columns "from=column 1,to=column 2".')).toBe(
    "Add one, or give “Columns of links”.",
  );
  expect(inPageWords("The root is A. Change it with --root.")).toBe("The root is A.");
});

test("every flag that the library's messages can name is an option of the table", () => {
  const files = readdirSync(packagePath("lib"), { recursive: true, encoding: "utf8" });
  const flags = files
    .filter((file) => file.endsWith(".ts") && !file.endsWith("output.ts"))
    .flatMap((file) => readFileSync(packagePath("lib", file), "utf8").split("\n"))
    .filter((line) => !/^\s*(\/\/|\/?\*)/.test(line))
    .flatMap((line) => line.match(/(?<=[ "`])--[a-z]+(-[a-z]+)*(?![\w(!\]])(?! [<>=]|\.\w)/g) ?? []);
  expect(flags.length).toBeGreaterThan(100);
  expect([...new Set(flags)].filter((flag) => optionsNamedIn(flag).length === 0)).toEqual([]);
});

test.each([
  ['The cost is the column "a. If b". Choose another with --cost.', 'The cost is the column "a. If b".'],
  ['Columns are guessed. Say otherwise as in --link-columns "from=column 1".', "Columns are guessed."],
  ["It was converted to km; --length-unit says otherwise.", "It was converted to km."],
  ["Two links are left out. If so, the front is dearer.", undefined],
  ["A link joins two roots. With --any-root each has a tree.", undefined],
])("on paper, a note keeps its facts and loses its advice: %s", (note, printed = note) =>
  expect(withoutAdvice(note)).toBe(printed),
);
