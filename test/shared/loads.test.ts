import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "@/server/package-path";
import { frontOf } from "../cli/run";
import { treefront } from "../cli/run-here";

const SHARED = packagePath("../shared");
const ROWS = JSON.parse(readFileSync(join(SHARED, "expected/loads.json"), "utf8"));

test.each(ROWS)("the front of $case with $args", async ({ case: name, args, front }) => {
  const command = `solve ${name}-links.csv --nodes ${name}-sites.csv ${args.join(" ")} --json --threads 1`;
  const { exit, stdout } = await treefront(join(SHARED, "cases/loads"), command);
  expect([exit, frontOf(JSON.parse(stdout))]).toEqual([front.length > 0 ? 0 : 4, front]);
});
