import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "@/server/package-path";
import { frontOf } from "../cli/run";
import { treefront } from "../cli/run-here";

const CASES = ["files", "more-files"].flatMap((name) => {
  const folder = packagePath(`../shared/cases/${name}`);
  return JSON.parse(readFileSync(join(folder, "cases.json"), "utf8")).map((entry) => ({ ...entry, folder }));
});

/** The points of one front that no point of the other matches, on both axes. */
const unmatched = (front, other, tolerance) =>
  front.filter(
    (point) =>
      !other.some((near) => near.every((value, axis) => Math.abs(value - point[axis]) <= tolerance * value)),
  );

test.each(CASES)(
  "$kind gives its true front",
  async ({ folder, file, args, front, tolerance = 0, orSays }) => {
    const run = await treefront(folder, `solve ${file} --json --threads 1`, ...args);
    expect(run.stdout, run.stderr).not.toBe("");
    const result = JSON.parse(run.stdout);
    // A message may stand in for a front, but never excuses a wrong one.
    if (orSays && result.status === "infeasible") return expect(result.notes.join(" ")).toContain(orSays);
    expect(result.status).toBe("complete");
    expect(unmatched(front, frontOf(result), tolerance)).toEqual([]);
    expect(unmatched(frontOf(result), front, tolerance)).toEqual([]);
  },
);
