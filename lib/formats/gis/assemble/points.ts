import { headerKey } from "@/lib/model/columns";
import type { Position, Site } from "@/lib/model/network";
import { countOf, listOf, quote } from "@/lib/model/wording";
import { keyOf, take, tidy } from "../../graphs/builder";
import { checkCount } from "../../limits";
import type { SiteRow, SitesTable } from "../../tables/sites";
import { degreesOf, notesOnProjection, type Projection } from "../crs/projection";
import { fieldNames, type Feature, type Layer } from "../layer";

const NAME_FIELDS = [["name"], ["label"], ["site_name", "sitename", "node_name", "nom", "nombre", "naam"]];
const POSITION_FIELDS = [["longitude", "lon", "lng"], ["latitude", "lat"], ["x"], ["y"]];
const CODE_FIELD = /(id|code|ref|no|nr|number|name|site|address)$/;
const PLAIN_ROLES = ["", "root", "terminal", "transit", "optional", "steiner", "junction"];

export interface PointsTable extends SitesTable {
  /** Set where a site without a position is an empty geometry, rather than a row about a site that is known. */
  isLayer?: true;
}

/** A layer of points as a table of sites. `idsByPosition` keeps numbering the points that have no id or name. */
export function sitesOf(
  layer: Layer,
  projection: Projection | undefined,
  idsByPosition = false,
): PointsTable {
  const { source, features } = layer;
  checkCount("sites", features.length, source.name);
  const mapped = (field: "id" | "name" | "role"): string[] | undefined =>
    mappedField(layer, source.options.siteColumns?.[field], "--site-columns");
  const [idField, nameField, roleField = ["role"]] = [mapped("id"), mapped("name"), mapped("role")];
  const notes: string[] = [];

  const given = features.map(
    ({ id, fields }) =>
      (idField ? fields.get(keyOf(fields, ...idField) ?? "")?.trim() : id?.trim()) || undefined,
  );
  const names = features.map(({ fields }) =>
    (nameField ? [nameField] : NAME_FIELDS).reduce<string | undefined>(
      (name, keys) => name ?? take(fields, ...keys),
      undefined,
    ),
  );
  const { field: codeField, codes } = codesOf(features);
  const fallback =
    [names, idsByPosition ? [] : codes].find((ids) => areKeys(ids, features.length)) ??
    numbersOf(features, idsByPosition);
  let ids = given.map((id, at) => id ?? fallback[at]!);
  if (!areKeys(ids, features.length)) {
    notes.push(
      `Ids repeat among the points of ${source.name}, so they go by name or number; \`file_id\` keeps the file's.`,
    );
    given.forEach((id, at) => id !== undefined && features[at]!.fields.set("file_id", id));
    ids = fallback;
  }

  if (fallback === codes && given.includes(undefined))
    notes.push(
      `The ids of the points are their field ${quote(codeField!)}; --site-columns id=FIELD names another.`,
    );

  const taken = new Set(ids);
  const strange = new Set<string>();
  const rows = features.flatMap(({ fields, point, points, line, number }, at): SiteRow[] => {
    if (point) for (const keys of POSITION_FIELDS) take(fields, ...keys);
    const role =
      fields
        .get(keyOf(fields, ...roleField) ?? "")
        ?.trim()
        .toLowerCase() ?? "";
    if (!PLAIN_ROLES.includes(role)) strange.add(role);
    const name = names[at] ?? (given[at] === undefined && ids[at] !== codes[at] ? codes[at] : undefined);
    const site: Site = { id: ids[at]!, ...(name && { name }), attributes: tidy(fields) };
    const placed = (position: Position): Position =>
      projection ? degreesOf(position, projection, source, `feature ${number}`) : position;
    if (point) site.position = placed(point);
    const sites = points ? points.map((each, part) => partOf(site, part, placed(each), taken)) : [site];
    return sites.map((one) => ({
      site: one,
      role: role === "root" || role === "terminal" ? role : "transit",
      line: line ?? number,
    }));
  });
  checkCount("sites", rows.length, source.name);
  const several = features.filter(({ points }) => points).length;
  if (several > 0) {
    notes.push(
      `${source.name} has ${countOf(several, "feature")} of several points. Each point is a site, called ID/1, ID/2 ` +
        "and so on, with all of its feature's fields and figures.",
    );
  }
  if (strange.size > 0) {
    notes.push(
      `Only the roles root and terminal have a meaning; ${source.name} also has ${countOf(strange.size, "other")}: ${listOf([...strange].map(quote))}.`,
    );
  }
  const sample = rows.find(({ site }) => site.position)?.site.position;
  if (sample && projection) notes.push(...notesOnProjection(projection, sample, source.name));
  return {
    name: source.name,
    rows,
    notes,
    isLayer: true,
    ...(features.some(({ line }) => line === undefined) && { counts: "feature" }),
    coordinates: !sample ? "none" : projection ? "degrees" : "plane",
  };
}

function partOf({ id, name, attributes }: Site, part: number, position: Position, taken: Set<string>): Site {
  let own = `${id}/${part + 1}`;
  while (taken.has(own)) own += "+";
  taken.add(own);
  return {
    id: own,
    ...(name && { name: `${name}/${part + 1}` }),
    position,
    attributes: { file_id: id, ...attributes },
  };
}

/** The field that the user named, in the form that `take` and `keyOf` want. */
export function mappedField(
  { features, source }: Layer,
  name: string | undefined,
  flag: string,
): string[] | undefined {
  if (name === undefined) return undefined;
  const names = fieldNames(features);
  const found =
    names.find((field) => field === name) ?? names.find((field) => headerKey(field) === headerKey(name));
  if (found !== undefined) return [found.trim().toLowerCase()];
  if (name.toLowerCase() === "id") return undefined;
  throw source.refusal(
    `${flag}: there is no field ${quote(name)}${names.length > 0 ? `, only ${listOf(names.map(quote))}` : ""}.`,
  );
}

export function areKeys(values: (string | undefined)[], count: number): values is string[] {
  return new Set(values.filter(Boolean)).size === count;
}

function numbersOf(features: Feature[], byPosition: boolean): string[] {
  return features.map(({ number, keyed }, at) => String(keyed && !byPosition ? number : at + 1));
}

/** The first field that is called like a code and tells all the points apart. */
function codesOf(features: Feature[]): { field?: string; codes: (string | undefined)[] } {
  for (const name of fieldNames(features).filter((field) => CODE_FIELD.test(field.toLowerCase()))) {
    const values = features.map(({ fields }) => fields.get(name)?.trim());
    if (areKeys(values, features.length)) return { field: name, codes: values };
  }
  return { codes: [] };
}
