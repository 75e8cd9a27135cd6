import { headerKey } from "@/lib/model/columns";
import type { Network, Position } from "@/lib/model/network";
import { listOf, quote } from "@/lib/model/wording";
import { parseDegrees } from "./degrees";
import { unplaceZeros } from "./placeholders";
import { cellAt, type Table } from "./table";

/** In degrees. */
const LONGEST_STREET = 0.25;
const AXES = [/\b(lon|lng|long|longitude)\b/, /\b(lat|latitude)\b/];
/** Words that the headers of both ends share, and that so tell neither. */
const PLACE_WORD = /^(site|node|id|name|end|side|city|region)$/;

/** pgRouting's tables give the ends as x and y, which are degrees if they are as fine and as near as streets in degrees. */
function routingColumns({ rows }: Table, keys: string[]): number[] {
  const columns = ["x1", "y1", "x2", "y2"].map((key) => keys.indexOf(key));
  const areDegrees = rows.every((row) => {
    const [x1, y1, x2, y2] = columns.map((column) => Number(cellAt(row, column)));
    return Math.abs(x1!) <= 180 && Math.abs(y1!) <= 90 && Math.hypot(x2! - x1!, y2! - y1!) < LONGEST_STREET;
  });
  const areFine = rows.some((row) => /^-?[1-9]\d*\.\d{5}/.test(cellAt(row, columns[1])));
  return areDegrees && areFine ? columns : [-1];
}

/** Places the sites where a table of links gives each end a latitude and longitude, as in `from_lat`. */
export function placeEnds(network: Network, table: Table, ends: [number, number]): Network {
  const keys = table.headers.map(headerKey);
  const named = ends.flatMap((end) => {
    const mark = keys[end]!.split(" ").find((word) => !PLACE_WORD.test(word)) ?? "";
    return AXES.map((axis) => keys.findIndex((key) => axis.test(key) && key.split(" ").includes(mark)));
  });
  const columns = named.includes(-1) ? routingColumns(table, keys) : named;
  if (columns.includes(-1) || new Set(columns).size < 4) return network;

  const positions = new Map<string, Position>();
  for (const row of table.rows) {
    ends.forEach((end, side) => {
      const lon = parseDegrees(cellAt(row, columns[2 * side]), "EW");
      const lat = parseDegrees(cellAt(row, columns[2 * side + 1]), "NS");
      if (lon === undefined || lat === undefined || Math.abs(lon) > 180 || Math.abs(lat) > 90) return;
      if (!positions.get(cellAt(row, end))?.some(Boolean)) positions.set(cellAt(row, end), [lon, lat]);
    });
  }
  if (positions.size === 0) return network;
  const names = columns.map((column) => table.headers[column]!);
  for (const { attributes } of network.links) for (const name of names) delete attributes[name];
  network.notes.push(
    `Each site has the first position that the columns ${listOf(names.map(quote))} give it.`,
  );
  const sites = network.sites.map((site) =>
    positions.has(site.id) ? { ...site, position: positions.get(site.id) } : site,
  );
  network.notes.push(...unplaceZeros(sites, network.name));
  return { ...network, sites, coordinates: "degrees" };
}
