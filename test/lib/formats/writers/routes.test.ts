import { expect, test } from "vitest";
import { readDatabase } from "@/lib/formats/packages/sqlite";
import { exportTree } from "@/lib/formats/write";
import { cutAtAntimeridian } from "@/lib/formats/writers/antimeridian";
import { poseProblem } from "@/lib/formats/pose";
import { NO_EDITS } from "@/lib/whatif/edits";
import { makeVersion } from "@/lib/whatif/version";

const HOSTILE = `a"); DROP TABLE links; --`;
const site = (id, position, more) => ({ id, position, attributes: {}, ...more });
// prettier-ignore
const NETWORK = {
  name: "islands", format: "geojson", coordinates: "degrees", root: "R", terminals: ["T"], notes: [],
  sites: [site("R", [178, -17]), site("J", [179, -17], { junction: true }), site("T", [-179, -15])],
  links: [
    { id: "0007", from: "J", to: "R", route: [[179, -17], [178.5, -18], [178, -17]],
      attributes: { cost: "3", delay: "1", FID: "12", Kind: "duct", kind: "<b>", [HOSTILE]: HOSTILE } },
    { id: "sea", from: "J", to: "T", drop: true, attributes: { cost: "4", delay: "2" } },
  ],
};
const TREE = {
  delay: 3,
  cost: 7,
  proven: true,
  links: [
    { id: "0007", from: "R", to: "J" },
    { id: "sea", from: "J", to: "T" },
  ],
};
const bytesOf = (format) => exportTree(poseProblem(NETWORK, {}), TREE, format).bytes;
const textOf = (format) => new TextDecoder().decode(bytesOf(format));
const spell = (lines) => lines.map((line) => line.join(" ")).join(" | ");

test.each([
  ["1,2 3,4", "1,2 3,4"],
  ["170,0 -170,10", "170,0 180,5 | -180,5 -170,10"],
  ["-170.1,0 170.1,0 -175,0", "-170.1,0 -180,0 | 180,0 170.1,0 180,0 | -180,0 -175,0"],
  ["170,0 -180,1", "170,0 180,1"],
  ["180,0 -170,1", "-180,0 -170,1"],
  ["170,0 180,0 180,5 -170,5", "170,0 180,0 180,5 | -180,5 -170,5"],
  ["170,0 190,10", "170,0 180,5 | -180,5 -170,10"],
])("the line %s is written as %s", (line, pieces) => {
  const positions = line.split(" ").map((pair) => pair.split(",").map(Number));
  expect(spell(cutAtAntimeridian(positions))).toBe(pieces);
});

test("GeoJSON turns a route to run away from the root, and cuts a link at the antimeridian", () => {
  const [duct, sea] = JSON.parse(textOf("geojson")).features.slice(3);
  expect(spell([duct.geometry.coordinates])).toBe("178,-17 178.5,-18 179,-17");
  expect(spell(sea.geometry.coordinates)).toBe("179,-17 180,-16 | -180,-16 -179,-15");
  expect([sea.geometry.type, sea.properties.added_as]).toEqual(["MultiLineString", "drop"]);
});

test("KML and SVG draw the route, and SVG names no junction", () => {
  expect(textOf("kml")).toContain("<coordinates>178,-17 178.5,-18 179,-17</coordinates>");
  expect(textOf("svg")).toMatch(/d="M[\d ]+L[\d. ]+L[\d ]+"/);
  expect(textOf("svg").match(/>[RJT]<\/text>/g)).toEqual([">R</text>", ">T</text>"]);
});

test("a GeoPackage keeps ids and attributes as text, whatever they are called", () => {
  const [layers, link] = readDatabase(bytesOf("gpkg"), (database) => [
    database.all("SELECT table_name, data_type, min_y FROM gpkg_contents").map(Object.values),
    database.get("SELECT * FROM links"),
  ]);
  expect(layers).toEqual([
    ["links", "features", -18],
    ["sites", "features", -17],
    ["tree", "attributes", null],
  ]);
  expect(link).toMatchObject({
    id: "0007",
    from: "R",
    cost: 3,
    original_FID: 12,
    Kind: "duct",
    original_kind: "<b>",
    [HOSTILE]: HOSTILE,
  });
});

test("an edited version keeps the routes", () => {
  const edits = { ...NO_EDITS, prices: [{ link: "0007", price: "1" }] };
  const { network } = makeVersion({ network: NETWORK, request: {} }, edits);
  expect(network.links[0].route).toEqual(NETWORK.links[0].route);
});
