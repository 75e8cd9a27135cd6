import { cityStp } from "@/bench/city";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { packagePath } from "@/server/package-path";
import { DIAMOND } from "../lib/formats/samples";
import { COMMAND } from "../support/command";
import { frontOf, node, scratch, treefront } from "./run";

const SOLVE = "solve net.csv --root R --terminals A,B";
const diamond = () => scratch({ "net.csv": DIAMOND });

test("prints a table", async () => {
  const { exit, stdout, stderr } = await treefront(diamond(), SOLVE);
  expect([exit, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/^delay +cost +links +proven\n +2 +11 +2 +yes\n +3 +6 +2 +yes\n +7 +3 +3 +yes\n/);
  expect(stdout).toContain("Status: complete. 3 points, 3 proven");
});

test.each([
  [
    "--min-delay 2.5 --max-delay 6",
    [
      [2, 11],
      [3, 6],
    ],
  ],
  [
    "--min-delay 5 --direction low-to-high --reuse none",
    [
      [3, 6],
      [7, 3],
    ],
  ],
  ["--at 6 --reuse cuts,graph --threads 1 --time-limit 600", [[3, 6]]],
  [
    "--delay hops --method layered",
    [
      [1, 11],
      [2, 6],
      [3, 3],
    ],
  ],
])("%s", async (options, front) => {
  const { exit, stdout } = await treefront(diamond(), `${SOLVE} --json ${options}`);
  expect([exit, frontOf(JSON.parse(stdout))]).toEqual([0, front]);
});

test("an exported tree, read back, has the same figures", async () => {
  const folder = diamond();
  await treefront(folder, `${SOLVE} --at 100 --export csv --out tree.csv`);
  const { stdout } = await treefront(folder, "solve tree.csv --root R --terminals A,B --json");
  expect(frontOf(JSON.parse(stdout))).toEqual([[7, 3]]);
});

test("without --out, standard output holds only the export", async () => {
  const { stdout } = await treefront(diamond(), `${SOLVE} --max-delay 2 --export csv`);
  expect(stdout).toBe("delay,cost,proven,lower_bound,front_status,links\n2,11,true,11,complete,ra rb\n");
});

test.each([
  [`${SOLVE} --out net.csv`, "would overwrite an input file"],
  [`${SOLVE} --out nowhere/front.csv`, "Cannot write nowhere/front.csv: no such file or folder"],
  [`${SOLVE} --export pdf`, "--export must be one of csv, xlsx, json"],
  [`${SOLVE} --forbid nowhere`, 'has no link "nowhere"'],
  [`${SOLVE} --fast`, "unknown option '--fast'"],
  ["solve other.csv", "Cannot read other.csv: no such file or folder"],
])("%s is bad input", async (line, message) => {
  const folder = diamond();
  expect(await treefront(folder, line)).toEqual({
    exit: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
  expect(readFileSync(join(folder, "net.csv"), "utf8")).toBe(DIAMOND);
});

test("the example has a front worth looking at", async () => {
  const line = "solve europe-links.csv --nodes europe-sites.csv --json";
  const { exit, stdout } = await treefront(packagePath("examples"), line);
  expect(exit).toBe(0);
  expect(JSON.parse(stdout).points.length).toBeGreaterThanOrEqual(12);
});

describe("a run cut short", () => {
  /** A chain of 40 choices between free and instant, in powers of two: its front has 2^40 points. */
  const rows = Array.from({ length: 40 }, (_, n) => `${n},${n + 1},${2 ** n},0\n${n},${n + 1},0,${2 ** n}\n`);
  const endless = () => scratch({ "net.csv": `from,to,cost,delay\n${rows.join("")}` });
  const QUESTION = "--root 0 --terminals 40";

  async function expectPartial(folder, { exit, stdout }, note) {
    const result = JSON.parse(stdout);
    expect([exit, result.status, result.notes.at(-1)]).toEqual([3, "partial", note]);
    writeFileSync(join(folder, "result.json"), stdout);
    expect((await treefront(folder, `verify net.csv result.json ${QUESTION}`)).exit).toBe(0);
    return result;
  }

  test.each(["0.001", "2"])("by a time limit of %s s is partial", async (limit) => {
    const folder = endless();
    const run = await treefront(folder, `solve net.csv ${QUESTION} --json --time-limit ${limit}`);
    await expectPartial(folder, run, `The time limit of ${limit} s was reached.`);
  });

  test("by Ctrl-C keeps the trees that the progress line had counted", async () => {
    const folder = endless();
    const asTerminal = "data:text/javascript,process.stderr.isTTY=true";
    const args = ["--import", asTerminal, ...COMMAND, ...`solve net.csv ${QUESTION} --json`.split(" ")];
    const run = await node(folder, args, (child) => {
      child.stderr.on(
        "data",
        (text) => /: [1-9]\d* point/.test(text) && !child.killed && child.kill("SIGINT"),
      );
    });
    const result = await expectPartial(folder, run, "The run was interrupted.");
    expect(result.points.length).toBeGreaterThan(0);
  });
});

test("--gap stops a sweep that is far from proven, with status 0", async () => {
  const folder = scratch({ "city.stp": cityStp(1, { junctions: 1600, terminals: 80 }) });
  const { exit, stdout } = await treefront(folder, "solve city.stp --gap 15 --json");
  const { status, gap, notes } = JSON.parse(stdout);
  expect([exit, status]).toEqual([0, "partial"]);
  expect(gap).toBeLessThanOrEqual(0.15);
  expect(notes.join()).toContain("within the gap that was asked for");
});
