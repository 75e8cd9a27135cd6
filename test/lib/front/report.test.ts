import { expect, test } from "vitest";
import { SolverFault } from "@/lib/errors";
import { Ledger } from "@/lib/front/ledger";
import { checkTreeEvent, reportResult } from "@/lib/front/report";
import { UNBOUNDED } from "@/lib/sweep/events";
import { DIAMOND, DIAMOND_SITES, pose } from "../formats/samples";

const problem = pose(DIAMOND, DIAMOND_SITES);
const bound = (delay, cost) => ({ type: "bound", delay, cost });
const tree = (delay, cost, links) => ({ type: "tree", delay, cost, links });
const PROOF = [
  tree(2, 11, [0, 1]),
  tree(3, 6, [0, 2]),
  tree(7, 3, [2, 3, 4]),
  bound(1, UNBOUNDED),
  bound(2, 11),
  bound(6, 6),
  bound(UNBOUNDED, 3),
];
const report = (events) => reportResult(problem, new Ledger(events), 0);

test("complete needs every tree and every bound", () => {
  expect(report(PROOF).status).toBe("complete");
  for (const lost of PROOF) expect(report(PROOF.filter((event) => event !== lost)).status).toBe("partial");
});

test("a partial result gives true bounds and says what is open", () => {
  const { points, notes } = report(PROOF.toSpliced(5, 1));
  expect(points.map((point) => [point.proven, point.lowerBound])).toEqual([
    [true, 11],
    [false, 3],
    [true, 3],
  ]);
  expect(notes.at(-1)).toContain("3 to 6");
});

test.each([
  ["a bound above a tree", [...PROOF, bound(3, 7)]],
  ["a false claim that nothing is faster", [...PROOF.slice(1), bound(2, UNBOUNDED)]],
  ["a false claim that no tree exists", [bound(UNBOUNDED, UNBOUNDED)]],
])("%s proves nothing", (_, events) => {
  const { status, points, notes } = report(events);
  expect(status).toBe("partial");
  expect(points.filter((point) => point.proven)).toEqual([]);
  expect(notes.at(-1)).toContain("contradict");
});

test.each([tree(2, 10, [0, 1]), tree(1, 11, [0, 1]), tree(2, 5, [0])])("%j is a fault", (event) => {
  expect(() => checkTreeEvent(problem, event)).toThrow(SolverFault);
  expect(() => report([event])).toThrow(SolverFault);
});
