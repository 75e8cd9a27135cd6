import type { Position } from "@/lib/model/network";
import { quote } from "@/lib/model/wording";
import { objectOf, textOf } from "../graphs/json-text";
import { checkCount } from "../limits";
import { cutArcs } from "./arcs";
import { isRoadRing } from "./areas";
import type { Feature, Layer } from "./layer";

interface Shapes {
  points: Position[];
  parts: Position[][];
  /** The outer ring of each polygon. */
  rings: Position[][];
}

type Refuse = (cause: string) => never;

/** Adds a feature to its layer. `geometry` is in GeoJSON's form, to which every format is brought. */
export function addFeature(layer: Layer, feature: Feature, geometry: unknown): void {
  const refuse: Refuse = (cause) => {
    throw layer.source.refusal(`feature ${feature.number} ${cause}.`, feature.line);
  };
  const { points, parts, rings } = shapesOf(geometry, refuse);
  // A point that comes with a line only carries its label.
  if (parts.length > 0) feature.parts = parts;
  else if (points.length > 0) {
    feature.point = points[0];
    if (points.length > 1) feature.points = points;
  } else if (rings.length > 0) {
    if (!isRoadRing(feature) || rings.some((ring) => ring.length < 2))
      return void layer.areas.push({ ...feature, rings });
    feature.parts = rings;
  }
  checkCount("links", layer.features.push(feature), layer.source.name);
}

function shapesOf(geometry: unknown, refuse: Refuse): Shapes {
  const { type, coordinates, geometries } = objectOf(geometry);
  const list = (value: unknown): unknown[] =>
    Array.isArray(value)
      ? value
      : value === undefined || value === null
        ? []
        : refuse("has broken coordinates");
  const position = (value: unknown): Position => {
    const [x, y] = list(value);
    const pair: Position = [numberOf(x), numberOf(y)];
    return pair.every(Number.isFinite) ? pair : refuse("has a coordinate that is not a number");
  };
  // The binary form has no other way to write an empty point.
  const points = (values: unknown[]): Position[] =>
    values
      .filter((value) => !list(value).every((figure) => figure === null || Number.isNaN(figure)))
      .map(position);
  const paths = (values: unknown[]): Position[][] =>
    values.map((value) => list(value).map(position)).filter(({ length }) => length > 0);
  const lines = (values: unknown[]): Position[][] =>
    paths(values).map((path) => (path.length > 1 ? path : refuse("is a line of fewer than two positions")));
  const none: Shapes = { points: [], parts: [], rings: [] };

  const kind = textOf(type)?.trim().toLowerCase();
  if (kind === "geometrycollection" || (geometries !== undefined && coordinates === undefined)) {
    const members = list(geometries).map((member) => shapesOf(member, refuse));
    const parts = members.flatMap((member) => member.parts);
    if (kind === "curvepolygon") return { ...none, rings: parts.slice(0, 1) };
    if (kind === "compoundcurve" && parts.length > 1)
      return { ...none, parts: [parts.flatMap((part, at) => part.slice(at && 1))] };
    return {
      points: members.flatMap((member) => member.points),
      parts,
      rings: members.flatMap(({ rings }) => rings),
    };
  }
  switch (kind) {
    case "point":
      return { ...none, points: points([coordinates]) };
    case "multipoint":
      return { ...none, points: points(list(coordinates)) };
    case "linestring":
      return { ...none, parts: lines([coordinates]) };
    case "multilinestring":
      return { ...none, parts: lines(list(coordinates)) };
    case "circularstring":
      if (list(coordinates).length % 2 === 0 && list(coordinates).length > 0)
        refuse("has an arc that lacks a position");
      return { ...none, parts: lines([coordinates]).map(cutArcs) };
    case "polygon":
      return { ...none, rings: paths(list(coordinates).slice(0, 1)) };
    case "multipolygon":
      return { ...none, rings: paths(list(coordinates).map((polygon) => list(polygon)[0])) };
  }
  if (list(coordinates).length === 0) return none;
  return refuse(
    kind === undefined
      ? "has a geometry without a type"
      : `is a ${quote(textOf(type)!)}, which is no point, line or polygon`,
  );
}

function numberOf(value: unknown): number {
  if (typeof value === "number") return value;
  return typeof value === "string" && /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(value)
    ? Number(value)
    : NaN;
}
