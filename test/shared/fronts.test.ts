import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readNetwork } from "@/lib/formats/read";
import { packagePath } from "@/server/package-path";
import { frontOf, scratch, treefront } from "../cli/run";

const SHARED = packagePath("../shared");
const expected = JSON.parse(readFileSync(join(SHARED, "expected/fronts.json"), "utf8"));

test.each([
  ["classes", "R10-1-D50", ""],
  ["classes", "R20-1-D20", ""],
  ["classes", "R20-2-D50", "--direction low-to-high"],
  ["classes", "R50-1-D5", ""],
  ["classes", "TR20-1-D100", "--reuse none"],
  ["classes", "TC20-2-D10", "--direction low-to-high --reuse cuts"],
  ["classes", "TE20-3-D5", "--reuse solutions,graph"],
  ["classes", "TC40-1-D5", ""],
  ["hops", "tc40-1", "--delay hops"],
  ["planner", "cost266-1-K12", ""],
  ["planner", "germany50-1-K25", "--direction low-to-high"],
  ["planner", "africa-1-K30", ""],
  ["planner", "europe-1-K10", ""],
])("%s/%s %s gives the expected front", async (folder, name, options) => {
  const run = await treefront(join(SHARED, "cases", folder), `solve ${name}.stp --json ${options}`.trim());
  expect([run.exit, frontOf(JSON.parse(run.stdout))]).toEqual([0, expected[name].front]);
});

test("a hard case stops at its time limit with valid trees", async () => {
  const [folder, network] = [scratch(), join(SHARED, "cases/planner/europe-2-K25.stp")];
  const { exit, stdout } = await treefront(folder, "solve --json --time-limit 5", network);
  expect([0, 3]).toContain(exit);
  expect(JSON.parse(stdout).points.length).toBeGreaterThan(0);
  writeFileSync(join(folder, "result.json"), stdout);
  expect((await treefront(folder, "verify", network, "result.json")).exit).toBe(0);
});

test.each(["data/steinlib", "data/stprbh", "cases/planner"])(
  "every STP file of %s is read whole",
  (folder) => {
    const names = readdirSync(join(SHARED, folder)).filter((name) => /\.stp$/i.test(name));
    expect(names).not.toEqual([]);
    for (const name of names) {
      const bytes = readFileSync(join(SHARED, folder, name));
      expect(readNetwork({ name, bytes }).links, name).toHaveLength(bytes.toString().match(/^E /gm).length);
    }
  },
);
