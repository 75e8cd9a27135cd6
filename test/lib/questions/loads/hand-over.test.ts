import { describe, expect, test } from "vitest";
import { readClaim } from "@/lib/formats/claim/read-claim";
import { openOwnFile } from "@/lib/formats/own-file";
import { poseProblem } from "@/lib/formats/pose";
import { exportTree } from "@/lib/formats/write";
import { billOf } from "@/lib/questions/bill";
import { verifyClaim } from "@/lib/questions/verify";
import { measureDesign } from "@/lib/whatif/measure";
import { seedsFrom } from "@/lib/whatif/seeds";
import { makeVersion } from "@/lib/whatif/version";
import { catalogue, CHAIN, networkOf, pointOf, posed, verdictOn } from "./ground";

const OPTIONS = { loadCost: 0.1, cables: catalogue(), severalCables: true, measure: "average" };
const problem = posed(OPTIONS);
const point = pointOf(problem);

describe("verify", () => {
  test.each(["csv", "xlsx", "json", "geojson", "gpkg", "kml", "graphml"])(
    "reads loads back from %s",
    (format) => {
      const claim = readClaim({ name: "tree", bytes: exportTree(problem, point, format).bytes });
      const { links, costs, worstDelay, delay } = point;
      expect(claim.points).toMatchObject([{ links, costs, worstDelay, delay }]);
      expect(verifyClaim(problem, claim)).toEqual([]);
    },
  );

  test.each([
    [(own) => (own.links[0].load = 7), 'link "ra" carries 7.5, not 7'],
    [(own) => (own.links[0].cables = [{ type: "small", count: 2 }]), 'link "ra" needs large, not 2 × small'],
    [(own) => (own.links[0].cables[0].type = "huge"), 'link "ra" needs large, not huge'],
    [(own) => (own.links[0].spare = 3), 'link "ra" has 0.5 to spare, not 3'],
    [(own) => (own.costs.load = 0), "its `costs.load` should be 1.875"],
    [(own) => (own.worstDelay = 3), "its links give a worst delay of 4"],
    [(own) => own.cableTotals.pop(), "its `cableTotals` are not those of its links"],
  ])("finds a wrong claim (%#)", (spoil, fault) => {
    const spoilt = structuredClone(point);
    spoil(spoilt);
    expect(verifyClaim(problem, { points: [spoilt] })).toEqual([expect.stringContaining(fault)]);
  });

  test("takes other cables that are as cheap, if they hold the load", () => {
    const tied = posed({ cables: catalogue("a,9,1\nb,8,1\nc,4,1") });
    const faults = (type) => {
      const { delay, cost, links } = pointOf(tied);
      const relaid = links.map((link) => ({ ...link, spare: undefined, cables: [{ type, count: 1 }] }));
      return verifyClaim(tied, { points: [{ delay, cost, proven: false, lowerBound: 0, links: relaid }] });
    };
    expect([faults("b"), faults("c")]).toEqual([
      [],
      [expect.stringContaining("do not hold its load of 7.5")],
    ]);
  });

  test("does not pass loads that it was given no options to check", () =>
    expect(verifyClaim(posed({}), { points: [pointOf(posed({ fanOut: 2 }))] })).toEqual([
      expect.stringContaining("it states loads"),
    ]));
});

test("a map's links have their loads, cables and spare capacity as numbers", () => {
  const { features } = JSON.parse(Buffer.from(exportTree(problem, point, "geojson").bytes).toString());
  expect(features.find(({ properties }) => properties.id === "ra").properties).toMatchObject({
    cost: 10,
    load: 7.5,
    spare_capacity: 0.5,
    load_cost: 1.5,
    cable_cost: 3,
    cable: "large",
    cables: 1,
    cables_small: 0,
    cables_large: 1,
  });
});

test("the bill lists cable by type and the price of load, and adds up to the cost", () =>
  expect(billOf(problem, point).lines).toEqual([
    { kind: "route", state: "new", links: 3, km: 3.75, cost: 16 },
    { kind: "cable: small", state: "", links: 2, km: 1.75, cost: 1.75 },
    { kind: "cable: large", state: "", links: 1, km: 2, cost: 3 },
    { kind: "load", state: "", links: 3, cost: 1.875 },
    { kind: "Total", state: "", links: 3, km: 3.75, cost: 22.625, demand: 7.5, costPerDemand: 3.01667 },
  ]));

describe("measure", () => {
  const rate = (options, ids) => measureDesign(networkOf(), options, ids, openOwnFile);

  test("gives a valid tree the checker's figures", () =>
    expect(rate(OPTIONS, CHAIN)).toMatchObject(verdictOn(problem).describe()));

  test("names all that is over its limit, and still gives figures", () => {
    const rating = rate({ cables: catalogue("thin,4,1"), fanOut: "ports" }, [...CHAIN, "rb"]);
    expect(rating).toMatchObject({ delay: 3, costs: { links: 46, cables: 9.25 } });
    expect(rating.notes).toEqual(
      expect.arrayContaining([
        'Over its limit: link "rb" carries 5, but may carry at most 4.',
        "Over its limit: R feeds 2 links, but may feed at most 1.",
      ]),
    );
  });
});

test("a design from another sweep is priced anew, or dropped if it is overloaded", () => {
  const plain = pointOf(posed({}));
  const { delay, cost } = verdictOn(problem);
  expect(seedsFrom(problem, [plain])).toMatchObject([{ delay, cost }]);
  expect(seedsFrom(posed({ capacity: "capacity" }), [plain]).filter(({ cost }) => cost === 16)).toEqual([]);
});

test("a new price for a link leaves the price of its load alone", () => {
  const edits = { prices: [{ link: "ra", price: "20" }], addLinks: [], excludeSites: [] };
  const { network, request } = makeVersion({ network: networkOf(), request: { loadCost: "cost" } }, edits);
  expect(pointOf(poseProblem(network, request)).costs).toEqual({ links: 26, load: 101, cables: 0 });
});
