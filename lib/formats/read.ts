import { cellOf, linkColumns, usualColumns } from "@/lib/model/columns";
import { InputError } from "@/lib/model/errors";
import { noteOnParts } from "@/lib/model/geography/parts";
import type { Link, Network } from "@/lib/model/network";
import { parseFigure } from "@/lib/model/units";
import { listOf, placeOfLink, quote } from "@/lib/model/wording";
import { networkOfLayers, readSites } from "./gis/read-gis";
import { findLayerReader, LAYER_READERS } from "./gis/readers";
import { routesOf } from "./gis/readers/geometry-table";
import { GRAPH_READERS } from "./graphs/readers";
import { checkCount } from "./limits";
import type { ReadOptions } from "./read-options";
import { Source, type InputFile, type Reader } from "./source";
import { joinDelays } from "./tables/delays";
import { openBothWays } from "./tables/directions";
import { annotateSites, replaceSites } from "./tables/join-sites";
import { fitLengthsToPositions } from "./tables/length-evidence";
import { settleAttributes } from "./tables/link-figures";
import { delimitedReader, readDelaysTable, workbookReader } from "./tables/readers";
import { uniteSpellings } from "./tables/spellings";

export type { InputFile };

/** The first reader to recognise a file reads it, so the more particular formats come first. */
const READERS: Reader[] = [workbookReader, ...GRAPH_READERS, delimitedReader];

/** Reads a network, whatever the file is called. `nodes` is a table or a layer of its sites. */
export function readNetwork(
  file: InputFile,
  nodes?: InputFile,
  options: ReadOptions & { delays?: InputFile } = {},
): Network {
  // Beside a file of delays, the delay's column is one of that file.
  const mapping = options.delays ? { ...options.linkColumns, delay: undefined } : options.linkColumns;
  const source = new Source(file, { ...options, linkColumns: mapping });
  const sites = nodes && new Source(nodes, options);
  let network = readLinksAndSites(source, sites);
  network.notes.push(...source.notes, ...(sites?.notes ?? []));
  fitLengthsToPositions(network);
  if (options.delays) network = joinDelays(network, readDelaysTable(options.delays, options));
  if (options.twoWay) openBothWays(network);
  checkCount("sites", network.sites.filter((site) => !site.junction).length, network.name);
  checkCount("links", network.links.length, network.name);
  checkLinkIds(network);
  checkFigures(network);
  network = withoutLoops(network);
  const parts = noteOnParts(network);
  if (parts) network.notes.push(parts);
  return network;
}

function readLinksAndSites(source: Source, sites: Source | undefined): Network {
  const layers = findLayerReader(source)?.read(source);
  if (layers) {
    const network = networkOfLayers(layers, source, sites);
    settleAttributes(network, source.options);
    return network;
  }
  const reader = READERS.find((candidate) => candidate.recognises(source));
  if (!reader) {
    const known = [...READERS, ...LAYER_READERS].map((candidate) => candidate.description).join("; ");
    throw source.refusal(`the format is not recognised. Expected one of these: ${known}.`);
  }
  const network = reader.read(source);
  const isTable = reader === workbookReader || reader === delimitedReader;
  if (!isTable) settleAttributes(network, source.options);

  // A workbook or a table may or may not list its sites; if it does, they have more than an id.
  const isLinksAlone = network.format === "csv" && network.root === undefined;
  const listsSites =
    reader.listsSites || (!isLinksAlone && network.sites.some((site) => site.name ?? site.position));
  if (!sites && !listsSites && network.root === undefined && network.terminals === undefined)
    uniteSpellings(network);
  const routes = isTable && routesOf(network, source);
  if (routes) return { ...network, ...networkOfLayers(routes, source, sites) };
  return sites ? (listsSites ? annotateSites : replaceSites)(network, readSites(sites)) : network;
}

function checkLinkIds(network: Network): void {
  const seen = new Map<string, Link>();
  for (const link of network.links) {
    const first = seen.get(link.id);
    if (first) {
      const where = first.line === undefined ? "" : ` on line ${first.line}`;
      throw new InputError(
        `${placeOfLink(network, link)}: the link id ${quote(link.id)} is already used${where}.`,
      );
    }
    seen.set(link.id, link);
  }
}

/**
 * Refuses a wrong cost or delay while the user still has the file at hand. A blank waits for a sweep that
 * needs it, since the figure may be derived instead.
 */
function checkFigures(network: Network): void {
  const columns = linkColumns(network);
  for (const quantity of ["cost", "delay"] as const) {
    const column = usualColumns(columns, quantity).find((name) => name.toLowerCase() === quantity);
    if (column === undefined) continue;
    for (const link of network.links) {
      const text = cellOf(link, column);
      if (text !== "") parseFigure(text, () => `${placeOfLink(network, link)}: the ${quantity}`);
    }
  }
}

function withoutLoops(network: Network): Network {
  const loops = network.links.filter((link) => link.from === link.to).map((link) => link.id);
  if (loops.length === 0) return network;
  return {
    ...network,
    links: network.links.filter((link) => link.from !== link.to),
    notes: [
      ...network.notes,
      `Links from a site to itself fit in no tree and were left out: ${listOf(loops)}.`,
    ],
  };
}
