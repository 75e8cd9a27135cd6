import type { Source } from "../../source";
import { workbookFormat } from "../../tables/workbook";
import type { LayerReader } from "../layer";
import { archiveReader } from "./archive";
import { geoJsonReader } from "./geojson";
import { geometryTableReader } from "./geometry-table";
import { geoPackageReader } from "./geopackage";
import { kmlReader } from "./kml";
import { ofdsReader } from "./ofds";
import { openStreetMapReader } from "./openstreetmap";
import { osmnxReader } from "./osmnx";
import { shapefileReader } from "./shapefile";

/** Binary formats come first, as the others ask for the file's text. */
const UNPACKED = [geoPackageReader, shapefileReader, kmlReader, osmnxReader, geoJsonReader, ofdsReader];
const zipReader = archiveReader(UNPACKED);

export const LAYER_READERS: LayerReader[] = [
  zipReader,
  openStreetMapReader,
  ...UNPACKED,
  geometryTableReader,
];

export function findLayerReader(source: Source): LayerReader | undefined {
  const readers = workbookFormat(source) ? [zipReader, geometryTableReader] : LAYER_READERS;
  return readers.find((reader) => reader.recognises(source));
}
