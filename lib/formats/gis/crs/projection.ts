import type { Position } from "@/lib/model/network";
import { quote } from "@/lib/model/wording";
import { loadPackage } from "../../packages/load";
import type { Source } from "../../source";
import { definitionOf, epsgCodeOf, type Definition } from "./definitions";
import type { Mended } from "./esri";

/** A file's coordinate system, as the way between its positions and WGS 84 degrees. */
export interface Projection extends Omit<Definition, keyof Mended> {
  /** Set where positions are metres or feet on a map, not angles. */
  inUnits?: boolean;
  /** Gives NaN where a position lies outside what the system can hold. */
  toDegrees(position: Position): Position;
  fromDegrees(position: Position): Position;
}

export const DEGREES: Projection = {
  name: "longitude and latitude",
  toDegrees: (position) => position,
  fromDegrees: (position) => position,
};

/** WGS 84, with and without heights, and the European and North American systems that all but equal it. */
const CODES_OF_DEGREES = ["4326", "4979", "4258", "4269"];
/** About a millimetre. */
const STEPS_PER_DEGREE = 1e8;

export function onGlobe([longitude, latitude]: Position): boolean {
  return Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90;
}

/** The system that an EPSG code, well-known text or PROJ's parameters describe, if it is known. */
export function findProjection(crs: string): Projection | undefined {
  const text = crs.trim();
  if (CODES_OF_DEGREES.includes(epsgCodeOf(text) ?? "")) return DEGREES;
  if (/^GEOGCS\["(GCS_WGS_1984|WGS 84)"/.test(text)) return DEGREES;
  const definition = definitionOf(text);
  if (!definition) return undefined;
  const proj4 = loadPackage("proj4") as typeof import("proj4");
  try {
    const converter = proj4(definition.text, "EPSG:4326");
    // Southern Africa counts westwards and southwards.
    const ownAxes = definition.text.includes("+axis=wsu");
    const { degreesPerUnit: unit = 1, southWest } = definition;
    const turned = ([x = NaN, y = NaN]: number[], by: number): Position =>
      southWest ? [-y, -x] : [x * by, y * by];
    return {
      ...definition,
      inUnits: !/^GEOG|\+proj=longlat/.test(definition.text),
      toDegrees: guarded((position) => converter.forward(turned(position, unit), ownAxes).map(rounded)),
      fromDegrees: guarded((position) => turned(converter.inverse(position, ownAxes), 1 / unit)),
    };
  } catch {
    return undefined;
  }
}

/** The system that the user gave with `--crs`. */
export function chosenProjection(source: Source): Projection | undefined {
  const { crs } = source.options;
  if (crs === undefined) return undefined;
  const projection = findProjection(crs);
  if (projection) return projection;
  throw source.refusal(
    `--crs ${quote(crs)} is no coordinate system that is known. Give one such as EPSG:32633.`,
  );
}

/** A position in degrees, or a refusal that names the place if the system cannot hold it. */
export function degreesOf(
  position: Position,
  projection: Projection,
  source: Source,
  what: string,
): Position {
  const degrees = projection.toDegrees(position);
  if (onGlobe(degrees)) return degrees;
  throw source.refusal(
    `${what} lies at ${position.join(", ")}, which is no position in ${projection.name}. ` +
      "Name the right coordinate system with --crs, such as --crs EPSG:32633.",
  );
}

/** Says that a file was converted, and why the result may be off. `sample` is one of its positions, in degrees. */
export function notesOnProjection(projection: Projection, sample: Position, file: string): string[] {
  if (projection === DEGREES) return [];
  const notes = [
    `The positions of ${file} were converted from ${projection.name} to longitude and latitude.`,
  ];
  if (projection.area && !isNear(sample, projection.area)) {
    notes.push(
      `${file} lies at latitude ${sample[1].toFixed(2)}, longitude ${sample[0].toFixed(2)}, outside the area ` +
        "that this system is meant for. If it is the wrong one, give --crs.",
    );
  }
  if (projection.unshifted) {
    notes.push("Its datum is not known, so all its positions may be off by up to a few hundred metres.");
  }
  return notes;
}

function isNear([lon, lat]: Position, [north, west, south, east]: [number, number, number, number]): boolean {
  const margin = 3;
  const [fromWest, toEast] = [lon >= west - margin, lon <= east + margin];
  return (
    lat <= north + margin && lat >= south - margin && (west <= east ? fromWest && toEast : fromWest || toEast)
  );
}

function rounded(degrees: number): number {
  return Math.round(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE;
}

function guarded(convert: (position: Position) => number[]): (position: Position) => Position {
  return (position) => {
    try {
      const [x = NaN, y = NaN] = convert(position);
      return [x, y];
    } catch {
      return [NaN, NaN];
    }
  };
}
