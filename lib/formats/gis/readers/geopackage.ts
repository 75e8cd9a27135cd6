import { InputError } from "@/lib/model/errors";
import { quote } from "@/lib/model/wording";
import { take, type Fields } from "../../graphs/builder";
import { checkCount, LIMITS } from "../../limits";
import { readDatabase, type Database } from "../../packages/sqlite";
import type { Source } from "../../source";
import { addFeature } from "../geometry";
import { newLayer, type Layer, type LayerReader } from "../layer";
import { parseBinary } from "../well-known";
import { withLog } from "./write-ahead-log";

interface FeatureTable {
  name: string;
  geometry: string;
  type: string;
  organization: string | null;
  code: number | null;
  definition: string | null;
}

const SIGNATURE = "SQLite format 3\0";
/** The size of the box that precedes a geometry, by three bits of its flags. */
const ENVELOPE_BYTES = [0, 32, 48, 48, 64];
const EMPTY_FLAG = 0x10;
const JOURNAL_MODE = { at: 18, logged: 2 };
const CATALOGUES = ["gpkg_geometry_columns", "gpkg_spatial_ref_sys"];

export const geoPackageReader: LayerReader = {
  description: "a GeoPackage",
  recognises: ({ bytes }) => String.fromCharCode(...bytes.subarray(0, SIGNATURE.length)) === SIGNATURE,
  read(source) {
    try {
      return readDatabase(currentBytes(source), (database) => {
        const { tables, views } = featureTables(database, source);
        const layers = tables.map((table) => readLayer(database, table, source));
        const notes = views.map(
          ({ name }) => `The layer ${quote(String(name))} is a view, and was left out.`,
        );
        return { format: "geopackage", layers, notes };
      });
    } catch (error) {
      if (error instanceof InputError || (error as Error).name !== "SQLite3Error") throw error;
      throw source.refusal(
        `the GeoPackage is cut short or damaged (${(error as Error).message.slice(0, 80)}).`,
      );
    }
  },
};

function currentBytes({ name, bytes, companions, notes }: Source): Uint8Array {
  const log = companions.find((file) => file.name.toLowerCase() === `${name}-wal`.toLowerCase());
  const current = log && withLog(bytes, log);
  if (current)
    notes.push(`${name} is open in another program, so its latest edits were read from ${log.name}.`);
  if (!log && bytes[JOURNAL_MODE.at] === JOURNAL_MODE.logged) {
    notes.push(
      `${name} may be open in a GIS, which keeps its latest edits in ${name}-wal. If there is such a file, give it too, or close the GIS first.`,
    );
  }
  return current ?? bytes;
}

/** Only stored tables are read: a view is a query of the file's own, which could run without end. */
function featureTables(
  database: Database,
  source: Source,
): { tables: FeatureTable[]; views: FeatureTable[] } {
  const stored = database.all(
    "SELECT lower(name) AS name FROM sqlite_master WHERE type = 'table' AND rootpage > 0",
  );
  const isStored = (table: string): boolean =>
    stored.some(({ name }) => name === String(table).toLowerCase());
  if (!CATALOGUES.every(isStored))
    throw source.refusal("this is an SQLite database, but no GeoPackage with features.");
  const all = database.all(
    `SELECT table_name || '' AS name, column_name || '' AS geometry, geometry_type_name || '' AS type,
       organization, organization_coordsys_id AS code, definition
     FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id)`,
  ) as unknown as FeatureTable[];
  return {
    tables: all.filter(({ name }) => isStored(name)),
    views: all.filter(({ name }) => !isStored(name)),
  };
}

function readLayer(database: Database, table: FeatureTable, source: Source): Layer {
  const layer = newLayer(source, { name: String(table.name), crs: crsOf(table) });
  const from = `FROM "${layer.name.replaceAll('"', '""')}"`;
  const count = Number(database.get(`SELECT count(*) AS count ${from}`)!.count);
  const isPolygons = /POLYGON|SURFACE/i.test(table.type);
  if (isPolygons && count > LIMITS.sites) return { ...layer, others: count };
  checkCount("links", count, source.name);

  const columns = database.all("SELECT name, pk FROM pragma_table_info(?)", layer.name);
  const key = columns.find(({ pk }) => pk === 1)?.name as string | undefined;
  const shape = columns
    .map(({ name }) => String(name))
    .find((name) => name.toLowerCase() === String(table.geometry).toLowerCase());
  if (shape === undefined)
    throw source.refusal(`the layer ${quote(layer.name)} lacks its column of geometries.`);
  database.all(`SELECT * ${from}`).forEach((row, at) => {
    const fields: Fields = new Map();
    for (const [name, value] of Object.entries(row)) {
      if (name !== key && value !== null && typeof value !== "object")
        fields.set(name, String(value).normalize());
    }
    const number = Number(row[key ?? ""] ?? at + 1);
    const geometry = geometryOf(row[shape]);
    if (geometry === undefined && isPolygons) return void layer.others++;
    if (geometry === undefined)
      throw source.refusal(
        `feature ${number} of the layer ${quote(layer.name)} is damaged, or is no point, line or polygon.`,
      );
    addFeature(layer, { id: take(fields, "id"), number, keyed: true, fields }, geometry);
  });
  return layer;
}

function crsOf({ organization, code, definition }: FeatureTable): string | undefined {
  if (String(organization).toUpperCase() === "EPSG") return `EPSG:${code}`;
  return typeof definition === "string" && !/undefined/i.test(definition.slice(0, 40))
    ? definition
    : undefined;
}

/** A geometry is well-known binary behind a header of the GeoPackage's own. */
function geometryOf(blob: unknown): unknown {
  if (blob === null || (blob instanceof Uint8Array && blob.length === 0)) return null;
  if (!(blob instanceof Uint8Array) || String.fromCharCode(...blob.subarray(0, 2)) !== "GP") return undefined;
  const flags = blob[3] ?? 0;
  const envelope = ENVELOPE_BYTES[(flags >> 1) & 7];
  if (flags & EMPTY_FLAG) return null;
  return envelope === undefined ? undefined : parseBinary(blob.subarray(8 + envelope))?.geometry;
}
