import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readNetwork } from "@/server/library";
import { packagePath } from "@/server/package-path";
import { frontOf, scratch } from "../cli/run";
import { treefront } from "../cli/run-here";
import { PLANNER_DATA } from "./planner-data";

const DATA = packagePath("../shared/data");

async function json(line, ...more) {
  const run = await treefront(DATA, `${line} --json`, ...more);
  expect(run.exit, run.stdout + run.stderr).toBe(0);
  return JSON.parse(run.stdout);
}

function load(file, options) {
  const typed = Object.fromEntries(
    options.flatMap((word, at) => (at % 2 ? [] : [[word.slice(2), options[at + 1]]])),
  );
  const beside = (name) => name && { path: join(DATA, name) };
  return readNetwork(beside(file), { ...typed, nodes: beside(typed.nodes), delays: beside(typed.delays) });
}

test.each(PLANNER_DATA)("$file gives trees that verify accepts", async ({ file, options, counts }) => {
  const { sites, links, terminals } = load(file, options);
  if (counts) expect([sites.length, links.length]).toEqual(counts);
  const wanted = terminals?.length ? terminals : [links[0].from, links[0].to, links.at(-1).to];
  const [root, ...others] = [...new Set(wanted)].slice(0, 3);
  const request = [...options, "--root", root, "--terminals", others.join(), "--skip-unreachable"];
  const result = await json(`solve ${file} --threads 1`, ...request);
  expect([result.status, result.points[0].links.length > 0]).toEqual(["complete", true]);

  const folder = scratch();
  writeFileSync(join(folder, "result.json"), JSON.stringify(result));
  expect(await json(`verify ${file}`, join(folder, "result.json"), ...request)).toEqual({
    valid: true,
    trees: result.points.length,
    faults: [],
  });

  if (!file.startsWith("gis")) return;
  const tree = join(folder, "tree.gpkg");
  await treefront(DATA, `solve ${file} --threads 1 --at ${result.points[0].delay} --out`, tree, ...request);
  expect(frontOf(await json("solve --threads 1", tree))).toEqual(frontOf(result).slice(0, 1));
});
