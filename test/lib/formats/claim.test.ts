import { describe, expect, test } from "vitest";
import { readClaim } from "@/lib/formats/claim/read-claim";
import { poseProblem } from "@/lib/formats/pose";
import { readNetwork } from "@/lib/formats/read";
import { exportFront, exportTree } from "@/lib/formats/write";
import { verifyClaim } from "@/lib/questions/verify";
import { resultOf } from "../../support/answer";

const FORMATS = ["csv", "xlsx", "json", "geojson", "gpkg", "kml", "graphml"];
const file = (name, text) => ({ name, bytes: Buffer.from(text) });

// Ids with spaces, one of them a part of another, and decimals that do not add up in floating point.
const LINKS = `id,from,to,cost,delay
ya,York,A,0.1,0.1
an,A,New York,0.2,0.2
yn,York,New York,5,0.2
nb,New York,B,1.1,0.7
yb,York,B,9,0.4
ac,A,C,2,0.3`;
const SITES = `id,lat,lon,role,revenue
York,50,8,root,1
A,50.1,8.2,transit,0
New York,50.3,8.1,terminal,4
B,50.4,7.8,terminal,2.5
C,50.1,8.6,terminal,3`;
const network = readNetwork(file("links.csv", LINKS), file("sites.csv", SITES));

const facilities = (rows) => ({
  fileName: "costs.csv",
  content: `facility,customer,cost\n${rows}`,
  encoding: "utf8",
});
const AWAY = "New York,,2\nC,,1\nNew York,Old Town,1.5\nC,Old Town,9\nC,=2,0.5\n";
const AT_ROOT = "York,,3\nYork,Old Town,40\nYork,=2,40\n";

/** A request, and what asks the same of the export, where its links and sites hold the whole question. */
const QUESTIONS = {
  "one root": [{}, {}],
  "several roots": [{ root: ["York", "B"] }, { root: ["York", "B"] }],
  "pairs of roots": [
    { root: ["York", "B"], terminals: ["A"], rootPairs: true },
    { root: ["York", "B"], rootPairs: true },
  ],
  "the root alone": [{ terminals: ["York"] }, {}],
  "a diameter": [{ measure: "diameter" }, { measure: "diameter" }],
  "a diameter of one site": [{ measure: "diameter", terminals: ["B"] }, { measure: "diameter" }],
  revenue: [
    { maximize: "revenue", budget: 4 },
    { maximize: "revenue", budget: 4 },
  ],
  "revenue by budget": [{ maximize: "revenue", sweep: "budget", at: 1 }],
  "facilities away from the root": [{ facilities: facilities(AWAY) }],
  "facilities at the root too": [{ facilities: facilities(AWAY + AT_ROOT) }],
};

function solved(request) {
  const problem = poseProblem(network, request);
  const result = resultOf(problem);
  expect(result.status).toBe("complete");
  return { problem, result };
}

const exported = (problem, point, format) => ({
  name: "tree",
  bytes: exportTree(problem, point, format).bytes,
});
const endsOf = (links) => links.map(({ id, from, to }) => ({ id, from, to }));
const figuresOf = ({ delay, cost, revenue }) => ({ delay, cost, revenue });

describe.each(Object.keys(QUESTIONS))("%s", (question) => {
  const [request, again] = QUESTIONS[question];
  const { problem, result } = solved(request);

  test.each(FORMATS)("every tree verifies from %s", (format) => {
    for (const point of result.points) {
      const claim = readClaim(exported(problem, point, format));
      expect(verifyClaim(problem, claim)).toEqual([]);
      expect(claim.points.map(figuresOf)).toEqual([figuresOf(point)]);
      expect(claim.points[0].links).toEqual(point.links);
      if (format !== "csv") expect(claim.points[0].proven).toBe(true);
    }
  });

  test.each(FORMATS)("every tree reads back from %s", (format) => {
    for (const point of result.points) {
      const tree = readNetwork(exported(problem, point, format));
      expect(endsOf(tree.links)).toEqual(point.links);
      expect([tree.sites.length, tree.coordinates]).toEqual([point.links.length + 1, "degrees"]);
      if (request.measure)
        expect(tree.terminals.toSorted()).toEqual(request.terminals ?? ["B", "C", "New York", "York"]);
      else expect([tree.root, ...(tree.moreRoots ?? [])]).toEqual(request.root ?? ["York"]);
      if (!again || point !== result.points[0]) continue;
      const { points } = resultOf(poseProblem(tree, again));
      expect(figuresOf(points.at(-1))).toEqual(figuresOf(point));
    }
  });
});

describe("a changed export", () => {
  const { problem, result } = solved({});
  const cheapest = result.points.at(-1);
  const changed = (format, before, after) =>
    file(
      "tree",
      Buffer.from(exported(problem, cheapest, format).bytes)
        .toString()
        .replace(before, after),
    );

  test.each([
    ["csv", "ya,York,A,0.1", "ya,York,A,0.05", "its links give a cost of 3.4"],
    ["csv", /^ac,.*\n/m, "", "it does not reach C"],
    ["csv", "ya,York,A", "ya,A,York", 'link "ya" runs from York to A'],
    ["geojson", '"cost":3.4', '"cost":3', "its links give a cost of 3.4"],
    ["kml", "<value>ya</value>", "<value>zz</value>", 'has no link "zz"'],
    ["graphml", 'id="an"', 'id="yn"', 'link "yn" runs from York to New York'],
  ])("in %s, with %s as %s, is found out", (format, before, after, fault) => {
    expect(verifyClaim(problem, readClaim(changed(format, before, after)))).toEqual([
      expect.stringMatching(fault),
    ]);
  });

  test("that has lost its summary is unproven", () => {
    expect(readClaim(changed("geojson", /^"tree".*\n/m, "")).points).toMatchObject([
      { cost: 3.4, delay: 1, proven: false, lowerBound: 0 },
    ]);
  });

  test("with a word for a figure is refused", () => {
    expect(() => readClaim(changed("csv", "ya,York,A,0.1", "ya,York,A,cheap"))).toThrow(
      'tree: the cost of link ya is not a number: "cheap".',
    );
  });

  test.each([
    ["DOT", exported(problem, cheapest, "dot")],
    ["SVG", exported(problem, cheapest, "svg")],
    ["a front as CSV", { name: "tree", bytes: exportFront(problem, result, "csv").bytes }],
    ["a front as a workbook", { name: "tree", bytes: exportFront(problem, result, "xlsx").bytes }],
    ["a network", file("tree", LINKS)],
  ])("is not made of %s", (_, other) => {
    expect(() => readClaim(other)).toThrow("tree: this is no result or tree of treefront.");
  });
});
