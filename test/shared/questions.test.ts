import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { packagePath } from "@/server/package-path";
import { frontOf } from "../cli/run";
import { treefront } from "../cli/run-here";

const SHARED = packagePath("../shared");
const read = (path) => readFileSync(join(SHARED, "expected", path), "utf8");
const everyNth = (name, step) => parse(read(name), { columns: true }).filter((_, row) => row % step === 0);

async function solve(command) {
  const run = await treefront(SHARED, `solve ${command} --json --threads 1`);
  expect(run.exit).toBe(0);
  return JSON.parse(run.stdout);
}

test.each(Object.entries(JSON.parse(read("diameter.json"))))(
  "the diameter front of %s",
  async (name, front) => {
    expect(frontOf(await solve(`data/steinlib/${name}.stp --measure diameter --delay cost`))).toEqual(front);
  },
);

test.each(everyNth("revenue.csv", 20))(
  "the revenue of $case, by the file's budget and hop limit",
  async (row) => {
    const { points } = await solve(`data/stprbh/${row.case}.stp --maximize revenue`);
    expect(points.at(-1).revenue).toBe(Number(row.revenue));
  },
);

test.each(everyNth("facilities.csv", 25))(
  "facilities $facilities on $network within $hops hops",
  async (row) => {
    const options = `--root 1 --delay hops --at ${row.hops} --facilities data/ufllib/${row.facilities}.txt`;
    const { points } = await solve(`data/steinlib/${row.network}.stp ${options}`);
    expect(points[0].cost).toBeCloseTo(Number(row.optimum), 1.99);
  },
);

test.each(Object.entries(JSON.parse(read("protected.json"))))(
  "the protected front of %s",
  async (name, { front }) => {
    expect(frontOf(await solve(`cases/planner/${name}.stp --protect links`))).toEqual(front);
  },
);

test.each(parse(read("../cases/capacitated/optima.csv"), { columns: true }))(
  "Holmberg's capacitated facilities $name",
  async ({ name, optimum }) => {
    const path = `cases/capacitated/${name}`;
    const { points } = await solve(`${path}-links.csv --root R --facilities ${path}-facilities.csv`);
    expect(points.at(-1).cost).toBe(Number(optimum));
  },
);
