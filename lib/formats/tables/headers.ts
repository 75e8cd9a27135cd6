import { headerKey } from "@/lib/model/columns";
import type { ReadOptions } from "../read-options";
import { filledCells, isWidestSoFar, type Row, type Sheet } from "./sheet";

export interface Header {
  sheet: Sheet;
  row: Row;
}

const ENDS = [
  ["from", "to"],
  ["source", "target"],
  ["source", "destination"],
  ["source", "dest"],
  ["origin", "destination"],
  ["src", "dst"],
  ["src", "dest"],
  ["start", "end"],
  ["von", "nach"],
  ["a", "z"],
  ["a", "b"],
  ["u", "v"],
] as const;
const END_FORMS = [
  "% id",
  "%",
  "% node",
  "% site",
  "% end",
  "node %",
  "site %",
  "end %",
  "node%",
  "%node",
  "% city",
];
const MORE_ENDS = [
  ["origin", "dest"],
  ["source", "sink"],
  ["input", "target"],
  ["tail", "head"],
  ["near", "far"],
  ["local", "remote"],
  ["de", "à"],
  ["de", "vers"],
  ["desde", "hasta"],
  ["origen", "destino"],
  ["origine", "destination"],
  ["quelle", "ziel"],
  ["van", "naar"],
  ["起点", "终点"],
  ["始点", "終点"],
  ["1", "2"],
] as const;
/** What the ends of a link are called, the most telling first. */
const PLACES = [
  "",
  "site",
  "node",
  "end",
  "side",
  "endpoint",
  "end point",
  "point",
  "vertex",
  "pop",
  // `headerKey` splits PoP.
  "po p",
  "location",
  "loc",
  "place",
  "station",
  "exchange",
  "office",
  "router",
  "switch",
  "device",
  "host",
  "hostname",
  "system",
  "equipment",
  "chassis",
  "building",
  "dc",
  "datacenter",
  "data center",
  "data centre",
  "region",
  "zone",
  "city",
  "town",
  "termination",
  "standort",
  "knoten",
];
/** Beside one of these, a header may still say what stands there, as in `side_a_device`. */
const SIDES = ["side", "end", "termination"];
const formsOf = (place: string): string[] =>
  ["id", "", "name", "code"].flatMap((detail) => [
    `% ${place} ${detail}`,
    `${place} % ${detail}`,
    `${place} ${detail} %`,
    `%${place} ${detail}`,
    `${place}% ${detail}`,
  ]);
const formsBesideSide = (place: string): string[] =>
  SIDES.flatMap((side) =>
    ["id", "", "name", "code"].flatMap((detail) => [
      `${side} % ${place} ${detail}`,
      `% ${side} ${place} ${detail}`,
    ]),
  );
const PLACE_FORMS = [
  ...PLACES.filter((place) => place !== "" && !SIDES.includes(place)).flatMap(formsBesideSide),
  ...PLACES.flatMap(formsOf),
].map((form) => form.trim().replace(/ +/g, " "));

const pairsOf = (forms: string[], ends: readonly (readonly string[])[]): string[][] =>
  forms.flatMap((form) => ends.map((pair) => pair.map((end) => form.replace("%", end))));

const USUAL_PAIRS = [
  ...pairsOf(END_FORMS, ENDS),
  ...["node", "node ", "site", "site ", "end", "end "].map((word) => [`${word}1`, `${word}2`]),
  // A pair of bare letters is the weakest sign.
].sort((a, b) => Number(a[0]!.length === 1) - Number(b[0]!.length === 1));

const ALL_ENDS = [...ENDS, ...MORE_ENDS];
const LONGEST_FORM = Math.max(...PLACE_FORMS.map((form) => form.length));
const FORM_RANKS = new Map([...new Set(PLACE_FORMS)].map((form, rank) => [form, rank]));

/** For the header of a first end, those of the second that would go with it, each with its rank. */
function partnersOf(key: string): { to: string; rank: number }[] {
  if (/^(1|(name|code|id) ?1|1 .*)$/.test(key)) return [];
  const partners = [];
  for (const [order, [from, to]] of ALL_ENDS.entries()) {
    for (let at = key.indexOf(from); at >= 0 && at < LONGEST_FORM; at = key.indexOf(from, at + 1)) {
      const [before, after] = [key.slice(0, at), key.slice(at + from.length)];
      const rank = FORM_RANKS.get(`${before}%${after}`);
      if (rank !== undefined)
        partners.push({ to: before + to + after, rank: rank * ALL_ENDS.length + order });
    }
  }
  return partners;
}

const withUnit = (names: string[]): string[] =>
  names.flatMap((name) => [
    name,
    `${name} deg`,
    `${name} degrees`,
    `${name} wgs84`,
    `${name} dms`,
    `${name} dd`,
  ]);

/** For each field of a site, groups of headers; an earlier group wins. */
/** The ways to head one axis of a map's grid. A lone "east" or "e" is as often a direction of traffic. */
const onGrid = (axis: string, letter: string, words: string[]): string[] =>
  [
    ...words,
    ...[axis, letter, words[0]!, words[0]!.replace(/ing$/, "")].flatMap((name) =>
      ["utm", "coord", "coordinate", "koordinate", "point", "pos", "grid"].flatMap((word) => [
        `${word} ${name}`,
        `${name} ${word}`,
        `${name}${word}`,
        `${word}${name}`,
      ]),
    ),
    axis,
  ].flatMap((name) => [name, `${name} m`]);

export const SITE_HEADERS = {
  id: [
    ["id", "site id", "node id"],
    ["site", "node"],
    ["code", "site code"],
  ],
  name: [["name", "site name", "node name"], ["label", "display name"], ["city"]],
  lat: [withUnit(["lat", "latitude"])],
  lon: [withUnit(["lon", "lng", "long", "longitude"])],
  x: [["x"], onGrid("x", "e", ["easting", "eastings", "rechtswert", "ostwert"])],
  y: [["y"], onGrid("y", "n", ["northing", "northings", "hochwert", "nordwert"])],
  role: [["role"]],
};

/** The pairs of headers that could be a link's two ends, as `headerKey` gives them, the likeliest first. */
export function endCandidates(row: Row, { linkColumns = {} }: ReadOptions): string[][] {
  const keys = new Set(row.cells.map(headerKey));
  const [from, to] = [linkColumns.from, linkColumns.to].map((name) => name && headerKey(name));
  const usual = USUAL_PAIRS.map((pair) => [from ?? pair[0]!, to ?? pair[1]!]).filter((pair) =>
    pair.every((key) => keys.has(key)),
  );
  // A row with figures in it is data, however its sites are called.
  if (from ?? to ?? row.cells.some((cell) => /^[\d.,]+$/.test(cell))) return usual;
  const found = [...keys].flatMap((key) =>
    partnersOf(key)
      .filter((pair) => keys.has(pair.to))
      .map((pair) => ({ ...pair, from: key })),
  );
  return [...usual, ...found.sort((a, b) => a.rank - b.rank).map((pair) => [pair.from, pair.to])];
}

export function endHeaders(row: Row, options: ReadOptions): string[] | undefined {
  return endCandidates(row, options)[0];
}

export function findLinksHeader(sheets: Sheet[]): Header | undefined {
  const found = sheets.flatMap((sheet) => {
    const row = sheet.head.find((candidate, at) => {
      const ends = endHeaders(candidate, sheet.source.options);
      if (!ends) return false;
      // Sites are often called A and B, or Site A and Site B, and a link between them must not pass for the header.
      const hasFigure = candidate.cells.some((cell) => /^[\d.,]+$/.test(cell));
      const isWidest = isWidestSoFar(sheet, at);
      return ends[0]!.length > 1 ? isWidest || !hasFigure : isWidest && !hasFigure;
    });
    return row ? [{ sheet, row }] : [];
  });
  return found.sort((a, b) => a.row.line - b.row.line)[0];
}

/** The fields of a site that a row names. */
export function siteFields({ sheet, row }: Header): string[] {
  const keys = new Set(row.cells.map(headerKey));
  const mapped: Record<string, string | undefined> = sheet.source.options.siteColumns ?? {};
  return Object.entries(SITE_HEADERS)
    .filter(([field, groups]) =>
      (mapped[field] ? [headerKey(mapped[field])] : groups.flat()).some((key) => keys.has(key)),
    )
    .map(([field]) => field);
}

export function hasPositions(header: Header): boolean {
  const fields = siteFields(header);
  return (
    ["lat", "lon"].every((axis) => fields.includes(axis)) || ["x", "y"].every((axis) => fields.includes(axis))
  );
}

/** The row that names the most fields of a site, an id or a name among them. */
export function findSitesHeader(sheets: Sheet[]): Header | undefined {
  return (
    sheets
      .flatMap((sheet) => sheet.head.map((row) => ({ sheet, row, fields: siteFields({ sheet, row }) })))
      // Spaces may as well be part of the names in a single column.
      .filter(
        (header) => header.sheet.delimiter !== " " || hasPositions(header) || header.fields.includes("role"),
      )
      .filter(({ fields }) => fields.includes("id") || fields.includes("name"))
      .sort((a, b) => b.fields.length - a.fields.length || a.row.line - b.row.line)[0]
  );
}

/** A row that names a position, above sites whose own column has an unknown header. */
export function findPositionsHeader(sheets: Sheet[]): Header | undefined {
  return sheets.flatMap((sheet) => sheet.head.map((row) => ({ sheet, row }))).find(hasPositions);
}

/** What looks like the header of a table whose columns are unknown: the first of several equally wide rows. */
export function guessHeader(sheets: Sheet[]): Header | undefined {
  return sheets
    .filter((sheet) => sheet.delimiter !== " ")
    .flatMap((sheet) =>
      sheet.head
        .filter((row, at) => filledCells(row) > 1 && sheet.head[at + 1]?.cells.length === row.cells.length)
        .slice(0, 1)
        .map((row) => ({ sheet, row })),
    )
    .sort((a, b) => filledCells(b.row) - filledCells(a.row))[0];
}
