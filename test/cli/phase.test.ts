import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "./run";
import { treefront } from "./run-here";

const LINKS =
  "id,from,to,cost,rent,delay,phase\nra,R,A,5,1,1,x\nab,A,B,4,0,1,x\nrc,R,C,8,1,1,x\nrb,R,B,15,0,1,x";
const LIFETIME = "--root R --monthly rent --years 1";

test("a tree is solved with its price risk, verified, phased and exported with each link's phase", async () => {
  const folder = scratch({ "links.csv": LINKS });
  const solve = `${LIFETIME} --at 2 --price-swing 20`;
  const solved = await treefront(folder, `solve links.csv ${solve} --out tree.json`);
  expect(solved.stdout).toMatch(
    /present value +one-off +monthly[^]* 39 +27 +1 [^]*off by up to 20%[^]*The rival takes ra in place of/,
  );
  expect((await treefront(folder, `verify links.csv tree.json ${solve}`)).exit).toBe(0);

  const phased = await treefront(
    folder,
    `phase links.csv tree.json ${LIFETIME} --budgets 16,4 --json --out phases.csv`,
  );
  expect([phased.exit, JSON.parse(phased.stdout)]).toMatchObject([
    0,
    {
      phases: [
        { links: ["rb"], spent: 15, served: 1 },
        { links: ["ab"], spent: 4, served: 2 },
      ],
      left: ["rc"],
      proven: true,
    },
  ]);
  const [header, ...rows] = readFileSync(join(folder, "phases.csv"), "utf8")
    .trim()
    .split("\n")
    .map((row) => row.split(","));
  expect(rows.map((row) => [row[0], row[header.indexOf("phase")]]).sort()).toEqual([
    ["ab", "2"],
    ["rb", "1"],
    ["rc", ""],
  ]);
  expect((await treefront(folder, `verify links.csv phases.csv ${LIFETIME}`)).exit).toBe(0);
  expect((await treefront(folder, `phase links.csv tree.json ${LIFETIME} --budgets 16,4`)).stdout).toContain(
    "No phase pays for 1 link: rc.",
  );
  expect(await treefront(folder, "phase links.csv tree.json")).toMatchObject({
    exit: 2,
    stderr: expect.stringContaining("--budgets"),
  });
});
