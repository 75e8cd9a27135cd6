// Where things lie on a paper's map.
import { extent } from "d3-array";
import { geoCentroid, geoMercator, geoPath, type GeoProjection } from "d3-geo";
import type { GeometryCollection, Topology } from "topojson-specification";
import type { Link, Network, Position } from "@/lib/model/network";
import type { Place, Size } from "@/lib/report/drawing/project";
import { loadPackage } from "../packages/load";
import { inColumns } from "../writers/layout";

export interface Ground {
  placeOf(site: string): Place | undefined;
  /** Absent where the layout is automatic. */
  project?: (position: Position) => Place;
  /** The countries' outlines, as a path. */
  land?: string;
}

const MARGIN = { x: 44, y: 22 };
/** Of d3's projection. Beyond `fine` the coarse outlines look angular; beyond `none` any would misplace a coast. */
const SCALES = { fine: 600, none: 20_000 };

/** Fits these links and sites into the size. */
export function groundOf(
  { sites, coordinates }: Network,
  links: Link[],
  shown: string[],
  size: Size,
): Ground {
  const positions = new Map(sites.map(({ id, position }) => [id, position]));
  const known = shown.flatMap((id) => (positions.get(id) ? [positions.get(id)!] : []));
  if (coordinates === "none" || known.length < shown.length || new Set(known.map(String)).size < 2) {
    const places = inColumns({ sites: shown.map((id) => ({ id })), links }, 1);
    const stretch = fitting([...places.values()], size, false);
    return { placeOf: (site) => places.get(site) && stretch(places.get(site)!) };
  }
  const all = [...known, ...links.flatMap(({ route = [] }) => route)];
  const { project, land } = coordinates === "degrees" ? onEarth(all, size) : onPlane(all, size);
  return { project, land, placeOf: (site) => positions.get(site) && project!(positions.get(site)!) };
}

function onPlane(positions: Position[], size: Size): Omit<Ground, "placeOf"> {
  const upright = ([x, y]: Position): Place => [x, -y];
  const fit = fitting(positions.map(upright), size, true);
  return { project: (position) => fit(upright(position)) };
}

function onEarth(positions: Position[], { width, height }: Size): Omit<Ground, "placeOf"> {
  // Mercator puts the poles at infinity.
  const offPoles = ([longitude, latitude]: Position): Position => [
    longitude,
    Math.max(-85, Math.min(85, latitude)),
  ];
  const shape = { type: "MultiPoint" as const, coordinates: positions.map(offPoles) };
  const projection = geoMercator()
    .rotate([-geoCentroid(shape)[0] || 0, 0])
    .fitExtent(
      [
        [MARGIN.x, MARGIN.y],
        [width - MARGIN.x, height - MARGIN.y],
      ],
      shape,
    )
    .clipExtent([
      [-2, -2],
      [width + 2, height + 2],
    ]);
  return { project: (position) => projection(offPoles(position))!, land: landOf(projection) };
}

function landOf(projection: GeoProjection): string | undefined {
  if (projection.scale() > SCALES.none) return undefined;
  const { feature } = loadPackage("topojson-client") as typeof import("topojson-client");
  const detail = projection.scale() > SCALES.fine ? "50m" : "110m";
  const atlas = loadPackage(`world-atlas/countries-${detail}.json`) as Topology<{
    countries: GeometryCollection;
  }>;
  return geoPath(projection).digits(1)(feature(atlas, atlas.objects.countries)) ?? undefined;
}

function fitting(places: Place[], { width, height }: Size, keepsShape: boolean): (place: Place) => Place {
  const [left = 0, right = 0] = extent(places, ([x]) => x);
  const [top = 0, bottom = 0] = extent(places, ([, y]) => y);
  const scales = [(width - 2 * MARGIN.x) / (right - left), (height - 2 * MARGIN.y) / (bottom - top)];
  const [across, down] = scales
    .map((own) => (keepsShape ? Math.min(...scales) : own))
    .map((scale) => (scale < Infinity ? scale : 0));
  return ([x, y]) => [
    width / 2 + (x - (left + right) / 2) * across!,
    height / 2 + (y - (top + bottom) / 2) * down!,
  ];
}
