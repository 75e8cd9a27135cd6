// A layer's field of lengths is often the true one, with slack that no drawing shows. As often it is in a unit that
// it does not name, or in the map's units, or was left behind by an edit. The drawing tells which.
import { headerKey, usualColumns } from "@/lib/model/columns";
import { claimOf } from "@/lib/model/figures/header-meaning";
import { LENGTH_UNITS, lengthUnitOf } from "@/lib/model/figures/length-units";
import { countOf, listOf, quote } from "@/lib/model/wording";
import { keyOf } from "../../graphs/builder";
import { scaled } from "../../tables/units";
import { parseWritten } from "../../tables/written-number";
import { fieldNames, type Layer } from "../layer";
import { mappedField } from "./points";

/** What the drawing says of one line. */
export interface Drawn {
  /** On the ground. */
  km: number;
  /** Its length in the units of its file, and in those of web-mercator. Both are 0 if it has no geometry. */
  inMapUnits: [number, number];
}

interface Reading {
  field: string;
  unit: string;
  /** Set where nothing states that unit. */
  isGuess: boolean;
  /** For each line, in km. */
  lengths: (string | undefined)[];
  /** How many of them are well short of their lines as drawn. */
  short: number;
}

/** A Shapefile cuts names at ten letters, and French layers shorten theirs. */
const SHORTENED = /(^| )(leng|lengt|lngth)( |$)|. long$|length$/;
/** Fields that a GIS keeps up by itself. */
const MAP_FIELD = /^(shape|st|geom) (st ?)?len/;
/** How many of each unit there may be to a km of drawn line, slack included. */
const PER_KM: [string, number, number][] = [
  ["mi", 0.6, 0.7],
  ["km", 0.9, 3],
  ["m", 900, 3000],
  ["ft", 3200, 6000],
];

/** Beyond this many to a km of drawn line, figures are no km, however rough the drawing. */
const MOST_SKETCHED = 30;
const WAY_ON = "; if it is right, name it with --link-columns length=FIELD";

/** Each line's length in km, where a field gives it and can be believed. */
export function statedLengths(
  layer: Layer,
  drawn: (Drawn | undefined)[],
  notes: string[],
): (string | undefined)[] {
  const names = fieldNames(layer.features);
  const mapped = mappedField(layer, layer.source.options.linkColumns?.length, "--link-columns");
  const usual = usualColumns(names, "length");
  const fields = mapped
    ? [keyOf(new Map(names.map((name) => [name, ""])), ...mapped)!]
    : [...new Set([...usual, ...names.filter((name) => isLengthField(name))])];

  const readings: Reading[] = [];
  for (const field of fields) {
    const trusted = mapped !== undefined || unitByFormat(layer, field) !== undefined;
    const reading = read(
      layer,
      field,
      drawn,
      trusted ? "trusted" : usual.includes(field) ? "usual" : "other",
    );
    if (typeof reading === "string")
      notes.push(`The field ${quote(field)} is not used as the length: ${reading}.`);
    else if (reading) readings.push(reading);
    if (readings.length > 0 && (trusted || usual.length === 1) && field === fields[0]) break;
  }
  const [chosen, ...rivals] = readings;
  if (!chosen) return [];
  const total = ({ lengths }: Reading): number => lengths.reduce((sum, km) => sum + Number(km ?? 0), 0);
  if (rivals.some((rival) => Math.abs(total(rival) / total(chosen) - 1) > 0.005)) {
    const listed = listOf(readings.map(({ field }) => quote(field)));
    throw layer.source.refusal(
      `the length could be any of ${listed}; choose with --link-columns length=FIELD.`,
    );
  }
  const blank = chosen.lengths.filter((km) => km === undefined).length;
  notes.push(
    `A line's length is its field ${quote(chosen.field)}, ${chosen.unit === "km" ? "in km" : `converted from ${chosen.unit} to km`}` +
      `${blank > 0 ? `; it is blank or too short to be true in ${countOf(blank, "row")}` : ""}.` +
      (chosen.isGuess
        ? ` The unit is a guess from the drawing; if it is not ${chosen.unit}, give --length-unit.`
        : "") +
      (mapped || usual.includes(chosen.field) ? "" : " --link-columns length=FIELD names another field."),
  );
  if (chosen.short > 0)
    notes.push(`In ${countOf(chosen.short, "row")} that length is well short of the line as drawn.`);
  const stretch = median(
    chosen.lengths.flatMap((km, at) => (km && drawn[at]?.km ? Number(km) / drawn[at].km : [])),
  );
  if (stretch > MOST_SKETCHED)
    notes.push(
      `That is about ${Math.round(stretch)} times the length as drawn. If the unit is wrong, give --length-unit.`,
    );
  return chosen.lengths;
}

/** The unit that a file's format lays down for a field. Some publishers of OFDS stray from theirs, so it can be overruled. */
function unitByFormat({ lengthUnit, source }: Layer, field: string): string | undefined {
  if (field === "fibreLength") return source.options.lengthUnit ?? "km";
  return field === "length" ? lengthUnit : undefined;
}

export function isLengthField(name: string): boolean {
  return (
    claimOf(name, "length") !== undefined ||
    (SHORTENED.test(headerKey(name)) && !/wave|\bper\b|\/|file/i.test(name))
  );
}

/** A field's lengths, or the reason why it is not believed. Undefined if it holds no figures. */
function read(
  layer: Layer,
  field: string,
  drawn: (Drawn | undefined)[],
  standing: "trusted" | "usual" | "other",
): Reading | string | undefined {
  const { features, source } = layer;
  const cells = features.map(({ fields }) => fields.get(field)?.trim() ?? "");
  const figures = cells.map((cell) => figureOf(cell, source.options.decimalMark));
  const wrong = cells.findIndex((cell, at) => !figures[at] && /\d/.test(cell));
  if (!figures.some((figure) => Number(figure?.value) > 0) && (wrong < 0 || standing === "other"))
    return undefined;
  if (wrong >= 0 && standing === "other") return `${quote(cells[wrong]!)} is no length`;
  if (wrong >= 0) {
    throw source.refusal(
      `the length of feature ${features[wrong]!.number} must be a number of at least 0, not ${quote(cells[wrong]!)}.`,
      features[wrong]!.line,
    );
  }

  const pairs = figures.flatMap((figure, at) =>
    figure && !figure.unit && drawn[at]?.km ? [{ value: Number(figure.value), ...drawn[at] }] : [],
  );
  if (standing !== "trusted" && (MAP_FIELD.test(headerKey(field)) || isInMapUnits(pairs)))
    return "it is in the map's units, not on the ground";
  const perKm = median(pairs.map(({ value, km }) => value / km));
  const named = lengthUnitOf(field) ?? unitByFormat(layer, field) ?? source.options.lengthUnit;
  const isGuess = named === undefined && figures.some((figure) => figure?.unit === "");
  const fitting = PER_KM.find(([, least, most]) => perKm >= least && perKm < most)?.[0];
  // A sketch may be far from true to scale, and its lengths in km right all the same.
  const mayBeKm = pairs.length === 0 || (standing !== "other" && perKm < MOST_SKETCHED);
  const unit = named ?? fitting ?? (mayBeKm ? "km" : standing === "trusted" ? "m" : undefined);
  if (unit === undefined) return `in no unit does it fit the lines${WAY_ON} and --length-unit`;

  const lengths = figures.map((figure) => {
    const factor = LENGTH_UNITS.get(figure?.unit || unit)!;
    return figure && (factor === "1" ? figure.value : scaled(figure.value, factor));
  });
  const isShort = (km: string | undefined, at: number): boolean =>
    Number(km) < 0.8 * (drawn[at]?.km ?? 0) - 0.002;
  const short = lengths.filter(isShort).length;
  if (standing === "trusted" || (standing === "usual" && unit === "km" && layer.defaultCrs)) {
    return { field, unit: unitName(unit), isGuess, lengths, short };
  }
  if (short > lengths.length / 4)
    return `in ${countOf(short, "row")} it is well short of the line as drawn${WAY_ON}`;
  // No line is shorter than its drawing. A GIS fills a new row with 0, and leaves a figure as it was when a line grows.
  const believed = lengths.map((km, at) => (isShort(km, at) ? undefined : km));
  return { field, unit: unitName(unit), isGuess, lengths: believed, short: 0 };
}

function figureOf(cell: string, mark?: "point" | "comma"): { value: string; unit: string } | undefined {
  const written = parseWritten(cell);
  const value = written && (mark ? written[mark] : (written.point ?? written.comma));
  const isLength = written?.unit === "" || LENGTH_UNITS.has(written?.unit ?? "");
  return value !== undefined && isLength && Number(value) >= 0 && Number.isFinite(Number(value))
    ? { value, unit: written!.unit }
    : undefined;
}

/** Whether the values copy the lines' lengths on a map whose scale is off, in metres or in km. */
function isInMapUnits(pairs: (Drawn & { value: number })[]): boolean {
  return [0, 1].some((map) =>
    [1, 1000].some((factor) => {
      const copies = pairs.filter(
        ({ value, inMapUnits }) => Math.abs((value * factor) / inMapUnits[map]! - 1) < 0.003,
      );
      const scale = median(copies.map(({ inMapUnits, km }) => inMapUnits[map]! / km));
      const isTrue = [1, 1000, 1000 / 0.3048].some((perKm) => Math.abs(scale / perKm - 1) < 0.005);
      return copies.length > 0.9 * pairs.length && pairs.length > 1 && !isTrue;
    }),
  );
}

function unitName(unit: string): string {
  return PER_KM.find(([name]) => LENGTH_UNITS.get(name) === LENGTH_UNITS.get(unit))?.[0] ?? unit;
}

export function median(values: number[]): number {
  return Float64Array.from(values).sort()[values.length >> 1] ?? NaN;
}
