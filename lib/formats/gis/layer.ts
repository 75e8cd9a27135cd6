import type { Position } from "@/lib/model/network";
import type { Fields } from "../graphs/builder";
import type { Source } from "../source";

/** One row of a layer. It is a point, or a line of one or more parts, or has no geometry. */
export interface Feature {
  id?: string;
  /** Its number in its file, for messages and for want of an id. */
  number: number;
  /** Set where that number is a key that the file keeps, and so is a line's id too. */
  keyed?: true;
  /** The line of a text file that holds it. */
  line?: number;
  fields: Fields;
  point?: Position;
  /** All its points, where it has several. Each is a site. */
  points?: Position[];
  parts?: Position[][];
  /** The outer rings, where it is a polygon. */
  rings?: Position[][];
  /** The sites at its start and its end, where the format itself says which they are. */
  ends?: [End | undefined, End | undefined];
  /** The KML folders around it, the outermost first. */
  folders?: string[];
}

export interface End {
  id: string;
  name?: string;
  point?: Position;
}

/** Features in one coordinate system. Every GIS format is read into layers, and a network is made of those. */
export interface Layer {
  name: string;
  source: Source;
  /** The coordinate system as the file names it: an EPSG code or well-known text. */
  crs?: string;
  /** What holds if it names none: the format is in degrees, or the positions are taken for them if they could be. */
  defaultCrs?: "degrees" | "likely degrees";
  /** Set where the field `length` is known to be the true length, in this unit. */
  lengthUnit?: "m" | "km";
  features: Feature[];
  /** Its polygons, which may serve as sites. */
  areas: Feature[];
  /** How many features were left out unread. */
  others: number;
}

/** One GIS format. Adding one means writing this and listing it in `readers/index.ts`. */
export interface LayerReader {
  description: string;
  recognises(source: Source): boolean;
  read(source: Source): GisFile;
}

export interface GisFile {
  format: string;
  layers: Layer[];
  notes: string[];
}

export function newLayer(source: Source, details: Partial<Layer> = {}): Layer {
  return { name: stemOf(source.name), source, features: [], areas: [], others: 0, ...details };
}

/** A file's name without its folder and its extension. */
export function stemOf(path: string): string {
  return path.replace(/^.*[\\/]/, "").replace(/\.[^.]*$/, "");
}

export function placeOf(layer: Layer, { line, number }: Pick<Feature, "line" | "number">): string {
  return line === undefined ? `${layer.source.name}, feature ${number}` : layer.source.place(line);
}

export function fieldNames(features: Feature[]): string[] {
  const names = new Set<string>();
  for (const { fields } of features) for (const name of fields.keys()) names.add(name);
  return [...names];
}

/** A field's text, or that of an OpenStreetMap tag which GDAL has packed into `other_tags`. Empty if there is neither. */
export function tagOf({ fields }: Feature, name: string): string {
  const packed = fields.get("other_tags")?.split(`"${name}"=>"`)[1]?.split('"')[0];
  return (fields.get(name) ?? packed ?? "").trim();
}
