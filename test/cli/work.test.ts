import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { backbone } from "../support/backbone";
import { scratch, treefront } from "./run";

function hardCase() {
  const folder = scratch();
  const { from, to, cost, delay } = backbone(1, 150, 40);
  const rows = Array.from(from, (one, link) => [one, to[link], cost[link], delay[link]].join());
  writeFileSync(join(folder, "hard.csv"), ["from,to,cost,delay", ...rows].join("\n"));
  const terminals = Array.from({ length: 40 }, (_, index) => 3 * index + 1);
  return (options) => treefront(folder, `solve hard.csv --root 0 --terminals ${terminals} --json ${options}`);
}

const timeless = ({ stdout }) => {
  const result = JSON.parse(stdout);
  return { ...result, stats: { ...result.stats, seconds: 0 } };
};

test.each([
  ["--work-limit 0.3", 3],
  ["--gap 5", 0],
])("one thread repeats itself with %s, while another run loads the machine", async (options, exit) => {
  const solve = hardCase();
  const runs = await Promise.all([1, 2].map(() => solve(`--threads 1 ${options}`)));
  const [first, second] = runs.map(timeless);
  expect([runs[0].exit, first.status, first.points.length > 3]).toEqual([exit, "partial", true]);
  expect(second).toEqual(first);
});

test("the work limit holds for all threads together, and the log accounts for the work", async () => {
  const { stdout, stderr } = await hardCase()("--threads 2 --work-limit 0.4 --log");
  const { stats, notes } = JSON.parse(stdout);
  expect([stats.work >= 0.4, stats.work < 0.6]).toEqual([true, true]);
  expect(notes).toContain("The work limit of 0.4 was reached.");
  expect(stderr).toMatch(
    /^work [\d.]+, time [\d.]+ s, \d+ trees, gap [\d.]+%, \d+ open nodes; found by .*dual ascent/m,
  );
  const shares = [...stderr.matchAll(/ ([\d.]+)% +\d+ +\d+$/gm)].map(([, share]) => Number(share));
  expect(shares.reduce((sum, share) => sum + share, 0)).toBeCloseTo(100, 0);
});

test("a work limit must be above 0", async () => {
  const { exit, stderr } = await hardCase()("--work-limit 0");
  expect([exit, stderr]).toEqual([2, expect.stringContaining("--work-limit must be a number above 0")]);
});
