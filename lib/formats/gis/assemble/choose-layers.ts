import { foldName } from "@/lib/model/spelling";
import { countOf, listOf, quote } from "@/lib/model/wording";
import { keyOf } from "../../graphs/builder";
import type { Source } from "../../source";
import { areasAsSites } from "../areas";
import type { Feature, Layer } from "../layer";

/** What to choose: features of one kind, and the option that names their layer. */
interface Choice {
  what: "lines" | "points";
  flag: string;
  name: string | undefined;
}

/** The file's one layer of lines, or the one that `--layer` names, with its lines alone. */
export function chooseLines(layers: Layer[], source: Source, notes: string[]): Layer | undefined {
  const offered = layers.map((layer) => ({ ...layer, features: layer.features.filter(isLine(layer)) }));
  return choose(offered, { what: "lines", flag: "--layer", name: source.options.layer }, source, notes);
}

/** The points that go with the lines: the layer that is named, else the lines' own, else the file's only one. */
export function choosePoints(
  layers: Layer[],
  { lines, name, optional }: { lines?: Layer; name?: string; optional?: boolean },
  source: Source,
  notes: string[],
): Layer | undefined {
  // Beside lines or other points, polygons are more often a backdrop than the sites.
  const hasPoints = ({ features }: Layer): boolean => features.some(({ point }) => point);
  const polygonsOf = (layer: Layer): Feature[] =>
    areasAsSites(layer, name !== undefined || (!lines && (hasPoints(layer) || !layers.some(hasPoints))));
  const offered = layers.map((layer) => ({
    ...layer,
    features: [...pointsOf(layer, notes), ...polygonsOf(layer)],
  }));
  const filled = offered.filter(({ features }) => features.length > 0);
  const own = filled.find((layer) => layer.name === lines?.name && layer.source === lines.source);
  if (name === undefined && (own || (optional && filled.length > 1))) {
    noteUnused(
      filled.filter((layer) => layer !== own),
      "points",
      notes,
    );
    return own;
  }
  return choose(offered, { what: "points", flag: "--sites-layer", name }, source, notes);
}

/** Says what became of the polygons, and of whatever else is neither point nor line. */
export function noteOthers(layers: Layer[], points: Layer | undefined, notes: string[]): void {
  const sites = points?.features.filter(({ rings }) => rings).length ?? 0;
  if (sites > 0) notes.push(`A polygon stands for a site at its centre: ${countOf(sites, "polygon")}.`);
  const polygons = layers.reduce((sum, { areas }) => sum + areas.length, -sites);
  const count = layers.reduce((sum, { others }) => sum + others, polygons);
  const names = listOf(layers.filter(({ areas }) => areas.length > 0).map(({ name }) => quote(name)));
  const way =
    polygons > 0 && sites === 0
      ? ` To make sites of the polygons in ${names}, name that layer with --sites-layer.`
      : "";
  if (count > 0) notes.push(`Left out as neither point nor line: ${countOf(count, "feature")}.${way}`);
}

function choose(
  layers: Layer[],
  { what, flag, name }: Choice,
  source: Source,
  notes: string[],
): Layer | undefined {
  const filled = layers.filter(({ features }) => features.length > 0);
  const names = listOf(filled.map((layer) => quote(layer.name)));
  const found = name === undefined ? filled : named(filled, name);
  if (found.length > 1) {
    throw source.refusal(`there are several layers of ${what}: ${names}. Choose one with ${flag}.`);
  }
  const [chosen] = found;
  if (!chosen && name !== undefined) {
    const folders = new Set(
      filled.flatMap(({ features }) => features.flatMap(({ folders = [] }) => folders)),
    );
    const known = folders.size > 0 ? listOf([...folders].map(quote)) : names;
    throw source.refusal(
      `${flag}: no layer of ${what} is called ${quote(name)}${known && `; there are ${known}`}.`,
    );
  }
  if (chosen && (layers.length > 1 || name !== undefined))
    notes.push(`The ${what} are the layer ${quote(name ?? chosen.name)}.`);
  noteUnused(
    filled.filter((layer) => layer.name !== chosen?.name),
    what,
    notes,
  );
  return chosen;
}

/** A layer goes by its name or its file's path, and a KML folder serves as one. */
function named(layers: Layer[], name: string): Layer[] {
  const is = (other: string): boolean => foldName(other) === foldName(name);
  const folders = layers
    .map((layer) => ({ ...layer, features: layer.features.filter(({ folders }) => folders?.some(is)) }))
    .filter(({ features }) => features.length > 0);
  if (folders.length > 0) return folders;
  return layers.filter((layer) => is(layer.name) || `/${layer.source.name}`.endsWith(`/${name}`));
}

function noteUnused(layers: Layer[], what: string, notes: string[]): void {
  if (layers.length > 0)
    notes.push(`Layers of ${what} that were not used: ${listOf(layers.map(({ name }) => quote(name)))}.`);
}

/** A feature without a geometry is a line if it says which sites it joins. */
function isLine({ source }: Layer): (feature: Feature) => boolean {
  const mapped = source.options.linkColumns?.to?.toLowerCase() ?? "to";
  return ({ parts, point, ends, fields }) =>
    parts !== undefined || (!point && (ends !== undefined || keyOf(fields, mapped, "target") !== undefined));
}

/** Otherwise it is a site whose place is not known, unless all around it are lines that name no sites. */
function pointsOf(layer: Layer, notes: string[]): Feature[] {
  const line = isLine(layer);
  const rest = layer.features.filter((feature) => !line(feature));
  const hasSites =
    rest.length === layer.features.length ||
    rest.some(({ point }) => point) ||
    layer.features.some(({ ends, fields }) => ends ?? keyOf(fields, "to", "target"));
  if (hasSites || rest.length === 0) return rest;
  notes.push(`Left out of ${quote(layer.name)} for having no geometry: ${countOf(rest.length, "feature")}.`);
  return [];
}
