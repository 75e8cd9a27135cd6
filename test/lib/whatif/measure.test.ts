import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readDesign } from "@/lib/formats/claim/read-design";
import { readNetwork } from "@/lib/formats/read";
import { measureTree } from "@/lib/whatif/measure";
import { packagePath } from "@/server/package-path";

const example = (name: string) => ({ name, bytes: readFileSync(packagePath("examples", name)) });
const layer = (features: object[]) => ({
  name: "today.geojson",
  bytes: Buffer.from(JSON.stringify({ type: "FeatureCollection", features })),
});
const DUCTS = example("town-ducts.geojson");
const TOWN = readNetwork(DUCTS, example("town-premises.csv"));
const { features } = JSON.parse(String(DUCTS.bytes));
const unnamed = (some) => some.map((feature) => ({ ...feature, properties: {} }));
const lineOf = (id: string) => id.split("/")[0];

test("the town's file, and its line ids, are all its links with their drops", () => {
  const whole = measureTree(
    TOWN,
    {},
    TOWN.links.map(({ id }) => id),
  );
  const ids = features.map(({ properties }) => properties.id);
  for (const given of [ids, readDesign(TOWN, DUCTS)])
    expect(measureTree(TOWN, {}, given)).toMatchObject({ cost: whole.cost, delay: whole.delay });
});

test("lines without ids are known by their course", () => {
  const some = features.filter((_, at) => at % 3 === 1);
  const wanted = new Set(some.map(({ properties }) => properties.id));
  const pieces = TOWN.links.map(({ id }) => id).filter((id) => wanted.has(lineOf(id)));
  expect(pieces.length).toBeGreaterThan(some.length);
  expect(readDesign(TOWN, layer(unnamed(some)))).toEqual(pieces);
});

test("a line that lies elsewhere is named", () => {
  const coordinates = [
    [10.2, 51],
    [10.21, 51],
  ];
  const stray = { ...features[0], geometry: { type: "LineString", coordinates } };
  expect(() => readDesign(TOWN, layer([stray, features[1]]))).toThrow('no link along 1 line: "D1"');
});

test("lines that share a course go by their ids, and are not guessed without", () => {
  const twin = { ...features[0], properties: { id: "twin" } };
  const network = readNetwork(layer([features[0], twin, features[1]]));
  expect(new Set(readDesign(network, layer([twin])).map(lineOf))).toEqual(new Set(["twin"]));
  expect(() => readDesign(network, layer(unnamed([twin])))).toThrow("share one course");
});
