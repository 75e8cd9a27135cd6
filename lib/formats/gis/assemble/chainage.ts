import { metresBetween, type Frame } from "@/lib/model/geography/lines/frame";
import { parseWritten } from "../../tables/written-number";
import type { Feature } from "../layer";

/** Metres to a unit in which places along a road are counted: m, km, feet, miles and the 100 m or 100 feet of a station. */
const UNITS = [1, 1000, 0.3048, 1609.344, 100, 30.48];
/** A road's posts stay where they are when its bends are redrawn. */
const TOLERANCE = 0.15;

/**
 * Whether what lines say of their two ends are distances along a road, as in "from 436 to 876": their difference is
 * the line's length. Sites that are numbered in a row, at even steps, look like that too; then it is "perhaps".
 */
export function isChainage(
  lines: Feature[],
  namesOf: (line: Feature) => string[],
  frame: Frame,
): boolean | "perhaps" {
  const spans = lines.flatMap((line) => {
    const [start = NaN, end = NaN] = namesOf(line).map(distanceOf);
    return line.parts ? [{ span: Math.abs(end - start), metres: metresAlong(line, frame) }] : [];
  });
  const fits = (unit: number): boolean =>
    spans.filter(({ span, metres }) => Math.abs((span * unit) / metres - 1) < TOLERANCE).length >
    0.7 * spans.length;
  if (!UNITS.some(fits)) return false;
  return spans.some(({ span }) => span > 9 || span % 1 > 0) || "perhaps";
}

/** Surveyors write 1,250 m as 1+250. */
function distanceOf(text: string): number {
  const written = parseWritten(text.replace(/^(?:km|pk|ch|sta)\.? ?/i, "").replace(/^(\d+)\+(?=\d\d)/, "$1"));
  return Number(written?.point ?? written?.comma ?? NaN);
}

function metresAlong({ parts = [] }: Feature, frame: Frame): number {
  let metres = 0;
  for (const part of parts)
    part.forEach((vertex, at) => (metres += at && metresBetween(frame, part[at - 1]!, vertex)));
  return metres;
}
