import { expect, test } from "vitest";
import { answer, pose } from "../../../support/answer";

const ASK = { root: "R", terminals: ["A"], protect: "links" };
const ducts = (...cells) =>
  ["id,from,to,cost,delay,duct", ...cells.map((cell, at) => `l${at},R,A,${at + 1},1,"${cell}"`)].join("\n");

test.each([
  [["D1", "d1", "D2"], 4],
  [["D1", "D1, D9", "d9"], 4],
  [["Main  St", " main st", "x"], 4],
  [["7", "7.0", "8"], 4],
  [["1,2", "2", "3"], 4],
  [["101,102", "102", "103"], 4],
  [["n/a", "N/A", "D1"], 3],
  [["-", "-", "D1"], 3],
  [["D1;-", "D2; -", "D3"], 3],
])("parallel links in the ducts %j cost %i to protect", (cells, cost) => {
  expect(answer(ducts(...cells), { ...ASK, risk: "duct" }).front).toEqual([[1, cost]]);
});

test("the notes list the groups", () => {
  expect(pose(ducts("D1", "d1, D9", "n/a"), { ...ASK, risk: "duct" }).notes).toContain(
    'The risk groups in "duct" are: "D1" (2 links), "D9" (1 link).',
  );
});

const SPUR = "id,from,to,cost,delay\na,R,A,1,1\nb,R,A,1,2\nway,A,E,10,50\nfar,E,F,100,50\nisle,X,Y,1,1\n";

test("a terminal that nothing reaches makes protection infeasible, unless it is skipped", () => {
  const request = { ...ASK, terminals: ["A", "X"] };
  const { status, notes } = answer(SPUR, request);
  expect([status, notes.at(-1)]).toEqual(["infeasible", expect.stringMatching(/X cannot be reached from R/)]);
  expect(answer(SPUR, { ...request, skipUnreachable: true }).front).toEqual([[2, 2]]);
});

test("a required link is joined to the root, and its ends do not count for delay", () => {
  expect(answer(SPUR, { ...ASK, require: ["far"] }).front).toEqual([[2, 112]]);
  const problem = pose(SPUR, { ...ASK, require: ["far"] });
  expect(problem.question.check(problem, { links: [0, 1, 3] }).fault).toMatch(
    /"far" is not joined to a root/,
  );
  expect(answer(SPUR, { ...ASK, require: ["isle"] }).notes.at(-1)).toMatch(/"isle" cannot be reached/);
});
