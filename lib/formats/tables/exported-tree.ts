import type { Network, Site } from "@/lib/model/network";
import { quote } from "@/lib/model/wording";
import { markRoots } from "../roots";
import type { SitesTable } from "./sites";
import { cellAt, type Table } from "./table";

const END_COLUMN = /^(from|to)_(.+)$/s;

/** Where a CSV holds, as JSON, the figures of a tree that do not follow from its links. */
export const SUMMARY_COLUMN = "tree_summary";

/** A tree that we exported gives the role of each link's two ends. Some have paths, but no root. */
export function isExportedTree({ headers, rows }: Table): boolean {
  const columns = ["from_role", "to_role"].map((name) => headers.indexOf(name));
  if (columns.includes(-1)) return false;
  const hasPaths = headers.includes("to_path_links") || headers.includes("from_path_links");
  return hasPaths || rows.some((row) => cellAt(row, columns[0]) === "root");
}

/** An exported tree without links, from a list of one site: its root, or its one terminal if it has no root. */
export function rootAlone(
  { rows, coordinates, notes }: SitesTable,
  name: string,
  format: string,
): Network | undefined {
  const [only, other] = rows;
  if (!only || other || (only.role !== "root" && !("path_delay" in only.site.attributes))) return undefined;
  const { site, role } = only;
  const cast = role === "root" ? { root: site.id } : { terminals: [site.id] };
  return { name, format, sites: [site], links: [], coordinates, ...cast, notes };
}

/** The same from a table of links, whose one row then has a `from` and no `to`. */
export function rootAloneInRow(table: Table, name: string, format: string): Network | undefined {
  const [row, other] = table.rows;
  if (!row || other || !isExportedTree(table)) return undefined;
  const { from, to, ...attributes } = table.attributes(row, table.others([]));
  if (!from || to !== "") return undefined;
  const sites = [{ id: from, attributes: {} }];
  const links = [{ id: "", from, to: from, attributes, line: row.line }];
  const network = withEndColumns(
    { name, format, sites, links, coordinates: "none", notes: table.notes },
    table,
  );
  return { ...network, links: [] };
}

/** Moves what the `from_` and `to_` columns say from the links to their sites. */
export function withEndColumns(network: Network, table: Table): Network {
  const details = new Map(network.sites.map((site) => [site.id, new Map<string, string>()]));
  for (const link of network.links) {
    delete link.attributes[SUMMARY_COLUMN];
    for (const [column, text] of Object.entries(link.attributes)) {
      const [, end, name] = END_COLUMN.exec(column) ?? [];
      if (!name) continue;
      delete link.attributes[column];
      if (text === "") continue;
      const id = end === "from" ? link.from : link.to;
      const fields = details.get(id)!;
      if (name === "role" && !/^(root|terminal|transit)$/.test(text)) {
        throw table.refusal(`unknown role ${quote(text)}; use root, terminal or transit.`, link.line);
      }
      if (name === "role" && (fields.get(name) ?? text) !== text) {
        throw table.refusal(`the site ${quote(id)} has two roles.`, link.line);
      }
      fields.set(name, text);
    }
  }

  const withRole = (role: string): string[] =>
    [...details].flatMap(([id, fields]) => (fields.get("role") === role ? [id] : []));
  const [roots, terminals] = [withRole("root"), withRole("terminal")];
  const inDegrees = table.headers.includes("to_lat") || table.headers.includes("from_lat");
  const sites = [...details].map(([id, fields]) =>
    toSite(id, fields, inDegrees ? ["lon", "lat"] : ["x", "y"]),
  );
  const coordinates = sites.some((site) => site.position) ? (inDegrees ? "degrees" : "plane") : "none";
  const tree: Network = { ...network, sites, coordinates, terminals };
  markRoots(tree, roots);
  return tree;
}

function toSite(id: string, fields: Map<string, string>, axes: string[]): Site {
  const name = fields.get("name");
  const [x = NaN, y = NaN] = axes.map((axis) => Number(fields.get(axis)));
  const placed = Number.isFinite(x) && Number.isFinite(y);
  for (const known of ["name", "role", ...(placed ? axes : [])]) fields.delete(known);
  return {
    id,
    ...(name && { name }),
    ...(placed && { position: [x, y] }),
    attributes: Object.fromEntries(fields),
  };
}
