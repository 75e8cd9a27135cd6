// Writes small GIS files for the tests. Places are given in metres east and north of a spot in UTM zone 33.
import { crc32, deflateRawSync } from "node:zlib";
import { Zip, zipSync } from "fflate";
import proj4 from "proj4";
import wkx from "wkx";
import { writeDatabase } from "@/lib/formats/packages/sqlite";
import { readNetwork } from "@/lib/formats/read";

export const UTM_PRJ =
  'PROJCS["WGS_1984_UTM_Zone_33N",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",15.0],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]';

/** The zone's scale is 0.9996 here, which this undoes. */
export const utm = ([x, y]) => [500_000 + x * 0.9996, 6_000_000 + y * 0.9996];
export const inSystem = (system) => (place) => proj4("EPSG:32633", system, utm(place));
export const degrees = inSystem("EPSG:4326");

export const line = (path, properties = {}) => ({ type: "LineString", coordinates: path, properties });
export const lines = (paths, properties = {}) => ({
  type: "MultiLineString",
  coordinates: paths,
  properties,
});
export const point = (place, properties = {}) => ({ type: "Point", coordinates: place, properties });

const moved = (value, place) =>
  typeof value[0] === "number" ? place(value) : value.map((part) => moved(part, place));
export const geometryOf = ({ type, coordinates }, place) => ({
  type,
  coordinates: moved(coordinates, place),
});
export const file = (name, content, companions?) => ({ name, bytes: Buffer.from(content), companions });

export function geojson(features, place = degrees, crs?, name = "net.geojson") {
  return file(
    name,
    JSON.stringify({
      type: "FeatureCollection",
      crs: crs && { type: "name", properties: { name: crs } },
      features: features.map((one) => ({
        type: "Feature",
        properties: one.properties,
        geometry: one.type ? geometryOf(one, place) : null,
      })),
    }),
  );
}

export function kml(folders) {
  const placemark = (feature) => {
    const { name, description, ...data } = feature.properties;
    const { type, coordinates } = geometryOf(feature, degrees);
    const shape = (tag, path) =>
      `<${tag}><coordinates>${path.map((at) => `${at},12`).join("\n ")}</coordinates></${tag}>`;
    const geometry =
      type === "Point"
        ? shape(type, [coordinates])
        : `<MultiGeometry>${shape(type, coordinates)}</MultiGeometry>`;
    const fields = Object.entries(data).map(
      ([key, value]) => `<Data name="${key}"><value>${value}</value></Data>`,
    );
    return `<Placemark>${name ? `<name>${name}</name>` : ""}${description ? `<description><![CDATA[${description}]]></description>` : ""}<ExtendedData>${fields.join("")}</ExtendedData>${geometry}</Placemark>\n`;
  };
  const body = Object.entries(folders).map(
    ([name, features]) => `<Folder><name>${name}</name>\n${features.map(placemark).join("")}</Folder>`,
  );
  return file(
    "net.kml",
    `<?xml version="1.0"?>\n<kml xmlns="http://www.opengis.net/kml/2.2"><Document>${body.join("")}</Document></kml>`,
  );
}

const columnsOf = (features) => [...new Set(features.flatMap(({ properties }) => Object.keys(properties)))];

export function wktTable(features, place = utm, write = (geometry) => geometry.toWkt()) {
  const columns = columnsOf(features);
  const rows = features.map((one) => [
    `"${write(wkx.Geometry.parseGeoJSON(geometryOf(one, place)))}"`,
    ...columns.map((name) => one.properties[name] ?? ""),
  ]);
  return file("net.csv", [["geom", ...columns], ...rows].map((row) => `${row}\n`).join(""));
}

function numbers(kind, ...values) {
  const size = kind === "DoubleLE" ? 8 : 4;
  const bytes = Buffer.alloc(size * values.length);
  values.forEach((value, at) => bytes[`write${kind}`](value, at * size));
  return bytes;
}

function dbf(features, encoding) {
  const [columns, width] = [columnsOf(features), 24];
  const header = Buffer.alloc(33 + 32 * columns.length);
  header.writeUInt32LE(features.length, 4);
  header.writeUInt16LE(header.length, 8);
  header.writeUInt16LE(1 + width * columns.length, 10);
  columns.forEach((name, at) => {
    header.write(name, 32 + 32 * at);
    header.write(
      features.some(({ properties }) => typeof properties[name] === "number") ? "N" : "C",
      43 + 32 * at,
    );
    header[48 + 32 * at] = width;
  });
  header[header.length - 1] = 0x0d;
  const cell = (value = "") =>
    Buffer.concat([Buffer.from(String(value), encoding), Buffer.alloc(width, " ")], width);
  const rows = features.flatMap(({ properties, deleted }) => [
    Buffer.from(deleted ? "*" : " "),
    ...columns.map((name) => cell(properties[name])),
  ]);
  return Buffer.concat([header, ...rows]);
}

export function shapefile(stem, features, { place = utm, prj = UTM_PRJ, encoding = "utf8" } = {}) {
  const shapeType = features[0].type === "Point" ? 1 : 3;
  const records = features.map((feature, at) => {
    const { coordinates } = geometryOf(feature, place);
    const body =
      shapeType === 1
        ? [numbers("Int32LE", 1), numbers("DoubleLE", ...coordinates)]
        : [
            numbers("Int32LE", 3),
            Buffer.alloc(32),
            numbers("Int32LE", 1, coordinates.length, 0),
            numbers("DoubleLE", ...coordinates.flat()),
          ];
    return Buffer.concat([numbers("Int32BE", at + 1, Buffer.concat(body).length / 2), ...body]);
  });
  const size = 100 + Buffer.concat(records).length;
  const header = Buffer.concat([
    numbers("Int32BE", 9994, 0, 0, 0, 0, 0, size / 2),
    numbers("Int32LE", 1000, shapeType),
    Buffer.alloc(64),
  ]);
  const companions = [
    file(`${stem}.dbf`, dbf(features, encoding)),
    ...(prj ? [file(`${stem}.prj`, prj)] : []),
  ];
  return file(`${stem}.shp`, Buffer.concat([header, ...records]), companions);
}

export function zip(name, ...files) {
  const members = files.flatMap((one) => [one, ...(one.companions ?? [])]);
  return file(
    name,
    zipSync(Object.fromEntries(members.map((one) => [one.name, one.bytes])), { mtime: "2020-01-01" }),
  );
}

export function geopackage(layers, code = 32633) {
  const bytes = writeDatabase((database) => {
    database.exec(`CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
      INSERT INTO gpkg_spatial_ref_sys VALUES (1, '${code > 0 ? "EPSG" : "NONE"}', ${code}, 'undefined');
      CREATE TABLE gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id)`);
    for (const [name, features] of Object.entries(layers)) {
      const columns = columnsOf(features);
      database.exec(
        `CREATE TABLE "${name}" (${["fid INTEGER PRIMARY KEY", "geom", ...columns.map((one) => `"${one}"`)]})`,
      );
      database.run("INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', 'GEOMETRY', 1)", [name]);
      features.forEach((feature, at) => {
        const blob = Buffer.concat([
          Buffer.from("GP\0\x01\x01\0\0\0"),
          wkx.Geometry.parseGeoJSON(geometryOf(feature, utm)).toWkb(),
        ]);
        const values = [10 * (at + 1), blob, ...columns.map((column) => feature.properties[column] ?? null)];
        database.run(`INSERT INTO "${name}" VALUES (${values.map(() => "?")})`, values);
      });
    }
  });
  return file("net.gpkg", bytes);
}

/** A street with a side street that ends on it, and three sites: on an end, on the way, and 30 m off. */
export const STREETS = [
  line(
    [
      [0, 0],
      [200, 0],
      [400, 0],
    ],
    { kind: "road" },
  ),
  line(
    [
      [100, 0],
      [100, 300],
    ],
    { kind: "verge" },
  ),
];
export const SITES = [
  point([0, 0], { name: "Hub", role: "root" }),
  point([300, 0], { name: "Mill", role: "terminal" }),
  point([130, 250], { name: "Café", role: "terminal" }),
];

/** The length of the shortest path between two sites, in whole metres. */
export function metresBetween({ sites, links }, from, to) {
  const idOf = (name) => sites.find((site) => site.id === name || site.name === name).id;
  const reached = new Map([[idOf(from), 0]]);
  for (let round = 0; round < sites.length; round++) {
    for (const link of links) {
      for (const [a, b] of link.oneWay
        ? [[link.from, link.to]]
        : [
            [link.from, link.to],
            [link.to, link.from],
          ]) {
        const metres = reached.get(a) + 1000 * link.attributes.length;
        if (metres < (reached.get(b) ?? Infinity)) reached.set(b, metres);
      }
    }
  }
  return Math.round(reached.get(idOf(to)) ?? Infinity);
}

/** Reads features as a projected GeoJSON file, whose lengths come out in exact metres. */
export const readDrawn = (features, options = {}, nodes?) =>
  readNetwork(geojson(features, utm, "EPSG:32633"), nodes, options);
export const notesOf = (network) => network.notes.join("\n");

/** An archive of one file. Node packs that many bytes far sooner than fflate does. */
export function zippedZeros(filename, size) {
  const zeros = new Uint8Array(size);
  const parts = [];
  const archive = new Zip((_, part) => parts.push(part));
  const entry = { filename, size, crc: crc32(zeros), compression: 8 };
  archive.add(entry);
  entry.ondata(null, deflateRawSync(zeros, { level: 1 }), true);
  archive.end();
  return Buffer.concat(parts);
}
