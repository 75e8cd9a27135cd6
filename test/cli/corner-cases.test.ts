import { describe, expect, test } from "vitest";
import { frontOf, scratch } from "./run";
import { treefront } from "./run-here";

const csv = (rows) => `from,to,cost,delay\n${rows.replaceAll(" ", "\n")}\n`;
const idsOf = (result) =>
  result.points.map((point) =>
    point.links
      .map((link) => link.id)
      .sort()
      .join(" "),
  );

describe.each(["high-to-low", "low-to-high"])("%s", (direction) => {
  async function solve(rows, options, files = {}) {
    const folder = scratch({ "net.csv": csv(rows), ...files });
    const run = await treefront(folder, `solve net.csv --json --root R --direction ${direction} ${options}`);
    expect(run.stderr).toBe("");
    return { exit: run.exit, ...JSON.parse(run.stdout) };
  }

  test.each([
    [
      "parallel links stay distinct",
      "R,A,9,1 A,R,4,3 R,A,1,8",
      "A",
      [
        [1, 9],
        [3, 4],
        [8, 1],
      ],
      ["1", "2", "3"],
    ],
    ["equal costs give only the faster", "R,A,4,9 R,S,2,1 S,A,2,1 R,A,4,5", "A", [[2, 4]], ["2 3"]],
    ["free links give no spare branch", "R,A,0,1 A,S,0,0 S,T,0,0 T,A,0,0 R,U,0,0", "A", [[1, 0]], ["1"]],
    ["instant links give no cycle", "R,A,9,0 A,B,1,0 B,C,1,0 C,A,2,0", "all", [[0, 11]], ["1 2 3"]],
    ["the root as sole terminal gives (0, 0)", "R,A,1,1", "R", [[0, 0]], [""]],
    ["a one-point front ends", "R,A,1,1 R,B,1,1 A,B,5,5", "all", [[1, 2]], ["1 2"]],
    ["0.1 + 0.2 fits 0.3", "R,S,0.1,0.1 S,A,0.2,0.2 R,A,5,0.1", "A --at 0.3", [[0.3, 0.3]], ["1 2"]],
    [
      "0.1 + 0.2 does not fit 0.29999",
      "R,S,0.1,0.1 S,A,0.2,0.2 R,A,5,0.1",
      "A --at 0.29999",
      [[0.1, 5]],
      ["3"],
    ],
  ])("%s", async (_, rows, terminals, front, links) => {
    const result = await solve(rows, `--terminals ${terminals}`);
    expect([result.exit, result.status, frontOf(result), idsOf(result)]).toEqual([
      0,
      "complete",
      front,
      links,
    ]);
  });

  test("a cycle that is free and instant loses one link", async () => {
    const result = await solve("R,A,0,0 A,B,0,0 B,R,0,0", "--terminals all");
    expect([result.exit, frontOf(result), result.points[0].links.length]).toEqual([0, [[0, 0]], 2]);
  });

  test("an unrelated isolated site is harmless", async () => {
    const result = await solve("R,A,2,3 X,Y,1,1", "--terminals A --nodes s.csv", {
      "s.csv": "id\nZ\nR\nA\nX\nY",
    });
    expect([result.exit, frontOf(result)]).toEqual([0, [[3, 2]]]);
  });

  test("an unreachable terminal is named", async () => {
    const result = await solve("R,A,2,3 X,Y,1,1", "--terminals A,Y");
    expect(result).toMatchObject({ exit: 4, status: "infeasible", points: [] });
    expect(result.notes.at(-1)).toContain("the terminal Y cannot be reached");
  });

  test("a bound below every tree names the least delay", async () => {
    const result = await solve("R,A,2,3.5", "--terminals A --max-delay 3.49");
    expect(result).toMatchObject({ exit: 4, status: "infeasible", points: [] });
    expect(result.notes.at(-1)).toContain("the least possible delay is 3.5");
  });
});

test.each([
  ["A,B,-1,1", "A", "net.csv, line 3: the cost is negative: -1."],
  ["A,B,1,", "A", "net.csv, line 3: the delay is missing."],
  ["A,B", "A", "net.csv, line 3: the cost is missing."],
  ["A,B,1,fast", "A", 'net.csv, line 3: the delay is not a number: "fast".'],
  [
    "A,Olso,1,1",
    "A --nodes s.csv",
    'net.csv, line 3: unknown site "Olso"; it is not in s.csv. Did you mean "Oslo"?',
  ],
  ["A,B,1,1", "Q", '--terminals: unknown site "Q"; it is not in net.csv.'],
])("refuses the row %s with terminals %s", async (row, terminals, message) => {
  const folder = scratch({ "net.csv": csv(`R,A,1,1 ${row}`), "s.csv": "id\nR\nA\nOslo" });
  const run = await treefront(folder, `solve net.csv --json --root R --terminals ${terminals}`);
  expect(run).toEqual({ exit: 2, stdout: "", stderr: `treefront: ${message}\n` });
});
