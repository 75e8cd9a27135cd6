import { expect, test } from "vitest";
import { readClaim } from "@/lib/formats/claim/read-claim";
import { poseProblem } from "@/lib/formats/pose";
import { exportTree } from "@/lib/formats/write";
import { billOf } from "@/lib/questions/bill";
import { verifyClaim } from "@/lib/questions/verify";
import { editsSchema } from "@/lib/whatif/edits";
import { makeVersion } from "@/lib/whatif/version";
import { measure } from "@/server/library";
import { answer, pose, resultOf } from "../../support/answer";

const LINKS = `id,from,to,cost,monthly_cost,delay,length
ra,R,A,100.004,10,1,1
ab,A,B,50,1.5,1,1
rb,R,B,900,0,1,1`;
const SITES = "id,revenue\nR,\nA,1\nB,2";
const YEAR = { root: "R", monthly: "monthly_cost", years: 1 };
const costsOf = ({ instance, decimals }) => Array.from(instance.cost, (units) => units / 10 ** decimals.cost);

test.each([
  [3, 0],
  [10, 8],
  [0.5, 7.25],
  [30, 150],
])("%d years at %d percent follow the formula", (years, discount) => {
  let annuity = 0;
  for (let month = 1; month <= 12 * years; month++) annuity += (1 + discount / 100) ** (-month / 12);
  const expected = [100.004 + 10 * annuity, 1.5 * annuity, 900].map((cost) => Number(cost.toFixed(2)));
  expect(costsOf(pose(LINKS, { ...YEAR, years, discount, built: ["ab"] }))).toEqual(expected);
});

test.each([
  ["monthly_cost,length", "2,7", 24],
  ["cost,length", "2,7", 24],
  ["lease,annual cost", "2,7", 24],
  ["Monthly price,nrc", "2,7", 31],
  ["mrc,one-off", "2,7", 31],
  ["rent per km,length", "2,7", 168],
])("the columns %s with the figures %s cost %d", (headers, figures, cost) => {
  const links = `from,to,delay,${headers}\nR,A,1,${figures}`;
  expect(costsOf(pose(links, { monthly: headers.split(",")[0], years: 1 }))).toEqual([cost]);
});

const facilities = { fileName: "f.csv", content: "facility,customer,cost\nB,,5\nB,x,2" };
const TREE = { links: 288, oneOff: 150.004, monthly: 11.5 };

test.each([
  [{}, 288, TREE],
  [{ built: ["ra"] }, 188, { links: 188, oneOff: 50, monthly: 11.5 }],
  [{ loadCost: 1 }, 291, { ...TREE, load: 3, cables: 0 }],
  [{ protect: "links" }, 1188, { links: 1188, oneOff: 1050.004, monthly: 11.5 }],
  [{ maximize: "revenue", budget: 287.99 }, 220, { links: 220, oneOff: 100.004, monthly: 10 }],
  [{ facilities }, 295, { ...TREE, opening: 5, assignment: 2 }],
])("with %j a point has its parts, and so have its bill and its exports", (options, cost, costs) => {
  const request = { ...YEAR, at: 9, ...options };
  const [problem, [point]] = [pose(LINKS, request, SITES), answer(LINKS, request, SITES).points];
  expect([point.cost, point.costs]).toEqual([cost, costs]);
  expect(billOf(problem, point).lines.at(-1)).toMatchObject({
    oneOff: costs.oneOff + (costs.load ?? 0),
    monthly: costs.monthly,
  });
  for (const format of ["csv", "graphml"] as const) {
    const claim = readClaim({ name: "tree", bytes: exportTree(problem, point, format).bytes });
    expect([claim.points[0].costs, verifyClaim(problem, claim)]).toEqual([costs, []]);
  }
  const wrong = { ...point, costs: { ...costs, monthly: 1 } };
  expect(verifyClaim(problem, { points: [wrong] }).join()).toContain("`costs.monthly` should be");
});

test("a rating has the parts, and an edit sets the one-off cost or adds a link with both", () => {
  const { network } = pose(LINKS, {});
  expect(measure(network, ["ra", "ab"], YEAR)).toMatchObject({ cost: 288, costs: TREE });
  const leased = pose("id,from,to,rent per km,length\nra,R,A,2,3\nab,A,B,1,1", {
    monthly: "rent per km",
    years: 1,
  });
  const edited = (link) => {
    const edits = editsSchema.parse({
      prices: [{ link: "ra", price: 5 }],
      addLinks: [{ from: "R", to: "B", length: 1, ...link }],
    });
    const version = makeVersion({ network: leased.network, request: leased.assumptions }, edits);
    return poseProblem(version.network, version.request);
  };
  expect(costsOf(edited({ price: 1, monthly: 3 }))).toEqual([77, 12, 37]);
  expect(resultOf(edited({ monthly: 3 })).points.at(-1).costs).toEqual({ links: 48, oneOff: 0, monthly: 4 });
  expect(() => edited({ price: 1 })).toThrow("needs a monthly cost");
});

test.each([
  [{ discount: 5 }, "--discount needs --years"],
  [{ monthly: "monthly_cost", discount: 5 }, "--monthly needs --years"],
  [{ years: 3 }, "--years needs --monthly"],
  [{ ...YEAR, years: 0.3 }, "whole months"],
  [{ ...YEAR, monthly: "rent" }, 'has no column "rent". Choose from'],
])("%j is refused", (options, cause) => {
  expect(() => pose(LINKS, options)).toThrow(cause);
});

test("a blank in one of the two columns is 0, and a link with both blank is refused", () => {
  const links = "id,from,to,cost,monthly_cost,delay\nra,R,A,100,,1\nab,A,B,,2,1\nrb,R,B,7,,1";
  const problem = pose(links, YEAR);
  expect(costsOf(problem)).toEqual([100, 24, 7]);
  expect(problem.notes.join()).toMatch(/one-off cost .* so 0, for 1 link.*monthly cost .* so 0, for 2 links/);
  expect(() => pose(`${links}\nbc,B,C,,,1`, YEAR)).toThrow(/line 5.*monthly cost .* is missing, and so is/);
  expect(() => pose(links, { ...YEAR, cost: "none" })).toThrow(/line 2.*is missing/);
  expect(() => pose(links, { root: "R" })).toThrow(/line 3.*cost is missing/);
});

test("in a table of every pair, a link with only a lease is still a route", () => {
  const links = "from,to,cost,lease\nR,A,1,\nR,B,2,\nR,C,3,\nA,B,,1\nA,C,5,\nB,C,,";
  expect(costsOf(pose(links, { root: "R", monthly: "lease", years: 1 }))).toEqual([1, 2, 3, 12, 5]);
});
