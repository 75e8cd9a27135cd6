import { expect, test } from "vitest";
import { DIAMOND } from "../lib/formats/samples";
import { scratch } from "./run";
import { treefront } from "./run-here";

const link = (id) => ({ id, from: id[0].toUpperCase(), to: id[1].toUpperCase() });
const point = (delay, cost, ids) => ({ delay, cost, proven: true, lowerBound: cost, links: ids.map(link) });
const FAST = point(2, 11, ["ra", "rb"]);
const result = (...points) => ({ status: "complete", points });

test.each([
  [result(FAST, point(3, 6, ["ra", "ab"])), 0, "Checked 2 trees: all are valid"],
  [FAST, 0, "Checked 1 tree"],
  [result(point(2, 10, ["ra", "rb"])), 1, "Point 1 (delay 2, cost 10): its links give a cost of 11."],
  [result(point(2, 5, ["ra"])), 1, "does not reach B"],
  [result(point(2, 11, ["ra", "zz"])), 1, 'has no link "zz"'],
  [result(point(3, 7, ["rb", "ab"])), 1, 'link "ab" runs from B to A'],
  [result(point(7, 3, ["rs", "sa", "ab"])), 1, "slower than the delay budget"],
  [result(FAST, FAST), 1, "point 1 dominates it"],
  [result({ ...FAST, lowerBound: 9 }), 1, "`proven` disagrees"],
  [{ status: "infeasible", points: [] }, 1, "but a tree exists"],
  [{ status: "infeasible", points: [FAST] }, 1, "says infeasible, but has a point"],
  [{ ...result(FAST), band: [{ min: 2, max: null, lowerBound: 12 }] }, 1, "Point 1 is better than the band"],
  [{ points: [{ cost: 1 }] }, 2, "is not a result of treefront. At points.0.delay"],
])("verdict %#", async (claim, exit, message) => {
  const folder = scratch({ "net.csv": DIAMOND, "result.json": JSON.stringify(claim) });
  const run = await treefront(folder, "verify net.csv result.json --root R --terminals A,B --max-delay 6");
  expect([run.exit, run.stdout + run.stderr]).toEqual([exit, expect.stringContaining(message)]);
});

test.each([
  ["--measure diameter", 1],
  ["--root R,S", 1],
  ["--root R --limit hops=3", 1],
  ["--root R --limit hops=0", 0],
])("a claim of infeasible with %s gives exit status %i", async (options, exit) => {
  const folder = scratch({ "net.csv": DIAMOND, "result.json": '{ "status": "infeasible", "points": [] }' });
  const run = await treefront(folder, `verify net.csv result.json --terminals A,B ${options}`);
  expect(run.exit).toBe(exit);
});

test.each(["csv", "xlsx", "graphml"])("a tree with two roots verifies from its %s export", async (format) => {
  const [folder, question] = [scratch({ "net.csv": DIAMOND }), "--root R,S --terminals A,B"];
  await treefront(folder, `solve net.csv ${question} --at 99 --out tree.${format}`);
  expect(await treefront(folder, `verify net.csv tree.${format} ${question}`)).toEqual({
    exit: 0,
    stdout: "Checked 1 tree: all are valid and have the stated figures.\n",
    stderr: "",
  });
});
