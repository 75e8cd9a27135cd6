import { linkColumns, usualColumns } from "@/lib/network/columns";
import { greatCircleKm } from "@/lib/network/geography";
import type { Network } from "@/lib/network/network";
import { countOf } from "@/lib/network/wording";
import type { Source } from "../source";
import { GraphBuilder, keyOf, noteOneWayLinks, take, type Fields } from "./builder";
import { fieldsOf, objectOf, objectsAt, textOf, type JsonObject } from "./json-text";

type Position = [number, number];

interface Feature {
  id?: string;
  fields: Fields;
  path: Position[];
  number: number;
}

/** Points are sites. A line joins the sites that it names, or else those at its two ends. */
export function readGeoJson(document: JsonObject, source: Source): Network {
  const builder = new GraphBuilder(source, "geojson");
  const { points, lines, others } = sortFeatures(document, source);
  const crs = textOf(objectOf(objectOf(document.crs).properties).name);
  const projected = crs !== undefined && !/(CRS84|\b4326|\b4258|\b4269)$/i.test(crs);
  const sitesAt = new Map<string, string[]>();
  let junctions = 0;

  function addSite(id: string, fields: Fields, position?: Position): void {
    if (position) {
      for (const names of [["longitude", "lon", "lng"], ["latitude", "lat"], ["x"], ["y"]])
        take(fields, ...names);
      fields
        .set(projected ? "x" : "lon", String(position[0]))
        .set(projected ? "y" : "lat", String(position[1]));
      const key = spot(position);
      sitesAt.set(key, [...(sitesAt.get(key) ?? []).slice(0, 1), id]);
    }
    builder.addSite(id, fields);
  }

  function siteAt(position: Position | undefined, { number }: Feature, named?: string): string | undefined {
    if (named !== undefined && (points.length > 0 || known.has(named))) return named;
    if (!position) return named;
    const [id, rival] = named === undefined ? (sitesAt.get(spot(position)) ?? []) : [];
    if (rival)
      throw source.refusal(`feature ${number} ends where several sites lie; give it "from" and "to".`);
    if (id) return id;
    const added = named ?? `junction-${++junctions}`;
    known.add(added);
    addSite(added, new Map(), position);
    return added;
  }

  const known = new Set<string>();
  const names = points.map(({ fields }) => fields.get(keyOf(fields, "name") ?? "name")?.trim());
  const namesServe = new Set(names.filter(Boolean)).size === points.length;
  points.forEach(({ id, fields, path }, at) =>
    addSite(id ?? (namesServe ? names[at]! : String(at + 1)), fields, path[0]),
  );
  for (const line of lines) {
    const { id, fields, path } = line;
    // A lone `source` is as likely to credit the data as to name an end.
    const [start, end] =
      keyOf(fields, "target") && !keyOf(fields, "from") ? ["source", "target"] : ["from", "to"];
    const from = siteAt(path[0], line, take(fields, start));
    builder.addLink({ id, from, to: siteAt(path.at(-1), line, take(fields, end)), fields });
  }

  const network = builder.finish("lengths");
  if (junctions > 0)
    network.notes.push(
      `Lines end where no point lies, so ${countOf(junctions, "junction")} had to be added.`,
    );
  if (others > 0) network.notes.push(`Left out as neither point nor line: ${countOf(others, "feature")}.`);
  measureRoutes(network, lines);
  return noteOneWayLinks(network);
}

function sortFeatures(
  document: JsonObject,
  source: Source,
): { points: Feature[]; lines: Feature[]; others: number } {
  const sorted = { points: [] as Feature[], lines: [] as Feature[], others: 0 };
  objectsAt(document, "features", source).forEach((json, at) => {
    const fields = fieldsOf(json.properties);
    const feature = { id: take(fields, "id") ?? textOf(json.id), fields, number: at + 1 };
    const { type, coordinates } = objectOf(json.geometry);
    const kind = textOf(type)?.trim().toLowerCase();
    const refuse = (cause: string): never => {
      throw source.refusal(`feature ${at + 1} ${cause}.`);
    };
    const list = (value: unknown): unknown[] =>
      Array.isArray(value) ? value : refuse("has broken coordinates");
    const position = (value: unknown): Position => {
      const [x = NaN, y = NaN] = list(value).map((part) => Number(textOf(part)?.trim() || NaN));
      return Number.isFinite(x) && Number.isFinite(y)
        ? [x, y]
        : refuse("has a coordinate that is not a number");
    };
    const namesEnds = keyOf(fields, "to", "target") !== undefined;

    if (kind === undefined) (namesEnds ? sorted.lines : sorted.points).push({ ...feature, path: [] });
    else if (kind === "point") sorted.points.push({ ...feature, path: [position(coordinates)] });
    else if (kind === "multipoint") {
      if (list(coordinates).length !== 1) refuse("has several points; give each site a feature");
      sorted.points.push({ ...feature, path: list(coordinates).map(position) });
    } else if (kind === "linestring" || kind === "multilinestring") {
      const parts = (kind === "linestring" ? [coordinates] : list(coordinates)).map((part) =>
        list(part).map(position),
      );
      if (parts.length === 0 || parts.some((part) => part.length < 2))
        refuse("is a line of fewer than two positions");
      if (
        !namesEnds &&
        parts.some((part, next) => next > 0 && greatCircleKm(parts[next - 1]!.at(-1)!, part[0]!) > 0.001)
      ) {
        refuse("is a line in pieces that do not join");
      }
      sorted.lines.push({ ...feature, path: parts.flat() });
    } else sorted.others++;
  });
  return sorted;
}

/** Straight lines say no more than their ends do, so only a file of drawn routes gets lengths from them. */
function measureRoutes(network: Network, lines: Feature[]): void {
  if (network.coordinates !== "degrees" || lines.every(({ path }) => path.length <= 2)) return;
  if (usualColumns(linkColumns(network), "length").length > 0) return;
  lines.forEach(({ path }, at) => {
    const km = path
      .slice(1)
      .reduce((total, position, before) => total + greatCircleKm(path[before]!, position), 0);
    if (path.length > 0) network.links[at]!.attributes.length = km.toFixed(3);
  });
  network.notes.push("A link's `length` is measured along its line.");
}

/** Positions that agree to six places, about 10 cm, are one spot. */
function spot(position: Position): string {
  return position.map((value) => Math.round(value * 1e6)).join();
}
