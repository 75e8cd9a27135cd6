import { describe, expect, test } from "vitest";
import { poseProblem } from "@/lib/formats/pose";
import { readNetwork } from "@/lib/formats/read";
import { parseDecimal } from "@/lib/model/decimal";
import { demandColumns } from "@/lib/model/figures/demands";
import { parseSweepRequest } from "@/lib/options/request";
import { meanOf } from "@/lib/questions/loads/average";
import { cablesFor, sumOver } from "@/lib/questions/loads/cable-choice";
import { cablePrice } from "../../../references/loads";
import { Draw } from "../../../references/samples";
import { catalogue, file, LINKS, networkOf, pointOf, posed, SITES, verdictOn } from "./ground";

test("without an option about loads, a column of demands changes nothing", () => {
  const problem = posed({ measure: "depth", severalCables: false });
  expect([problem.instance.loads, verdictOn(problem).describe().links[0]]).toEqual([
    undefined,
    { id: "ra", from: "R", to: "A" },
  ]);
});

test("loads, cables and costs are exact, and --built waives only a link's own cost", () => {
  expect(pointOf(posed({ loadCost: 0.1, cables: catalogue(), built: ["ra"] }))).toMatchObject({
    cost: 12.625,
    costs: { links: 6, load: 1.875, cables: 4.75 },
    cableTotals: [
      { type: "small", links: 2, km: 1.75, cost: 1.75 },
      { type: "large", links: 1, km: 2, cost: 3 },
    ],
    links: [
      { id: "ra", load: 7.5, spare: 0.5, cables: [{ type: "large", count: 1 }] },
      { id: "ab", load: 5, spare: 0, cables: [{ type: "small", count: 1 }] },
      { id: "bc", load: 1, spare: 4 },
    ],
  });
});

test("a column that prices load is not taken for the cost", () => {
  const links = "id,from,to,length,load cost\nra,R,A,2,1\nab,A,B,3,1\nbc,B,C,4,2";
  expect(pointOf(posed({ loadCost: "load cost" }, links)).costs).toEqual({ links: 9, load: 14.5, cables: 0 });
});

test("a row of totals is no cable", () => {
  const { cables } = posed({ cables: catalogue("a,5,1\nb,8,2\nc,9,4\nTotal,22,7") }).instance.loads;
  expect(cables.types.map(({ name }) => name)).toEqual(["a", "b", "c"]);
});

test("the cheapest set of cables is found, for large loads too", () => {
  for (let seed = 0; seed < 200; seed++) {
    const { random } = new Draw(seed);
    const below = (count) => Math.floor(count * random());
    const types = [0, 1, 2].map(() => ({ capacity: (1 + (seed % 2)) * (1 + below(9)), price: below(12) }));
    const [cables, load] = [{ types, several: true }, below(300)];
    const set = cablesFor(cables, load);
    expect([sumOver(cables, set, "price"), sumOver(cables, set, "capacity") >= load]).toEqual([
      cablePrice(cables, load),
      true,
    ]);
  }
});

describe("the average delay", () => {
  test("is weighted by demand, and shown to six places", () =>
    expect(pointOf(posed({ measure: "average" }))).toMatchObject({ delay: 2.466667, worstDelay: 4 }));

  test.each([
    ["2.466667", 185],
    ["2.4666679", 185],
    ["2.4666667", 184],
    ["2.453333", 184],
    ["0", 0],
  ])("a budget of %s admits the sums whose shown mean is within it", (at, sum) =>
    expect(posed({ measure: "average", at }).plan.range).toEqual({ min: sum, max: sum }),
  );

  test("tells all sums apart, however great the demand", () => {
    const { shown, sumWithin } = meanOf(
      posed({ measure: "average" }, LINKS, SITES.replace("2.5", "76543210")),
    );
    for (let sum = 123456789; sum < 123456889; sum++)
      expect(sumWithin(parseDecimal(String(shown(sum))))).toBe(sum);
  });
});

test.each([
  [{ loadCost: 1 }, ["2.5", ""], "sites.csv, line 3: the demand of the terminal A is missing."],
  [{ loadCost: 1 }, ["2.5", "-2"], "sites.csv, line 3: the demand of the terminal A is negative: -2."],
  [
    { demand: "homes" },
    [],
    '--demand: the sites of links.csv have no column "homes". Choose from "demand", "ports".',
  ],
  [
    { cables: catalogue("thin,3,1") },
    [],
    'sites.csv, line 4: the demand of B is 4, but the largest cable, "thin" (cables.csv, line 2), holds 3.',
  ],
  [{ cables: catalogue("thin,1", "type,price per km") }, [], 'cables.csv: there is no column "capacity".'],
  [{ cables: catalogue("a,9,1", "type,capacity,price per m") }, [], 'there is no column "price per km".'],
  [{ cables: catalogue("a,9,1\nb,,2") }, [], 'cables.csv, line 3: the capacity of "b" is missing.'],
  [{ cables: catalogue("a,0,1") }, [], 'cables.csv, line 2: the capacity of "a" is 0'],
  [{ cables: catalogue("a,9,1\nA,12,2") }, [], 'cables.csv, line 3: the type "A" is already on line 2.'],
  [
    { cables: catalogue() },
    ["ab,A,B,5,2,0.5", "ab,A,B,5,2,", "lat,lon", "p,q"],
    "--cables needs each link's length. links.csv, line 3: the length is missing.",
  ],
  [{ capacity: "capacity" }, ["0.5,4", "0.5,-4"], "links.csv, line 3: the capacity is negative: -4."],
  [{ capacity: -1 }, [], "--capacity is negative: -1."],
  [
    { fanOut: "ports" },
    ["99,1", "99,1.5"],
    "sites.csv, line 2: the fan-out of R is not a whole number: 1.5.",
  ],
  [{ loadCost: "0.123456789123456" }, [], "too many digits for exact arithmetic"],
  [{ measure: "average" }, ["2.5", "0", "8,4,", "8,0,", "8,1,", "8,0,"], "every demand is 0"],
  [{ worstLimit: 3 }, [], "--worst-limit needs --measure average."],
  [{ severalCables: true }, [], "--several-cables needs --cables."],
  [{ protect: "links", fanOut: 2 }, [], "cannot go with --fan-out: that option is for one root, any root."],
  [
    { root: ["R", "A"], measure: "average" },
    [],
    "cannot go with --measure average: that option is for one root, any root.",
  ],
])("%j is refused after the changes %j", (options, changes, message) => {
  const changed = (text) =>
    changes.reduce((all, old, at) => (at % 2 ? all : all.replace(old, changes[at + 1])), text);
  expect(() => posed(options, changed(LINKS), changed(SITES))).toThrow(message);
});

test.each([
  [{ capacity: 1 }, "at most 2 can leave the root; 7.5 are asked for."],
  [{ capacity: 3 }, "at most 3 can reach B, C; 5 are asked for. All of it must pass the one link into B."],
  [
    { capacity: "capacity", forbid: ["rb"] },
    'at most 4 can reach B, C; 5 are asked for. All of it must pass link "ab".',
  ],
  [{ capacity: 7, fanOut: "ports" }, "at most 7 can leave the root; 7.5 are asked for."],
  [
    { fanOut: 1, root: "B", forbid: ["ra"] },
    "at most 1 link may leave B, but 2 terminals can be joined only from there: A, C.",
  ],
  [{ measure: "average", at: 1 }, "the least possible average delay is 1.8,"],
  [
    { measure: "average", worstLimit: 2 },
    "the fastest route to C, with a delay of 3, breaks the limit on its delay.",
  ],
])("with %j, the obstacle is named", (options, message) => {
  const problem = posed(options);
  expect(problem.question.feasibility(problem).obstacle).toContain(message);
});

test("a faulty demand in a layer of points is placed by its feature", () => {
  const feature = (type, coordinates, properties) => ({
    type: "Feature",
    geometry: { type, coordinates },
    properties,
  });
  const ends = [10, 10.01].map((east) => [east, 50]);
  const features = [
    feature("LineString", ends, { cost: 1, delay: 1 }),
    feature("Point", ends[0], { name: "Exchange", role: "root" }),
    feature("Point", ends[1], { name: "School", role: "terminal", demand: -3 }),
  ];
  const text = JSON.stringify({ type: "FeatureCollection", features });
  const network = readNetwork(file("town.geojson", text));
  expect(() => poseProblem(network, parseSweepRequest({ capacity: 5 }))).toThrow(
    "town.geojson, feature 3: the demand of",
  );
});

test("with --any-root, each root has a fan-out of its own", () => {
  const problem = posed({ root: ["R", "C"], anyRoot: true, fanOut: 1 });
  expect([verdictOn(problem, ["ra", "bc"]).valid, verdictOn(problem, ["ra", "rb"]).fault]).toEqual([
    true,
    "R feeds 2 links, but may feed at most 1",
  ]);
});

test("columns are offered as demands by their headers", () => {
  const sites =
    "id,Homes passed,users,Gbps,Peak (kW),cost per home,floor,demand\nR,1,1,1,1,1,1,1\nA,2,2,2,2,2,2,2";
  expect(demandColumns(networkOf(LINKS, sites))).toEqual([
    "demand",
    "Homes passed",
    "users",
    "Gbps",
    "Peak (kW)",
  ]);
});

describe("the demands and modules of other programs", () => {
  const NATIVE = `NODES (\nA\nB\nC\n)
LINKS (
ab ( A B ) 0 0 0 7 ( 10 2 40 6 )
bc ( B C ) 0 0 0 7 ( 10 3 40 9 )
)
DEMANDS (
d1 ( A B ) 1 30.00 UNLIMITED
d2 ( C A ) 1 12.00 UNLIMITED
d3 ( B A ) 1 5.00 UNLIMITED
)`;
  const tags = (values) =>
    Object.entries(values)
      .map(([tag, text]) => `<${tag}>${text}</${tag}>`)
      .join("");
  const modules = (cost) =>
    [
      [10, cost],
      [40, 3 * cost],
    ]
      .map(([capacity, cost]) => tags({ addModule: tags({ capacity, cost }) }))
      .join("");
  const link = (source, target, cost) =>
    `<link id="${(source + target).toLowerCase()}">${tags({ source, target, setupCost: 7, additionalModules: modules(cost) })}</link>`;
  const DEMANDS = [
    ["A", "B", 30],
    ["C", "A", 12],
    ["B", "A", 5],
  ];
  const XML = `<network><networkStructure><nodes><node id="A"/><node id="B"/><node id="C"/></nodes>
<links>${link("A", "B", 2)}${link("B", "C", 3)}</links></networkStructure>
<demands>${DEMANDS.map(([source, target, demandValue]) => tags({ demand: tags({ source, target, demandValue }) })).join("")}</demands></network>`;
  const NET2PLAN = `<network version="6">${[..."ABC"].map((id) => `<node id="${id}" xCoord="0" yCoord="0"/>`).join("")}
<layer id="1" name="Fibre">${["AB", "BC"].map((id) => `<link id="${id}" originNodeId="${id[0]}" destinationNodeId="${id[1]}" lengthInKm="1"/>`).join("")}
${DEMANDS.map(([from, to, amount]) => `<demand ingressNodeId="${from}" egressNodeId="${to}" offeredTraffic="${amount}"/>`).join("")}</layer>
<layer id="2" name="IP"><demand ingressNodeId="A" egressNodeId="B" offeredTraffic="99"/></layer></network>`;
  const pose = (text, options) =>
    poseProblem(readNetwork(file("network", text)), {
      delay: "hops",
      demand: "traffic",
      root: "A",
      ...options,
    });

  test.each([NATIVE, XML, NET2PLAN])("the root decides which demands count (%#)", (text) =>
    expect(["A", "B"].map((root) => [...pose(text, { root }).instance.loads.demand])).toEqual([
      [0, 30, 12],
      [5, 0, 0],
    ]),
  );

  test.each([NATIVE, XML])("a link gets the cheapest set of its modules (%#)", (text) =>
    expect(pointOf(pose(text, { modules: true }), ["ab", "bc"]).costs).toEqual({
      links: 14,
      load: 0,
      cables: 14,
    }),
  );

  test("modules out of proportion are refused, and one faulty demand withholds all", () => {
    expect(() => pose(NATIVE.replace("40 9", "40 8"), { modules: true })).toThrow(
      /line 8: .* proportions here/,
    );
    const network = readNetwork(file("network", NATIVE.replace("( C A )", "( Z A )")));
    expect([network.traffic, network.notes]).toEqual([
      undefined,
      expect.arrayContaining([expect.stringContaining("See line 12.")]),
    ]);
  });
});
