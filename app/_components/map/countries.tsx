import { useQuery } from "@tanstack/react-query";
import { geoPath, type GeoProjection } from "d3-geo";
import type { ZoomTransform } from "d3-zoom";
import type { Polygon } from "geojson";
import { useMemo, type ReactNode } from "react";
import { feature } from "topojson-client";
import type { GeometryCollection, Topology } from "topojson-specification";
import styles from "./map.module.css";
import type { Size } from "./project";

/** In pixels per radian. Above `fine` the coarse outlines look angular; above `none` any would misplace a coast. */
const SCALES = { fine: 600, none: 40_000 };

/** Each is a chunk of the dashboard's own script, fetched when a map first needs it. */
const ATLASES = {
  coarse: () => import("world-atlas/countries-110m.json"),
  fine: () => import("world-atlas/countries-50m.json"),
};

async function loadLand(detail: keyof typeof ATLASES): Promise<Polygon[]> {
  const atlas = (await ATLASES[detail]()).default as unknown as Topology<{ countries: GeometryCollection }>;
  return feature(atlas, atlas.objects.countries).features.flatMap(({ geometry }) => {
    if (geometry.type !== "MultiPolygon") return geometry as Polygon;
    return geometry.coordinates.map((coordinates): Polygon => ({ type: "Polygon", coordinates }));
  });
}

/** The countries in and round the view. `projection` gives the pixels of the map before any zoom. */
export function Countries(props: { projection: GeoProjection; view: ZoomTransform; size: Size }): ReactNode {
  const { projection, view, size } = props;
  const scale = projection.scale() * view.k;
  const detail = scale > SCALES.fine ? "fine" : "coarse";
  const { data: land } = useQuery({
    queryKey: ["land", detail],
    queryFn: () => loadLand(detail),
    staleTime: Infinity,
    placeholderData: (previous) => previous,
    structuralSharing: false,
  });
  const shapes = useMemo(() => {
    const path = geoPath(projection);
    return (land ?? []).flatMap((polygon, key) => {
      const outline = path(polygon);
      return outline ? { key, outline, bounds: path.bounds(polygon) } : [];
    });
  }, [land, projection]);

  if (scale > SCALES.none) return null;
  const [left, top] = view.invert([-size.width, -size.height]);
  const [right, bottom] = view.invert([2 * size.width, 2 * size.height]);
  return (
    <g className={styles.land} data-layer="land">
      {shapes
        .filter(({ bounds: [[x0, y0], [x1, y1]] }) => x0 < right && x1 > left && y0 < bottom && y1 > top)
        .map(({ key, outline }) => (
          <path key={key} d={outline} />
        ))}
    </g>
  );
}
