import { take } from "../../graphs/builder";
import { LIMITS } from "../../limits";
import { loadPackage } from "../../packages/load";
import type { InputFile, Source } from "../../source";
import { addFeature } from "../geometry";
import { newLayer, stemOf, type GisFile, type LayerReader } from "../layer";
import { readDbf } from "./dbf";

const SIGNATURE = [0, 0, 0x27, 0x0a];
const HEADER = 100;
const RECORD_HEADER = 8;
const MULTIPATCH = 31;
const POLYGON_TYPES = [5, 15, 25, MULTIPATCH];

export const shapefileReader: LayerReader = {
  description: "a Shapefile",
  recognises: ({ name, bytes }) =>
    SIGNATURE.every((byte, at) => bytes[at] === byte) || /\.(shp|dbf)$/i.test(name),
  read,
};

function read(source: Source): GisFile {
  const stem = stemOf(source.name);
  if (/\.(shx|dbf)$/i.test(source.name))
    throw source.refusal(`this is one part of a Shapefile; give ${stem}.shp.`);
  const companion = (extension: string): InputFile | undefined =>
    source.companions.find(
      ({ name }) =>
        name.toLowerCase().endsWith(extension) && stemOf(name).toLowerCase() === stem.toLowerCase(),
    );
  const textOf = (extension: string): string | undefined => {
    const file = companion(extension);
    return file && (new TextDecoder().decode(file.bytes).trim() || undefined);
  };

  const layer = newLayer(source, { crs: textOf(".prj") });
  const file = { format: "shapefile", layers: [layer], notes: [] };
  const bytes = repacked(source.bytes, companion(".shx")?.bytes) ?? source.bytes;
  const { count, isPolygons } = survey(bytes, source);
  const table = companion(".dbf");
  if (isPolygons && (!table || count > LIMITS.sites || bytes[32] === MULTIPATCH)) {
    layer.others = count;
    return file;
  }
  if (!table) {
    throw source.refusal(
      `${stem}.dbf is missing, which holds the attributes. Give it with the .shp and the .prj, or zip them.`,
    );
  }
  const rows = readDbf(table, source, textOf(".cpg"));
  const shapes = parseShapes(bytes, source);
  if (shapes.length !== count || rows.length !== count) {
    const way = companion(".shx")
      ? ""
      : ` If it was edited, give ${stem}.shx too, which says which shapes count.`;
    throw source.refusal(`there are ${count} shapes, but ${table.name} has ${rows.length} rows.${way}`);
  }
  rows.forEach((fields, at) => {
    if (fields) addFeature(layer, { id: take(fields, "id"), number: at + 1, fields }, shapes[at]);
  });
  return file;
}

/**
 * The records that the `.shx` lists, in its order. An edit leaves the old shape behind and adds the new one at the
 * end, and only this index tells which counts. Undefined without an index that fits the file.
 */
function repacked(bytes: Uint8Array, index: Uint8Array | undefined): Uint8Array | undefined {
  if (!index || index.length <= HEADER || bytes.length < HEADER) return undefined;
  const [shapes, entries] = [bytes, index].map((each) =>
    Buffer.from(each.buffer, each.byteOffset, each.length),
  ) as [Buffer, Buffer];
  if (entries.readUInt32BE(24) * 2 !== index.length) return undefined;
  const records = [shapes.subarray(0, HEADER)];
  let size = HEADER;
  for (let at = HEADER; at + RECORD_HEADER <= index.length; at += RECORD_HEADER) {
    const [start, words] = [entries.readUInt32BE(at) * 2, entries.readUInt32BE(at + 4)];
    const end = start + RECORD_HEADER + words * 2;
    size += end - start;
    if (start < HEADER || Math.max(end, size) > bytes.length || shapes.readUInt32BE(start + 4) !== words)
      return undefined;
    records.push(shapes.subarray(start, end));
  }
  const packed = Buffer.concat(records);
  packed.writeUInt32BE(size / 2, 24);
  return packed;
}

/** Walks the records, as the library would stop in silence where a file is cut short. */
function survey(bytes: Uint8Array, source: Source): { count: number; isPolygons: boolean } {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const end = bytes.length < HEADER ? Infinity : view.getUint32(24) * 2;
  let [at, count] = [HEADER, 0];
  for (; end <= bytes.length && at + RECORD_HEADER <= end; count++)
    at += RECORD_HEADER + view.getUint32(at + 4) * 2;
  if (at !== end) throw source.refusal("the Shapefile is cut short or damaged.");
  return { count, isPolygons: POLYGON_TYPES.includes(view.getUint32(32, true)) };
}

function parseShapes(bytes: Uint8Array, source: Source): unknown[] {
  // The package's main file is a bundle that needs a browser.
  const path = loadPackage.resolve("shpjs").replace(/dist.shp\.js$/, "lib/index.js");
  const { parseShp } = loadPackage(path) as { parseShp(bytes: Uint8Array): unknown[] };
  try {
    return parseShp(Uint8Array.from(bytes));
  } catch {
    throw source.refusal("the Shapefile is damaged.");
  }
}
