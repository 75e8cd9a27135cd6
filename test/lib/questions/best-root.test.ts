import { expect, test } from "vitest";
import { readClaim } from "@/lib/formats/claim/read-claim";
import { exportTree } from "@/lib/formats/write";
import { billOf } from "@/lib/questions/bill";
import { verifyClaim } from "@/lib/questions/verify";
import { measure, phase } from "@/server/library";
import { answer, pose } from "../../support/answer";

const LINKS = "id,from,to,cost,delay\nam,A,M,1,2\nmb,M,B,1,2\nax,A,X,4,1\nxb,X,B,4,1\nra,R,A,9,9\n";
const SITES = "id,role,opening cost,kind\nR,root,,\nA,terminal,0,\nB,terminal,0,\nM,,0.5,hub\nX,,1,hub\n";
const rootsOf = (bestRoot) =>
  answer(LINKS, { bestRoot }, SITES).points.map(({ delay, cost, root }) => [delay, cost, root]);

test("each point names its root, pays for opening it, and need not reach the other candidates", () => {
  expect(rootsOf(["A", "M", "X"])).toEqual([
    [1, 9, "X"],
    [2, 2.5, "M"],
    [4, 2, "A"],
  ]);
  expect(rootsOf(["kind=hub"])).toEqual([
    [1, 9, "X"],
    [2, 2.5, "M"],
  ]);
  expect(rootsOf("all").map(([delay, cost]) => [delay, cost])).toEqual([
    [1, 9],
    [2, 2.5],
    [4, 2],
  ]);
});

test.each(["json", "csv", "xlsx", "graphml"])(
  "a tree in %s names its root, and verify holds it to that",
  (format) => {
    const [problem, { points }] = [pose, answer].map((step) => step(LINKS, { bestRoot: "all" }, SITES));
    const claim = readClaim({ name: "tree", bytes: exportTree(problem, points[1], format).bytes });
    expect([claim.points[0].root, verifyClaim(problem, claim)]).toEqual(["M", []]);
    expect(verifyClaim(problem, { points: [{ ...claim.points[0], root: "A" }] })).toHaveLength(1);
  },
);

test("what cannot be asked or met is named", () => {
  expect(() => pose(LINKS, { bestRoot: "all", root: "A" }, SITES)).toThrow(
    /--best-root cannot go with --root/,
  );
  expect(() => pose(LINKS, { bestRoot: "all", protect: "links" }, SITES)).toThrow(
    /--best-root cannot go with --protect/,
  );
  expect(() => pose(LINKS, { bestRoot: ["Q"] }, SITES)).toThrow(/--best-root.*"Q"/);
  expect(answer(LINKS, { bestRoot: ["A", "M"], at: 1 }, SITES).notes.at(-1)).toMatch(
    /least possible delay is 2, from A/,
  );
});

test("opening the root is a line of the bill, and no part of the links' present value", () => {
  const request = { bestRoot: ["M"], monthly: "delay", years: 1 };
  const [problem, { points }] = [pose, answer].map((step) => step(LINKS, request, SITES));
  expect([points[0].cost, points[0].costs]).toEqual([50.5, { links: 50, oneOff: 2, monthly: 4 }]);
  expect(billOf(problem, points[0]).lines).toMatchObject([
    { cost: 50 },
    { kind: "opening the root", cost: 0.5 },
    { kind: "Total", cost: 50.5, oneOff: 2.5, monthly: 4 },
  ]);
  const claim = readClaim({ name: "tree", bytes: exportTree(problem, points[0], "csv").bytes });
  expect(verifyClaim(problem, claim)).toEqual([]);
});

test("given links are rated and phased from the root that they name, or else from the fastest", () => {
  const request = { bestRoot: "all" as const };
  const [problem, { points }] = [pose, answer].map((step) => step(LINKS, request, SITES));
  const { network } = problem;
  const fromA = { name: "tree", content: exportTree(problem, points[2], "csv").bytes };
  expect(measure(network, fromA, request)).toMatchObject({ root: "A", delay: 4, cost: 2 });
  expect(measure(network, ["am", "mb"], request)).toMatchObject({ root: "M", delay: 2, cost: 2.5 });
  expect(() => measure(network, fromA, { bestRoot: ["M"] })).toThrow('root "A" is no candidate');
  const phased = (design) => phase(network, design, { ...request, budgets: [1, 1] });
  expect(phased(fromA).phases.map(({ served }) => served)).toEqual([0, 1]);
  expect(phased(["am", "mb"]).phases.map(({ served }) => served)).toEqual([1, 2]);
  expect(phased(["am", "mb"]).notes.join()).toContain("Opening the root costs 0.5");
});
