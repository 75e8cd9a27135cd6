import { expect, test } from "vitest";
import { poseProblem } from "@/lib/formats/pose";
import { exportTree } from "@/lib/formats/write";
import { inEdition } from "@/lib/options/edition";
import { answer, pose } from "../../support/answer";

// Two cheap links lead to H and two on to M, with a dear way round H. V is a village behind M.
const LINKS = `id,from,to,cost,delay
a,R,H,1,1
b,R,H,1,2
c,H,M,1,1
d,H,M,1,3
round,R,M,10,6
v,M,V,1,1
w,R,V,50,1
`;
const sites = (metro, promise = "") =>
  `id,role,class,max_delay_after_failure\nR,root,,\nM,terminal,${metro},${promise}\nV,terminal,,1\n`;
const BY = { protectBy: "class" };
const cheapest = (...asked) => answer(LINKS, ...asked).front.at(-1);

test("each class costs more, and a terminal without one is left unprotected", () => {
  expect(["none", "Links", "sites"].map((metro) => cheapest(BY, sites(metro)))).toEqual([
    [3, 3],
    [4, 5],
    [6, 13],
  ]);
  expect(cheapest({ ...BY, protect: "links" }, sites("sites"))).toEqual([4, 5]);
});

test("a promise after a failure holds only where the terminal counts, and exports give its margin", () => {
  const [problem, { points, notes }] = [pose, answer].map((step) => step(LINKS, BY, sites("links", 3.5)));
  expect(points.at(-1).links.map(({ id }) => id)).toContain("w");
  expect(notes.join(" ")).toMatch(/does not hold for V, which need survive none/);
  expect(Buffer.from(exportTree(problem, points.at(-1), "csv").bytes).toString()).toContain(
    "margin_after_failure",
  );
  expect(problem.question.ownFields.siteColumns(problem, points.at(-1)).get("M").margin_after_failure).toBe(
    1,
  );
});

test("a promise that no design keeps names the site and its least delay", () => {
  expect(answer(LINKS, BY, sites("links", 1.5))).toMatchObject({
    status: "infeasible",
    notes: expect.arrayContaining([expect.stringMatching(/even with every link, M has a delay of 2 /)]),
  });
});

test("an unknown class and a missing column are named", () => {
  expect(() => pose(LINKS, BY, sites("gold"))).toThrow(
    /M has the unknown class "gold" in the column "class"/,
  );
  expect(() => pose(LINKS, { protectBy: "tier" }, sites("links"))).toThrow(
    /no column "tier". They have .*"class"/,
  );
});

test("a sweep that was stored before keeps no promise after a failure, and says so", () => {
  const { network } = pose(LINKS, BY, sites("links", 3));
  const { instance, notes } = poseProblem(network, inEdition({ protect: "links" }, 2));
  expect(instance.duesAfterFailure).toBeUndefined();
  expect(notes.join(" ")).toMatch(/earlier version.*"max_delay_after_failure"/);
});
