import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inPageWords } from "@/app/_components/ui/page-words";
import { optionsNamedIn } from "@/lib/options/named";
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
    .flatMap((line) => line.match(/(?<=[ "`])--[a-z]+(-[a-z]+)*(?![\w(!\]])(?! [<>=])/g) ?? []);
  expect(flags.length).toBeGreaterThan(100);
  expect([...new Set(flags)].filter((flag) => optionsNamedIn(flag).length === 0)).toEqual([]);
});
