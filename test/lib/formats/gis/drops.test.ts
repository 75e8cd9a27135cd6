import { expect, test } from "vitest";
import { poseProblem } from "@/lib/formats/pose";
import { parseSweepRequest } from "@/lib/options/request";
import { checkDesignEvent, reportResult } from "@/lib/questions/report";
import { sweepHere } from "../../../support/sweeping";
import { line, notesOf, point, readDrawn } from "./files";

const path = (...figures) => figures.flatMap((x, at) => (at % 2 ? [] : [[x, figures[at + 1]]]));

function solve(network, options) {
  const problem = poseProblem(network, parseSweepRequest(options));
  const { events, ledger } = sweepHere(problem.instance, problem.plan, { question: problem.question });
  for (const event of events) checkDesignEvent(problem, event);
  return reportResult(problem, ledger, 0);
}
const metres = (result) => Math.round(Math.min(...result.points.map(({ cost }) => cost)) * 1000);

/** Two arms of a U, with a house between their tips: the way through it is 30 m, and the way round 2,030 m. */
const U = [
  line(path(0, 0, 1000, 0), { id: "south", kind: "road" }),
  line(path(0, 0, 0, 30), { id: "west", kind: "road" }),
  line(path(0, 30, 1000, 30), { id: "north", kind: "motorway" }),
  point([1000, 0], { name: "A" }),
  point([1000, 30], { name: "B" }),
  point([990, 20], { name: "H" }),
];

test("a site gets a drop to each of its nearest lines, and one to a junction that is nearest on several", () => {
  const dropsOf = (features, drops) =>
    readDrawn(features, { drops })
      .links.filter(({ drop }) => drop)
      .map(({ id, attributes }) => [id, Math.round(attributes.length * 1000)]);
  expect(dropsOf(U, undefined)).toEqual([["drop-H", 10]]);
  expect(dropsOf(U, 2)).toEqual([
    ["drop-H", 10],
    ["drop-H-2", 20],
  ]);
  expect(dropsOf(U, 9)).toHaveLength(3);
  expect(dropsOf([...U.slice(0, 2), point([-30, -40], { name: "H" })], 2)).toEqual([["drop-H", 50]]);
});

test.each([
  ["one root", { root: "A", terminals: ["B", "H"] }, 2040],
  ["a diameter", { measure: "diameter", terminals: ["A", "B", "H"] }, 2040],
  ["a diameter that starts at the site", { measure: "diameter", terminals: ["H", "A", "B"] }, 2040],
  ["a diameter without the site", { measure: "diameter", terminals: ["A", "B"] }, 2030],
  ["several roots", { root: ["H", "A"], terminals: ["B"] }, 2040],
  ["protection", { root: "A", terminals: ["B"], protect: "links" }, 2030],
  ["protection of the site itself", { root: "A", terminals: ["H"], protect: "links" }, 2050],
  ["the site as the root, where paths start", { root: "H", terminals: ["A", "B"] }, 50],
  ["any root", { root: ["H", "A"], anyRoot: true, terminals: ["B"] }, 20],
])("no path passes from drop to drop: %s", (_, options, cost) => {
  expect(metres(solve(readDrawn(U, { drops: 2, twoWay: true }), options))).toBe(cost);
});

test.each([{ root: "A" }, { measure: "diameter" }])(
  "the checker refuses a way through a site: %o",
  (options) => {
    const network = readDrawn(U, { drops: 2 });
    const problem = poseProblem(network, parseSweepRequest({ ...options, terminals: ["A", "B", "H"] }));
    const links = ["south/2", "drop-H-2", "drop-H", "north/2"].map((id) =>
      network.links.findIndex((link) => link.id === id),
    );
    expect(JSON.stringify(problem.question.check(problem, { links }))).toMatch(/"valid":false.*drop/);
  },
);

test("a drop that lands on a dear or a forbidden line is named, and --drops avoids it", () => {
  const priced = {
    root: "A",
    terminals: ["H"],
    priceBy: "kind",
    prices: { road: 1, motorway: 900, drop: 1 },
  };
  for (const options of [priced, { ...priced, forbid: ["north"] }]) {
    expect(notesOf(solve(readDrawn(U), options))).toMatch(/lands on a .*: H on "north". --drops 3/);
    const chosen = solve(readDrawn(U, { drops: 3 }), options);
    expect(metres(chosen)).toBe(30);
    expect(notesOf(chosen)).not.toMatch(/lands on/);
  }
});

test("a site between two parts does not make them one", () => {
  const network = readDrawn(U.toSpliced(1, 1), { drops: 2 });
  expect(notesOf(network)).toMatch(/2 separate parts/);
  expect(notesOf(solve(network, { root: "A", terminals: ["B"] }))).not.toMatch(/--two-way/);
});
