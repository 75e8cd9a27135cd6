import { join } from "node:path";
import { expect, test } from "vitest";
import { readNetwork } from "@/lib/formats/read";
import { loadWithSidecars } from "@/server/files";
import { packagePath } from "@/server/package-path";
import { treefront } from "../cli/run-here";

const FOLDER = packagePath("../shared/cases/answers");
const read = (name) => readNetwork(loadWithSidecars(join(FOLDER, name)));
const column = (name, field) => read(name).links.map(({ attributes }) => attributes[field]);

test("a drop on the motorway is named, and --drops avoids it", async () => {
  const line =
    "solve motorway.geojson --json --threads 1 --nodes motorway-sites.csv --price-by kind " +
    "--prices road=1000,motorway=900000,drop=1000";
  const solve = async (...more) => JSON.parse((await treefront(FOLDER, line, ...more)).stdout);
  expect((await solve()).notes.join("\n")).toMatch(/H2.*--drops/);
  for (const more of [[], ["--forbid", "mway"]])
    expect(Math.min(...(await solve("--drops", "3", ...more)).points.map(({ cost }) => cost))).toBeLessThan(
      700,
    );
});

test("an open GeoPackage has its latest edits", () => {
  expect(column("wal.gpkg", "cost").map(Number)).toEqual([9999, 20, 1]);
});

test("a hidden line is named", () => {
  expect(read("hidden.kml").notes.join("\n")).toMatch(/hidden.*"rejected"/);
});

test.each([
  ["mercator.shp", 8.375],
  ["equator.geojson", 110.574],
  ["equator.gpkg", 110.574],
  ["curve.gpkg", 1.0],
])("%s is %d km long", (name, km) => {
  expect(column(name, "length").map(Number)).toEqual([expect.closeTo(km, 2)]);
});

test.each([
  ["new-zealand.shp", 174.7, -41.3],
  ["krovak.shp", 14.4, 50.1],
  ["grads.shp", 2.35, 48.85],
])("%s starts at %d, %d", (name, ...start) => {
  expect(read(name).sites[0].position).toEqual(start.map((degrees) => expect.closeTo(degrees, 3)));
});

test("an edited Shapefile has the lines that its index lists", () => {
  expect(read("edited.shp").links).toHaveLength(2);
});

test("a Shapefile in a code page of DOS keeps its letters", () => {
  expect(column("cp850.shp", "name")).toEqual(["Köln"]);
});
