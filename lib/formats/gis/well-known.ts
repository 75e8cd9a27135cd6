// Well-known text and binary, the two forms in which databases hand out a geometry. The libraries for them know no
// curves, and take "12abc" for 12, so that a damaged position would pass.

export interface WellKnown {
  /** In GeoJSON's form. A type that is made of others, such as a CompoundCurve, lists them as `geometries`. */
  geometry: unknown;
  srid?: number;
}

/** By their numbers in the binary form, from 1. With each, what it holds, unless a member names its own type. */
const TYPES = [
  ["POINT", "position"],
  ["LINESTRING", "positions"],
  ["POLYGON", "rings"],
  ["MULTIPOINT", "POINT"],
  ["MULTILINESTRING", "LINESTRING"],
  ["MULTIPOLYGON", "POLYGON"],
  ["GEOMETRYCOLLECTION", "GEOMETRYCOLLECTION"],
  ["CIRCULARSTRING", "positions"],
  ["COMPOUNDCURVE", "LINESTRING"],
  ["CURVEPOLYGON", "LINESTRING"],
  ["MULTICURVE", "LINESTRING"],
  ["MULTISURFACE", "POLYGON"],
] as const;
const CONTENTS = new Map<string, string>(TYPES);
const TEXT = new RegExp(
  `^(?:SRID=(\\d+);)?\\s*(?=(?:${[...CONTENTS.keys()].join("|")})\\s*Z?M?\\s*(?:\\(|EMPTY$))`,
  "i",
);
/** The byte order, a type in that order, and at least a count. */
const HEX =
  /^(?:010[1-9a-c]0000[02468ace]0|00[02468ace]000000[1-9a-c])(?:[\da-f]{32,}|(?:[\da-f]{8})?0{8})$/i;
const MAX_DEPTH = 5;

class Broken extends Error {}

export function isWellKnown(text: string): boolean {
  return TEXT.test(text) || HEX.test(text);
}

/** Reads well-known text, or the binary form in hexadecimal as PostGIS prints it. Undefined if it is broken. */
export function parseWellKnown(text: string): WellKnown | undefined {
  if (HEX.test(text)) return parseBinary(Buffer.from(text, "hex"));
  const [head, srid] = TEXT.exec(text) ?? [];
  if (head === undefined) return undefined;
  const tokens = (text.slice(head.length).match(/[(),]|[^(),\s][^(),]*/g) ?? []).reverse();
  return unlessBroken(() => {
    const geometry = fromText(tokens, "", 0);
    if (tokens.length > 0) throw new Broken();
    return { geometry, ...(srid && { srid: Number(srid) }) };
  });
}

function fromText(tokens: string[], implied: string, depth: number): object {
  const skip = (token: string): boolean => tokens.at(-1) === token && Boolean(tokens.pop());
  const list = <Item>(item: () => Item): Item[] => {
    if (!skip("(")) throw new Broken();
    const items = [item()];
    while (skip(",")) items.push(item());
    if (!skip(")")) throw new Broken();
    return items;
  };
  const position = (): string[] => {
    const words = tokens.pop()?.trim().split(/\s+/) ?? [];
    if (words.length > 4 || /^[(),]?$/.test(words[0] ?? "")) throw new Broken();
    return words;
  };
  // Both MULTIPOINT (1 2) and MULTIPOINT ((1 2)) are written.
  if (implied === "POINT" && /^[\d.+-]/.test(tokens.at(-1) ?? ""))
    return { type: implied, coordinates: position() };

  const label = tokens.at(-1) === "(" ? "" : (tokens.pop() ?? "").toUpperCase().replace(/\s/g, "");
  const type = label.replace(/Z?M?(EMPTY)?$/, "") || implied;
  const content = CONTENTS.get(type);
  if (!content || depth > MAX_DEPTH) throw new Broken();
  if (label.endsWith("EMPTY")) return { type };
  if (content === "positions") return { type, coordinates: list(position) };
  if (content === "rings") return { type, coordinates: list(() => list(position)) };
  if (content !== "position") return { type, geometries: list(() => fromText(tokens, content, depth + 1)) };
  const [coordinates, surplus] = list(position);
  if (surplus) throw new Broken();
  return { type, coordinates };
}

export function parseBinary(bytes: Uint8Array): WellKnown | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  let srid: number | undefined;
  const next = (size: number): number => {
    if ((at += size) > bytes.length) throw new Broken();
    return at - size;
  };
  function read(depth: number): object {
    const little = bytes[next(1)] === 1;
    const word = (): number => view.getUint32(next(4), little);
    // PostGIS marks heights, measures and a system by the top bits, and ISO the first two by thousands.
    const code = word();
    const [type, content] = TYPES[((code & 0xffff) % 1000) - 1] ?? [];
    const further = [0, 1, 1, 2][Math.floor((code & 0xffff) / 1000)]! + (code >>> 31) + ((code >>> 30) & 1);
    if (!type || Number.isNaN(further) || depth > MAX_DEPTH) throw new Broken();
    if (code & 0x20000000) srid = word();
    const position = (): number[] => {
      const start = next(8 * (2 + further));
      return [view.getFloat64(start, little), view.getFloat64(start + 8, little)];
    };
    const list = <Item>(item: () => Item): Item[] => {
      const items: Item[] = [];
      for (let left = word(); left > 0; left--) items.push(item());
      return items;
    };
    if (content === "position") return { type, coordinates: position() };
    if (content === "positions") return { type, coordinates: list(position) };
    if (content === "rings") return { type, coordinates: list(() => list(position)) };
    return { type, geometries: list(() => read(depth + 1)) };
  }
  return unlessBroken(() => ({ geometry: read(0), ...(srid && { srid }) }));
}

function unlessBroken(parse: () => WellKnown): WellKnown | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof Broken) return undefined;
    throw error;
  }
}
