import { utils, write } from "@e965/xlsx";
import { expect, test } from "vitest";
import { readNetwork } from "@/lib/formats/read";
import {
  degrees,
  file,
  geojson,
  geopackage,
  inSystem,
  kml,
  line,
  metresBetween,
  notesOf,
  point,
  shapefile,
  SITES,
  STREETS,
  utm,
  wktTable,
  zip,
  zippedZeros,
} from "./files";

const ALL = [...SITES, ...STREETS];
const FEET = "+proj=tmerc +lat_0=54 +lon_0=15 +k=1 +x_0=0 +y_0=0 +ellps=GRS80 +units=us-ft";
const sitesTable = (headers, place) =>
  file(
    "sites.csv",
    `name,role,${headers}\n${SITES.map((site) => `${site.properties.name},${site.properties.role},${place(site.coordinates)}\n`).join("")}`,
  );
const workbook = (csv) => {
  const rows = csv.bytes
    .toString()
    .trim()
    .split("\n")
    .map((row) => row.match(/"[^"]*"|[^,]+/g).map((cell) => cell.replaceAll('"', "")));
  return file("net.xlsx", write(utils.book_new(utils.aoa_to_sheet(rows)), { type: "buffer" }));
};

test.each([
  ["GeoJSON in UTM", "geojson", () => [geojson(ALL, utm, "urn:ogc:def:crs:EPSG::32633")]],
  ["GeoJSON in web-mercator", "geojson", () => [geojson(ALL, inSystem("EPSG:3857"), "EPSG:3857")]],
  ["GeoJSON in US feet", "geojson", () => [geojson(ALL, inSystem(FEET), FEET)]],
  ["GeoJSON that names no system", "geojson", () => [geojson(ALL, utm), undefined, { crs: "EPSG:32633" }]],
  [
    "GeoJSON that names the wrong one",
    "geojson",
    () => [geojson(ALL, utm, "EPSG:3857"), undefined, { crs: "32633" }],
  ],
  ["KML", "kml", () => [kml({ Sites: SITES, Routes: STREETS })]],
  ["KMZ", "kmz", () => [zip("net.kmz", kml({ All: ALL }))]],
  [
    "Shapefiles",
    "shapefile",
    () => [shapefile("ducts", STREETS), shapefile("sites", SITES, { encoding: "latin1" })],
  ],
  [
    "zipped Shapefiles",
    "shapefile",
    () => [
      zip(
        "net.zip",
        shapefile("a/ducts", STREETS),
        shapefile("a/sites", SITES),
        file("__MACOSX/a/._x.shp", "x"),
      ),
    ],
  ],
  ["a GeoPackage", "geopackage", () => [geopackage({ sites: SITES, ducts: STREETS })]],
  ["WKT", "wkt", () => [wktTable(ALL), undefined, { crs: "EPSG:32633" }]],
  ["WKT in a workbook", "wkt", () => [workbook(wktTable(STREETS, degrees)), geojson(SITES)]],
  [
    "PostGIS's hexadecimal",
    "wkt",
    () => [wktTable(ALL, utm, (shape) => Object.assign(shape, { srid: 32633 }).toEwkb().toString("hex"))],
  ],
  [
    "sites in degrees beside projected lines",
    "shapefile",
    () => [shapefile("ducts", STREETS), sitesTable("lon,lat", degrees)],
  ],
  [
    "sites in the system of the lines",
    "shapefile",
    () => [shapefile("ducts", STREETS), sitesTable("x,y", utm)],
  ],
])("%s gives the same town", (_, format, make) => {
  const network = readNetwork(...make());
  expect([network.format, network.coordinates, network.root, network.terminals]).toEqual([
    format,
    "degrees",
    "Hub",
    ["Mill", "Café"],
  ]);
  expect([metresBetween(network, "Hub", "Mill"), metresBetween(network, "Hub", "Café")]).toEqual([300, 380]);
  expect(network.links.map((link) => link.attributes.kind ?? link.id)).toEqual([
    "road",
    "road",
    "road",
    "verge",
    "verge",
    "drop-Café",
  ]);
  expect(network.sites.find(({ id }) => id === "Café").position).toEqual(
    degrees([130, 250]).map((value) => expect.closeTo(value, 7)),
  );
});

test.each([
  // The expected degrees are PROJ's.
  ["EPSG:28992", [155_000, 463_000], [5.387204, 52.155172]],
  ["EPSG:27700", [530_000, 180_000], [-0.128354, 51.503991]],
  ["EPSG:2263", [988_000, 212_000], [-73.986466, 40.748567]],
])("%s lands within metres of where it should", (crs, [x, y], expected) => {
  const { sites } = readNetwork(
    geojson(
      [
        line([
          [x, y],
          [x + 9, y],
        ]),
      ],
      (place) => place,
      crs,
    ),
  );
  expect(sites[0].position).toEqual(expected.map((value) => expect.closeTo(value, 4)));
});

const without = (shapes, extension) => ({
  ...shapes,
  companions: shapes.companions.filter(({ name }) => !name.endsWith(extension)),
});
const twoLayers = { ducts: STREETS, poles: [STREETS[1]], sites: SITES };

test.each([
  ["no .dbf", () => without(shapefile("ducts", STREETS), ".dbf"), "ducts.shp: ducts.dbf is missing"],
  [
    "no .prj",
    () => without(shapefile("ducts", STREETS), ".prj"),
    /as the \.prj is missing\. Name the system with --crs/,
  ],
  [
    "a .dbf alone",
    () => shapefile("ducts", STREETS).companions[0],
    "one part of a Shapefile; give ducts.shp",
  ],
  [
    "another layer's .dbf",
    () => ({ ...shapefile("ducts", STREETS), companions: shapefile("ducts", SITES).companions }),
    "2 shapes, but ducts.dbf has 3 rows",
  ],
  [
    "an unknown system",
    () => geojson(ALL, utm, "EPSG:99999"),
    /"EPSG:99999" is not known\. Name the system with --crs/,
  ],
  [
    "metres without a system",
    () => geojson(ALL, utm),
    /500000, 6000000, is no longitude and latitude.*--crs/,
  ],
  ["WKT without a system", () => wktTable(STREETS), /no coordinate system is named.*--crs/],
  [
    "a GeoPackage without a system",
    () => geopackage({ ducts: STREETS }, -1),
    /no coordinate system is named.*--crs/,
  ],
  [
    "a GeoPackage of two line layers",
    () => geopackage(twoLayers),
    'layers of lines: "ducts", "poles". Choose one with --layer.',
  ],
  [
    "a zip of two line layers",
    () => zip("a.zip", shapefile("ducts", STREETS), shapefile("poles", STREETS)),
    "Choose one with --layer.",
  ],
  [
    "two point layers",
    () => geopackage({ ducts: STREETS, a: SITES, b: SITES }),
    "Choose one with --sites-layer.",
  ],
  [
    "a zip bomb",
    () => file("a.zip", zippedZeros("a.kml", 201 * 2 ** 20)),
    "a.zip: the file unpacks to more than 200 MB",
  ],
  ["deep KML", () => file("a.kml", `<kml>${"<Folder>".repeat(200)}`), "nested more than 100 levels deep"],
  [
    "a broken position in KML",
    () =>
      file(
        "a.kml",
        "<kml>\n<Placemark><LineString><coordinates>1,2 3,x 5,6</coordinates></LineString></Placemark></kml>",
      ),
    "a.kml, line 2: feature 1 has a coordinate that is not a number",
  ],
  [
    "a broken position in WKT",
    () => file("a.csv", 'wkt\n"LINESTRING (1 2, 3 4)"\n"LINESTRING (1 2, 3 4x)"\n'),
    "a.csv, line 3: feature 2 has a coordinate that is not a number",
  ],
  [
    "an arc that lacks its end",
    () => file("a.csv", 'wkt\n"CIRCULARSTRING (1 2, 3 4)"\n"LINESTRING (1 2, 3 4)"\n'),
    "feature 1 has an arc that lacks a position",
  ],
])("%s is refused by name", (_, make, message) => {
  expect(() => readNetwork(make())).toThrow(message);
});

test("--layer takes a layer, or a folder of a KML file", () => {
  expect(readNetwork(geopackage(twoLayers), undefined, { layer: "Poles" }).links[0].attributes.kind).toBe(
    "verge",
  );
  const folders = kml({ Built: [STREETS[0]], Planned: [STREETS[1]] });
  expect(
    readNetwork(folders, undefined, { layer: "Planned" }).links.map(({ attributes }) => attributes.folder),
  ).toEqual(["Planned"]);
  expect(() => readNetwork(folders, undefined, { layer: "Other" })).toThrow(
    'no layer of lines is called "Other"; there are "Built", "Planned"',
  );
});

test("a GeoPackage's keys are the ids, and a Shapefile's deleted rows and empty numbers are left out", () => {
  expect(
    readNetwork(
      geopackage({
        ducts: [
          STREETS[1],
          line([
            [100, 300],
            [0, 300],
          ]),
        ],
      }),
    ).links.map(({ id }) => id),
  ).toEqual(["10", "20"]);
  const shapes = [
    { ...STREETS[0], deleted: true },
    line(
      [
        [0, 0],
        [0, 50],
      ],
      { cost: 7, depth: "*****" },
    ),
    line(
      [
        [0, 50],
        [0, 90],
      ],
      { cost: 2.5, depth: 1 },
    ),
  ];
  expect(
    readNetwork(shapefile("ducts", shapes)).links.map(({ attributes: { cost, depth } }) => [cost, depth]),
  ).toEqual([
    ["7", undefined],
    ["2.5", "1"],
  ]);
});

test.each([
  "<table><tr><td>Cost</td><td>1&#50;0</td></tr><tr><td>Owner</td><td>A &amp; B</td></tr></table>",
  "Cost: 120<br>Owner: A &amp; B",
])("figures are found in a KML description: %s", (description) => {
  const { links } = readNetwork(
    kml({
      Routes: [
        line(
          [
            [0, 0],
            [0, 50],
          ],
          { description },
        ),
      ],
    }),
  );
  expect(links[0].attributes).toMatchObject({ Cost: "120", Owner: "A & B" });
});

test("a layer of points serves as the sites of a table, and alone gets proposed links", () => {
  const table = file("links.csv", "from,to,cost\nHub,Mill,3\nMill,Café,4\n");
  expect(readNetwork(table, shapefile("sites", SITES))).toMatchObject({
    root: "Hub",
    coordinates: "degrees",
    links: [{ to: "Mill" }, { to: "Café" }],
  });
  expect(readNetwork(geojson(SITES))).toMatchObject({ root: "Hub", links: { length: 3 } });
});

test("a table of links keeps its routes, which give the lengths", () => {
  const network = readNetwork(
    wktTable(
      [
        line(
          [
            [0, 0],
            [0, 300],
            [400, 300],
          ],
          { from: "B", to: "A", cost: 5 },
        ),
      ],
      degrees,
    ),
  );
  expect([network.format, metresBetween(network, "A", "B"), network.links[0].route.length]).toEqual([
    "csv",
    700,
    3,
  ]);
});

const NODES = [
  ["a", [0, 0]],
  ["b", [0, 3000]],
].map(([id, place]) => ({
  id,
  name: id.toUpperCase(),
  location: { type: "Point", coordinates: degrees(place) },
}));
const ROUTE = [
  [0, 0],
  [0, 3000],
];

test("OFDS's fibreLength is in km, in JSON and in GeoJSON", () => {
  const fibreLength = 3.3;
  const spans = [
    {
      id: "s",
      start: "b",
      end: "a",
      directed: true,
      fibreLength,
      route: { type: "LineString", coordinates: ROUTE.map(degrees) },
    },
  ];
  const json = readNetwork(
    file(
      "ofds.json",
      JSON.stringify({ networks: [{ id: "n", nodes: NODES, spans, links: [{ rel: "x" }] }] }),
    ),
  );
  const drawn = readNetwork(
    geojson([line(ROUTE, { id: "s", start: NODES[1], end: NODES[0], directed: true, fibreLength })]),
  );
  for (const network of [json, drawn]) {
    expect([metresBetween(network, "B", "A"), metresBetween(network, "A", "B")]).toEqual([3300, Infinity]);
  }
});

test("OSMnx's streets are two-way, in metres, and take sites beside them", () => {
  const keys = [
    ["node", "x"],
    ["node", "y"],
    ["edge", "osmid"],
    ["edge", "length"],
    ["edge", "oneway"],
    ["graph", "crs"],
  ];
  const node = (id, place) =>
    `<node id="${id}"><data key="x">${utm(place)[0]}</data><data key="y">${utm(place)[1]}</data></node>`;
  const arc = (from, to, metres, oneway) =>
    `<edge source="${from}" target="${to}" id="0"><data key="length">${metres}</data><data key="oneway">${oneway}</data></edge>`;
  const streets = file(
    "town.graphml",
    `<graphml>${keys.map(([kind, name]) => `<key id="${name}" for="${kind}" attr.name="${name}"/>`).join("")}<graph edgedefault="directed">
    ${node(71, [0, 0])}${node(72, [100, 0])}${node(73, [300, 0])}${arc(71, 72, 100, "False")}${arc(72, 71, 100, "False")}${arc(73, 72, 200, "True")}
    <data key="crs">EPSG:32633</data></graph></graphml>`,
  );
  const network = readNetwork(streets);
  expect([network.links.length, metresBetween(network, "71", "73")]).toEqual([2, 300]);
  expect(notesOf(network)).toContain("1 pair of opposite arcs");
  const served = readNetwork(streets, geojson([point([250, 20], { name: "Home" })]));
  expect([served.terminals, metresBetween(served, "71", "Home")]).toEqual([["Home"], 270]);
});
