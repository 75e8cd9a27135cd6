// From the layers of a GIS file, and of a second file of sites, to a network.
import type { Network } from "@/lib/model/network";
import type { Source } from "../source";
import { rootAlone } from "../tables/exported-tree";
import { proposeLinks } from "../tables/propose-links";
import { readSitesTable } from "../tables/readers";
import { tableInDegrees, type SitesTable } from "../tables/sites";
import { chooseLines, choosePoints, noteOthers } from "./assemble/choose-layers";
import { GatheredSites } from "./assemble/gather-sites";
import { networkOfLines } from "./assemble/network";
import { sitesOf } from "./assemble/points";
import { projectionOf } from "./crs/ground";
import type { Projection } from "./crs/projection";
import type { GisFile, Layer } from "./layer";
import { findLayerReader } from "./readers";

export function networkOfLayers({ format, layers, notes }: GisFile, source: Source, nodes?: Source): Network {
  const layer = chooseLines(layers, source, notes);
  // `--sites-layer` is about the second file, if that has layers.
  const name = nodes && findLayerReader(nodes) ? undefined : source.options.sitesLayer;
  const points = choosePoints(layers, { lines: layer, name, optional: nodes !== undefined }, source, notes);
  noteOthers(layers, points, notes);
  if (!layer && !points) throw source.refusal("the file has no lines and no points.");

  const projection = projectionOf(together(layer ?? points!, points), "main", notes);
  const isBeside = layer && points && !sameLayer(layer, points);
  const own =
    points &&
    sitesOf(
      points,
      isBeside && projection ? projectionOf(points, "second", notes, projection) : projection,
      format === "geojson",
    );
  const given = nodes && readSites(nodes, { projection });
  if (!layer) {
    const alone = !given && rootAlone(own!, source.name, format);
    if (alone) return alone;
    const gathered = new GatheredSites(own, given);
    gathered.leaveOutUnplaced(new Set());
    const rows = gathered.sites.map((site, at) => ({ site, role: "transit" as const, line: at + 1 }));
    const network = proposeLinks(
      { ...own!, rows, notes: [...notes, ...gathered.notes] },
      source.name,
      source.options.neighbours,
    );
    gathered.castRoles(network);
    return network;
  }
  // Points in a layer of their own are no list of the lines' ends, but sites beside them, like a second file's.
  const gathered = isBeside && !given ? new GatheredSites(undefined, own) : new GatheredSites(own, given);
  return networkOfLines({ name: source.name, format, layer, projection }, gathered, notes);
}

/** A second file, which lists sites as a table or as a layer of points. `beside` is given for a file of lines. */
export function readSites(source: Source, beside?: { projection: Projection | undefined }): SitesTable {
  const reader = findLayerReader(source);
  if (!reader) {
    const table = readSitesTable(source);
    return beside?.projection ? tableInDegrees(table, beside.projection, source) : table;
  }
  const { layers, notes } = reader.read(source);
  const points = choosePoints(layers, { name: source.options.sitesLayer }, source, notes);
  if (!points) throw source.refusal("the file of sites has no points.");
  noteOthers(layers, points, notes);
  const projection =
    beside && !beside.projection ? undefined : projectionOf(points, "second", notes, beside?.projection);
  const table = sitesOf(points, projection);
  return { ...table, notes: [...notes, ...table.notes] };
}

function sameLayer(a: Layer, b: Layer): boolean {
  return a.source === b.source && a.name === b.name;
}

/** Lines and points of one layer are in one system, so both tell which it is. */
function together(main: Layer, points: Layer | undefined): Layer {
  return points && sameLayer(main, points)
    ? { ...main, features: main.features.concat(points.features) }
    : main;
}
