// A table with a column of well-known text, as QGIS, PostGIS and OFDS write it.
import { headerKey } from "@/lib/model/columns";
import type { Network } from "@/lib/model/network";
import { quote } from "@/lib/model/wording";
import { take, type Fields } from "../../graphs/builder";
import { Source } from "../../source";
import { textSheets } from "../../tables/delimited";
import { plainFigures } from "../../tables/figures";
import { endHeaders, hasPositions, type Header } from "../../tables/headers";
import { filledCells, type Row, type Sheet } from "../../tables/sheet";
import { cellAt, Table } from "../../tables/table";
import { workbookFormat, workbookSheets } from "../../tables/workbook";
import { addFeature } from "../geometry";
import { newLayer, type Feature, type GisFile, type Layer, type LayerReader } from "../layer";
import { isWellKnown, parseWellKnown } from "../well-known";
import { spanDetails } from "./ofds";

interface GeometryHeader extends Header {
  column: number;
}

const ANY_GEOMETRY =
  /POINT|LINESTRING|(?:POLYGON|CURVE|CIRCULARSTRING|SURFACE) ?[ZM(]|\b0[01]0[0-7][\da-f]{38}/i;
const GEOMETRY_HEADER = /^(wkt|(the |wkt )?geom(etry)?|shape|route)$/;
/** OFDS heads a column with the path that its value has in JSON. */
const OFDS_PATH = /^(?:spans|nodes)\/0\//;
const HEAD_LENGTH = 1 << 16;

export const geometryTableReader: LayerReader = {
  description: "a table with a column of WKT",
  recognises: (source) =>
    source.once(findHeaders).some((header) => !isPlainTable(header)) || isBareList(source),
  read(source) {
    const layers = isBareList(source)
      ? [readBareList(source)]
      : source.once(findHeaders).map((header) => readTable(header, source));
    return { format: "wkt", layers, notes: [] };
  },
};

/**
 * A table whose links name their ends is read as any other, and its routes are taken from it afterwards.
 * Undefined if it has none.
 */
export function routesOf(network: Network, source: Source): GisFile | undefined {
  const sample = network.links.slice(0, 100).flatMap(({ attributes }) => Object.entries(attributes));
  const [column] =
    sample.find(([, text]) => isWellKnown(text) && !/^(SRID=\d+;)?\s*(MULTI)?PO/i.test(text)) ?? [];
  if (column === undefined || network.sites.some(({ position }) => position) || network.root !== undefined)
    return undefined;
  // The table's reader has applied what the user said of its columns.
  const layer = tableLayer(new Source(source, { ...source.options, linkColumns: undefined }));
  network.links.forEach(({ id, from, to, oneWay, attributes, line }, at) => {
    const fields: Fields = new Map(Object.entries(attributes));
    fields.delete(column);
    if (oneWay) fields.set("one_way", "true");
    addRow(
      layer,
      { id, number: at + 1, line, fields, ends: [{ id: from }, { id: to }] },
      attributes[column] ?? "",
    );
  });
  if (network.lengthsInKm) layer.lengthUnit = "km";
  return { format: network.format, layers: [layer], notes: network.notes };
}

function findHeaders(source: Source): GeometryHeader[] {
  if (!workbookFormat(source)) {
    if (!ANY_GEOMETRY.test(source.text.slice(0, HEAD_LENGTH))) return [];
    const sheets = textSheets(source);
    const byName = sheets.flatMap(headerByName).sort((a, b) => filledCells(b.row) - filledCells(a.row));
    return [...sheets.flatMap(headerByValue), ...byName].slice(0, 1);
  }
  const { sheet } = source.options;
  const headers = source.once(workbookSheets).flatMap(headerByValue);
  return headers.some(({ sheet: { title } }) => title === sheet) || sheet === undefined ? headers : [];
}

/** The header is the fullest row above the first geometry. */
function headerByValue(sheet: Sheet): GeometryHeader[] {
  const isGeometry = (cell: string): boolean => isWellKnown(cell) && parseWellKnown(cell) !== undefined;
  const first = sheet.head.findIndex(({ cells }) => cells.some(isGeometry));
  const column = sheet.head[first]?.cells.findIndex(isGeometry) ?? -1;
  const [row] = sheet.head
    .slice(0, Math.max(first, 0))
    .filter(({ cells }) => cells[column] && !isWellKnown(cells[column]))
    .sort((a, b) => filledCells(b) - filledCells(a));
  return row ? [{ sheet, row, column }] : [];
}

/** The first geometry may be broken, or too long for the head of the file to hold it. */
function headerByName(sheet: Sheet): GeometryHeader[] {
  const [row] = sheet.head;
  const column = row?.cells.findIndex((cell) => GEOMETRY_HEADER.test(headerKey(cell))) ?? -1;
  return column >= 0 && /LINESTRING ?[ZM( ]/i.test(sheet.source.text.slice(0, HEAD_LENGTH))
    ? [{ sheet, row: row!, column }]
    : [];
}

function isPlainTable(header: GeometryHeader): boolean {
  const { sheet, row, column } = header;
  if (row.cells.some((cell) => OFDS_PATH.test(cell))) return false;
  const hasLines = sheet.head.some(({ cells }) =>
    /LINESTRING|CIRCULARSTRING|CURVE\b|^0[01]0[2589b]/i.test(cells[column] ?? ""),
  );
  // A table of links has no rows for sites.
  const isPoint = ({ cells }: Row): boolean => /^(SRID=\d+;)?\s*(MULTI)?POINT/i.test(cells[column] ?? "");
  if (hasLines && sheet.rowsAfter(row).some(isPoint)) return false;
  return endHeaders(row, sheet.source.options) !== undefined || (!hasLines && hasPositions(header));
}

function readTable(header: GeometryHeader, source: Source): Layer {
  const table = new Table(header);
  const layer = tableLayer(source, header.sheet.title);
  const isOfds = table.headers.some((name) => OFDS_PATH.test(name));
  const columns = table
    .others([header.column])
    .filter((column) => !isOfds || OFDS_PATH.test(table.headers[column]!));
  plainFigures(table, columns);
  table.rows.forEach((row, at) => {
    const fields: Fields = new Map(
      columns.map((column) => [table.headers[column]!.replace(OFDS_PATH, ""), cellAt(row, column)]),
    );
    const ends =
      isOfds &&
      fields.has("start") &&
      spanDetails({ start: fields.get("start"), end: fields.get("end") }, fields);
    addRow(
      layer,
      { id: take(fields, "id"), number: at + 1, line: row.line, fields, ...ends },
      cellAt(row, header.column),
    );
  });
  source.notes.push(...table.notes);
  return layer;
}

/** One geometry on each line, and nothing else. */
function isBareList(source: Source): boolean {
  if (workbookFormat(source)) return false;
  const first = /\S.*/.exec(source.text)?.[0].trim() ?? "";
  return isWellKnown(first) && parseWellKnown(first) !== undefined;
}

function readBareList(source: Source): Layer {
  const layer = tableLayer(source);
  source.text.split("\n").forEach((text, at) => {
    if (text.trim() !== "")
      addRow(layer, { number: layer.features.length + 1, line: at + 1, fields: new Map() }, text.trim());
  });
  return layer;
}

/** QGIS saves a table's coordinate system in a `.prj` beside it. */
function tableLayer(source: Source, name?: string): Layer {
  const prj = source.companions.find((file) => /\.prj$/i.test(file.name));
  return newLayer(source, {
    ...(name && { name }),
    crs: prj && new TextDecoder().decode(prj.bytes),
    defaultCrs: "likely degrees",
  });
}

function addRow(layer: Layer, feature: Feature, text: string): void {
  const parsed = text === "" ? { geometry: null, srid: undefined } : parseWellKnown(text);
  if (!parsed) {
    throw layer.source.refusal(
      `the geometry ${quote(text)} is not well-known text such as LINESTRING (1 2, 3 4). Is it cut short?`,
      feature.line,
    );
  }
  const crs = parsed.srid === undefined ? layer.crs : `EPSG:${parsed.srid}`;
  if (crs !== (layer.crs ??= crs) && layer.crs?.startsWith("EPSG")) {
    throw layer.source.refusal(
      `this geometry is in ${crs}, but those before it are in ${layer.crs}.`,
      feature.line,
    );
  }
  addFeature(layer, feature, parsed.geometry);
}
