import { hasElement } from "../../graphs/xml";
import type { LayerReader } from "../layer";

/** Raw OpenStreetMap data holds every river and fence too, so the streets have to be picked out first. */
export const openStreetMapReader: LayerReader = {
  description: "OpenStreetMap's streets, once converted",
  recognises: (source) =>
    String.fromCharCode(...source.bytes.subarray(6, 15)) === "OSMHeader" ||
    /\.(pbf|o5m|osm\.(bz2|gz))$/i.test(source.name) ||
    (/\.(osm|xml)$/i.test(source.name) && hasElement(source, "osm")),
  read(source) {
    throw source.refusal(
      "this is raw OpenStreetMap data. Convert its streets to a GeoPackage first, in QGIS or with GDAL: " +
        'ogr2ogr -where "highway IS NOT NULL" streets.gpkg FILE lines',
    );
  },
};
