import type { Point, Result } from "@/lib/front/result";
import { InputError } from "@/lib/model/errors";
import type { Network } from "@/lib/model/network";
import { describeSite, listOf } from "@/lib/model/wording";
import type { Problem } from "@/lib/questions/kind";
import { csvWriter } from "./writers/csv";
import { describeTree } from "./writers/describe";
import { dotWriter } from "./writers/dot";
import { excelWriter } from "./writers/excel";
import { FORMAT_NAMES, MAP_FORMATS, type FrontFormat, type TreeFormat } from "./writers/formats";
import { geoJsonWriter } from "./writers/geojson";
import { geoPackageWriter } from "./writers/geopackage";
import { graphmlWriter } from "./writers/graphml";
import { jsonWriter } from "./writers/json";
import { kmlWriter } from "./writers/kml";
import { svgWriter } from "./writers/svg";
import { OWN } from "./writers/writer";

export { FRONT_FORMATS, PAGE_FORMAT, TREE_FORMATS } from "./writers/formats";

const WRITERS = {
  csv: csvWriter,
  xlsx: excelWriter,
  json: jsonWriter,
  geojson: geoJsonWriter,
  gpkg: geoPackageWriter,
  kml: kmlWriter,
  graphml: graphmlWriter,
  dot: dotWriter,
  svg: svgWriter,
};

export interface ExportedFile {
  bytes: Uint8Array;
  mediaType: string;
  /** Without the dot. */
  extension: string;
}

export function exportTree(problem: Problem, point: Point, format: TreeFormat): ExportedFile {
  const tree = describeTree(problem, point);
  checkMappable(tree, format);
  return toFile(format, WRITERS[format].tree(tree));
}

export function exportFront(problem: Problem, result: Result, format: FrontFormat): ExportedFile {
  return toFile(
    format,
    WRITERS[format].front({ network: problem.network.name, [OWN]: problem.question.ownFields, ...result }),
  );
}

/** Refuses a map format unless each of these sites has a place on the globe. */
export function checkMappable(
  { coordinates, sites }: Pick<Network, "coordinates" | "sites">,
  format: TreeFormat,
): void {
  if (!MAP_FORMATS.includes(format)) return;
  const refusal = (cause: string): InputError =>
    new InputError(
      `${FORMAT_NAMES[format]} needs latitude and longitude, but ${cause}. Give them in a table of sites, or export SVG or GraphML.`,
    );
  if (coordinates === "none") throw refusal("this network has no coordinates");
  if (coordinates === "plane") throw refusal("this network's positions are a drawing");
  const unplaced = sites.filter((site) => !site.position);
  if (unplaced.length > 0) throw refusal(`there are none for ${listOf(unplaced.map(describeSite))}`);
}

function toFile(format: TreeFormat, content: string | Uint8Array): ExportedFile {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  return { bytes, mediaType: WRITERS[format].mediaType, extension: format };
}
