import { execFile } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { packagePath } from "@/server/package-path";
import { COMMAND } from "../support/command";
import { scratch } from "./run";
import { treefront } from "./run-here";

const page = readFileSync(packagePath("docs/questions.md"), "utf8");
const variables = Object.fromEntries(
  Array.from(page.matchAll(/^(\w+)="(.*)"$/gm), ([, name, value]) => [name, value]),
);
const commands = Array.from(page.matchAll(/^npx treefront ([^#\n]*)/gm), ([, command]) =>
  command.trim().replace(/\$(\w+)/g, (_, name) => variables[name]),
);

test("the page on other questions has an example for each", () =>
  expect(commands.length).toBeGreaterThanOrEqual(8));

test.each(commands)("%s gives a complete front of several points", async (command) => {
  const { exit, stdout } = await treefront(packagePath(), `${command} --json --threads 1`);
  expect(exit).toBe(0);
  expect(JSON.parse(stdout).points.length).toBeGreaterThan(1);
});

/** Each `sh` block of a page, with the `text` block that may follow it as its output. */
function stepsOf(name) {
  const blocks = readFileSync(packagePath("docs", name), "utf8").matchAll(
    /^```sh\n([^`]*)```(?:\n\n```text\n([^`]*)```)?/gm,
  );
  return Array.from(blocks, ([, script, output = ""]) => ({ script, output }));
}

// One shell runs the whole page, since a step may use the files and variables of those before it.
test.each([
  ["tutorial.md", 11, ["tree.svg", "tree.xlsx"]],
  ["gis.md", 3, ["tree.gpkg"]],
  ["loads.md", 3, ["town.gpkg"]],
  ["deciding.md", 4, ["paper.html", "phases.csv"]],
  ["protection.md", 3, ["today.csv"]],
])("the commands of %s succeed, and print what the page shows", async (name, count, written) => {
  const steps = stepsOf(name);
  expect(steps).toHaveLength(count);
  const folder = scratch();
  symlinkSync(packagePath("examples"), join(folder, "examples"));
  const command = [process.execPath, ...COMMAND].map((word) => `'${word}'`).join(" ");
  const script = [`npx() { shift; ${command} "$@"; }`, ...steps.map((step) => `${step.script}echo @@`)];
  const { stdout } = await promisify(execFile)("sh", ["-e", "-c", script.join("\n")], { cwd: folder });
  expect(stdout.split("@@\n").slice(0, -1)).toEqual(
    steps.map(({ output }) => expect.stringContaining(output)),
  );
  expect(readdirSync(folder)).toEqual(expect.arrayContaining(written));
});
