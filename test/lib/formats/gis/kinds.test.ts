import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import sqlite from "node-sqlite3-wasm";
import wkx from "wkx";
import { describe, expect, test } from "vitest";
import { findProjection } from "@/lib/formats/gis/crs/projection";
import { parseBinary, parseWellKnown } from "@/lib/formats/gis/well-known";
import { readNetwork } from "@/lib/formats/read";
import { sidecarsOf } from "@/lib/formats/sidecars";
import { scratch } from "../../../cli/run";
import {
  file,
  geojson,
  geopackage,
  line,
  metresBetween,
  notesOf,
  point,
  readDrawn,
  shapefile,
  utm,
  wktTable,
  zip,
} from "./files";

const path = (...figures) => figures.flatMap((x, at) => (at % 2 ? [] : [[x, figures[at + 1]]]));
const polygon = (ring, properties = {}) => ({
  type: "Polygon",
  coordinates: [[...ring, ring[0]]],
  properties,
});
const square = ([x, y], properties, half = 5) =>
  polygon(path(x - half, y - half, x + half, y - half, x + half, y + half, x - half, y + half), properties);
const layer = (features) => geojson(features, utm, "EPSG:32633", "sites.geojson");
const A = point([0, 0], { name: "A" });
const B = (place) => point(place, { name: "B" });
const STREET = line(path(0, 0, 100, 0, 200, 0));
const aToB = (...given) => metresBetween(readDrawn(...given), "A", "B");

describe("levels", () => {
  const over = (properties) => line(path(100, -50, 100, 0, 100, 50), properties);
  const halves = [line(path(0, 0, 100, 0)), line(path(100, 0, 200, 0))];
  const UP = { layer: 1 };
  test.each([
    [{ layer: 1 }, Infinity],
    [{ bridge: "T" }, Infinity],
    [{ tunnel: "yes" }, Infinity],
    [{ other_tags: '"bridge"=>"viaduct"' }, Infinity],
    [{ layer: 0, bridge: "F" }, 150],
    [{ Layer: "ducts" }, 150],
  ])("a line with %o that shares a vertex with a street", (properties, metres) => {
    expect(aToB([STREET, over(properties), A, B([100, 50])])).toBe(metres);
  });

  test.each([
    ["over a street that is split below it", [...halves, over(UP)], Infinity],
    [
      "that is split there too",
      [...halves, line(path(100, -50, 100, 0), UP), line(path(100, 0, 100, 50), UP)],
      Infinity,
    ],
    ["that ends on a street", [STREET, line(path(100, 0, 100, 50), UP)], 150],
    ["on which steps end", [halves[0], over(UP)], 150],
    [
      "that lands beside another",
      [...halves, line(path(100, 0, 100, 50), UP), line(path(100, 0, 110, 50), UP)],
      150,
    ],
  ])("a bridge %s", (_, lines, metres) => {
    expect(aToB([...lines, A, B([100, 50])], { snap: 2 })).toBe(metres);
  });

  test("streets that only cross get advice other than --snap", () => {
    const notes = notesOf(readDrawn([STREET, line(path(50, -80, 50, 80)), A, B([50, 80])]));
    expect(notes).toMatch(/cross without meeting.*Split with lines/);
    expect(notes).not.toMatch(/--snap/);
  });
});

describe("polygons", () => {
  test.each([
    [{ highway: "primary" }, 440],
    [{ type: "Roundabout" }, 440],
    [{ highway: "pedestrian", area: "yes" }, Infinity],
    [{ landuse: "grass" }, Infinity],
  ])("a ring with %o between two streets", (properties, metres) => {
    const ring = square([210, 0], properties, 10);
    expect(aToB([STREET, ring, line(path(220, 0, 420, 0)), A, B([420, 0])])).toBe(metres);
  });

  test("footprints are sites at their centres, and a boundary is not", () => {
    const house = square([150, 30], { name: "B" });
    const network = readDrawn([STREET], {}, layer([A, house, square([0, 0], { name: "town" }, 900)]));
    expect([network.terminals, metresBetween(network, "A", "B")]).toEqual([["A", "B"], 180]);
    expect(aToB([STREET], {}, layer([square([0, 0], { name: "A" }), house]))).toBe(180);
    expect(aToB([STREET, A, square([150, 30], { name: "B", role: "terminal" })])).toBe(180);
    expect(notesOf(readDrawn([STREET, A, house]))).toMatch(/Left out.*--sites-layer/);
  });

  test("a layer of polygons gives way to one of points, unless it is named", () => {
    const all = geopackage({
      streets: [STREET],
      cabinets: [A],
      buildings: [square([150, 30], { name: "B" })],
    });
    expect(readNetwork(all).terminals).toEqual(["A"]);
    expect(readNetwork(all, undefined, { sitesLayer: "buildings" }).terminals).toEqual(["B"]);
  });
});

test("each point of a multipoint is a site", () => {
  const homes = { type: "MultiPoint", coordinates: path(50, 10, 200, 0), properties: { name: "Homes" } };
  const network = readDrawn([STREET, A, homes]);
  expect(network.terminals).toEqual(["A", "Homes/1", "Homes/2"]);
  expect(metresBetween(network, "A", "Homes/1")).toBe(60);
});

test.each([
  ["from", "to", [0, 100, 200, 150]],
  ["from", "to", [0, 0.1, 0.2, 0.15]],
  ["start", "end", ["0+000", "0+100", "0+200", "0+150"]],
])("%s and %s as distances along roads, such as %j, name no sites", (from, to, [zero, mid, end, other]) => {
  const roads = [
    line(path(0, 0, 100, 0), { [from]: zero, [to]: mid }),
    line(path(100, 0, 200, 0), { [from]: mid, [to]: end }),
    line(path(200, 0, 200, 150), { [from]: zero, [to]: other }),
  ];
  const features = [...roads, A, B([200, 150])];
  for (const network of [
    readDrawn(features),
    readNetwork(wktTable(features), undefined, { crs: "EPSG:32633" }),
  ])
    expect(metresBetween(network, "A", "B")).toBe(350);
});

test("sites that are numbered in a row, a km apart, are no distances", () => {
  const links = [1, 2, 3].map((from) =>
    line(path(from * 1000, 0, from * 1000 + 1000, 0), { from, to: from + 1 }),
  );
  expect(readDrawn(links).sites.map(({ id }) => id)).toEqual(["1", "2", "3", "4"]);
});

test.each([
  null,
  {},
  { type: "Point", coordinates: [] },
  { type: "Point", coordinates: [null, null] },
  { type: "LineString", coordinates: null },
  { type: "MultiLineString", coordinates: [[]] },
  { type: "GeometryCollection", geometries: [] },
])("an empty geometry is left out with a note: %j", (geometry) => {
  const withEmpty = (features) => {
    const json = JSON.parse(layer(features).bytes.toString());
    json.features.push({ type: "Feature", properties: { name: "lost" }, geometry });
    return file("some.geojson", JSON.stringify(json));
  };
  for (const network of [
    readNetwork(withEmpty([STREET, A, B([200, 0])])),
    readNetwork(layer([STREET]), withEmpty([A, B([200, 0])])),
    readNetwork(withEmpty([A, B([200, 0])])),
  ]) {
    expect(network.sites.map(({ id }) => id)).toEqual(["A", "B"]);
    expect(notesOf(network)).toMatch(/no geometry.*lost/);
  }
});

describe("well-known text and binary", () => {
  test.each([
    ["CIRCULARSTRING (500000 0, 500100 100, 500200 0)", 314],
    ["CIRCULARSTRING Z (500000 0 5, 500100 -100 5, 500000 -200 5)", 314],
    ["CIRCULARSTRING (500000 0, 500100 0, 500200 0)", 200],
    [
      "MULTICURVE (COMPOUNDCURVE ((499900 0, 500000 0), CIRCULARSTRING (500000 0, 500100 100, 500200 0)))",
      414,
    ],
  ])("%s is %d m long", (text, metres) => {
    const { links } = readNetwork(file("a.csv", `id,wkt\n1,"SRID=32633;${text}"\n2,LINESTRING EMPTY\n`));
    expect(links.map(({ attributes }) => Math.round(attributes.length * 999.6))).toEqual([metres]);
  });

  test.each([
    "POINT Z(1 2 3)",
    "LINESTRING ZM(1 2 3 4,5 6 7 8)",
    "MULTIPOLYGON(((0 0,1 0,1 1,0 0)))",
    "MULTIPOINT M(1 2 3,4 5 6)",
  ])("%s is the same in each binary form", (text) => {
    const figures = ({ geometry }) => JSON.stringify(geometry).match(/\d+/g);
    const written = wkx.Geometry.parse(text);
    const flat = text.replace(/ Z?M?\(/, "(").replace(/(\d \d)( \d)+/g, "$1");
    for (const bytes of [written.toWkb(), written.toEwkb()])
      expect(figures(parseBinary(bytes))).toEqual(figures(parseWellKnown(flat)));
  });
});

test("a GeoPackage that is open elsewhere is read as its last saved edit left it", () => {
  const at = join(scratch(), "net.gpkg");
  writeFileSync(at, geopackage({ ducts: [line(path(0, 0, 100, 0), { cost: 1 })] }).bytes);
  const open = new sqlite.Database(at);
  open.exec(
    "PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = WAL; UPDATE ducts SET cost = 2; UPDATE ducts SET cost = 3",
  );
  const [main, log] = [file("net.gpkg", readFileSync(at)), file("net.gpkg-wal", readFileSync(`${at}-wal`))];
  open.close();
  const costOf = (given) => Number(readNetwork(given).links[0].attributes.cost);
  expect(sidecarsOf(main.name, [log.name, "net.gpkg-shm"])).toEqual([log.name]);
  expect(costOf({ ...main, companions: [log] })).toBe(3);
  expect(costOf(zip("net.zip", main, log))).toBe(3);
  expect(costOf({ ...main, companions: [file(log.name, log.bytes.subarray(0, 6000))] })).toBe(2);
  expect(notesOf(readNetwork(main))).toContain("net.gpkg-wal");
});

test("a Shapefile's index says which shapes count, and its .cpg may name a code page of DOS", () => {
  const [old, edited] = [100, 250].map((x) =>
    shapefile("a", [line(path(0, 0, x, 0), { name: "K\x94ln" })], { encoding: "latin1" }),
  );
  const bytes = Buffer.concat([old.bytes, edited.bytes.subarray(100)]);
  bytes.writeUInt32BE(bytes.length / 2, 24);
  const index = Buffer.from(bytes.subarray(0, 108));
  index.writeUInt32BE(54, 24);
  index.writeUInt32BE(old.bytes.length / 2, 100);
  const companions = [
    ...old.companions.filter(({ name }) => /dbf|prj/.test(name)),
    file("a.shx", index),
    file("a.cpg", "OEM 850"),
  ];
  expect(readNetwork(file("a.shp", bytes, companions)).links).toMatchObject([
    { attributes: { name: "Köln", length: "0.250000" } },
  ]);
});

describe("a .prj from ArcGIS", () => {
  const prj = (spheroid, method, parameters) =>
    `PROJCS["x",GEOGCS["x",DATUM["D_x",SPHEROID["x",${spheroid}]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],` +
    `PROJECTION["${method}"],${Object.entries({ False_Easting: 0, False_Northing: 0, ...parameters }).map(([name, value]) => `PARAMETER["${name}",${value}]`)},UNIT["Meter",1.0]]`;
  const krovak = {
    Scale_Factor: 0.9999,
    Longitude_Of_Center: 24.8333333,
    Latitude_Of_Center: 49.5,
    X_Scale: 1,
    Y_Scale: 1,
    XY_Plane_Rotation: 0,
  };
  test.each([
    [
      "Mercator",
      prj("6378137,298.257223563", "Mercator", { Central_Meridian: 100, Standard_Parallel_1: -41 }),
      [841_352, 0],
      [110, 0],
    ],
    [
      "New Zealand",
      prj("6378388,297", "New_Zealand_Map_Grid", { Longitude_Of_Origin: 173, Latitude_Of_Origin: -41 }),
      [0, 0],
      [173, -41],
    ],
    ["Krovak", prj("6377397.155,299.1528128", "Krovak", krovak), [1_115_281, 450_156], [18.581, 49.728]],
    ["Krovak by its code", "EPSG:5513", [1_115_281, 450_156], [18.581, 49.728]],
    [
      "grads",
      'GEOGCS["x",DATUM["D_x",SPHEROID["x",6378249.2,293.466]],PRIMEM["Paris",2.33722917],UNIT["Grad",0.0157079632679489]]',
      [1, 50],
      [3.237, 45],
    ],
    ["grads by their code", "EPSG:4807", [1, 50], [3.237, 45]],
  ])("%s lands where it belongs", (_, text, position, degrees) => {
    expect(findProjection(text).toDegrees(position)).toEqual(degrees.map((each) => expect.closeTo(each, 2)));
  });

  test("one that would be misplaced is refused", () => {
    const turned = prj("6377397.155,299.1528128", "Krovak", { ...krovak, XY_Plane_Rotation: 45 });
    expect(() => readNetwork(shapefile("a", [STREET], { prj: turned }))).toThrow("--crs");
  });
});

test("notes name hidden placemarks, lines out of use, and a unit that is a guess", () => {
  const mark =
    "<Placemark><name>old</name><LineString><coordinates>10,50 10.1,50</coordinates></LineString></Placemark>";
  expect(
    notesOf(readNetwork(file("a.kml", `<kml><Folder><visibility>0</visibility>${mark}</Folder></kml>`))),
  ).toMatch(/1 hidden placemark.*"old"/);
  const notesOn = (properties) => notesOf(readDrawn([line(path(0, 0, 100, 0), properties)]));
  expect(notesOn({ id: "s1", status: "decommissioned" })).toMatch(/decommissioned.*"s1"/);
  expect(notesOn({ length: 104 })).toMatch(/guess.*--length-unit/);
  expect(notesOn({ length_m: 104 })).not.toMatch(/guess/);
  expect(notesOn({ fibreLength: 104 })).toMatch(/1040 times.*--length-unit/);
});

test.each([
  ["town.osm.pbf", "\0\0\0\x0e\n\tOSMHeader\x18"],
  ["town.osm", '<?xml version="1.0"?><osm version="0.6"></osm>'],
])("%s gets the command that converts it", (name, content) => {
  expect(() => readNetwork(file(name, content))).toThrow("ogr2ogr");
});

test.each([
  "Easting,Northing",
  "UTM_E,UTM_N",
  "X (m),Y (m)",
  "Rechtswert,Hochwert",
  "POINT_X,POINT_Y",
  "x,y",
])("sites at %s are in metres, on the map or off it", (headers) => {
  const sites = file("sites.csv", `name,${headers}\nA,500000,6000000\nB,500200,6000000\n`);
  expect(metresBetween(readNetwork(sites), "A", "B")).toBe(200);
  expect(readNetwork(sites, undefined, { crs: "EPSG:32633" }).sites[0].position[0]).toBe(15);
  expect(aToB([STREET], {}, sites)).toBe(200);
});
