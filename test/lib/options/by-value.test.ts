import { expect, test } from "vitest";
import { openOwnFile } from "@/lib/formats/own-file";
import { poseProblem } from "@/lib/formats/pose";
import { editsSchema } from "@/lib/whatif/edits";
import { measureDesign } from "@/lib/whatif/measure";
import { makeVersion } from "@/lib/whatif/version";
import { answer, pose } from "../../support/answer";

const LINKS = `id,from,to,cost,delay,status
ra,R,A,5,1,Existing
ab,A,B,4,1,existing
status=new,R,B,8,1,new
bc,B,C,1,1,new
rd,R,D,2,1,old`;
const SITES = "id,name,tier\nR,,0\nA,,1\nB,,1\nC,tier=2,3\nD,,2";
const front = (options) => answer(LINKS, options, SITES).front;

test.each([
  [{ terminals: ["tier=1"] }, { terminals: ["A", "B"] }],
  [{ terminals: ["tier=2"] }, { terminals: ["C"] }],
  [
    { terminals: ["Tier = 1", "D"], exclude: ["A"] },
    { terminals: ["B", "D"], exclude: ["A"] },
  ],
  [{ exclude: ["tier=3"] }, { exclude: ["C"] }],
  [{ root: "tier=1" }, { root: ["A", "B"] }],
  [{ built: ["status=existing"] }, { built: ["ra", "ab"] }],
  [{ require: ["status=existing"] }, { require: ["ra", "ab"] }],
  [{ forbid: ["status=new"] }, { forbid: ["cost=8"] }],
  [
    { measure: "diameter", primary: ["tier=1"], primaryLimit: 1 },
    { measure: "diameter", primary: ["A", "B"], primaryLimit: 1 },
  ],
])("%j means %j", (byValue, byId) => {
  expect(front(byValue)).toEqual(front(byId));
  expect(front(byValue)).not.toEqual([]);
});

test.each([
  [
    { built: ["status=gone"] },
    '--built: no link has "gone" in the column "status". Its values are "Existing", "existing", "new", "old".',
  ],
  [{ terminals: ["tier=9"] }, '--terminals: no site has "9" in the column "tier"'],
  [{ forbid: ["state=new"] }, 'the links have no column "state". Their columns are'],
])("%j is refused with what there is", (options, cause) => {
  expect(() => front(options)).toThrow(cause);
});

test("a rating and a version read such lists too", () => {
  const { network } = pose(LINKS, {}, SITES);
  const request = { root: "R", terminals: ["tier=1"], require: ["status=existing"], built: ["status=old"] };
  expect(measureDesign(network, request, ["status=new", "ab"], openOwnFile).notes.join()).toContain(
    "lacks the required",
  );
  const without = (site) => makeVersion({ network, request }, editsSchema.parse({ excludeSites: [site] }));
  expect(() => without("A")).toThrow('The required link "ra"');
  expect(poseProblem(without("D").network, without("D").request).built.size).toBe(0);
});
