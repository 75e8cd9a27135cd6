import { expect, test } from "vitest";
import { packagePath } from "@/server/package-path";
import { frontOf } from "../cli/run";
import { treefront } from "../cli/run-here";

const solve = async (command) =>
  JSON.parse((await treefront(packagePath("../shared/cases/answers"), `solve ${command} --json`)).stdout);

test("--at gives the fastest tree of its cost", async () => {
  expect(frontOf(await solve("tie.csv --terminals all --root 1 --at 100"))).toEqual([[18, 8]]);
});

test("a facility's capacity is kept", async () => {
  const { points } = await solve("cabinets-links.csv --root EX --facilities cabinets.csv");
  expect([points.at(-1).cost, points.at(-1).open.length]).toEqual([226, 2]);
});
