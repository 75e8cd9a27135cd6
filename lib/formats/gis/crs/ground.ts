import { claimOf } from "@/lib/model/figures/header-meaning";
import { degreesFrame, DRAWING_FRAME, type Frame } from "@/lib/model/geography/lines/frame";
import type { Position } from "@/lib/model/network";
import { quote } from "@/lib/model/wording";
import { loadPackage } from "../../packages/load";
import { fieldNames, type Layer } from "../layer";
import { chosenProjection, DEGREES, findProjection, onGlobe, type Projection } from "./projection";

/** A projection's scale is taken to be the same across a square of this many units. */
const SCALE_CELL = 2000;

/**
 * The coordinate system of a layer, or undefined if it is only a drawing. `--crs` corrects what the file of lines
 * says; for a second file it only fills in.
 */
export function projectionOf(
  layer: Layer,
  role: "main" | "second",
  notes: string[],
  ofLines?: Projection,
): Projection | undefined {
  const { source, crs } = layer;
  const { positions } = source.options;
  if (positions === "plane") return undefined;
  const chosen = chosenProjection(source);
  const own = crs === undefined ? undefined : findProjection(crs);
  if (role === "second" && own) return own;

  const outside = layer.features
    .flatMap(({ point, parts }) => (point ? [point] : (parts?.flat() ?? [])))
    .find((at) => !onGlobe(at));
  const mayBeDegrees = crs === undefined && !outside;
  if (chosen && !(mayBeDegrees && chosen.inUnits)) return chosen;
  if (own && !(own === DEGREES && outside)) return own;
  if (mayBeDegrees && (layer.defaultCrs ?? chosen)) {
    if (chosen) notes.push(`${source.name} is plainly in degrees, so --crs does not apply to it.`);
    else if (layer.defaultCrs === "likely degrees") {
      notes.push(
        `${source.name} names no coordinate system, so it is taken as longitude and latitude. If not, give --crs or --positions plane.`,
      );
    }
    return DEGREES;
  }
  if (positions === "degrees" && !outside) return DEGREES;
  if (crs === undefined && outside && ofLines?.inUnits) {
    notes.push(`${source.name} names no coordinate system, so it is taken to be in that of the lines.`);
    return ofLines;
  }

  const cause =
    crs !== undefined && !own
      ? `the coordinate system ${quote(crs)} is not known`
      : outside && (own ?? layer.defaultCrs === "degrees")
        ? `a position, ${outside.join(", ")}, is no longitude and latitude`
        : `no coordinate system is named${/\.shp$/i.test(source.name) ? ", as the .prj is missing" : ""}`;
  if (positions === undefined && layer.defaultCrs && hasOwnFigures(layer)) {
    notes.push(`Positions are taken as a drawing: ${cause}. To put the network on the map, give --crs.`);
    return undefined;
  }
  throw source.refusal(
    `${cause}. Name the system with --crs, such as --crs EPSG:${outside ? 32633 : 4326}, or give --positions plane for a drawing.`,
  );
}

/** Whether a network can be had without measuring anything. */
function hasOwnFigures({ features }: Layer): boolean {
  const names = fieldNames(features.filter(({ point }) => !point));
  return (["cost", "delay", "length"] as const).some((quantity) =>
    names.some((name) => claimOf(name, quantity)),
  );
}

/** Lines are joined in their own system, as that is where a long one is straight. */
export function frameOf(projection: Projection | undefined, paths: Position[][]): Frame {
  if (!projection) return DRAWING_FRAME;
  if (projection === DEGREES) return degreesFrame(paths);
  const scales = new Map<number, [number, number]>();
  const cell = projection.inUnits ? SCALE_CELL : 0.02;
  return {
    toNetwork: projection.toDegrees,
    fromNetwork: projection.fromDegrees,
    scaleAt([x, y]) {
      const key = Math.floor(x / cell) * 1e6 + Math.floor(y / cell);
      if (!scales.has(key)) {
        const step = cell / 20;
        const metresTo = (other: Position): number =>
          1000 * geodesicKm(projection.toDegrees([x, y]), projection.toDegrees(other));
        scales.set(key, [metresTo([x + step, y]) / step || 1, metresTo([x, y + step]) / step || 1]);
      }
      return scales.get(key)!;
    },
  };
}

/** The length of a path in degrees, on the ellipsoid. */
export function groundKm(path: Position[]): number {
  return path.reduce((km, position, at) => (at === 0 ? 0 : km + geodesicKm(path[at - 1]!, position)), 0);
}

let geodesic: typeof import("geographiclib-geodesic").Geodesic | undefined;

function geodesicKm(a: Position, b: Position): number {
  geodesic ??= (loadPackage("geographiclib-geodesic") as typeof import("geographiclib-geodesic")).Geodesic;
  return geodesic.WGS84.Inverse(a[1], a[0], b[1], b[0], geodesic.DISTANCE).s12! / 1000;
}
