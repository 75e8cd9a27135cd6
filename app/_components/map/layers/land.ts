import type { Polygon as Outline, Position } from "geojson";
import Feature from "ol/Feature";
import { Polygon } from "ol/geom";
import VectorImageLayer from "ol/layer/VectorImage";
import VectorSource from "ol/source/Vector";
import { feature } from "topojson-client";
import type { GeometryCollection, Topology } from "topojson-specification";
import { mercator, near, type Place } from "@/lib/report/drawing/project";
import type { Palette } from "../use-palette";

/** In metres per pixel. Below `fine` the coarse outlines look angular; below `none` any would misplace a coast. */
const RESOLUTIONS = { fine: 10_000, none: 160 };

/** Each is a chunk of the dashboard's own script, fetched when a map first needs it. */
const ATLASES = [
  { load: () => import("world-atlas/countries-110m.json"), minResolution: RESOLUTIONS.fine },
  {
    load: () => import("world-atlas/countries-50m.json"),
    minResolution: RESOLUTIONS.none,
    maxResolution: RESOLUTIONS.fine,
  },
];
/** Antarctica's outline runs round the pole, and so encloses nothing on this map. */
const SOUTHMOST = -60;

export function landLayers(palette: Palette): VectorImageLayer[] {
  const style = { "fill-color": palette("--map-land"), "stroke-color": palette("--map-border") };
  return ATLASES.map(({ load, ...range }) => {
    const source = new VectorSource({
      loader: (_extent, _resolution, _projection, done, failed) => {
        const add = (land: Feature[]): void => {
          source.addFeatures(land);
          done?.(land);
        };
        load().then((atlas) => add(landOf(atlas.default)), failed);
      },
    });
    return new VectorImageLayer({
      source,
      style,
      background: palette("--map-sea"),
      className: "land",
      properties: { look: "land" },
      ...range,
    });
  });
}

function landOf(json: unknown): Feature[] {
  const atlas = json as Topology<{ countries: GeometryCollection }>;
  return feature(atlas, atlas.objects.countries)
    .features.flatMap(({ geometry }) =>
      geometry.type === "MultiPolygon" ? geometry.coordinates : [(geometry as Outline).coordinates],
    )
    .filter((rings) => rings[0]![0]![1]! > SOUTHMOST)
    .map((rings) => new Feature(new Polygon(rings.map(unbroken))));
}

/** A ring that crosses the date line goes on beyond it. */
function unbroken(ring: Position[]): Place[] {
  let last = ring[0]![0]!;
  return ring.map(([longitude, latitude]) => mercator([(last = near(longitude!, last)), latitude!]));
}
