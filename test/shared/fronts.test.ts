import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readNetwork } from "@/lib/formats/read";
import { packagePath } from "@/server/package-path";
import { frontOf, scratch, treefront as asProcess } from "../cli/run";
import { treefront } from "../cli/run-here";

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

/** Runs into a limit, and has `verify` check the trees. */
async function cutShort(name, limit) {
  const [folder, network] = [scratch(), join(SHARED, `cases/planner/${name}.stp`)];
  const { exit, stdout } = await asProcess(folder, `solve --json --threads 1 ${limit}`, network);
  writeFileSync(join(folder, "result.json"), stdout);
  expect([exit, (await treefront(folder, "verify", network, "result.json")).exit]).toEqual([3, 0]);
  return JSON.parse(stdout);
}

test("a sweep that is cut short brackets the true front closely", async () => {
  const { front } = expected["world-1-K8"];
  const { points, band, gap } = await cutShort("world-1-K8", "--work-limit 0.5");
  expect(gap).toBeLessThan(0.2);
  for (const [delay, cost] of front) {
    const { lowerBound } = band.findLast(({ min }) => min <= delay);
    const found = points.findLast((point) => point.delay <= delay).cost;
    expect([lowerBound <= cost, cost <= found, 1 - lowerBound / found <= gap + 1e-9], `at ${delay}`).toEqual([
      true,
      true,
      true,
    ]);
  }
  expect(front).toEqual(expect.arrayContaining(frontOf({ points: points.filter(({ proven }) => proven) })));
});

test("a hard case is close to the best after a little work", async () => {
  const { points, gap } = await cutShort("europe-2-K25", "--work-limit 0.2");
  expect(points.length).toBeGreaterThan(3);
  expect(gap).toBeLessThan(0.2);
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
