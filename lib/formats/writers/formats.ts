// Kept apart from the writers, so that a browser can list the formats without loading their libraries.

/** Each is also its files' extension. */
export const TREE_FORMATS = [
  "csv",
  "xlsx",
  "json",
  "geojson",
  "gpkg",
  "kml",
  "graphml",
  "dot",
  "svg",
] as const;
export const FRONT_FORMATS = ["csv", "xlsx", "json"] as const;
export type TreeFormat = (typeof TREE_FORMATS)[number];
export type FrontFormat = (typeof FRONT_FORMATS)[number];

/** A report of the front or of a tree. It needs the request too, and is written by `lib/formats/paper`. */
export const PAGE_FORMAT = "html";
export type Format = TreeFormat | typeof PAGE_FORMAT;

/** These need every site's latitude and longitude. */
export const MAP_FORMATS: readonly Format[] = ["geojson", "gpkg", "kml"];

export const FORMAT_NAMES: Record<Format, string> = {
  csv: "CSV",
  xlsx: "Excel",
  json: "JSON",
  geojson: "GeoJSON",
  gpkg: "GeoPackage",
  kml: "KML",
  graphml: "GraphML",
  dot: "DOT",
  svg: "SVG",
  html: "HTML",
};
