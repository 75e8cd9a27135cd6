import { expect, test } from "vitest";
import { poseProblem } from "@/lib/formats/pose";
import { inEdition } from "@/lib/options/edition";
import { answer, pose } from "../../support/answer";

const LINKS = "id,from,to,cost,delay\nra,R,A,1,1\nab,A,B,1,4\nrb,R,B,5,2\nslow,R,B,2,9\nrs,R,S,9,9\n";
const SITES = "id,max_delay,revenue\nR,,\nA,,1\nB,3,1\nS,,\n";
const ASK = { root: "R", terminals: ["A", "B"] };
const CABINETS = {
  fileName: "cabinets.csv",
  content: "facility,customer,cost,ports\nB,,1,2\nB,home,1,\n",
};

test("protection holds a site to its own limit when nothing has failed", () => {
  expect(answer(LINKS, { ...ASK, protect: "links" }).front.at(-1)).toEqual([13, 4]);
  expect(answer(LINKS, { ...ASK, protect: "links" }, SITES).front).toEqual([[6, 7]]);
  expect(answer(LINKS, { ...ASK, protect: "links" }, SITES.replace("B,3", "B,1"))).toMatchObject({
    status: "infeasible",
    notes: expect.arrayContaining([expect.stringMatching(/fastest route to B, with a delay of 2, breaks/)]),
  });
});

test("any one root holds a site to its own limit", () => {
  expect(answer(LINKS, { ...ASK, root: ["R", "S"], anyRoot: true }, SITES).front).toEqual([[2, 6]]);
});

test.each([
  ["--maximize revenue", { root: "R", maximize: "revenue", budget: 9 }],
  ["--facilities", { root: "R", facilities: CABINETS }],
  ["Several roots", { ...ASK, root: ["R", "S"] }],
])("%s leaves a site's own limit out only in a sweep that was stored before", (_, request) => {
  expect(pose(LINKS, request, SITES).instance.dues).toEqual([{ site: 2, delay: 3 }]);
  const { network } = pose(LINKS, ASK, SITES);
  expect(poseProblem(network, inEdition(request, 2)).notes.join(" ")).toMatch(/earlier version.*"max_delay"/);
});

test("with revenue, a site that would be late earns nothing, though a path may pass it", () => {
  const links = "from,to,cost,delay\nR,A,1,5\nA,B,1,1\nR,A,7,1\n";
  const earned = (budget) =>
    answer(
      links,
      { root: "R", maximize: "revenue", budget },
      "id,max_delay,revenue\nR,,\nA,2,10\nB,,1\n",
    ).points.at(-1);
  expect([2, 8].map(earned)).toMatchObject([
    { revenue: 1, delay: 6 },
    { revenue: 11, delay: 2 },
  ]);
});

test("a facility opens only where its own limit is kept, and several roots must each keep it", () => {
  expect(answer(LINKS, { root: "R", facilities: CABINETS }, SITES).front).toEqual([[2, 7]]);
  expect(
    answer(LINKS, { root: "R", facilities: CABINETS }, SITES.replace("B,3", "B,1")).notes.at(-1),
  ).toMatch(/own delay limit of B \(2\)/);
  expect(answer(LINKS, { ...ASK, root: ["R", "S"] }, SITES).notes.at(-1)).toMatch(
    /route to B, with a delay of 11/,
  );
});

test("slack ends at a site's own limit", () => {
  const sites = "id,max_delay\nR,\nA,1.5\nB,\nS,\n";
  const links = LINKS.replace("ab,A,B,1,4", "ab,A,B,1,4.5");
  const [problem, { points }] = [pose, answer].map((step) => step(links, ASK, sites));
  const paths = problem.question.paths(problem, points.at(-1));
  expect(paths.map(({ terminal, slack, margin }) => [terminal, slack, margin])).toEqual([
    ["A", 0.5, 0.5],
    ["B", 0, undefined],
  ]);
});

test("a note names the figures of the facilities' table that are not used", () => {
  expect(answer(LINKS, { root: "R", facilities: CABINETS }).notes.join(" ")).toMatch(
    /no account of the figures in "ports"/,
  );
});
