import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compare, exportHtml, readNetwork } from "@/server/library";
import { answer } from "../support/answer";
import { scratch } from "./run";
import { treefront } from "./run-here";

/** Each link is a tree of its own, written as `cost,delay`. */
const linksOf = (figures, header = "cost_eur,delay_ms") =>
  `from,to,${header}\n${figures.map((each) => `R,A,${each}\n`).join("")}`;
const resultOf = (figures, options = {}, header?) =>
  answer(linksOf(figures, header), { root: "R", terminals: ["A"], ...options });

const OURS = ["9000,1", "4000,3"];
const RESULTS = {
  "ours.json": resultOf(OURS),
  "offer.json": resultOf(["6,2", "4,5"], {}, "cost_keur,delay_ms"),
  "late.json": resultOf(["1000,1", "500,3"], { minDelay: 3 }),
  "dollars.json": resultOf(["1,1"], {}, "cost_usd,delay_ms"),
  "mean.json": resultOf(["1,1"], { measure: "average" }),
  "earning.json": {
    ...resultOf(OURS),
    axes: { swept: "delay", goal: "revenue" },
    points: [{ delay: 1, cost: 1, revenue: 2, proven: true }],
  },
  "leased.json": resultOf(["1,1,2"], { monthly: "lease", years: 1 }, "cost_eur,delay_ms,lease"),
  "tree.json": { links: [] },
  "design.json": { cost: 1, links: [] },
};
const folder = () =>
  scratch(
    Object.fromEntries(Object.entries(RESULTS).map(([name, result]) => [name, JSON.stringify(result)])),
  );
const json = async (line) => JSON.parse((await treefront(folder(), `compare ${line} --json`)).stdout);

test("it says who wins where, in the first one's units, as the library does", async () => {
  const comparison = await json("ours.json offer.json --at 2");
  expect(comparison).toMatchObject({
    leads: [
      { from: 1, to: 2, leaders: [0], proven: true },
      { from: 2, to: 3, leaders: [1], proven: true },
      { from: 3, to: 5, leaders: [0], proven: true },
      { from: 5, to: null, leaders: [0, 1], proven: true },
    ],
    at: {
      budget: 2,
      best: [
        { delay: 1, cost: 9000 },
        { delay: 2, cost: 6000 },
      ],
      leaders: [1],
      proven: true,
    },
  });
  expect(
    compare({ "ours.json": RESULTS["ours.json"], "offer.json": RESULTS["offer.json"] }, { at: 2 }),
  ).toEqual(comparison);
});

test("budgets that a result did not sweep are open, on the terminal and on the page", async () => {
  const here = folder();
  const { stdout } = await treefront(here, "compare ours.json late.json --at 2 --out page.html");
  expect(stdout).toMatch(/1 to under 3 +A: ours.json +open, not proven\n3 and above +B: late.json +proven/);
  expect(stdout).toMatch(/Cheapest so far +proven\nB: late.json +None found/);
  expect(readFileSync(join(here, "page.html"), "utf8")).toContain(
    "<td>A: ours.json</td><td>open, not proven</td>",
  );
});

test("a present value beside a plain cost gets a caution", async () => {
  expect((await json("ours.json leased.json")).notes.join()).toContain(
    "Only in B is the cost a present value",
  );
});

test.each([
  ["dollars.json", "count cost in different units"],
  ["mean.json", "An average cannot be held against a worst delay"],
])("%s gets no winner", async (other, note) => {
  expect(await json(`ours.json ${other}`)).toMatchObject({
    comparable: false,
    leads: [],
    at: { leaders: [] },
    notes: [expect.stringContaining(note)],
  });
});

test.each([
  ["ours.json", "Give from 2 to 8 results"],
  [
    "ours.json earning.json",
    "earning.json sets revenue against delay, but ours.json sets cost against delay",
  ],
  ["ours.json design.json", "It is the export of one design"],
  ["ours.json tree.json", "tree.json is not a result of treefront"],
  ["ours.json offer.json --at soon", "--at"],
  ["ours.json offer.json --out ours.json", "must end in .html"],
])("compare %s is bad input", async (line, message) => {
  expect(await treefront(folder(), `compare ${line}`)).toEqual({
    exit: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("a report has the whole front behind its design, from the command line as from the library", async () => {
  const content = linksOf(OURS);
  const line = "solve links.csv --root R --terminals A --at 2 --export html --threads 1";
  const { stdout } = await treefront(scratch({ "links.csv": content }), line);
  expect(stdout).toContain("The front: 2 trees, all proven, none missing");
  const [network, result] = [readNetwork({ name: "links.csv", content }), RESULTS["ours.json"]];
  const options = { root: "R", terminals: ["A"] };
  expect(exportHtml(network, result, options, { point: result.points[0] })).toBe(stdout);
  expect(() => exportHtml(network, RESULTS["offer.json"], options)).toThrow("does not fit the network");
});

test("a report holds the price risk, and that of `phase` the phases too", async () => {
  const here = scratch({
    "links.csv": "id,from,to,cost,delay\na,R,A,10,1\nb,R,B,10,1\nab,A,B,9,1\n",
    "tree.txt": "a\nab\n",
    "part.txt": "a\n",
  });
  const asked = "--root R --terminals A,B --at 2 --price-swing 20 --export html --threads 1";
  const risk = "this design costs at most 26.32% more than the best one: at most 4.";
  expect((await treefront(here, `solve links.csv ${asked}`)).stdout).toContain(risk);
  const { stdout } = await treefront(here, `phase links.csv tree.txt --budgets 10,10 ${asked}`);
  for (const words of [risk, "Year 2 joins B.", "No tree this fast costs less.", "2 trees, all proven"])
    expect(stdout).toContain(words);
  const part = await treefront(here, `phase links.csv part.txt --budgets 10 ${asked}`);
  expect(part.stdout).toContain("This tree is no answer to the question");
  expect(part.stdout).not.toContain("The front");
});
