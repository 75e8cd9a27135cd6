import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "@/server/package-path";
import { node, scratch } from "../cli/run";
import { DIAMOND } from "../lib/formats/samples";

test("times the chosen cases, and fails on a mismatch", async () => {
  const fronts = {
    good: {
      front: [
        [2, 11],
        [3, 6],
        [7, 3],
      ],
    },
    bad: { front: [[2, 1]] },
  };
  const files = {
    "good.csv": DIAMOND,
    "bad.csv": DIAMOND,
    "other.csv": "",
    "fronts.json": JSON.stringify(fronts),
  };
  const folder = scratch(files);
  const options = ["--expected", join(folder, "fronts.json"), "--root", "R", "--terminals", "A,B"];
  const run = await node(packagePath(), [
    "--import",
    "tsx",
    "bench/main.ts",
    folder,
    "good",
    "bad",
    ...options,
  ]);
  expect(run.stdout).toMatch(/^good +3 +\d+ +\d+\.\d\d +\d+\.\d\d +[1-9]\d+ +complete, matches$/m);
  expect(run.stdout).toMatch(/^total .* 2 cases: complete 2, mismatch 1, matches 1$/m);
  expect(run.exit).toBe(1);
});
