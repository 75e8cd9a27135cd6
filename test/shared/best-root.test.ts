import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { poseProblem } from "@/lib/formats/pose";
import { readNetwork } from "@/lib/formats/read";
import { packagePath } from "@/server/package-path";
import { resultOf } from "../support/answer";
import { undominated } from "../support/brute-force";

test("the front over all roots of germany50 is the best of their own fronts", () => {
  const name = "germany50-1-K12.stp";
  const network = readNetwork({ name, bytes: readFileSync(packagePath(`../shared/cases/planner/${name}`)) });
  const frontOf = (request) =>
    resultOf(poseProblem(network, request)).points.map(({ delay, cost }) => [delay, cost]);
  expect(frontOf({ bestRoot: "all" })).toEqual(
    undominated(network.sites.flatMap(({ id }) => frontOf({ root: id }))),
  );
});
