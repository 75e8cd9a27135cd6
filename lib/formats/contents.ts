// What a file offers to choose from, even if it cannot be read as a network until the choice is made.
import { fieldNames, type Feature, type Layer } from "./gis/layer";
import { findLayerReader } from "./gis/readers";
import { GRAPH_READERS } from "./graphs/readers";
import type { Source } from "./source";
import { textSheets } from "./tables/delimited";
import { columnsByPosition } from "./tables/edge-list";
import { findLinksHeader, findSitesHeader, guessHeader } from "./tables/headers";
import type { Sheet } from "./tables/sheet";
import { workbookFormat, workbookSheets } from "./tables/workbook";

/** A table, a sheet, or the features of one kind in a layer. */
export interface Part {
  sheet?: string;
  layer?: string;
  /** Absent where the rows may be either. */
  holds?: "links" | "sites";
  headers: string[];
}

export function contentsOf(source: Source): Part[] {
  if (workbookFormat(source))
    return workbookSheets(source).map((sheet) => ({ sheet: sheet.title, headers: headersOf([sheet]) }));
  const layers = findLayerReader(source)?.read(source).layers;
  if (layers) return layers.flatMap(partsOf);
  const graph = GRAPH_READERS.find((reader) => reader.recognises(source));
  if (graph) return (graph.layers?.(source) ?? []).map((layer) => ({ layer, holds: "links", headers: [] }));
  return [{ headers: headersOf(textSheets(source)) }];
}

function headersOf(sheets: Sheet[]): string[] {
  const numbered = columnsByPosition(sheets);
  if (numbered) return numbered;
  const header = findLinksHeader(sheets) ?? findSitesHeader(sheets) ?? guessHeader(sheets);
  return header?.row.cells.filter(Boolean) ?? [];
}

/** A KML folder serves as a layer too. */
function partsOf({ name, features, areas }: Layer): Part[] {
  const kinds: [Part["holds"], Feature[]][] = [
    ["links", features.filter(({ point }) => !point)],
    ["sites", features.filter(({ point }) => point).concat(areas)],
  ];
  return kinds.flatMap(([holds, some]) => {
    if (some.length === 0) return [];
    const headers = fieldNames(some);
    const names = new Set([name, ...some.flatMap(({ folders = [] }) => folders)]);
    return [...names].map((layer) => ({ layer, holds, headers }));
  });
}
