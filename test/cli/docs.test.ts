import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packagePath } from "@/server/package-path";
import { treefront } from "./run";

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
  const { exit, stdout } = await treefront(packagePath(), `${command} --json`);
  expect(exit).toBe(0);
  expect(JSON.parse(stdout).points.length).toBeGreaterThan(1);
});
