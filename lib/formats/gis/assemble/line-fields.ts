import { countOf, listOf, quote } from "@/lib/model/wording";
import { keyOf, oneWayOf, take, tidy, type Fields } from "../../graphs/builder";
import { fieldNames, type Layer } from "../layer";
import { areKeys, mappedField } from "./points";

/** What a line hands on to each of its links. */
export interface LineDetails {
  id: string;
  oneWay: boolean;
  attributes: Record<string, string>;
}

const STREET_FIELD =
  /^(highway|osm_?id|fclass|road_?class|maxspeed|speed_?limit|lanes|street(_?name)?|st_name)$/i;

const RETIRED = /^(decommissioned|inactive|abandoned|retired|disused|removed)$/i;

/** `lengths` are in km. They become the attribute `length`, for which the file's own makes room. */
export function detailsOf(
  layer: Layer,
  lengths: (string | undefined)[] | undefined,
  notes: string[],
): LineDetails[] {
  const { features, source } = layer;
  const mapping = source.options.linkColumns ?? {};
  const mapped = (name: string | undefined): string[] | undefined =>
    mappedField(layer, name, "--link-columns");
  const ids = idsOf(layer, mapped(mapping.id), notes);

  const retired = ids.filter((_, at) =>
    RETIRED.test(features[at]!.fields.get(keyOf(features[at]!.fields, "status") ?? "") ?? ""),
  );
  if (retired.length > 0) {
    notes.push(
      `By the field "status", ${countOf(retired.length, "line")} may be decommissioned or out of use: ${listOf(retired.map(quote))}. ` +
        "They are candidates like the others; --forbid keeps a tree off them.",
    );
  }

  const oneWayField = mapped(mapping.oneWay);
  const isStreets = !oneWayField && fieldNames(features).some((name) => STREET_FIELD.test(name));
  const oneWayStreets = isStreets
    ? features.filter(({ fields }) =>
        /^(true|yes|-?1|f|t|ft|tf)$/i.test(fields.get(keyOf(fields, "oneway") ?? "") ?? ""),
      )
    : [];
  if (oneWayStreets.length > 0) {
    notes.push(
      `A cable may run against the traffic, so ${countOf(oneWayStreets.length, "one-way street")} serve both ways.`,
    );
  }

  return features.map(({ fields, line }, at) => {
    if (lengths) replace(fields, "length", lengths[at] ?? "");
    const stated = take(fields, ...(oneWayField ?? (isStreets ? ["one_way"] : ["oneway", "one_way"])));
    // The field's name says "traffic" in a layer of streets, so it is kept under another.
    if (isStreets && keyOf(fields, "oneway")) fields.set("one-way street", take(fields, "oneway") ?? "");
    const oneWay = !source.options.twoWay && oneWayOf(stated, source, line) === true;
    return { id: ids[at]!, oneWay, attributes: tidy(fields) };
  });
}

/** Sets a field. One of that name which says something else is kept as the file's. */
function replace(fields: Fields, name: string, text: string): void {
  const old = take(fields, name);
  if (old !== undefined && old !== text) fields.set(`file's ${name}`, old);
  if (text !== "") fields.set(name, text);
}

function idsOf({ features }: Layer, field: string[] | undefined, notes: string[]): string[] {
  const given = features.map(({ id, fields }) => (field ? take(fields, ...field) : id?.trim()) || undefined);
  const numbers = features.map(({ number, keyed }, at) => String(keyed ? number : at + 1));
  const ids = given.map((id, at) => id ?? numbers[at]!);
  if (areKeys(ids, features.length)) return ids;
  notes.push("Link ids repeat, so links are numbered by position; `file_id` keeps the file's.");
  given.forEach((id, at) => id !== undefined && features[at]!.fields.set("file_id", id));
  return numbers;
}
